"""Tells when a fork may be waiting for one of the test's other threads, which it does not have."""
from __future__ import annotations

import contextlib
import os
import time
from pathlib import Path


def _processor_seconds(group: int) -> float:
    """Of a process group, with the children that it has waited for."""
    ticks = 0
    for process in Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(OSError):  # it has just ended
            if os.getpgid(int(process.name)) == group:
                fields = (process / "stat").read_bytes().rpartition(b")")[2].split()
                ticks += sum(map(int, fields[11:15]))
    return ticks / os.sysconf("SC_CLK_TCK")


class Watch:
    """Follows one fork, which has the file `case` while it is at a case."""

    def __init__(self, group: int, case: Path) -> None:
        self.group, self.case, self.is_idle = group, case, False
        self._used: list[float] = []  # by each look since half of the case's time had gone

    def look(self, timeout: float) -> None:
        try:
            is_late = time.time() - self.case.stat().st_mtime > timeout / 2
        except FileNotFoundError:
            is_late = False
        if is_late and len(list(Path("/proc/self/task").glob("*"))) > 1:
            self._used.append(_processor_seconds(self.group))
        else:
            self._used.clear()
        # Polling takes a little. On a busy machine, a busy fork takes longer to use no less.
        self.is_idle = bool(self._used) and max(self._used) - self._used[0] < timeout / 8
