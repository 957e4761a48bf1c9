"""What `conform` takes, and what it reports."""
import os
import pickle
import re
import subprocess
import sys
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


def test_junit_speaks_python_and_names_no_file_that_is_gone(tmp_path):
    def mine(h):
        print("\0<&")
        return solvers.greedy(h)

    error = failure_of(mine, regress=SWAP, junit=tmp_path / "report.xml")
    (failure,) = ElementTree.parse(tmp_path / "report.xml").iter("failure")
    assert failure.text in str(error) and f"in Python: {SWAP}" in failure.text
    assert "printed:   \\x00<&" in failure.text
    assert failure.get("message").endswith("A 1 - B 0 = A 0 - B 1")
    assert "/" not in failure.text.replace("1/2", "")
    assert os.listdir(tmp_path) == ["report.xml"]


@pytest.mark.parametrize(
    "how, result, words",
    [
        ("segfault", "crash", ["killed by signal 11", "in misbehaves\n\n"]),
        ("raise", "crash", ["why:       raised KeyError: 'my message'\n", "my last words"]),
        ("exit", "crash", ["raised SystemExit: 0"]),
        ("_exit", "crash", ["ended its process with exit code 7"]),
        ([1, 0], "crash", ["returned [1, 0], but an edge is (a, (b, ...))", "For a mate array"]),
        (True, "crash", ["returned True, but an answer is a list of edges"]),
        ([(0, -1)], "malformed output", ["the edge (0, (-1,)) is outside", "For a mate array"]),
        ([(0, ())], "malformed output", ["the edge (0, ()) has no B vertex"]),
        ({0: 1, 1: 0}, "wrong answer", ["NetworkX's dict", "answer:    [(0, (1,)), (1, (0,))]"]),
        ([(0, 0)] * 2, "wrong answer", ["returned a matching, but A vertex 0 is matched twice"]),
        (None, "wrong answer", ["returned None, but"]),
    ],
)
def test_a_failure_is_shrunk_and_told_in_the_terms_of_python(how, result, words):
    three = Hypergraph(1, 1, [(0, 0)] * 3)
    error = failure_of(partial(solvers.misbehaves, how=how), regress=three)
    (failure,) = error.report.failures
    assert (failure.result, len(failure.shrunk.edges)) == (result, 2)
    for word in words:
        assert word in str(error)
    assert not re.search("--|`end`|standard output|p hypermatch|_worker", str(error))


def test_a_hang_is_shrunk():
    hangs = partial(solvers.misbehaves, how="hang")
    error = failure_of(hangs, regress=Hypergraph(1, 1, [(0, 0)] * 3), timeout=0.5)
    (failure,) = error.report.failures
    assert (failure.result, len(failure.shrunk.edges)) == ("time-out", 2)


def test_a_failure_is_rerun_in_this_process(monkeypatch):
    stops = []
    monkeypatch.setattr(sys, "breakpointhook", lambda: stops.append(os.getpid()))

    def mine(h, epsilon):
        breakpoint()
        yield from ()
        raise KeyError(h.num_a, epsilon, len(stops))

    (failure,) = failure_of(mine, regress=SWAP, epsilon="1/3").report.failures
    assert failure.reason == "raised KeyError: (0, Fraction(1, 3), 0)"
    with pytest.raises(KeyError) as caught:
        failure.rerun(mine)
    assert (caught.value.args, stops) == ((0, Fraction(1, 3), 1), [os.getpid()])
    with pytest.raises(InputError, match="no shrunk instance"):
        conform(solvers.kuhn, regress=SWAP).cases[0].rerun(mine)


def test_a_rerun_repeats_the_earlier_cases():
    seen = []

    def mine(h):
        seen.append(h)
        return solvers.kuhn(h) if len(seen) == 1 else "stale"

    error = failure_of(mine, regress=[CROWD, SWAP], shrink_runs=0)
    assert f"earlier:   {CROWD}" in str(error)
    assert error.report.failures[0].rerun(mine) == "stale"
    assert seen == [CROWD, SWAP]


FORGETFUL = """
import sys
def mine(h, seen=[]):
    seen.append(h)
    return h.edges[:1] if len(seen) == 1 or sys.argv[1] == "right" else []
if __name__ == "__main__":
    for case in sys.stdin:
        edges = [next(sys.stdin) for _ in range(int(next(sys.stdin).split()[4]))]
        chosen = mine(type("Hypergraph", (), {"edges": edges}))
        print("s MAXIMUM", *("m" + edge[1:] for edge in chosen), "end", sep="\\n", flush=True)
"""
NEEDS_EARLIER = """\
c epsilon 0
c earlier: case 0/1
c earlier: p hypermatch 1 2 2 2
c earlier: e 1 1
c earlier: e 1 2
p hypermatch 1 1 1 2
e 1 1
"""


@pytest.mark.parametrize("isolate", [True, False])
@pytest.mark.parametrize("kind, code", [("right", 0), ("wrong", 1)])
def test_a_failure_that_needs_earlier_cases_is_judged_as_by_the_command(
    kind, code, isolate, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", ["solver", kind])
    (tmp_path / "saved.hm").write_text(NEEDS_EARLIER)
    words = "-m hypermatch conform --persistent --promise maximum --regress saved.hm --".split()
    done = subprocess.run([sys.executable, *words, sys.executable, "-c", FORGETFUL, kind])
    scope = {"__name__": "solver"}
    exec(FORGETFUL, scope)
    try:
        report = conform(scope["mine"], "maximum", regress="saved.hm", isolate=isolate)
    except ConformFailure as error:
        report = error.report
    assert (done.returncode, len(report.failures)) == (code, code)
    assert all(failure.earlier for failure in report.failures if isolate)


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


def test_backtracking_leaves_out_the_hard_cases():
    def report(**options):
        with pytest.raises(ConformFailure) as caught:
            conform(lambda h: [0], "exact", max_edges=300, max_failures=1, shrink_runs=0, **options)
        return caught.value.report

    every, some = report(), report(backtracking=True)
    assert len(every.cases) - len(some.cases) == some.left_out - every.left_out > 0
    assert f"the limits left out {some.left_out} more" in str(some)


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
