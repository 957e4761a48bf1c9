"""Rewrites the results of `conform --json` and `--junit` for someone who tests a function."""
from __future__ import annotations

import json
import os
import re
import shutil
import tempfile
import threading
from fractions import Fraction
from typing import Any
from xml.etree import ElementTree

from ._answer import Cover, Violation, other_side
from ._errors import InputError
from ._exact_cover import COVER_PROMISES, parse_dlx
from ._hypergraph import Hypergraph, parse
from ._program import Path
from ._report import CaseReport, Report
from ._solver import Problem, Solver
from ._wording import marked, rejection, reworded
from ._worker import WHY

_MOST_EDGES_SHOWN = 60
_MOST_LINES = 20
_MOST_COLUMNS = 400
_REJECTED = "wrong answer", "malformed output"
_INDENT = " " * 13
_WAITED = r"had not returned|raised (Timeout|Empty)"
_NO_THREADS = "a fork has none of the test's other threads: if it needs one, pass isolate=False"


def _printable(text: str) -> str:
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def _cut(line: str) -> str:
    return line if len(line) <= _MOST_COLUMNS else line[:_MOST_COLUMNS] + " ..."


def _field(label: str, lines: list[str]) -> str:
    """Laid out as the program's are. Of too many lines, it keeps the first and the last."""
    if len(lines) > _MOST_LINES:
        lines = [*lines[:_MOST_LINES // 2], "...", *lines[-_MOST_LINES // 2:]]
    margins = [f"  {label}:".ljust(len(_INDENT)), *[_INDENT] * len(lines)]
    return "".join(f"{margin}{_printable(line)}\n" for margin, line in zip(margins, lines))


def _their_fields(text: str, label: str) -> str:
    return "".join(re.findall(rf"^  {label}: .*\n(?:{_INDENT}.*\n)*", text, re.M))


def _instance(fields: dict[str, Any], promise: str) -> tuple[Problem, Fraction | None]:
    lines = iter(fields["instance"].splitlines())
    if promise in COVER_PROMISES:
        return parse_dlx(lines), None
    return parse(lines), Fraction(fields["epsilon"])


def _shown(problem: Problem) -> str:
    size = len(problem.edges) if isinstance(problem, Hypergraph) else len(problem.options)
    if size > _MOST_EDGES_SHOWN:
        return "too large to show: see the exception's report.failures, or pass out"
    return f"{problem}, counting from 0"


def _understood(answer: str, problem: Problem) -> object:
    """What the function's value was taken to mean."""
    if not isinstance(problem, Hypergraph):
        return list(marked(answer, "o"))
    edges = [(a, tuple(bs)) for a, *bs in marked(answer, "m")]
    has_edges = answer.startswith(("s MATCHING", "s MAXIMUM"))
    for s, t in zip(marked(answer, "a"), marked(answer, "b")):
        return (edges, Cover(other_side(s, problem.num_a), t)) if has_edges else Violation(s, t)
    return edges if has_edges else None


def _reason(result: str, shrunk: dict[str, Any], problem: Problem) -> str:
    _, explained, why = shrunk["stdout"].partition(WHY)
    if explained and result == "crash":
        return str(json.loads(why))
    if result in _REJECTED:
        return rejection(shrunk["reason"], shrunk["stdout"], problem)
    return reworded(shrunk["reason"])


def _case_report(case: dict[str, Any], solver: Solver) -> CaseReport:
    result, shrunk, promise = case["result"], case["shrunk"], solver.promise
    problem, epsilon = _instance(shrunk, promise) if shrunk else (None, None)
    if problem is not None:
        reason = _reason(result, shrunk, problem)
    elif case["same_cause_as"] and result in ("crash", "malformed output"):
        reason = f"failed as {case['same_cause_as']} did"  # what the worker said was not kept
    else:
        reason = reworded(case["reason"] or "")
    earlier = tuple(_instance(one, promise) for one in shrunk["earlier"]) if shrunk else ()
    fields = case["id"], case["family"], result, reason, case["seconds"]
    return CaseReport(*fields, problem, epsilon, earlier, promise, solver.traced)


def _failure_text(report: CaseReport, case: dict[str, Any], saved: bool, forked: bool) -> str:
    """It has no commands to copy, since the worker cannot be started from a shell."""
    theirs: str = case["text"]
    shrunk = case["shrunk"]
    text = theirs.partition("\n")[0] + "\n" + _field("why", report.reason.splitlines())
    if not shrunk:
        return text + _their_fields(theirs, "see")
    if forked and re.search(_WAITED, report.reason) and threading.active_count() > 1:
        text += _field("note", [_NO_THREADS])
    text += reworded(_their_fields(theirs, "(?:note|shrunk)")) + _their_fields(theirs, "epsilon")
    text += _field("earlier", [_shown(problem) for problem, _ in report.earlier])
    text += _field("in Python", [_shown(report.shrunk)])
    if report.result in _REJECTED:
        text += _field("answer", [_cut(repr(_understood(shrunk["stdout"], report.shrunk)))])
    # The stack of a fatal signal goes on through this package and the test that called it.
    printed = re.split(r'  File ".*hypermatch/_(solver|worker).py", line ', shrunk["stderr"])[0]
    text += _field("printed", [_cut(line) for line in printed.splitlines()])
    return text + (_their_fields(theirs, "saved") if saved else "")


def _rewrite_junit(path: Path, failures: dict[str, tuple[CaseReport, str]]) -> None:
    target = os.path.realpath(path)
    if not failures or not os.path.isfile(target):
        return
    try:
        tree = ElementTree.parse(target)
        for case in tree.iter("testcase"):
            for failure in case.iter("failure"):
                report, failure.text = failures[(failure.text or "").partition("\n")[0]]
                failure.set("message", _cut(_printable(f"{report.result}: {report.reason}")))
        with tempfile.TemporaryDirectory(dir=os.path.dirname(target)) as beside:
            draft = os.path.join(beside, "junit.xml")
            tree.write(draft, "UTF-8", xml_declaration=True)
            shutil.copymode(target, draft)
            os.replace(draft, target)
    except OSError as error:
        raise InputError(f"cannot write {os.fspath(path)}: {error.strerror}") from None


def report_of(
    result: dict[str, Any], notes: list[str], solver: Solver, saved: bool, junit: Path | None,
    forked: bool,
) -> Report:
    """Unless `saved`, the files that `result` names are gone."""
    details, _, verdict = result["text"].rstrip("\n").rpartition("\n")
    text = f"{details}\n{reworded(verdict)}\n".lstrip("\n")
    cases = []
    failures = {}  # by the first line of their text
    for case in result["cases"]:
        report = _case_report(case, solver)
        cases.append(report)
        if case["text"].startswith("FAIL "):
            ours = _failure_text(report, case, saved, forked)
            failures[ours.partition("\n")[0]] = report, ours
            if case["shrunk"]:
                text = text.replace(case["text"], ours)
    if junit is not None:
        _rewrite_junit(junit, failures)
    return Report(cases, text, notes, result.get("left_out", 0))
