"""The user's function, and how to speak to it."""
from __future__ import annotations

import functools
import inspect
import operator
import sys
from fractions import Fraction
from typing import Any, Callable, Iterable, TextIO, Union

from ._answer import answer_text
from ._exact_cover import COVER_PROMISES, CoverProblem, cover_lines
from ._hypergraph import Hypergraph, numbered_line

Problem = Union[Hypergraph, CoverProblem]
Trace = Callable[..., object]

_WITH_EDGES = "build", "collapse", "extend", "drop"
_STEPS = f"('root', a), ('stop'), or one of {_WITH_EDGES} with a list of indices into h.edges"


def _signature(function: Callable[..., Any]) -> inspect.Signature:
    if not callable(function):
        raise TypeError(f"conform needs a function, not {function!r:.200}")
    try:
        if sys.version_info >= (3, 14):  # an annotation may name what only a type checker imports
            from annotationlib import Format

            return inspect.signature(function, annotation_format=Format.FORWARDREF)
        return inspect.signature(function)
    except ValueError:  # native code need not have one
        return inspect.signature(lambda *arguments: None)


def _takes(signature: inspect.Signature, in_order: list[str], by_name: list[str]) -> bool:
    try:
        signature.bind("problem", *in_order, **dict.fromkeys(by_name))
    except TypeError:
        return False
    return all(name in signature.parameters for name in by_name)


class Solver:
    """After the problem, the function gets some arguments `in_order` and some `by_name`."""

    def __init__(self, function: Callable[..., Any], promise: str, traced: bool) -> None:
        self.function, self.promise, self.traced = function, promise, traced
        signature = _signature(function)
        ways: list[tuple[list[str], list[str]]]
        if promise in COVER_PROMISES:
            shape, ways = "one argument", [([], [])]
        elif traced:
            shape = "(h, epsilon, trace)"
            ways = [([], ["epsilon", "trace"]), (["epsilon", "trace"], [])]
        else:
            shape = "(h) or (h, epsilon), or trace=True for one of (h, epsilon, trace)"
            ways = [([], ["epsilon"]), ([], []), (["epsilon"], [])]
            if isinstance(function, functools.partial) and "epsilon" in function.keywords:
                del ways[0]
        for self.in_order, self.by_name in ways:
            if _takes(signature, self.in_order, self.by_name):
                return
        raise TypeError(f"conform needs a function of {shape}, not of {signature}")

    def call(self, problem: Problem, epsilon: Fraction | None, trace: Trace) -> Any:
        given = {"epsilon": epsilon, "trace": trace}
        keywords = {name: given[name] for name in self.by_name}
        return self.function(problem, *(given[name] for name in self.in_order), **keywords)

    def spell(self, claim: Any, num_a: int) -> Iterable[str]:
        if self.promise in COVER_PROMISES:
            return cover_lines(claim, only_first=self.promise == "cover")
        return [answer_text(claim, num_a, self.promise == "maximum")]


def write_step(file: TextIO, num_a: int, num_edges: int, *step: Any) -> None:
    """A bad call raises, so that its traceback shows the line. The program judges the rest."""
    try:
        kind, *rest = step
        if kind in _WITH_EDGES:
            (rest,) = rest
        elif (kind, len(rest)) not in (("root", 1), ("stop", 0)):
            raise ValueError
        numbers = [operator.index(number) for number in rest]
    except (TypeError, ValueError):
        raise TypeError(f"trace takes {_STEPS}, not {step!r:.200}") from None
    noun, size = ("A vertex", num_a) if kind == "root" else ("edge", num_edges)
    for stray in (number for number in numbers if not 0 <= number < size):
        raise ValueError(f"trace got {noun} {stray}, which is outside range({size})")
    file.write(numbered_line(kind, numbers))
