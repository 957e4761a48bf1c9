#!/usr/bin/python3
"""hypermatch conform --promise maximum --persistent -- ./scipy_matcher.py"""
import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching

from protocol import Edges, Maximum, serve


def match(num_a: int, num_b: int, edges: Edges) -> Maximum:
    # Given as CSR arrays, a row keeps its order and its repeated entries.
    rows, columns = np.array(edges, dtype=np.int32).reshape(-1, 2).T
    order = np.argsort(rows, kind="stable")
    starts = np.searchsorted(rows[order], np.arange(num_a + 1))
    matrix = csr_matrix((np.ones(len(edges)), columns[order], starts), shape=(num_a, num_b))
    mates = maximum_bipartite_matching(matrix, perm_type="column").tolist()
    return Maximum((a, b) for a, b in enumerate(mates) if b >= 0)


if __name__ == "__main__":
    serve(match)
