"""The command that `hypermatch conform` starts. It stands in for a worker: see _fork.py."""
import os
import resource
import signal
import socket
import sys

if __name__ == "__main__":
    requests, trace_path = socket.socket(fileno=int(sys.argv[1])), sys.argv[2]
    ours, theirs = socket.socketpair()
    with theirs:
        request = os.fsencode(f"{os.getpid()} {trace_path}")
        socket.send_fds(requests, [request], [0, 1, 2, theirs.fileno()])
    # Sleep is charged to the solver and waiting for a processor is not. So this stays awake until
    # the worker has joined the group, which takes long on a busy machine.
    while True:
        try:
            ours.recv(1, socket.MSG_DONTWAIT)
            break
        except BlockingIOError:
            os.sched_yield()

    ending = ours.recv(16)
    if not ending:  # the test's process is gone, or has given up
        os.killpg(0, signal.SIGKILL)
    code = int(ending)
    if code < 0:
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))  # only the worker's core is of use
        if -code != signal.SIGKILL:
            signal.signal(-code, signal.SIG_DFL)
        os.kill(os.getpid(), -code)
    os._exit(code)
