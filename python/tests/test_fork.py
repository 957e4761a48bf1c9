"""The function behaves as if the test had called it, and is still timed, killed and cleared up."""
import contextlib
import ctypes
import functools
import gc
import multiprocessing
import os
import random
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path

import pytest

import solvers
from hypermatch import ConformFailure, Hypergraph, InputError, InternalError, WrongAnswer
from hypermatch import check, conform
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


def test_a_pool_that_nothing_has_used():
    def pooled(h):
        return pool.submit(solvers.kuhn, h).result()

    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert passes(pooled) and passes(pooled)
        check(SWAP, pooled(SWAP))


def test_a_pool_of_the_function_leaves_no_folder():
    code = f"""
import hypermatch
def mine(h):
    import multiprocessing
    with multiprocessing.get_context("forkserver").Pool(1) as pool:
        return pool.map(tuple, h.edges)
{CALL}
"""
    with tempfile.TemporaryDirectory(dir="/tmp") as short:
        subprocess.check_call([sys.executable, "-c", code], env={**os.environ, "TMPDIR": short})
        assert os.listdir(short) == []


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
        ctypes.memset(id(victim) + object.__basicsize__ - word, 0, word)  # its type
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
    test = os.getpid()

    def mine(h):
        assert os.getpid() != test  # were it to run here, nothing would end it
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


needs_3_14 = pytest.mark.skipif(sys.version_info < (3, 14), reason="needs Python 3.14")


@needs_3_14
def test_an_annotation_that_cannot_be_evaluated():
    def mine(h: OnlyForTypeCheckers):  # noqa: F821
        return solvers.kuhn(h)

    assert passes(mine)


def test_a_breakpoint_of_pdb_does_not_stop_a_fork(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(f"""
import hypermatch
def mine(h):
    return h.edges
breakpoint()
print({CALL})
""")
    said = subprocess.check_output([sys.executable, script], input="b mine\nc\n", text=True)
    assert "Breakpoint 1" in said and "PASSED" in said


@needs_3_14
def test_a_subinterpreter_needs_isolate_false():
    from concurrent import interpreters

    with contextlib.closing(interpreters.create()):
        assert check(SWAP, solvers.kuhn(SWAP))
        with pytest.raises(InputError, match="subinterpreter: pass isolate=False"):
            run(solvers.kuhn)
        assert run(solvers.kuhn, isolate=False).result == "passed"
    assert passes(solvers.kuhn)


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


def test_an_interrupted_run_shows_its_failures(capsys, tmp_path):
    test = os.getpid()

    def mine(h):
        if h.num_a == 3:
            time.sleep(1)  # Python drops an interrupt that comes while it ends a fork
            os.kill(test, signal.SIGUSR1)
            time.sleep(600)
        return []

    three = Hypergraph(3, 3, [(0, 0), (1, 1), (2, 2), (2, 1), (2, 0)])
    usual = signal.signal(signal.SIGUSR1, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            conform(mine, "maximum", regress=[SWAP, three], shrink_runs=0, out=tmp_path)
    finally:
        signal.signal(signal.SIGUSR1, usual)
    said = capsys.readouterr().err
    assert "FAIL instance-0: wrong answer" in said and "incomplete" in said
    assert (tmp_path / "instance-0.hm").exists()
