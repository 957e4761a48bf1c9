#!/usr/bin/python3
"""Plain backtracking, for any hypergraph. It is right, but takes exponential time:

hypermatch conform --promise exact --backtracking -- ./backtracking.py
"""
import sys
from typing import Optional

Edge = list[int]  # its B vertices


def search(edges_of: list[list[Edge]], used: set[int]) -> Optional[list[Edge]]:
    """An edge from each list, with no B vertex twice and none from `used`."""
    if not edges_of:
        return []
    for edge in edges_of[0]:
        if used.isdisjoint(edge):
            rest = search(edges_of[1:], used.union(edge))
            if rest is not None:
                return [edge, *rest]
    return None


def main() -> None:
    header, *lines = (line.split() for line in sys.stdin)
    edges_of: list[list[Edge]] = [[] for _ in range(int(header[2]))]
    for _, a, *bs in lines:
        edges_of[int(a) - 1].append([int(b) for b in bs])

    matching = search(edges_of, set())
    print("s NO-MATCHING" if matching is None else "s MATCHING")
    for number, edge in enumerate(matching or [], start=1):
        print("m", number, *edge)


if __name__ == "__main__":
    main()
