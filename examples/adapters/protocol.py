"""What the Python adapters share: they serve `hypermatch conform --promise maximum --persistent`.

A matcher gets |A|, |B| and the edges, with each side numbered from 0.
"""
import sys
from typing import Callable, Iterable, NamedTuple, Optional

Edges = list[tuple[int, int]]


class Maximum(NamedTuple):
    matching: Iterable[tuple[int, int]]
    # A least vertex cover, as its A vertices and its B vertices, if the matcher finds one.
    cover: Optional[tuple[set[int], set[int]]] = None


def serve(matcher: Callable[[int, int, Edges], Maximum]) -> None:
    while sys.stdin.readline():  # `case 1/2`: a matcher has no use for epsilon
        num_a, num_b, num_edges = map(int, sys.stdin.readline().split()[2:5])
        lines = (sys.stdin.readline().split() for _ in range(num_edges))
        matching, cover = matcher(num_a, num_b, [(int(a) - 1, int(b) - 1) for _, a, b in lines])

        answer = ["s MAXIMUM", *(f"m {a + 1} {b + 1}" for a, b in matching)]
        if cover is not None:
            # S is the A vertices outside the cover, and T the B vertices in it.
            answer.append("a " + " ".join(str(a + 1) for a in range(num_a) if a not in cover[0]))
            answer.append("b " + " ".join(str(b + 1) for b in cover[1]))
        print("\n".join(answer), "end", sep="\n", flush=True)
