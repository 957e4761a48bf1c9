"""An instance, its native text, and its forms in SciPy and NetworkX."""
from __future__ import annotations

import operator
from typing import Any, Hashable, Iterable, Iterator, Sequence, SupportsIndex

from ._errors import InputError

Edge = tuple[int, tuple[int, ...]]


def as_edges(edges: Any) -> list[Edge]:
    """From `(a, (b, ...))` or `(a, b)` pairs, or a dict of them, with integers of any type."""
    result = []
    for edge in edges.items() if hasattr(edges, "items") else edges:
        try:
            a, bs = edge
            try:
                many = iter(bs)
            except TypeError:
                many = iter((bs,))
            result.append((operator.index(a), tuple(map(operator.index, many))))
        except (TypeError, ValueError):
            raise TypeError(
                f"an edge is (a, (b, ...)) or (a, b), with integers, not {edge!r:.200}"
            ) from None
    return result


def numbered_line(mark: str, numbers: Iterable[SupportsIndex]) -> str:
    return " ".join([mark, *(str(operator.index(number) + 1) for number in numbers)]) + "\n"


def edge_lines(mark: str, edges: Iterable[Edge]) -> str:
    return "".join(f"{mark} {a + 1} {' '.join([str(b + 1) for b in bs])}\n" for a, bs in edges)


class Hypergraph:
    """A bipartite hypergraph. Each side counts from 0, and `edges` is a list of `(a, (b, ...))`.

    An edge has 1 to `rank - 1` different B vertices. By default, `rank` is the least that fits.
    `a_names` and `b_names` are what the vertices were called in a file or a graph, if anything.
    """

    def __init__(
        self,
        num_a: SupportsIndex,
        num_b: SupportsIndex,
        edges: Iterable[Any] = (),
        rank: SupportsIndex | None = None,
    ) -> None:
        self.num_a = operator.index(num_a)
        self.num_b = operator.index(num_b)
        self.edges = as_edges(edges)
        least = 1 + max([1, *(len(bs) for _, bs in self.edges)])
        self.rank = least if rank is None else operator.index(rank)
        self.a_names: Sequence[Hashable] | None = None
        self.b_names: Sequence[Hashable] | None = None

        if self.num_a < 0 or self.num_b < 0:
            raise InputError("a side cannot have fewer than 0 vertices")
        if self.rank < least:
            raise InputError(f"the rank is {self.rank}, but must be at least {least}")
        for a, bs in self.edges:
            if not bs or len(set(bs)) < len(bs):
                raise InputError(f"edge {(a, bs)} needs one or more B vertices, all different")
            if not 0 <= a < self.num_a or min(bs) < 0 or max(bs) >= self.num_b:
                raise InputError(
                    f"edge {(a, bs)} is outside A = range({self.num_a}), B = range({self.num_b})"
                )

    def __eq__(self, other: object) -> bool:
        """The order of the edges counts, and the names do not."""
        if not isinstance(other, Hypergraph):
            return NotImplemented
        fields = operator.attrgetter("num_a", "num_b", "rank", "edges")
        return bool(fields(self) == fields(other))

    def __hash__(self) -> int:
        return hash((self.num_a, self.num_b, self.rank, *self.edges))

    def __repr__(self) -> str:
        return f"Hypergraph({self.num_a}, {self.num_b}, {self.edges}, rank={self.rank})"

    def to_text(self) -> str:
        """The text of a `.hm` file, where vertices count from 1."""
        header = f"p hypermatch {self.num_a} {self.num_b} {len(self.edges)} {self.rank}\n"
        return header + edge_lines("e", self.edges)

    def to_scipy(self) -> Any:
        """A `csr_matrix` with a row for each A vertex, and a stored 1 for each edge.

        A row keeps the order of its edges, and their repeats; `sum_duplicates()` merges those.
        """
        import numpy as np
        from scipy.sparse import csr_matrix

        rows, columns = np.array(self._pairs(), dtype=np.int64).reshape(-1, 2).T
        order = np.argsort(rows, kind="stable")
        starts = np.searchsorted(rows[order], np.arange(self.num_a + 1))
        ones = np.ones(len(rows), dtype=np.int64)
        return csr_matrix((ones, columns[order], starts), shape=(self.num_a, self.num_b))

    @classmethod
    def from_scipy(cls, matrix: Any, *, keep_zeros: bool = False) -> Hypergraph:
        """Rows are A, columns are B, and each stored entry that is not zero is an edge."""
        from scipy.sparse import coo_matrix

        entries = coo_matrix(matrix)
        kept = slice(None) if keep_zeros else entries.data != 0
        num_a, num_b = entries.shape
        return cls(num_a, num_b, zip(entries.row[kept].tolist(), entries.col[kept].tolist()))

    def to_networkx(self) -> Any:
        """A `Graph` with the node `a` for an A vertex and `num_a + b` for a B vertex.

        The attribute `bipartite` is 0 on A and 1 on B. Equal edges become one.
        """
        import networkx

        graph = networkx.Graph()
        graph.add_nodes_from(range(self.num_a), bipartite=0)
        graph.add_nodes_from(range(self.num_a, self.num_a + self.num_b), bipartite=1)
        graph.add_edges_from((a, self.num_a + b) for a, b in self._pairs())
        return graph

    @classmethod
    def from_networkx(cls, graph: Any, top_nodes: Iterable[Hashable] | None = None) -> Hypergraph:
        """A is `top_nodes`, or else the nodes whose attribute `bipartite` is 0.

        Each side is numbered in the graph's order, and its nodes become the names.
        """
        if top_nodes is None:
            sides = dict(graph.nodes(data="bipartite"))
            for node, side in sides.items():
                if side not in (0, 1):
                    raise InputError(f"node {node!r} has no `bipartite` of 0 or 1: pass top_nodes")
            top_nodes = (node for node, side in sides.items() if side == 0)
        top = set(top_nodes)
        for node in top.difference(graph):
            raise InputError(f"the graph has no node {node!r}")
        a_of = {node: a for a, node in enumerate(node for node in graph if node in top)}
        b_of = {node: b for b, node in enumerate(node for node in graph if node not in top)}

        edges = []
        for u, v in graph.edges():
            if (u in top) == (v in top):
                raise InputError(f"edge {(u, v)!r} has both its ends on one side")
            edges.append((a_of[u], b_of[v]) if u in top else (a_of[v], b_of[u]))
        h = cls(len(a_of), len(b_of), edges)
        h.a_names, h.b_names = list(a_of), list(b_of)
        return h

    def _pairs(self) -> list[tuple[int, int]]:
        for edge in self.edges:
            if len(edge[1]) != 1:
                raise InputError(f"this is not a graph: edge {edge} has several B vertices")
        return [(a, bs[0]) for a, bs in self.edges]


def parse(lines: Iterator[str]) -> Hypergraph:
    """Takes one instance, with no comments, as the program wrote it: so it needs no checking."""
    num_a, num_b, _, rank = map(int, next(lines).split()[2:])
    h = Hypergraph(num_a, num_b, rank=rank)
    for line in lines:
        words = line.split()
        # Most large cases are graphs, and this time is counted against the solver.
        bs = (int(words[2]) - 1,) if len(words) == 3 else tuple([int(b) - 1 for b in words[2:]])
        h.edges.append((int(words[1]) - 1, bs))
    return h
