"""What a solver claims. This module only translates claims, and judges none."""
from __future__ import annotations

import operator
from dataclasses import dataclass, field
from typing import Any, Iterable, Iterator, cast

from ._hypergraph import Edge, Hypergraph, as_edges, edge_lines, numbered_line

MATE_ARRAY_HINT = "For a mate array, return [(a, b) for a, b in enumerate(mates) if b >= 0]"


@dataclass(frozen=True)
class Violation:
    """A set `s` of A vertices, and a small set `t` of B vertices that meets all their edges."""

    s: Iterable[int]
    t: Iterable[int]


@dataclass(frozen=True)
class Cover:
    """A vertex cover of a graph: its A vertices and its B vertices."""

    a: Iterable[int]
    b: Iterable[int]


@dataclass(frozen=True)
class Answer:
    """`status` is MATCHING, VIOLATION, NO-MATCHING or MAXIMUM.

    A MATCHING and a MAXIMUM have a `matching`. A VIOLATION has a `Violation`, a NO-MATCHING may
    have one with `len(t) < len(s)`, and a MAXIMUM may have a `Cover`.
    """

    status: str
    matching: list[Edge] | None = None
    certificate: Violation | Cover | None = None
    comment: str = field(default="", compare=False)


def _as_answer(claim: Any, maximum: bool) -> Answer:
    if isinstance(claim, Answer):
        return claim
    if claim is None:
        return Answer("NO-MATCHING")
    if isinstance(claim, Violation):
        return Answer("VIOLATION", certificate=claim)
    if isinstance(claim, (tuple, list)) and len(claim) == 2 and isinstance(claim[1], Cover):
        return Answer("MAXIMUM", claim[0], claim[1])
    if not isinstance(claim, Iterable) or isinstance(claim, (str, bytes)):
        raise TypeError(
            "an answer is a list of edges, None, a Violation, a pair (edges, Cover) or an Answer, "
            f"not {claim!r:.200}"
        )
    return Answer("MAXIMUM" if maximum else "MATCHING", cast(Any, claim))


def other_side(vertices: Iterable[int], num_a: int) -> list[int]:
    """A cover's A vertices from S, or S from them. One that does not exist stays, to be refused."""
    return sorted(set(range(num_a)).symmetric_difference(map(operator.index, vertices)))


def _edges(matching: Any) -> list[Edge]:
    if isinstance(matching, Iterator):  # it may raise a TypeError of its own
        matching = list(matching)
    try:
        return as_edges(matching)
    except TypeError as error:
        raise TypeError(f"{error}. {MATE_ARRAY_HINT}") from None


def answer_text(claim: Any, num_a: int, maximum: bool) -> str:
    """With `maximum`, bare edges claim to be a largest matching, and otherwise a perfect one."""
    answer = _as_answer(claim, maximum)
    if answer.status not in ("MATCHING", "VIOLATION", "NO-MATCHING", "MAXIMUM", "UNKNOWN"):
        raise TypeError(f"{answer.status!r:.200} is not a status")
    text = f"s {answer.status}\n"
    if answer.matching is not None:
        text += edge_lines("m", _edges(answer.matching))
    sets = answer.certificate
    if isinstance(sets, Cover):
        sets = Violation(other_side(sets.a, num_a), sets.b)
    if sets is not None:
        text += numbered_line("a", sets.s) + numbered_line("b", sets.t)
    return text


def from_json(result: dict[str, Any], h: Hypergraph) -> Answer:
    """From what `solve --json` printed."""
    matching = None
    if "matching" in result:
        matching = [(e["a"] - 1, tuple(b - 1 for b in e["b"])) for e in result["matching"]]
    sets: Violation | Cover | None = None
    if "certificate" in result:
        s, t = ([v - 1 for v in result["certificate"][side]] for side in "ab")
        is_cover = result["status"] == "MAXIMUM"
        sets = Cover(other_side(s, h.num_a), t) if is_cover else Violation(s, t)
    return Answer(result["status"], matching, sets, result.get("comment", ""))
