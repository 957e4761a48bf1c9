"""Lets a fork of this process be the solver of `hypermatch conform`, which can only start commands.

    this process --starts--> conform --starts--> a stand-in
          `--forks--> a worker

The stand-in sends us its standard streams. The worker takes them and joins the stand-in's process
group, which is what `conform` times and kills. We tell the stand-in how the worker ended, and it
ends in the same way. If either of them goes, so does the other.
"""
from __future__ import annotations

import contextlib
import gc
import os
import random
import select
import signal
import socket
import sys
import threading
from typing import Any

from ._pools import prepare_pools
from ._solver import Solver
from ._stranded import Watch
from ._worker import answer_all, serve

_STAND_IN = os.path.join(os.path.dirname(os.path.abspath(__file__)), "_stand_in.py")
_LONGEST_WAIT_MS = 10
_MOST_BLOCKS_VISITED = 1_000_000  # since the time is charged to the function


class Workers:
    """They are forks, or threads if `in_place`. `command` must inherit `descriptor`."""

    def __init__(self, solver: Solver, in_place: bool) -> None:
        self._solver, self._in_place = solver, in_place
        if not in_place:
            self._renew_pools = prepare_pools()
        self._requests, self._senders = socket.socketpair(type=socket.SOCK_SEQPACKET)
        self._stand_ins: dict[int, socket.socket] = {}  # by the process id of the worker
        self._watches: dict[int, Watch] = {}  # likewise
        self.count = 0
        self.descriptor = self._senders.fileno()
        self.command = [sys.executable, "-S", _STAND_IN, str(self.descriptor)]
        if solver.traced:
            self.command.append("{trace}")

    def attend(self) -> None:
        """Starts and ends the workers that are due, or waits for a moment."""
        poll = select.poll()
        for end in self._requests, *self._stand_ins.values():
            poll.register(end, select.POLLIN)
        ready = dict(poll.poll(_LONGEST_WAIT_MS))
        for worker, stand_in in list(self._stand_ins.items()):
            # A stand-in says nothing, so one that is ready has gone.
            is_given_up = stand_in.fileno() in ready
            self._watches[worker].look(is_given_up)
            self._reap(worker, kill=is_given_up)
        if self._requests.fileno() in ready:
            request, (*streams, line), _, _ = socket.recv_fds(self._requests, 1 << 13, 4)
            group, trace_path = os.fsdecode(request).split(" ", 1)
            try:
                if self._in_place:
                    self._start_thread(trace_path, streams, socket.socket(fileno=line))
                else:
                    self._fork(int(group), trace_path, streams, socket.socket(fileno=line))
                self.count += 1
            finally:
                for stream in streams:
                    os.close(stream)

    def close(self) -> None:
        for worker in list(self._stand_ins):
            self._reap(worker, kill=True)
        self._close_sockets()

    def _close_sockets(self) -> None:
        for end in self._requests, self._senders, *self._stand_ins.values():
            end.close()

    def _reap(self, worker: int, kill: bool) -> None:
        try:
            ended, status = os.waitpid(worker, os.WNOHANG)
            if kill and not ended:
                os.kill(worker, signal.SIGKILL)
                ended, status = os.waitpid(worker, 0)
        except (ChildProcessError, ProcessLookupError):  # the test ignores SIGCHLD, or reaps all
            ended, status = worker, 0
        if ended:
            del self._watches[worker]
            with self._stand_ins.pop(worker) as stand_in:
                if not kill:
                    _tell(stand_in, b"%d" % os.waitstatus_to_exitcode(status))

    def _start_thread(self, trace_path: str, streams: list[int], stand_in: socket.socket) -> None:
        """Nothing can kill this worker, so one that hangs is left behind as a daemon."""
        requests, replies, errors = map(os.dup, streams)

        def run() -> None:
            with contextlib.suppress(ConnectionError), stand_in:  # nobody may be left to read
                with open(requests) as given, open(replies, "w") as out, open(errors, "w") as err:
                    _tell(stand_in, b" ")
                    code = answer_all(self._solver, trace_path, given, out, err)
                _tell(stand_in, b"%d" % code)

        threading.Thread(target=run, daemon=True).start()

    def _fork(
        self, group: int, trace_path: str, streams: list[int], stand_in: socket.socket
    ) -> None:
        parent, code, random_state = os.getpid(), 1, random.getstate()
        try:
            worker = os.fork()
            if worker != 0:
                self._stand_ins[worker], self._watches[worker] = stand_in, Watch(worker)
                return
            _mend_fork(random_state)
            os.setpgid(0, group)
            _tell(stand_in, b" ")
            stand_in.close()
            self._close_sockets()
            for number, stream in enumerate(streams):
                os.dup2(stream, number)
                os.close(stream)
            self._renew_pools()
            code = serve(self._solver, trace_path)
            if code == 0:
                _visit_objects()
        finally:
            # Whatever happens, a worker must not go on to run the rest of the test.
            if os.getpid() != parent:
                os._exit(code)


def _mend_fork(random_state: Any) -> None:
    # The test's garbage is not ours to finalise: it may delete files, for one.
    gc.freeze()
    random.setstate(random_state)  # a fork reseeds it
    # `multiprocessing` would wait for the test's server, which is not our child.
    server = getattr(sys.modules.get("multiprocessing.forkserver"), "_forkserver", None)
    if server is not None:
        server._forkserver_pid = None


def _visit_objects() -> None:
    """Crashes if native code has overwritten them, as the exit that a fork skips would."""
    if sys.getallocatedblocks() <= _MOST_BLOCKS_VISITED:
        gc.disable()
        gc.unfreeze()
        gc.get_referrers(object())


def _tell(stand_in: socket.socket, message: bytes) -> None:
    with contextlib.suppress(ConnectionError):  # `conform` may kill it at any time
        stand_in.send(message, socket.MSG_NOSIGNAL)
