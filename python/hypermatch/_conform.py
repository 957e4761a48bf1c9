"""Tests a function, by running it as the solver of `hypermatch conform --persistent`."""
from __future__ import annotations

import functools
import inspect
import json
import os
import subprocess
import sys
import tempfile
from typing import Any, Callable, Iterable, Literal

from ._commands import Epsilon, listed
from ._errors import InputError, Undecided
from ._hypergraph import Hypergraph
from ._program import Path, flags, run
from ._report import ConformFailure, Report, report_from_json
from ._transfer import dump
from ._worker import Job

_START_WORKER = (
    "import sys; sys.path[0] = sys.argv[1]; "
    "from hypermatch._worker import main; main(sys.argv[2])"
)


def _where_epsilon_goes(function: Callable[..., Any]) -> Literal["by name", "second", "nowhere"]:
    if not callable(function):
        raise TypeError(f"conform needs a function, not {function!r:.200}")
    try:
        signature = inspect.signature(function)
    except ValueError:  # native code need not have one
        return "nowhere"

    def takes(*arguments: None, **keywords: None) -> bool:
        try:
            signature.bind(*arguments, **keywords)
        except TypeError:
            return False
        return True

    is_fixed = isinstance(function, functools.partial) and "epsilon" in function.keywords
    if "epsilon" in signature.parameters and not is_fixed and takes(None, epsilon=None):
        return "by name"
    if takes(None):
        return "nowhere"
    if takes(None, None):
        return "second"
    raise TypeError(f"conform needs a function of (h) or (h, epsilon), not of {signature}")


def _worker_command(job: Job, scratch: str) -> list[str]:
    path = os.path.join(scratch, "function.pickle")
    with open(path, "wb") as file:
        dump(job, file)
    root = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
    command = [sys.executable, "-u", "-c", _START_WORKER, root, path]
    # A function that does not even load must not be reported as failing a case.
    trial = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True)
    if trial.returncode != 0:
        said = trial.stderr.decode(errors="replace").rstrip() or f"exit status {trial.returncode}"
        raise InputError(f"cannot load the function in a new process:\n{said}")
    return command


def _as_files(cases: list[object], scratch: str) -> list[object]:
    files = []
    for number, case in enumerate(cases):
        if isinstance(case, Hypergraph):
            text, case = case.to_text(), os.path.join(scratch, f"instance-{number}.hm")
            with open(case, "w") as file:
                file.write(text)
        files.append(case)
    return files


def conform(
    function: Callable[..., object],
    promise: Literal["certifying", "haxell", "exact", "maximum"] = "certifying",
    *,
    epsilon: Epsilon | None = None,
    suite: int | None = None,
    seed: int | None = None,
    cases: int | None = None,
    stress: bool = False,
    max_rank: int | None = None,
    max_edges: int | None = None,
    max_vertices: int | None = None,
    regress: Path | Hypergraph | Iterable[Path | Hypergraph] | None = None,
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
) -> Report:
    """Runs `function` on each case in a child process, and shrinks what fails.

    The function gets a Hypergraph, and epsilon as a Fraction if it asks for that. It returns its
    edges, None for NO-MATCHING, a Violation, a pair (edges, Cover), or an Answer. The options are
    those of `hypermatch conform`, except that failures are saved only if `out` is given.

    Returns only if every case passed. Raises ConformFailure, an AssertionError, if one failed.
    """
    __tracebackhide__ = True
    job = Job(function, _where_epsilon_goes(function), promise == "maximum")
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
            jobs=jobs,
            max_failures=max_failures,
            shrink_runs=shrink_runs,
            shrink_time=shrink_time,
            junit=junit,
            out=os.path.join(scratch, "failures") if out is None else out,
        )
        command = _worker_command(job, scratch)
        finished = run(["conform", "--persistent", "--json", *options, "--", *command])
    report = report_from_json(json.loads(finished.out), finished.notes, saved=out is not None)
    if finished.code == 1:
        raise ConformFailure(report)
    if finished.code != 0:
        raise Undecided(report.text)
    return report
