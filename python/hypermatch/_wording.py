"""Puts the program's reasons in Python's terms, counting from 0. It changes no verdict."""
from __future__ import annotations

import re
from typing import Callable, Iterator

from ._answer import MATE_ARRAY_HINT
from ._exact_cover import CoverProblem
from ._hypergraph import Hypergraph

_NETWORKX_HINT = (
    "For NetworkX's dict, return {a: b - h.num_a for a, b in mates.items() if a < h.num_a}"
)


def _from_0(numbers: str) -> list[int]:
    return [int(number) - 1 for number in numbers.split()]


def marked(answer: str, mark: str) -> Iterator[list[int]]:
    """The numbers of each line of an answer's text that starts with `mark`."""
    return (_from_0(line[1]) for line in re.finditer(rf"^{mark}\b(.*)\n", answer, re.M))


_REWORDINGS: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"had not printed and flushed the line `end`", "had not returned"),
    (r"exited before it printed the line `end`", "exited before it returned"),
    (r"(exit code \d+); only 0, 10 and 20 are normal", r"ended its process with \1"),
    (r"at the end of its input", "after its last case"),
    (r"^(standard output|answer):\d+: ", ""),
    (r"wrote (more than \d+ MiB) to standard output", r"gave an answer of \1"),
    (r"`hypermatch solve --exact` finds one", "there is one"),
    (r"(?<= )--([a-z-]+)", lambda flag: flag[1].replace("-", "_")),
    (r"answered NO-MATCHING", "returned None"),
    (r"answered (MATCHING|MAXIMUM)", "returned a matching"),
    (r"answered VIOLATION", "returned a Violation"),
    (r"T misses edge \d+ (\(.*?\)) of E_S", r"the certificate misses the edge \1"),
    (r"\|A\| - \|S\| \+ \|T\| = \d+ - \d+ \+ \d+ =", "size"),
    (r"\((\d+);([ \d]+)\)", lambda m: str((int(m[1]) - 1, tuple(_from_0(m[2]))))),
    (r"`o([ \d]*)`", lambda m: str(_from_0(m[1]))),
    (r"options (\d+) and (\d+)", lambda m: f"options {int(m[1]) - 1} and {int(m[2]) - 1}"),
    (r"\b([AB](?: vertex)?|option|item) (\d+)", lambda m: f"{m[1]} {int(m[2]) - 1}"),
]


def reworded(reason: str) -> str:
    for pattern, replacement in _REWORDINGS:
        reason = re.sub(pattern, replacement, reason)
    return reason


def _strays(answer: str, problem: Hypergraph | CoverProblem) -> Iterator[str]:
    """The numbers of an answer that name nothing. The program cannot even read some of them."""
    if isinstance(problem, CoverProblem):
        options = range(len(problem.options))
        for cover in marked(answer, "o"):
            for stray in (option for option in cover if option not in options):
                yield f"a cover has option {stray}, but the options are range({len(options)})"
        return

    sides = f"A = range({problem.num_a}), B = range({problem.num_b})"
    for a, *bs in marked(answer, "m"):
        edge = a, tuple(bs)
        if not bs:
            yield f"the edge {edge} has no B vertex"
        elif not 0 <= a < problem.num_a or min(bs) < 0 or max(bs) >= problem.num_b:
            hint = MATE_ARRAY_HINT if min(a, *bs) < 0 else _NETWORKX_HINT
            yield f"the edge {edge} is outside {sides}" + (f". {hint}" if len(bs) == 1 else "")
    for side, size in ("A", problem.num_a), ("B", problem.num_b):
        for vertices in marked(answer, side.lower()):
            for stray in (v for v in vertices if not 0 <= v < size):
                yield f"the certificate has {side} vertex {stray}, which is outside {sides}"


def rejection(reason: str, answer: str, problem: Hypergraph | CoverProblem) -> str:
    """Why the program, which gave `reason`, rejected the text `answer`."""
    return next(_strays(answer, problem), reworded(reason))
