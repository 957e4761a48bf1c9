"""The peer for r = 2: SciPy's Hopcroft-Karp, on a native file that has no comments."""

import sys

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching


def main(path: str) -> None:
    with open(path, encoding="ascii") as file:
        num_a, num_b = (int(word) for word in file.readline().split()[2:4])
    edges = np.loadtxt(path, dtype=np.int32, skiprows=1, usecols=(1, 2), ndmin=2) - 1
    present = np.ones(len(edges), dtype=bool)
    graph = csr_matrix((present, (edges[:, 0], edges[:, 1])), shape=(num_a, num_b))
    mates: list[int] = maximum_bipartite_matching(graph, perm_type="column").tolist()
    print("s MAXIMUM")
    print("\n".join(f"m {a + 1} {b + 1}" for a, b in enumerate(mates) if b >= 0))


if __name__ == "__main__":
    main(sys.argv[1])
