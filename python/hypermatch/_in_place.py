"""For a function that needs one of the test's other threads, which no fork has."""
from __future__ import annotations

import contextlib
import os
import socket
import threading
from pathlib import Path
from typing import Callable, TextIO

NOTE = "a fork waited for one of the test's threads, so the function ran in the test's process"


class Stranded(Exception):
    """A fork has stayed alone at a lock."""


def is_alone_at_a_lock(worker: int) -> bool:
    """Whether it waits with no thread or child to wake it, while this process has other threads."""
    try:
        (thread,) = Path(f"/proc/{worker}/task").iterdir()
        return (
            len(os.listdir("/proc/self/task")) > 1
            and "futex" in (thread / "wchan").read_text()
            and not (thread / "children").read_text()
        )
    except (OSError, ValueError):  # it has ended or has threads, or this is not Linux
        return False


def start(
    work: Callable[[TextIO, TextIO, TextIO], int], streams: list[int], stand_in: socket.socket
) -> None:
    """Nothing can kill this worker, so one that hangs is left behind as a daemon."""
    requests, replies, errors = map(os.dup, streams)

    def run() -> None:
        with contextlib.suppress(ConnectionError), stand_in:  # `conform` may kill it at any time
            with open(requests) as given, open(replies, "w") as out, open(errors, "w") as err:
                stand_in.send(b" ", socket.MSG_NOSIGNAL)
                code = work(given, out, err)
            stand_in.send(b"%d" % code, socket.MSG_NOSIGNAL)

    threading.Thread(target=run, daemon=True).start()
