"""Tests a function, by running it as the solver of `hypermatch conform --persistent`."""
from __future__ import annotations

import contextlib
import json
import os
import tempfile
from typing import Callable, Iterable, Literal

from ._commands import Epsilon, listed
from ._errors import InputError, InternalError, Undecided
from ._exact_cover import CoverProblem
from ._fork import Workers
from ._hypergraph import Hypergraph
from ._program import Finished, Path, flags, run_attended
from ._report import ConformFailure, Report
from ._results import report_of
from ._solver import Problem, Solver
from ._stranded import NOTE, Stranded

Promise = Literal["certifying", "haxell", "exact", "maximum", "cover", "all-covers"]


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


def _run(solver: Solver, options: list[str], in_place: bool) -> tuple[Finished, Workers]:
    with contextlib.closing(Workers(solver, in_place)) as workers:
        words = ["conform", "--persistent", "--json", *options, "--", *workers.command]
        return run_attended(words, workers.attend, workers.descriptor), workers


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
) -> Report:
    """Runs `function` on each case in a fork of this process, and shrinks what fails.

    The function gets a Hypergraph, and epsilon as a Fraction if it asks for that. It returns its
    edges, None for NO-MATCHING, a Violation, a pair (edges, Cover), or an Answer. Under "cover" and
    "all-covers" it gets a CoverProblem, and returns or yields covers, as lists of option indices.
    With `trace`, it is called as `function(h, epsilon, trace)`, and its steps are judged too.

    The options are those of `hypermatch conform`, but failures are saved only if `out` is given.

    Returns only if every case passed. Raises ConformFailure, an AssertionError, if one failed.
    """
    __tracebackhide__ = True
    if miniature and not trace:
        raise InputError("miniature=True judges the steps, so it needs trace=True")
    solver = Solver(function, promise, bool(trace))
    files = listed(regress)
    if not files:
        raise InputError("regress is empty")
    with tempfile.TemporaryDirectory(prefix="hypermatch-") as scratch:
        options = flags(
            promise=promise,
            epsilon=epsilon,
            suite=suite,
            seed=seed,
            cases=cases,
            stress=bool(stress),
            backtracking=bool(backtracking),
            secondary=bool(secondary),
            miniature=bool(miniature),
            max_rank=max_rank,
            max_edges=max_edges,
            max_vertices=max_vertices,
            regress=_as_files(files, scratch),
            only=listed(only),
            exclude=listed(exclude),
            filter=filter,
            shard="/".join(map(str, shard)) if isinstance(shard, (tuple, list)) else shard,
            allow_empty_shard=bool(allow_empty_shard),
            timeout=timeout,
            max_output=max_output,
            max_failures=max_failures,
            shrink_runs=shrink_runs,
            shrink_time=shrink_time,
            junit=junit,
            out=os.path.join(scratch, "failures") if out is None else out,
        )
        try:
            finished, workers = _run(solver, options + flags(jobs=jobs), in_place=False)
        except Stranded:
            # One job, since the function need not be safe to call from two threads at once.
            finished, workers = _run(solver, options + flags(jobs=1), in_place=True)
            finished.notes.append(NOTE)
    result = json.loads(finished.out)
    report = report_of(result, finished.notes, solver, saved=out is not None, junit=junit)
    if workers.count == 0 and any(case.result == "crash" for case in report.cases):
        raise InternalError(f"no worker could be started with {workers.command[0]}\n{report}")
    if result["status"] == "FAILED":
        raise ConformFailure(report)
    if result["status"] != "PASSED":
        raise Undecided(report.text)
    return report
