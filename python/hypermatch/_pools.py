"""Gives a fork the pools that the test has started. Their threads are gone there, so none answers.

The standard library has no public way to start a pool anew, hence the private names.
"""
from __future__ import annotations

import contextlib
import gc
import os
import queue
import re
import sys
import threading
from typing import Any, Callable

_OMP_PAUSE_SOFT = 1


def _renew_thread_executor(_: Any, pool: Any) -> None:
    pool._threads, pool._work_queue = set(), queue.SimpleQueue()
    pool._idle_semaphore = threading.Semaphore(0)


def _renew_process_executor(kind: Any, pool: Any) -> None:
    if not pool._shutdown_thread:
        most = getattr(pool, "_max_tasks_per_child", None)
        kind.__init__(pool, pool._max_workers, pool._mp_context, pool._initializer, pool._initargs)
        pool._max_tasks_per_child = most


def _renew_pool(kind: Any, pool: Any) -> None:
    # Only once it is used, since it starts all its workers at once, and that time is charged.
    def start() -> None:
        with lock:
            if "_check_running" in vars(pool):
                settings = pool._initializer, pool._initargs, pool._maxtasksperchild, pool._ctx
                kind.__init__(pool, pool._processes, *settings)
                del pool._check_running

    lock = threading.Lock()
    if pool._state == "RUN":
        pool._check_running = start


_KINDS = {
    ("concurrent.futures.thread", "ThreadPoolExecutor"): _renew_thread_executor,
    ("concurrent.futures.process", "ProcessPoolExecutor"): _renew_process_executor,
    ("multiprocessing.pool", "Pool"): _renew_pool,
}


def _pause_openmp() -> None:
    """GCC's OpenMP then starts new threads when it needs them, here and in a fork."""
    with contextlib.suppress(ImportError, OSError), open("/proc/self/maps", "rb") as maps:
        import ctypes  # Python can be built without it

        for library in set(re.findall(rb" (/.*/libgomp[^/]*)\n", maps.read())):
            with contextlib.suppress(OSError, AttributeError):  # before GCC 9, it cannot
                ctypes.CDLL(os.fsdecode(library)).omp_pause_resource_all(_OMP_PAUSE_SOFT)


def prepare_pools() -> Callable[[], None]:
    """Call this in the test's process, and what it returns in each fork."""
    _pause_openmp()
    found: list[tuple[Callable[[Any, Any], None], type, object]] = []
    for (module, name), renew in _KINDS.items():
        if kind := getattr(sys.modules.get(module), name, None):
            found += [(renew, kind, o) for o in gc.get_objects() if issubclass(type(o), kind)]

    def renew_all() -> None:
        for renew, kind, pool in found:
            renew(kind, pool)

    return renew_all
