#!/usr/bin/python3
"""hypermatch conform --promise maximum --persistent -- ./networkx_matcher.py"""
import networkx as nx

from protocol import Edges, Maximum, serve

# to_vertex_cover takes quadratic time.
MOST_VERTICES_WITH_COVER = 200


def match(num_a: int, num_b: int, edges: Edges) -> Maximum:
    # NetworkX numbers A and then B.
    graph = nx.empty_graph(num_a + num_b)
    graph.add_edges_from((a, num_a + b) for a, b in edges)
    side_a = range(num_a)
    mates = nx.bipartite.hopcroft_karp_matching(graph, top_nodes=side_a)
    matching = [(a, mates[a] - num_a) for a in side_a if a in mates]
    if len(graph) > MOST_VERTICES_WITH_COVER:
        return Maximum(matching)
    cover = nx.bipartite.to_vertex_cover(graph, mates, top_nodes=side_a)
    return Maximum(matching, (cover.intersection(side_a), {v - num_a for v in cover if v >= num_a}))


if __name__ == "__main__":
    serve(match)
