#!/usr/bin/python3
"""A wrong matcher, for the tutorial: it takes each edge that fits, and never looks back."""
from protocol import Edges, Maximum, serve


def match(num_a: int, num_b: int, edges: Edges) -> Maximum:
    mates: dict[int, int] = {}
    used: set[int] = set()
    for a, b in edges:
        if a not in mates and b not in used:
            mates[a] = b
            used.add(b)
    return Maximum(mates.items())


if __name__ == "__main__":
    serve(match)
