#!/usr/bin/python3
"""Annamalai's algorithm in the canonical order, to read beside docs/algorithm.md or the paper.

`annamalai.py TRACE_PATH` is a persistent solver. Its input and output count from 1; solve, from 0.
"""
import math
import sys
from collections import Counter
from fractions import Fraction
from typing import Callable, Iterable, NamedTuple, Sequence, Union

Edge = tuple[int, tuple[int, ...]]
Hypergraph = NamedTuple(
    "Hypergraph", [("num_a", int), ("num_b", int), ("rank", int), ("edges", Sequence[Edge])])
Violation = NamedTuple("Violation", [("s", set[int]), ("t", set[int])])


class Layer(NamedTuple):
    X: list[int]  # edges, in the order added
    Y: set[int]  # blockers, each named by its A vertex, so that the root can be one
    B: set[int]  # the B vertices of both


def solve(h: Hypergraph, epsilon: Fraction,
          trace: Callable[..., object]) -> Union[list[Edge], Violation]:
    epsilon = epsilon or Fraction(1, max(h.num_a, 1))  # as good as 0, since sizes are whole
    mu = epsilon**2 / (10 * h.rank**2)
    delta = epsilon / (5 * h.rank**2)
    U = math.ceil(1 / mu)
    A, B = [a for a, _ in h.edges], [bs for _, bs in h.edges]
    edges_of: list[list[int]] = [[] for _ in range(h.num_a)]
    for e, a in enumerate(A):
        edges_of[a].append(e)
    M: dict[int, int] = {}  # from an A vertex to its edge
    owner: dict[int, int] = {}  # from a B vertex to the A vertex whose edge in M has it

    def build_layer(parents: set[int], X: list[int], tree: set[int]) -> Layer:
        """What a layer with the edges X would gain. An edge once shut out stays so: one pass."""
        new, degree = Layer([], set(), set()), Counter(A[e] for e in X)
        for a in sorted(parents):
            for e in edges_of[a]:
                if degree[a] < U and tree.isdisjoint(B[e]) and new.B.isdisjoint(B[e]):
                    blockers = {owner[b] for b in B[e] if b in owner}
                    degree[a] += 1
                    new.X.append(e)
                    new.Y.update(blockers)
                    new.B.update(B[e], *(B[M[y]] for y in blockers))
        return new

    for root in range(h.num_a):
        trace("root", root)
        L = [Layer([], {root}, set())]
        dropped: dict[int, Layer] = {}  # by layer, its last superposed build if that was dropped
        tree: set[int] = set()  # the B vertices of all layers
        num_y = 1  # the size of all their Y together
        while root not in M:
            new = build_layer(L[-1].Y, [], tree)
            trace("build", new.X)
            if len(new.X) <= delta * num_y:
                trace("stop")
                # S leaves out each vertex that U may have held back, as T may miss its edges.
                degree = Counter(A[e] for layer in [*L, new] for e in layer.X)
                S = {a for layer in L for a in layer.Y if degree[a] < U}
                S -= {A[e] for layer in dropped.values() for e in layer.X}
                T = tree.union(new.B, *(layer.B for layer in dropped.values()))
                return Violation(S, T)
            L.append(new)
            tree |= new.B
            num_y += len(new.Y)
            while True:
                free = [e for e in L[-1].X if owner.keys().isdisjoint(B[e])]  # immediately addable
                collapsible = len(free) > mu * len(L[-1].X)
                if not collapsible:
                    break
                swaps = {A[e]: e for e in sorted(free, reverse=True)}  # the lowest edge wins
                trace("collapse", [swaps[a] for a in sorted(swaps)])
                gone, top = L.pop(), L[-1]
                dropped.pop(len(L), None)
                freed = {b for a in swaps if a != root for b in B[M[a]]}
                for b in freed:
                    del owner[b]
                owner.update((b, a) for a, e in swaps.items() for b in B[e])
                M.update(swaps)
                if root in M:
                    break
                freed.difference_update(*(B[e] for e in top.X))  # these stay in the tree
                top.Y.difference_update(swaps)
                top.B.difference_update(freed)
                tree -= gone.B | freed
                num_y -= len(gone.Y) + len(swaps)
                more = build_layer(L[-2].Y, top.X, tree)  # the superposed build
                if len(more.X) >= mu * len(top.X):
                    trace("extend", more.X)
                    L[-1] = Layer(top.X + more.X, top.Y | more.Y, top.B | more.B)
                    dropped.pop(len(L) - 1, None)
                    tree |= more.B
                    num_y += len(more.Y)
                else:
                    trace("drop", more.X)
                    dropped[len(L) - 1] = more  # as it is now: a later swap may change its blockers
    return [h.edges[M[a]] for a in range(h.num_a)]


def line(word: str, ids: Union[int, Iterable[int]] = ()) -> str:
    return " ".join([word, *(str(i + 1) for i in ([ids] if isinstance(ids, int) else ids))]) + "\n"


def main(trace_path: str) -> None:
    for case in sys.stdin:
        num_a, num_b, num_edges, rank = map(int, next(sys.stdin).split()[2:])
        rows = ([int(v) - 1 for v in next(sys.stdin).split()[1:]] for _ in range(num_edges))
        h = Hypergraph(num_a, num_b, rank, [(a, tuple(bs)) for a, *bs in rows])
        with open(trace_path, "w") as file:
            answer = solve(h, Fraction(case.split()[1]), lambda *step: file.write(line(*step)))
        if isinstance(answer, Violation):
            lines = ["s VIOLATION\n", line("a", sorted(answer.s)), line("b", sorted(answer.t))]
        else:
            lines = ["s MATCHING\n", *(line("m", [a, *bs]) for a, bs in answer)]
        print("".join(lines) + "end", flush=True)


if __name__ == "__main__":
    main(sys.argv[1])
