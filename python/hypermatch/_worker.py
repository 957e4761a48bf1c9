"""Calls the user's function, and serves it to `hypermatch conform --persistent`."""
from __future__ import annotations

import copy
import faulthandler
import functools
import gc
import inspect
import io
import itertools
import json
import os
import reprlib
import sys
import traceback
from fractions import Fraction
from typing import Any, Callable, Iterable, Iterator, Literal, TextIO, Union

from ._answer import answer_text
from ._exact_cover import COVER_PROMISES, CoverProblem, cover_lines, parse_dlx
from ._hypergraph import Hypergraph, parse

Problem = Union[Hypergraph, CoverProblem]

# Starts a comment in which a worker says, as a JSON string, why it has no answer.
WHY = "c why "

# The test's streams. Were they freed, they would write what it has printed a second time.
_inherited: list[TextIO] = []


def _where_epsilon_goes(
    function: Callable[..., Any], promise: str
) -> Literal["by name", "second", "nowhere"]:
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

    if promise in COVER_PROMISES:
        if takes(None):
            return "nowhere"
        raise TypeError(f"conform needs a function of one argument, not of {signature}")
    is_fixed = isinstance(function, functools.partial) and "epsilon" in function.keywords
    if "epsilon" in signature.parameters and not is_fixed and takes(None, epsilon=None):
        return "by name"
    if takes(None):
        return "nowhere"
    if takes(None, None):
        return "second"
    raise TypeError(f"conform needs a function of (h) or (h, epsilon), not of {signature}")


class Solver:
    """A function, and how to speak to it."""

    def __init__(self, function: Callable[..., Any], promise: str) -> None:
        self.function, self.promise = function, promise
        self.epsilon_goes = _where_epsilon_goes(function, promise)

    def call(self, problem: Problem, epsilon: Fraction | None) -> Any:
        if self.epsilon_goes == "by name":
            return self.function(problem, epsilon=epsilon)
        if self.epsilon_goes == "second":
            return self.function(problem, epsilon)
        return self.function(problem)

    def take(self, generated: Iterator[Any]) -> list[Any]:
        """As much of a generator as `spell` would ask for."""
        most = 1 if self.promise == "cover" else None
        return [copy.copy(value) for value in itertools.islice(generated, most)]

    def spell(self, claim: Any, num_a: int) -> Iterable[str]:
        if self.promise in COVER_PROMISES:
            return cover_lines(claim, only_first=self.promise == "cover")
        return [answer_text(claim, num_a, self.promise == "maximum")]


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


def serve(solver: Solver) -> int:
    """Runs in a fork of the test's process, and returns its exit code."""
    requests, replies = _take_streams()
    faulthandler.enable(all_threads=False)
    # No debugger can reach the user from here, and its stop would count as a failure.
    sys.settrace(None)
    sys.breakpointhook = lambda *arguments, **keywords: None
    return answer_all(solver, requests, replies, sys.stderr)


def answer_all(solver: Solver, requests: TextIO, replies: TextIO, errors: TextIO) -> int:
    returned: list[object] = []
    try:
        for line in requests:
            problem, epsilon = _read_case(line.split()[1], requests, solver.promise)
            num_a = getattr(problem, "num_a", 0)  # now, since the function may change it
            returned.append(solver.call(problem, epsilon))
            replies.writelines(solver.spell(returned[0], num_a))
            returned.clear()
            print("end", file=replies, flush=True)
    except BaseException as error:  # also `sys.exit` and `pytest.fail`
        print(WHY + json.dumps(_explain(error, returned, errors)), file=replies, flush=True)
        return 1
    return 0
