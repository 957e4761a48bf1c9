"""Tests a function, by running it as the solver of `hypermatch conform --persistent`."""
from __future__ import annotations

import json
import os
import pathlib
import sys
import tempfile
from typing import Any, Callable, Iterable, Literal

from ._commands import Epsilon
from ._errors import InputError, Undecided
from ._exact_cover import CoverProblem
from ._fork import Stranded, Workers
from ._hypergraph import Hypergraph
from ._program import Finished, Path, can_fork, listed, options_of
from ._report import ConformFailure, Report
from ._results import report_of
from ._solver import Problem, Solver

Promise = Literal["certifying", "haxell", "exact", "maximum", "cover", "all-covers"]

_STRANDED = (
    "the function timed out idle in two forks, as if it needed one of the test's threads, so it "
    "ran in the test's process: pass isolate=False to start there"
)


def _as_files(cases: list[object], scratch: str) -> list[object]:
    files = []
    for number, case in enumerate(cases):
        if isinstance(case, (Hypergraph, CoverProblem)):
            ending = "hm" if isinstance(case, Hypergraph) else "dlx"
            text, case = case.to_text(), os.path.join(scratch, f"instance-{number}.{ending}")
            with open(case, "w") as file:
                file.write(text)
        files.append(case)
    return files


def _read(report: pathlib.Path) -> dict[str, Any]:
    return dict(json.loads(report.exists() and report.read_text() or "{}"))


def _run(solver: Solver, options: dict[str, Any], report: pathlib.Path, isolate: bool) -> Finished:
    try:
        return Workers(solver, options, str(report.parent), isolate).run(report)
    except Stranded:
        # At once, since from here on the function can end this process.
        print(f"hypermatch: note: {_STRANDED}", file=sys.stderr)
    for case in _read(report).get("cases", ()):  # those time-outs were the fork's fault
        if case["shrunk"] and case["shrunk"]["saved"]:
            for ending in ".hm", ".dlx", ".earlier", ".in", ".out", ".err", ".trace":
                pathlib.Path(case["shrunk"]["saved"]).with_suffix(ending).unlink(missing_ok=True)
    finished = Workers(solver, options, str(report.parent), isolate=False).run(report)
    return Finished(finished.out, [*finished.notes, _STRANDED])


def conform(
    function: Callable[..., object],
    promise: Promise = "certifying",
    *,
    epsilon: Epsilon | None = None,
    suite: int | None = None,
    seed: int | None = None,
    cases: int | None = None,
    stress: bool = False,
    backtracking: bool = False,
    secondary: bool = False,
    max_rank: int | None = None,
    max_edges: int | None = None,
    max_vertices: int | None = None,
    regress: Path | Problem | Iterable[Path | Problem] | None = None,
    only: str | Iterable[str] = (),
    exclude: str | Iterable[str] = (),
    filter: str | None = None,
    shard: str | tuple[int, int] | None = None,
    allow_empty_shard: bool = False,
    timeout: float | None = None,
    max_output: int | None = None,
    jobs: int | None = None,
    max_failures: int | None = None,
    shrink_runs: int | None = None,
    shrink_time: float | None = None,
    junit: Path | None = None,
    out: Path | None = None,
    trace: bool = False,
    miniature: bool = False,
    isolate: bool = True,
) -> Report:
    """Runs `function` on each case in a fork of this process, and shrinks what fails.

    The function gets a Hypergraph, and epsilon as a Fraction if it asks for that. It returns its
    edges, None for NO-MATCHING, a Violation, a pair (edges, Cover), or an Answer. Under "cover" and
    "all-covers" it gets a CoverProblem, and returns or yields covers, as lists of option indices.
    With `trace`, it is called as `function(h, epsilon, trace)`, and its steps are judged too.

    The options are those of `hypermatch conform`, but failures are saved only if `out` is given.
    With `isolate=False`, the function runs in a thread of this process, one case at a time.

    Returns only if every case passed. Raises ConformFailure, an AssertionError, if one failed.
    """
    __tracebackhide__ = True
    options = options_of(conform, locals())
    solver = Solver(function, promise, options.pop("trace"))
    if miniature and not trace:
        raise InputError("miniature=True judges the steps, so it needs trace=True")
    if options.pop("isolate") and not can_fork():
        raise InputError("Python cannot fork while it has a subinterpreter: pass isolate=False")
    files = listed(regress)
    if not files:
        raise InputError("regress is empty")
    with tempfile.TemporaryDirectory(prefix="hypermatch-") as scratch:
        options.update(
            promise=promise,
            regress=_as_files(files, scratch),
            only=listed(only),  # an iterator would not last for a second run
            exclude=listed(exclude),
            shard="/".join(map(str, shard)) if isinstance(shard, (tuple, list)) else shard,
            out=os.path.join(scratch, "failures") if out is None else out,
        )
        so_far, saved = pathlib.Path(scratch, "report.json"), out is not None
        try:
            finished = _run(solver, options, so_far, isolate)
        except BaseException:  # such as Ctrl-C, or the test's own time limit
            result = _read(so_far)
            if result.get("failed"):
                print(report_of(result, [], solver, saved, junit, isolate), file=sys.stderr)
            raise
    result = json.loads(finished.out)
    forked = isolate and _STRANDED not in finished.notes
    report = report_of(result, finished.notes, solver, saved, junit, forked)
    if result["status"] == "FAILED":
        raise ConformFailure(report)
    if result["status"] != "PASSED":
        raise Undecided(report.text)
    return report
