"""What `conform` takes, and what it reports."""
import os
import pickle
import signal
import subprocess
import sys
import time
from fractions import Fraction
from functools import partial
from xml.etree import ElementTree

import pytest

import hypermatch
import solvers
from hypermatch import ConformFailure, Hypergraph, InputError, conform
from solvers import CROWD, SWAP

SMALL = dict(max_rank=2, max_edges=30)


def failure_of(function, promise="maximum", **options):
    with pytest.raises(AssertionError) as caught:
        conform(function, promise, **{"max_failures": 1, "shrink_time": 600, **options})
    assert isinstance(caught.value, ConformFailure)
    return caught.value


@pytest.mark.parametrize(
    "function, promise",
    [
        (solvers.kuhn, "maximum"),
        (solvers.with_cover, "maximum"),
        (solvers.chatty, "maximum"),
        (solvers.perfect_or_none, "exact"),
        (solvers.kuhn, "haxell"),
        (solvers.certifying, "certifying"),
    ],
)
def test_a_right_solver_passes(function, promise):
    report = conform(function, promise=promise, jobs=2, **SMALL)
    assert len(report.cases) > 5
    assert {case.result for case in report.cases} == {"passed"}
    assert f"under the promise {promise}" in repr(report)


def test_a_wrong_solver_is_shrunk_and_nothing_is_left(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    error = failure_of(solvers.greedy, **SMALL)
    assert error.report.failures[0].shrunk == SWAP
    assert str(error).startswith("FAILED: ")
    assert f"in Python: {SWAP}" in str(error)
    assert str(tmp_path) not in str(error)
    assert str(pickle.loads(pickle.dumps(error))) == str(error)
    assert os.listdir() == []


def test_a_saved_failure_is_a_regression_test(tmp_path):
    out, junit = tmp_path / "-out dir", tmp_path / "report.xml"
    error = failure_of(solvers.greedy, regress=[SWAP], out=out, junit=junit)
    assert f"saved:     {out}/instance-0.hm\n" in str(error)
    assert ElementTree.parse(junit).getroot().get("failures") == "1"
    assert hypermatch.read(out / "instance-0.hm") == SWAP
    assert len(conform(solvers.kuhn, "maximum", regress=[out, CROWD]).cases) == 2


@pytest.mark.parametrize(
    "how, words",
    [
        ("segfault", ["signal 11", "in misbehaves"]),
        ("raise", ["KeyError: 'my message'", "my last words"]),
        ("exit", ["exited before"]),
        ([1, 0], ["an edge is (a, (b, ...)) or (a, b)"]),
        (True, ["an answer is a list of edges"]),
    ],
)
def test_a_crash_is_a_shrunk_failure(how, words):
    three = Hypergraph(1, 1, [(0, 0)] * 3)
    error = failure_of(partial(solvers.misbehaves, how=how), regress=three)
    (failure,) = error.report.failures
    assert (failure.result, len(failure.shrunk.edges)) == ("crash", 2)
    for word in words:
        assert word in str(error)


def test_a_hang_is_a_failure():
    hangs = partial(solvers.misbehaves, how="hang")
    error = failure_of(hangs, regress=CROWD, timeout=0.5, shrink_runs=0)
    assert error.report.failures[0].result == "time-out"


def test_a_wrong_cover_fails_a_right_matching():
    claim = [(0, 0)], hypermatch.Cover([0], [])
    error = failure_of(partial(solvers.misbehaves, how=claim), regress=CROWD, shrink_runs=0)
    assert error.report.failures[0].result == "wrong answer"


@pytest.mark.parametrize(
    "function",
    [
        lambda h, eps: [] if eps == Fraction(1, 3) else None,
        lambda h, *, epsilon=0: [] if epsilon == Fraction(1, 3) else None,
        lambda h, tolerance=7: [] if tolerance == 7 else None,
        partial(lambda h, epsilon: [] if epsilon == 7 else None, epsilon=7),
    ],
)
def test_epsilon_goes_to_a_function_that_asks(function):
    assert conform(function, regress=Hypergraph(0, 0), epsilon="1/3").cases[0].result == "passed"


def test_options_choose_the_cases():
    def ids(**options):
        report = conform(solvers.kuhn, "exact", max_rank=2, max_vertices=12, **options)
        return [case.id for case in report.cases]

    # With a perfect matching, so that the largest is one.
    chosen = dict(suite=1, seed=3, only=["path*", "planted"], exclude="*matchable-no*")
    every = ids(**chosen)
    assert len(every) > 1
    assert ids(shard=(2, 2), **chosen) == every[1::2]
    assert ids(filter=every[0], stress=True, max_output=1, **chosen) == every[:1]
    assert ids(shard="999/999", allow_empty_shard=True, **chosen) == []


@pytest.mark.parametrize(
    "options, words",
    [
        (dict(promise="best"), "expected certifying"),
        (dict(epsilon=2), "epsilon"),
        (dict(only="no-such-case", max_edges=5), "no case"),
        (dict(regress="missing.hm"), "missing.hm"),
        (dict(regress=[]), "regress is empty"),
    ],
)
def test_bad_options_are_no_failure_of_the_function(options, words):
    with pytest.raises(InputError, match=words):
        conform(solvers.kuhn, **options)


@pytest.mark.parametrize("function", [None, lambda: [], lambda a, b, c: []])
def test_a_function_of_another_shape_is_refused(function):
    with pytest.raises(TypeError, match="conform needs a function"):
        conform(function)


def test_an_interrupt_stops_the_child(tmp_path):
    code = """
import os, sys, time, hypermatch
def hang(h):
    with open("pid.new", "w") as file:
        file.write(str(os.getpid()))
    os.rename("pid.new", "pid")
    time.sleep(600)
hypermatch.conform(hang, regress=hypermatch.Hypergraph(0, 0), timeout=600)
"""
    with subprocess.Popen(
        [sys.executable, "-c", code],
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as script:
        while not (tmp_path / "pid").exists():
            assert script.poll() is None
            time.sleep(0.02)
        script.send_signal(signal.SIGINT)
        assert b"KeyboardInterrupt" in script.stderr.read()
    assert not os.path.exists("/proc/" + (tmp_path / "pid").read_text())
