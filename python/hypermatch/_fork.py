"""Lets a fork of this process be the solver of `hypermatch conform`, which can only start commands.

    this process --starts--> conform --starts--> a stand-in
          `--forks--> a worker

The stand-in sends us its standard streams. The worker takes them and joins the stand-in's process
group, which is what `conform` times and kills. We tell the stand-in how the worker ended, and it
ends in the same way. If either of them goes, so does the other. A worker may also be a thread.
"""
from __future__ import annotations

import contextlib
import gc
import json
import multiprocessing
import os
import random
import select
import signal
import socket
import sys
import threading
import warnings
from pathlib import Path
from typing import Any, Callable

from ._errors import InternalError
from ._exact_cover import COVER_PROMISES
from ._idle import Watch
from ._program import Finished, flags, run_attended
from ._solver import Solver
from ._worker import Job, answer_all, serve

_STAND_IN = os.path.join(os.path.dirname(os.path.abspath(__file__)), "_stand_in.py")
_LONGEST_WAIT_MS = 10
_DEFAULT_TIMEOUT_S = 10  # the program's
_MOST_BLOCKS_VISITED = 1_000_000  # since the time is charged to the function
_LONGEST_SOCKET_FOLDER = 80  # a socket's whole path has at most 107 bytes


class Stranded(Exception):
    """A case ran out its time idle in two forks, so it may need a thread that no fork has."""


class Workers:
    """Those of one run of the program. They are forks if `isolate`, and otherwise threads."""

    def __init__(self, solver: Solver, options: dict[str, Any], scratch: str, isolate: bool):
        self._solver, self._scratch, self._isolate = solver, scratch, isolate
        # A function need not be safe to call from two threads at once.
        self._options = options if isolate else {**options, "jobs": 1}
        self._is_cover, self._unused_pools = solver.promise in COVER_PROMISES, _unused_pools()
        self._requests, self._senders = socket.socketpair(type=socket.SOCK_SEQPACKET)
        self._forks: dict[int, tuple[socket.socket, Watch]] = {}  # with its stand-in, by its id
        self._has_started = self._has_failed = False
        self._stalled: Path | None = None  # the first case on which a fork was killed while idle

    def run(self, report: Path, meanwhile: Callable[[], None] | None = None) -> Finished:
        """The program writes its JSON to `report`, even if this raises."""

        def attend() -> None:
            self._look()
            (meanwhile or self._retry)()
            if _is_ready(self._requests, _LONGEST_WAIT_MS):
                self._start()

        descriptor = self._senders.fileno()
        words = ["conform", "--persistent", "--json", "--from-zero", *flags(**self._options)]
        words += ["--", sys.executable, "-S", _STAND_IN, str(descriptor)]
        words.append("{trace}" if self._solver.traced else os.devnull)
        try:
            finished = run_attended(words, attend, descriptor, report)
        finally:
            for worker in list(self._forks):
                self._reap(worker, kill=True)
            self._close_sockets()
        for case in [] if self._has_started else json.loads(finished.out)["cases"]:
            if case["result"] == "crash":
                raise InternalError(f"no worker could start with {sys.executable}\n{case['text']}")
        return finished

    def _retry(self) -> None:
        """Raises Stranded, but never after a failure, which a new run might not find again."""
        if not self._stalled or self._has_failed:
            return
        alone = {name: self._options[name] for name in ("timeout", "secondary", "miniature")}
        alone.update(regress=self._stalled, shrink_runs=0, out=Path(self._scratch, "retried"))
        alone.update(promise="cover" if self._is_cover else "certifying")  # these take any file
        fresh = Workers(self._solver, alone, self._scratch, isolate=True)
        finished = fresh.run(Path(self._scratch, "retried.json"), self._look)
        (case,) = json.loads(finished.out)["cases"]
        if case["result"] == "time-out" and fresh._stalled and not self._has_failed:
            raise Stranded
        self._has_failed = True

    def _start(self) -> None:
        request, (*streams, line), _, _ = socket.recv_fds(self._requests, 1 << 13, 4)
        group, trace = os.fsdecode(request).split(" ", 1)
        self._has_started = True
        try:
            if self._isolate:
                self._fork(int(group), trace, streams, socket.socket(fileno=line))
            else:
                _start_thread(Job(self._solver, trace), streams, socket.socket(fileno=line))
        finally:
            for stream in streams:
                os.close(stream)

    def _look(self) -> None:
        for worker, (stand_in, watch) in list(self._forks.items()):
            watch.look(float(self._options["timeout"] or _DEFAULT_TIMEOUT_S))
            # A stand-in says nothing, so one that is ready has gone.
            self._reap(worker, kill=_is_ready(stand_in, 0))

    def _close_sockets(self) -> None:
        for end in self._requests, self._senders, *(end for end, _ in self._forks.values()):
            end.close()

    def _reap(self, worker: int, kill: bool) -> None:
        try:
            ended, status = os.waitpid(worker, os.WNOHANG)
            if kill and not ended:
                os.kill(worker, signal.SIGKILL)
                ended, status = os.waitpid(worker, 0)
            code = os.waitstatus_to_exitcode(status)
        except (ChildProcessError, ProcessLookupError):  # the test ignores SIGCHLD, or reaps all
            ended, code = worker, None
        if not ended:
            return
        stand_in, watch = self._forks.pop(worker)
        with stand_in:
            if not kill:
                _tell(stand_in, b"%d" % (code or 0))
        # `conform` kills a worker only if it has failed, and lets any other exit between cases.
        if code in (-signal.SIGKILL, None) and watch.is_idle:
            self._stalled = self._stalled or watch.case
        elif code != 0 or watch.case.exists():
            self._has_failed = True

    def _fork(self, group: int, trace: str, streams: list[int], stand_in: socket.socket) -> None:
        parent, code, random_state = os.getpid(), 1, random.getstate()
        case = Path(self._scratch, f"{group}.dlx" if self._is_cover else f"{group}.hm")
        # It warns of a deadlock, which is timed. As an error it would come after the fork, too.
        warnings.filterwarnings("ignore", ".* is multi-threaded", DeprecationWarning, __name__)
        try:
            worker = os.fork()
            if worker != 0:
                self._forks[worker] = stand_in, Watch(group, case)
                return
            # The test's garbage is not ours to finalise: it may delete files, for one.
            gc.freeze()
            random.setstate(random_state)  # a fork reseeds it
            os.setpgid(0, group)
            _tell(stand_in, b" ")
            stand_in.close()
            self._close_sockets()
            for number, stream in enumerate(streams):
                os.dup2(stream, number)
                os.close(stream)
            _mend_multiprocessing(self._unused_pools, self._scratch)
            code = serve(Job(self._solver, trace, case))
            if code == 0:
                _visit_objects()
        finally:
            # Whatever happens, a worker must not go on to run the rest of the test.
            if os.getpid() != parent:
                os._exit(code)


