"""Tells when a function needs one of the test's other threads, which no fork has."""
from __future__ import annotations

import os
import threading
import time
from pathlib import Path

NOTE = "a fork waited for one of the test's threads, so the function ran in the test's process"
_LONGEST_AT_A_LOCK_S = 0.2
_NAPS = 20  # about so many of the last looks tell whether it is asleep


class Stranded(Exception):
    """A fork seems to wait for one of the test's threads."""


def _lone_wait(worker: int) -> str:
    """The kernel's name for its wait, if it has no thread or child to wake it."""
    try:
        (thread,) = Path(f"/proc/{worker}/task").iterdir()
        return "" if (thread / "children").read_text() else (thread / "wchan").read_text()
    except (OSError, ValueError):  # it has ended or has threads, or this is not Linux
        return ""


class Watch:
    """Looks at one fork every few milliseconds, and raises Stranded."""

    def __init__(self, worker: int) -> None:
        self._worker, self._not_at_a_lock, self._naps = worker, time.monotonic(), 0

    def look(self, is_given_up: bool) -> None:
        # A sleep may end by itself, so it counts only once `conform` has stopped waiting.
        if is_given_up and self._naps > _NAPS // 2 and threading.active_count() > 1:
            raise Stranded
        wait = _lone_wait(self._worker)
        self._naps = min(self._naps + 1, _NAPS) if "nanosleep" in wait else max(self._naps - 1, 0)
        if "futex" not in wait or len(os.listdir("/proc/self/task")) == 1:
            self._not_at_a_lock = time.monotonic()
        elif time.monotonic() - self._not_at_a_lock > _LONGEST_AT_A_LOCK_S:
            raise Stranded
