"""The function behaves as if the test had called it, and is still timed, killed and cleared up."""
import ctypes
import functools
import gc
import multiprocessing
import os
import queue
import random
import signal
import subprocess
import sys
import threading
import time
import unittest
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing.pool import ThreadPool
from pathlib import Path

import pytest

import solvers
from hypermatch import ConformFailure, InternalError, WrongAnswer, check, conform
from solvers import SWAP


def run(function, **options):
    return conform(function, "maximum", regress=SWAP, shrink_runs=0, **options).cases[0]


def passes(function):
    """And does so in a fork."""
    report = conform(function, "maximum", regress=SWAP, shrink_runs=0)
    return report.cases[0].result == "passed" and "test's process" not in str(report.notes)


def test_a_monkeypatched_global(monkeypatch):
    assert passes(solvers.kuhn)
    monkeypatch.setattr(solvers, "with_cover", lambda h: [solvers.greedy(h)])
    with pytest.raises(ConformFailure, match="wrong answer"):
        run(solvers.kuhn)


def test_the_recursion_limit():
    def deep(h, depth=3000):
        return deep(h, depth - 1) if depth else solvers.kuhn(h)

    with pytest.raises(ConformFailure, match="raised RecursionError"):
        run(deep)
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(4000)
    try:
        assert passes(deep)
    finally:
        sys.setrecursionlimit(before)


def test_the_seed_of_random():
    random.seed(5)
    expected = random.Random(5).random()
    assert passes(lambda h: solvers.kuhn(h) if random.random() == expected else [])


class TestInUnittest(unittest.TestCase):
    def setUp(self):
        self.lock = threading.Lock()

    def match(self, h):
        with self.lock:
            self.assertEqual(h, SWAP)
            return solvers.kuhn(h)

    def test_a_method(self):
        self.assertTrue(passes(self.match))


def test_a_cached_helper():
    @functools.lru_cache
    def helper(h):
        return solvers.kuhn(h)

    assert passes(helper)


def test_an_assert_that_pytest_rewrote():
    def asserts(h):
        assert h.num_a == 7

    with pytest.raises(ConformFailure, match="raised AssertionError: assert 2 == 7"):
        run(asserts)


CALL = "hypermatch.conform(mine, 'maximum', regress=hypermatch.Hypergraph(1, 1, [(0, 0)]))"


def test_a_class_and_a_pool_with_no_file_as_in_a_notebook():
    code = f"""
import hypermatch, multiprocessing, sys
sys.stdout = open(1, "w", closefd=False)
print("once")
def same(edge):
    return edge
class Mine:
    def __call__(self, h):
        with multiprocessing.get_context("fork").Pool(2) as pool:
            return pool.map(same, h.edges)
mine = Mine()
print({CALL})
"""
    said = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert said.count("once") == 1 and "PASSED" in said


@pytest.mark.parametrize("method", ["spawn", "forkserver"])
def test_a_pool_of_a_kind_that_the_test_has_used(method):
    def pooled(h):
        with multiprocessing.get_context(method).Pool(1) as pool:
            return pool.apply(solvers.kuhn, [h])

    check(SWAP, pooled(SWAP))
    assert passes(pooled)


@pytest.mark.parametrize(
    "kind", [ThreadPoolExecutor, ProcessPoolExecutor, ThreadPool, multiprocessing.Pool]
)
def test_a_pool_that_the_test_has_started(kind):
    with kind(1) as pool:
        def pooled(h):
            return next(iter(pool.map(solvers.kuhn, [h])))

        check(SWAP, pooled(SWAP))
        assert passes(pooled)
        check(SWAP, pooled(SWAP))  # the test still has its pool
    with pytest.raises(ConformFailure, match="after shutdown|not running"):
        run(pooled)


def test_openmp_that_the_test_has_used():
    def parallel(h):
        ctypes.CDLL("libgomp.so.1").GOMP_parallel(ctypes.CDLL(None).getpid, None, 2, 0)
        return solvers.kuhn(h)

    parallel(SWAP)
    assert passes(parallel)


def test_the_garbage_of_the_test_is_left_alone(tmp_path):
    class Cycle:
        def __del__(self):
            (tmp_path / str(os.getpid())).touch()

    gc.disable()
    try:
        cycle = Cycle()
        cycle.cycle = cycle
        del cycle
        assert passes(lambda h: (gc.collect(), solvers.kuhn(h))[1])
        assert os.listdir(tmp_path) == []
    finally:
        gc.enable()


def test_memory_that_the_function_damaged_crashes_it_in_the_end():
    victim = []

    def overruns(h):
        word = ctypes.sizeof(ctypes.c_void_p)
        ctypes.memset(id(victim) + word, 0, word)  # its type
        return solvers.kuhn(h)

    with pytest.raises(ConformFailure, match="after its last case: killed by signal 11"):
        run(overruns)


def test_calls_from_two_threads():
    with ThreadPoolExecutor(2) as threads:
        right, wrong = (threads.submit(passes, f) for f in (solvers.kuhn, solvers.greedy))
    assert right.result() and isinstance(wrong.exception(), ConformFailure)


def test_a_caller_that_ignores_sigchld():
    before = signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    try:
        assert passes(solvers.kuhn)
        with pytest.raises(ConformFailure, match="crash"):
            run(lambda h: os._exit(3))
        with pytest.raises(WrongAnswer):
            check(SWAP, [])
    finally:
        signal.signal(signal.SIGCHLD, before)


def test_a_worker_that_cannot_start_is_no_failure_of_the_function(monkeypatch):
    monkeypatch.setattr(sys, "executable", "/bin/false")
    with pytest.raises(InternalError, match="no worker"):
        run(solvers.kuhn)


