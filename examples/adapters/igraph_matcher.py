#!/usr/bin/python3
"""hypermatch conform --promise maximum --persistent -- ./igraph_matcher.py"""
import igraph

from protocol import Edges, Maximum, serve


def match(num_a: int, num_b: int, edges: Edges) -> Maximum:
    # igraph numbers A and then B.
    graph = igraph.Graph(num_a + num_b, [(a, num_a + b) for a, b in edges])
    mates = graph.maximum_bipartite_matching([False] * num_a + [True] * num_b).matching
    return Maximum((a, mates[a] - num_a) for a in range(num_a) if mates[a] >= 0)


if __name__ == "__main__":
    serve(match)
