"""The `trace` that a function calls with its steps."""
from __future__ import annotations

import operator
from typing import Any, Callable, Iterable, TextIO

Trace = Callable[..., object]

_WITH_EDGES = "build", "collapse", "extend", "drop"
_USAGE = (
    'trace takes ("root", a), ("stop"), or "build", "collapse", "extend" or "drop" '
    "with a list of indices into h.edges"
)


def _numbers(step: tuple[Any, ...]) -> Iterable[Any]:
    kind, *rest = step
    if (kind, len(rest)) in (("root", 1), ("stop", 0)):
        return rest
    if kind in _WITH_EDGES and len(rest) == 1:
        return list(rest[0])
    raise TypeError


def trace_to(file: TextIO, num_a: int, num_edges: int) -> Trace:
    """A bad call raises, so that its traceback shows the line. The program judges the rest."""

    def trace(*step: Any) -> None:
        try:
            numbers = [operator.index(number) for number in _numbers(step)]
        except (TypeError, ValueError):
            raise TypeError(f"{_USAGE}, not {step!r:.200}") from None
        noun, size = ("A vertex", num_a) if step[0] == "root" else ("edge", num_edges)
        for stray in (number for number in numbers if not 0 <= number < size):
            raise ValueError(f"trace got {noun} {stray}, which is outside range({size})")
        print(step[0], *(number + 1 for number in numbers), file=file)

    return trace
