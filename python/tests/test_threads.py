"""A test with other threads, which a fork does not have."""
import multiprocessing
import os
import queue
import subprocess
import sys
import threading
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing.pool import ThreadPool

import pytest

import solvers
from hypermatch import ConformFailure, CoverProblem, Hypergraph, check, conform
from solvers import CROWD, SWAP

THREE = Hypergraph(3, 3, [(0, 0), (1, 1), (2, 2)])
FOUR = Hypergraph(4, 4, [(0, 0), (1, 1), (2, 2), (3, 3)])


def run(function, promise="maximum", **options):
    options = {"regress": SWAP, "shrink_runs": 0, "timeout": 1, **options}
    return conform(function, promise, **options)


def failure_of(function, **options):
    with pytest.raises(ConformFailure) as caught:
        run(function, **options)
    return caught.value.report


def results(report):
    return [case.result for case in report.cases]


def fell_back(report):
    return any("pass isolate=False" in note for note in report.notes)


@pytest.fixture
def helper():
    """Calls a function in a thread that is already running."""
    asked, answered = queue.Queue(), queue.Queue()

    def loop():
        for function, h in iter(asked.get, None):
            answered.put(function(h))

    thread = threading.Thread(target=loop)
    thread.start()
    yield lambda function, h, **limit: asked.put((function, h)) or answered.get(**limit)
    asked.put(None)
    thread.join()


@pytest.fixture
def first_time(tmp_path):
    """In any process."""

    def is_first(name):
        was_there = (tmp_path / name).exists()
        (tmp_path / name).touch()
        return not was_there

    return is_first


def test_isolate_false_runs_the_function_here(helper):
    calls = []

    def mine(h):
        calls.append(threading.get_ident())
        return helper(solvers.kuhn, h)

    report = conform(mine, "maximum", cases=30, jobs=2, isolate=False)
    assert (len(calls), len(set(calls)), fell_back(report)) == (30, 1, False)
    report = failure_of(lambda h: 1 / 0, isolate=False)
    assert "raised ZeroDivisionError" in str(report) and "Traceback" in str(report)


def test_a_function_that_needs_a_thread_of_the_test(helper, capsys, tmp_path):
    options = dict(cases=30, max_edges=30, jobs=2, timeout=1, out=tmp_path)
    report = conform(lambda h: helper(solvers.kuhn, h), "maximum", **options)
    assert results(report) == ["passed"] * 30 and fell_back(report)
    assert "pass isolate=False" in capsys.readouterr().err
    assert os.listdir(tmp_path) == []


def test_a_function_that_needs_it_for_one_case_only(helper):
    def mine(h):
        return helper(solvers.kuhn, h) if h == SWAP else solvers.kuhn(h)

    assert fell_back(run(mine, regress=[CROWD, SWAP, FOUR], shrink_runs=None))


def test_an_exact_cover_solver_that_needs_it(helper):
    problem = CoverProblem(2, [[0, 1]], num_primary=1)
    assert fell_back(run(lambda p: helper(list, [0]), "cover", regress=problem, secondary=True))


def test_a_function_that_polls_it():
    asked, answered = queue.Queue(), []

    def polls(h):
        asked.put(h)
        while not answered:
            time.sleep(0.01)
        return answered.pop()

    threading.Thread(target=lambda: answered.append(solvers.kuhn(asked.get())), daemon=True).start()
    assert fell_back(run(polls))


SPAWN = multiprocessing.get_context("spawn")
POOLS = {
    "ThreadPoolExecutor": ThreadPoolExecutor,
    "ProcessPoolExecutor": lambda size: ProcessPoolExecutor(size, SPAWN),
    "ThreadPool": ThreadPool,
    "Pool": SPAWN.Pool,
}


@pytest.mark.parametrize("kind", POOLS)
def test_a_pool_that_the_test_has_used(kind):
    def pooled(h):
        return next(iter(pool.map(solvers.kuhn, [h])))

    with POOLS[kind](1) as pool:
        check(SWAP, pooled(SWAP))
        assert results(run(pooled)) == ["passed"]
        check(SWAP, pooled(SWAP))


def in_a_script(code):
    """So that the test has just the threads that the code starts."""
    start = "import ctypes, os, threading, time, hypermatch\nh = hypermatch.Hypergraph(0, 0)\n"
    return subprocess.run([sys.executable, "-c", start + code], capture_output=True, text=True)


def test_openmp_that_the_test_has_used():
    done = in_a_script("""
def parallel(h):
    ctypes.CDLL("libgomp.so.1").GOMP_parallel(ctypes.CDLL(None).getpid, None, 2, 0)
    return []
parallel(h)
print(hypermatch.conform(parallel, regress=h, timeout=1))
""")
    assert "PASSED" in done.stdout


def test_a_hang_stays_in_the_fork_if_the_test_has_no_other_thread():
    done = in_a_script("hypermatch.conform(lambda h: time.sleep(600), regress=h, timeout=0.5)")
    assert "time-out" in done.stderr and "isolate" not in done.stderr


def test_a_function_that_hangs_here_too_times_out(helper):
    over = threading.Event()
    report = failure_of(lambda h: over.wait())
    over.set()
    assert results(report) == ["time-out"] and fell_back(report)
    assert "a fork has none" not in str(report)


@pytest.mark.parametrize("spin", ["itself", "child"])
def test_a_hang_that_computes_stays_in_the_fork(helper, spin):
    test = os.getpid()

    def spins(h):
        assert os.getpid() != test
        if spin == "child":
            subprocess.run(["sh", "-c", "while :; do :; done"])
        time.sleep(0.3)
        while True:
            pass

    report = failure_of(spins)
    assert results(report) == ["time-out"] and not fell_back(report)
    assert "pass isolate=False" in str(report)


def test_a_function_that_gives_up_on_the_thread_is_told_of_isolate(helper):
    assert "pass isolate=False" in str(failure_of(lambda h: helper(id, h, timeout=0.01)))


def test_a_wrong_answer_is_not_lost_by_a_later_wait(helper, first_time):
    def mine(h):
        if first_time("wrong"):
            return []
        if h == FOUR and first_time("wait"):
            threading.Event().wait(0.5)
        return solvers.kuhn(h)

    report = failure_of(mine, regress=[SWAP, FOUR], timeout=None)
    assert results(report) == ["wrong answer", "passed"]


@pytest.mark.parametrize(
    "slip, result",
    [(lambda: [], "wrong answer"), (lambda: 1 / 0, "crash"), (lambda: os._exit(0), "crash")],
)
def test_a_failure_is_not_lost_when_a_later_case_needs_the_thread(helper, first_time, slip, result):
    def mine(h):
        return slip() if first_time("slip") else helper(solvers.kuhn, h)

    assert results(failure_of(mine, regress=[SWAP, FOUR]))[0] == result


@pytest.mark.parametrize("stuck", [[SWAP], [FOUR], [SWAP, THREE]], ids=["first", "last", "two"])
def test_a_deadlock_that_does_not_come_again_fails(helper, first_time, stuck):
    def mine(h):
        if h in stuck and first_time(str(h.num_a)):
            threading.Event().wait()
        return solvers.kuhn(h)

    report = failure_of(mine, regress=[SWAP, THREE, FOUR])
    assert results(report).count("time-out") == len(stuck) and not fell_back(report)


def test_a_function_that_waits_and_then_exits_fails():
    done = in_a_script("""
threading.Thread(target=threading.Event().wait, daemon=True).start()
hypermatch.conform(lambda h: threading.Event().wait(0.5) or os._exit(0), regress=h)
""")
    assert done.returncode == 1 and "exited before it returned" in done.stderr
