"""The examples of docs/python.md do what the page says."""
import re
from functools import partial
from pathlib import Path

import networkx
import pytest

import hypermatch
from solvers import needs_scipy

PAGE = (Path(__file__).parents[2] / "docs/python.md").read_text("utf-8")
SCIPY, COVERS, DEBUG, SOLVE, HYPOTHESIS = re.findall(r"^```python\n(.*?)^```", PAGE, re.M | re.S)
QUICK = dict(max_edges=8, max_failures=1)


def defined_by(example):
    scope = {"__name__": "example"}
    exec(example, scope)
    return scope


@needs_scipy
def test_scipy_passes_on_small_graphs():
    assert len(SCIPY.splitlines()) <= 10
    match = defined_by(SCIPY)["match"]
    assert hypermatch.conform(match, "maximum", max_edges=20).cases


@needs_scipy
def test_scipy_with_its_mates_of_minus_one():
    match = defined_by(SCIPY.replace(" if b >= 0", ""))["match"]
    with pytest.raises(hypermatch.ConformFailure) as caught:
        hypermatch.conform(match, "maximum", max_edges=5, max_failures=1)
    assert re.search(r"^  in Python: .*\n.*\n", PAGE, re.M)[0] in str(caught.value)


def test_the_dict_of_networkx():
    (returned,) = re.findall(r"`(\{a: .*\})`", PAGE)

    def match(h):
        mates = networkx.bipartite.maximum_matching(h.to_networkx(), range(h.num_a))
        return eval(returned, {"h": h, "mates": mates})

    assert hypermatch.conform(match, "maximum", max_edges=10).cases
    with pytest.raises(hypermatch.WrongAnswer, match=re.escape(returned)):
        hypermatch.check(hypermatch.Hypergraph(1, 1, [(0, 0)]), {0: 1, 1: 0})


def test_covers(monkeypatch):
    monkeypatch.setattr(hypermatch, "conform", partial(hypermatch.conform, **QUICK))
    scope = defined_by(COVERS)
    scope["test_covers"]()
    covers = scope["covers"]
    scope["covers"] = lambda problem: list(covers(problem))[:1]
    with pytest.raises(hypermatch.ConformFailure, match="is missing"):
        scope["test_covers"]()


def test_debug(capsys, monkeypatch):
    monkeypatch.setattr(hypermatch, "conform", partial(hypermatch.conform, **QUICK))
    with pytest.raises(hypermatch.ConformFailure):
        defined_by(DEBUG)["debug"](lambda h: "this")
    assert capsys.readouterr().out == "this\n"


def test_solve_and_check():
    assert defined_by(SOLVE)["answer"].status == "MATCHING"


def test_hypothesis():
    defined_by(HYPOTHESIS)["test_finds_a_matching"]()
