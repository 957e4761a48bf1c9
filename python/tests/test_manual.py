"""The examples of docs/python.md do what the page says."""
import re
from pathlib import Path

import pytest

import hypermatch

PAGE = (Path(__file__).parents[2] / "docs/python.md").read_text("utf-8")
SCIPY, SOLVE, HYPOTHESIS = re.findall(r"^```python\n(.*?)^```", PAGE, re.M | re.S)


def defined_by(example):
    scope = {"__name__": "example"}
    exec(example, scope)
    return scope


def test_scipy_times_out_on_the_case_shown():
    assert len(SCIPY.splitlines()) <= 10
    match = defined_by(SCIPY)["match"]
    hypermatch.conform(match, "maximum", max_edges=20)
    (case,) = re.findall(r"^FAIL (\S+): time-out", PAGE, re.M)
    with pytest.raises(hypermatch.ConformFailure, match=f"FAIL {case}: time-out"):
        hypermatch.conform(match, "maximum", only=case, max_edges=300, timeout=2, shrink_runs=0)


def test_solve_and_check():
    assert defined_by(SOLVE)["answer"].status == "MATCHING"


def test_hypothesis():
    defined_by(HYPOTHESIS)["test_finds_a_matching"]()