def spin(h, seconds=600):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        pass
    return solvers.kuhn(h)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] not in "ZX"
    except (FileNotFoundError, ProcessLookupError):
        return False


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.mark.parametrize("hang", [spin, lambda h: time.sleep(600)], ids=["busy", "asleep"])
def test_a_hang_is_timed_and_killed_with_its_children(hang, tmp_path):
    def mine(h):
        for pid in os.getpid(), subprocess.Popen(["sleep", "600"]).pid:
            (tmp_path / str(pid)).touch()
        hang(h)

    with pytest.raises(ConformFailure, match=r"had not returned after 0.3 s \(see timeout"):
        run(mine, timeout=0.3)
    assert os.listdir(tmp_path)
    eventually(lambda: not any(map(is_running, os.listdir(tmp_path))))


def test_waiting_for_a_processor_is_not_charged():
    core = {min(os.sched_getaffinity(0))}

    def starved(h):
        os.sched_setaffinity(0, core)
        os.nice(10)
        return spin(h, 1)

    with subprocess.Popen(["sh", "-c", "while :; do :; done"]) as rival:
        try:
            os.sched_setaffinity(rival.pid, core)
            assert run(starved, timeout=0.8).result == "passed"
        finally:
            rival.kill()


@pytest.fixture
def helper():
    """Calls a function in a thread that is already running."""
    asked, answered = queue.Queue(), queue.Queue()

    def loop():
        for function, h in iter(asked.get, None):
            answered.put(function(h))

    thread = threading.Thread(target=loop)
    thread.start()
    yield lambda function, h: asked.put((function, h)) or answered.get()
    asked.put(None)
    thread.join()


def test_a_helper_thread_that_the_test_has_started(helper):
    report = conform(lambda h: helper(solvers.kuhn, h), "maximum", cases=30, jobs=2)
    assert [case.result for case in report.cases] == ["passed"] * 30
    assert "ran in the test's process" in report.notes[-1]


@pytest.mark.parametrize(
    "then, failure",
    [
        (solvers.greedy, "wrong answer"),
        (lambda h: 1 / 0, "(?s)raised ZeroDivisionError.*Traceback"),
        (lambda h: threading.Event().wait(3), "time-out"),
    ],
)
def test_a_function_with_a_helper_thread_can_fail(helper, then, failure):
    with pytest.raises(ConformFailure, match=failure) as error:
        run(lambda h: helper(id, h) and then(h), timeout=1)
    assert "ran in the test's process" in error.value.report.notes[-1]


def wait_for_a_thread():
    thread = threading.Thread(target=time.sleep, args=[0.5])
    thread.start()
    thread.join()


def wait_beside_a_child():
    with subprocess.Popen(["sleep", "0.5"]):
        threading.Event().wait(0.5)


@pytest.mark.parametrize("wait", [lambda: time.sleep(0.5), wait_for_a_thread, wait_beside_a_child])
def test_other_waits_stay_in_the_fork(helper, wait):
    assert passes(lambda h: wait() or solvers.kuhn(h))


@pytest.mark.parametrize("wait", ["threading.Event().wait(5)", "time.sleep(5)"])
def test_a_wait_stays_in_the_fork_if_the_test_has_no_other_thread(wait):
    script = f"""
import threading, time, hypermatch
try:
    hypermatch.conform(lambda h: {wait}, regress=hypermatch.Hypergraph(0, 0), timeout=0.5)
except hypermatch.ConformFailure as error:
    print(error.report.cases[0].result, error.report.notes)
"""
    said = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert said.startswith("time-out") and "test's process" not in said


def test_a_function_that_polls_a_thread_of_the_test():
    asked, answered = queue.Queue(), []

    def polls(h):
        asked.put(h)
        while not answered:
            time.sleep(0.01)
        return answered.pop()

    threading.Thread(target=lambda: answered.append(solvers.kuhn(asked.get())), daemon=True).start()
    assert run(polls, timeout=1).result == "passed"


def test_a_busy_loop_stays_in_the_fork_and_is_told_of_the_threads(helper):
    def spins(h):
        time.sleep(0.3)
        while True:
            pass

    with pytest.raises(ConformFailure, match="has none of the test's other threads") as error:
        run(spins, timeout=1)
    assert "test's process" not in str(error.value.report.notes)


HANGS = """
import os, time, hypermatch
def hang(h):
    with open(f"/proc/{os.getpgrp()}/stat") as stand_in:
        program = stand_in.read().rpartition(") ")[2].split()[1]
    with open("pids.new", "w") as file:
        print(os.getpid(), os.getpgrp(), program, file=file)
    os.rename("pids.new", "pids")
    time.sleep(600)
hypermatch.conform(hang, regress=hypermatch.Hypergraph(0, 0), timeout=600)
"""


@pytest.mark.parametrize(
    "kill, number",
    [(os.kill, signal.SIGINT), (os.kill, signal.SIGKILL), (os.killpg, signal.SIGKILL)],
)
def test_a_killed_python_leaves_nothing_running(kill, number, tmp_path):
    with subprocess.Popen(
        [sys.executable, "-c", HANGS],
        cwd=tmp_path,
        env={**os.environ, "TMPDIR": str(tmp_path)},
        stderr=subprocess.DEVNULL,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as script:
        eventually((tmp_path / "pids").exists)
        pids = (tmp_path / "pids").read_text().split()
        assert all(map(is_running, pids))
        kill(script.pid, number)
    assert script.returncode == -number
    eventually(lambda: not any(map(is_running, pids)))


def test_progress_is_shown_only_on_a_terminal(monkeypatch, capsys):
    assert passes(solvers.kuhn) and capsys.readouterr().err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert passes(solvers.kuhn)
    assert "1 of 1" in capsys.readouterr().err