def _start_thread(job: Job, streams: list[int], stand_in: socket.socket) -> None:
    """Nothing can kill this worker, so one that hangs is left behind as a daemon."""
    requests, replies, errors = map(os.dup, streams)

    def run() -> None:
        with contextlib.suppress(ConnectionError), stand_in:  # nobody may be left to read
            with open(requests) as given, open(replies, "w") as out, open(errors, "w") as err:
                _tell(stand_in, b" ")
                code = answer_all(job, given, out, err)
            _tell(stand_in, b"%d" % code)

    threading.Thread(target=run, daemon=True).start()


def _unused_pools() -> list[Any]:
    """They have pipes and locks, but no thread yet. So they would not stall in a fork, but share
    those with the other forks and the test, and one that is killed would leave them locked."""
    kind = getattr(sys.modules.get("concurrent.futures.process"), "ProcessPoolExecutor", None)
    pools = [o for o in gc.get_objects() if issubclass(type(o), kind)] if kind else []
    return [p for p in pools if not p._executor_manager_thread and not p._shutdown_thread]


def _mend_multiprocessing(unused_pools: list[Any], scratch: str) -> None:
    """The standard library has no public way to do any of this."""
    for pool in unused_pools:
        settings = pool._max_workers, pool._mp_context, pool._initializer, pool._initargs
        most = getattr(pool, "_max_tasks_per_child", None)
        sys.modules["concurrent.futures.process"].ProcessPoolExecutor.__init__(pool, *settings)
        pool._max_tasks_per_child = most
    # It would wait for the test's server, which is not our child.
    server = getattr(sys.modules.get("multiprocessing.forkserver"), "_forkserver", None)
    if server is not None:
        server._forkserver_pid = None
    # It removes a folder of its own only in the exit that a fork skips.
    if len(os.fsencode(scratch)) <= _LONGEST_SOCKET_FOLDER:
        vars(multiprocessing.current_process())["_config"].setdefault("tempdir", scratch)


def _visit_objects() -> None:
    """Crashes if native code has overwritten them, as the exit that a fork skips would."""
    if sys.getallocatedblocks() <= _MOST_BLOCKS_VISITED:
        gc.disable()
        gc.unfreeze()
        gc.get_referrers(object())


def _is_ready(end: socket.socket, wait_ms: int) -> bool:
    poll = select.poll()
    poll.register(end, select.POLLIN)
    return bool(poll.poll(wait_ms))


def _tell(stand_in: socket.socket, message: bytes) -> None:
    with contextlib.suppress(ConnectionError):  # `conform` may kill it at any time
        stand_in.send(message, socket.MSG_NOSIGNAL)
