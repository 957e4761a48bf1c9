"""A function that reports its steps."""
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

from hypermatch import ConformFailure, Hypergraph, InputError, Violation, conform
from solvers import SWAP

EXAMPLE = (Path(__file__).resolve().parents[2] / "examples/annamalai.py").read_text("utf-8")
ONE = Hypergraph(1, 1, [(0, 0)])


def example(*changes):
    """Its `solve`, with each pair of old and new text."""
    source, scope = EXAMPLE, {"__name__": "annamalai"}
    for old, new in changes:
        assert source.count(old) == 1
        source = source.replace(old, new)
    exec(source, scope)

    def mine(h, epsilon, trace):
        answer = scope["solve"](h, epsilon, trace)
        return Violation(*answer) if isinstance(answer, scope["Violation"]) else answer

    return mine


def failure_of(function, **options):
    with pytest.raises(ConformFailure) as caught:
        conform(function, trace=True, max_failures=1, shrink_runs=0, **options)
    return caught.value


def test_the_example_passes():
    report = conform(example(), trace=True, max_edges=100, jobs=2)
    assert len(report.cases) > 100


@pytest.mark.parametrize(
    "change, family, check",
    [
        (("if degree[a] < U and", "if"), "degree", "degree-bound"),
        (("len(free) > mu * len(L[-1].X)", "len(free) > 0"), "collapse", "collapse-threshold"),
        (("len(new.X) <= delta * num_y", "not new.X"), "stop", "stop-threshold"),
        (('trace("drop", more.X)', "pass"), "*", "step-order"),
    ],
    ids=["no degree bound", "no laziness", "no early stop", "a step left out"],
)
def test_a_mistake_fails_by_its_trace(change, family, check):
    (failure,) = failure_of(example(change), only=family, max_edges=3000).report.failures
    assert failure.result == "illegal trace"
    assert check in failure.reason


@pytest.mark.parametrize(
    "step, words",
    [
        ((), "TypeError: trace takes ('root', a)"),
        (("grow", [0]), "not ('grow', [0])"),
        (("root",), "not ('root',)"),
        (("root", [0]), "not ('root', [0])"),
        (("stop", []), "not ('stop', [])"),
        (("build", 0), "not ('build', 0)"),
        (("build", [0], [1]), "not ('build', [0], [1])"),
        (("build", [(0, (0,))]), "indices into h.edges, not ('build', [(0, (0,))])"),
        (("root", 2), "ValueError: trace got A vertex 2, which is outside range(2)"),
        (("drop", [2, 3]), "trace got edge 3, which is outside range(3)"),
        (("extend", [-1]), "trace got edge -1"),
    ],
)
def test_a_bad_call_of_trace(step, words):
    error = failure_of(lambda h, epsilon, trace: trace(*step), regress=SWAP)
    assert words in error.report.failures[0].reason
    assert "in <lambda>" in str(error)


def test_a_generator_with_keywords_and_any_integers():
    def mine(h, *, trace, epsilon):
        assert epsilon == Fraction(1, 2)
        trace("root", np.int8(0))
        trace("build", iter([0]))
        trace("collapse", np.arange(1))
        yield from h.edges

    assert conform(mine, trace=True, regress=ONE).cases[0].result == "passed"


def test_a_rerun_shows_the_steps():
    def mine(h, epsilon, trace):
        trace("root", 0)
        return h.edges

    (failure,) = failure_of(mine, regress=ONE).report.failures
    steps = []
    assert failure.rerun(mine) == failure.rerun(mine, lambda *step: steps.append(step))
    assert (failure.result, steps) == ("illegal trace", [("root", 0)])


def test_a_miniature_epsilon_reaches_the_function(tmp_path):
    def mine(h, epsilon, trace):
        assert epsilon == 4
        return example()(h, epsilon, trace)

    (tmp_path / "case.hm").write_text("c epsilon 4\n" + SWAP.to_text())
    assert conform(mine, trace=True, miniature=True, regress=tmp_path).cases
    with pytest.raises(InputError, match="miniature"):
        conform(mine, trace=True, regress=tmp_path)


def test_what_does_not_go_with_a_trace():
    with pytest.raises(InputError, match="needs trace=True"):
        conform(lambda h: [], miniature=True)
    with pytest.raises(InputError, match="certifying"):
        conform(example(), "exact", trace=True, miniature=True)
    with pytest.raises(TypeError, match=r"of \(h, epsilon, trace\), not of \(h\)"):
        conform(lambda h: [], trace=True)
    with pytest.raises(TypeError, match="trace=True"):
        conform(example())
