"""Serves the user's function to `hypermatch conform --persistent`."""
from __future__ import annotations

import faulthandler
import gc
import io
import json
import os
import reprlib
import sys
import traceback
from fractions import Fraction
from typing import Iterator, TextIO

from ._exact_cover import COVER_PROMISES, parse_dlx
from ._hypergraph import parse
from ._solver import Problem, Solver
from ._trace import trace_to

# Starts a comment in which a worker says, as a JSON string, why it has no answer.
WHY = "c why "

# The test's streams. Were they freed, they would write what it has printed a second time.
_inherited: list[TextIO] = []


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


def _read_case(word: str, lines: Iterator[str], promise: str) -> tuple[Problem, Fraction | None]:
    """`word` is the one after `case`."""
    # The collector would go over a large instance again and again as it grows.
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        if promise in COVER_PROMISES:
            return parse_dlx(lines, int(word)), None
        return parse(lines), Fraction(word)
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


def serve(solver: Solver, trace_path: str) -> int:
    """Runs in a fork of the test's process, and returns its exit code."""
    requests, replies = _take_streams()
    faulthandler.enable(all_threads=False)
    # No debugger can reach the user from here, and its stop would count as a failure.
    sys.settrace(None)
    sys.breakpointhook = lambda *arguments, **keywords: None
    return answer_all(solver, trace_path, requests, replies, sys.stderr)


def answer_all(
    solver: Solver, trace_path: str, requests: TextIO, replies: TextIO, errors: TextIO
) -> int:
    returned: list[object] = []
    try:
        for line in requests:
            problem, epsilon = _read_case(line.split()[1], requests, solver.promise)
            # Now, since the function may change them.
            num_a, num_edges = getattr(problem, "num_a", 0), len(getattr(problem, "edges", ()))
            with open(trace_path or os.devnull, "w") as steps:
                returned.append(solver.call(problem, epsilon, trace_to(steps, num_a, num_edges)))
                replies.writelines(solver.spell(returned[0], num_a))
            returned.clear()
            print("end", file=replies, flush=True)
    except BaseException as error:  # also `sys.exit` and `pytest.fail`
        print(WHY + json.dumps(_explain(error, returned, errors)), file=replies, flush=True)
        return 1
    return 0
