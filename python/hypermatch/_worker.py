"""Serves the user's function to `hypermatch conform --persistent`."""
from __future__ import annotations

import faulthandler
import functools
import gc
import io
import itertools
import json
import os
import reprlib
import sys
import traceback
from fractions import Fraction
from pathlib import Path
from typing import Iterator, NamedTuple, TextIO

from ._exact_cover import COVER_PROMISES, parse_dlx
from ._hypergraph import parse
from ._solver import Problem, Solver, write_step

# Starts a comment in which a worker says, as a JSON string, why it has no answer.
WHY = "c why "

# The test's streams. Were they freed, they would write what it has printed a second time.
_inherited: list[TextIO] = []


class Job(NamedTuple):
    """What a worker is given, besides its streams."""

    solver: Solver
    trace: str  # the path that `conform` reads the steps from
    case: Path | None = None  # has the case until it is answered, so that another fork can try it


def _take_streams() -> tuple[TextIO, TextIO]:
    """Whatever the function prints, from Python or from native code, goes to standard error."""
    requests, replies = open(os.dup(0)), open(os.dup(1), "w")
    with open(os.devnull) as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    unbuffered = io.FileIO(2, "w", closefd=False)
    _inherited.extend([sys.stdin, sys.stdout, sys.stderr])
    sys.stdin = open(0, closefd=False)
    sys.stdout = sys.stderr = io.TextIOWrapper(
        unbuffered, "utf-8", "backslashreplace", write_through=True
    )
    return requests, replies


def _read_case(word: str, requests: TextIO, job: Job) -> tuple[Problem, Fraction | None]:
    """`word` is the one after `case`."""
    is_cover, header = job.solver.promise in COVER_PROMISES, next(requests)
    lines = [header, *itertools.islice(requests, int(word if is_cover else header.split()[4]))]
    if job.case:
        job.case.write_text("".join(lines if is_cover else [f"c epsilon {word}\n", *lines]))
    # The collector would go over a large instance again and again as it grows.
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        if is_cover:
            return parse_dlx(iter(lines)), None
        return parse(iter(lines)), Fraction(word)
    finally:
        if was_enabled:
            gc.enable()


def _explain(error: BaseException, returned: list[object], errors: TextIO) -> str:
    """Prints the traceback without our own frames, if that leaves any."""
    frames = error.__traceback__
    while frames is not None and frames.tb_frame.f_globals.get("__package__") == __package__:
        frames = frames.tb_next
    if returned and frames is None and isinstance(error, TypeError):
        is_lazy = isinstance(returned[0], Iterator)
        return f"returned {'an iterator' if is_lazy else reprlib.repr(returned[0])}, but {error}"
    traceback.print_exception(type(error), error, frames, file=errors)
    message = str(error).partition("\n")[0]
    return f"raised {type(error).__name__}: {message:.1000}".removesuffix(": ")


def serve(job: Job) -> int:
    """Runs in a fork of the test's process, and returns its exit code."""
    requests, replies = _take_streams()
    faulthandler.enable(all_threads=False)
    # No debugger can reach the user from here, and its stop would count as a failure.
    sys.settrace(None)
    sys.breakpointhook = lambda *arguments, **keywords: None
    if sys.version_info >= (3, 14):
        sys.monitoring.clear_tool_id(sys.monitoring.DEBUGGER_ID)
    return answer_all(job, requests, replies, sys.stderr)


def answer_all(job: Job, requests: TextIO, replies: TextIO, errors: TextIO) -> int:
    returned: list[object] = []
    try:
        for line in requests:
            problem, epsilon = _read_case(line.split()[1], requests, job)
            # Now, since the function may change them.
            num_a, num_edges = getattr(problem, "num_a", 0), len(getattr(problem, "edges", ()))
            with open(job.trace, "w") as steps:
                trace = functools.partial(write_step, steps, num_a, num_edges)
                returned.append(job.solver.call(problem, epsilon, trace))
                replies.writelines(job.solver.spell(returned[0], num_a))
            returned.clear()
            if job.case:
                job.case.unlink()
            print("end", file=replies, flush=True)
    except BaseException as error:  # also `sys.exit` and `pytest.fail`
        print(WHY + json.dumps(_explain(error, returned, errors)), file=replies, flush=True)
        return 1
    return 0
