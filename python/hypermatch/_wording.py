"""Puts the program's reasons in Python's terms. Their numbers are its own, by `--from-zero`."""
from __future__ import annotations

import re
from typing import Iterator

from ._answer import MATE_ARRAY_HINT
from ._exact_cover import CoverProblem
from ._hypergraph import Hypergraph

_NETWORKX_HINT = (
    "For NetworkX's dict, return {a: b - h.num_a for a, b in mates.items() if a < h.num_a}"
)
_PHRASES = {
    "had not printed and flushed the line `end`": "had not returned",
    "exited before it printed the line `end`": "exited before it returned",
    "exit code": "ended its process with exit code",
    "; only 0, 10 and 20 are normal": "",
    "at the end of its input": "after its last case",
    "to standard output": "as its answer",
    "`solve --exact` finds one": "there is one",
    "answered NO-MATCHING": "returned None",
    "answered MATCHING": "returned a matching",
    "answered MAXIMUM": "returned a matching",
    "answered VIOLATION": "returned a Violation",
    "|A| - |S| + |T| =": "size",
    "{trace}": "trace=True",
    "with --": "with the option --",
}


def _as_tuple(edge: re.Match[str]) -> str:
    return str((int(edge[1]), tuple(map(int, edge[2].split()))))


def reworded(reason: str) -> str:
    for theirs, ours in _PHRASES.items():
        reason = reason.replace(theirs, ours)
    reason = re.sub(r"\((\d+);([ \d]+)\)", _as_tuple, reason)
    reason = re.sub(r"\b(standard output|answer|trace):\d+: ", "", reason)  # a line of a file
    return re.sub(r"(?<= )--([a-z-]+)", lambda flag: flag[1].replace("-", "_"), reason)


def marked(answer: str, mark: str) -> Iterator[list[int]]:
    """What we wrote on each line of an answer's text that starts with `mark`."""
    for line in re.finditer(rf"^{mark}\b(.*)\n", answer, re.M):
        yield [int(number) - 1 for number in line[1].split()]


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
