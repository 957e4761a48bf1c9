"""Strategies for Hypothesis. What each one promises holds by construction, and so when shrunk."""
from __future__ import annotations

from fractions import Fraction
from typing import Callable

from hypothesis import strategies as st

from ._commands import Epsilon
from ._errors import InputError
from ._hypergraph import Edge, Hypergraph

__all__ = ["epsilons", "graphs", "haxell_hypergraphs", "hypergraphs", "planted_hypergraphs"]


def _edges(num_a: int, num_b: int, rank: int) -> st.SearchStrategy[list[Edge]]:
    if num_a == 0 or num_b == 0:
        return st.builds(list)
    bs = st.lists(st.integers(0, num_b - 1), min_size=1, max_size=rank - 1, unique=True)
    edge = st.builds(lambda a, bs: (a, tuple(bs)), st.integers(0, num_a - 1), bs)
    return st.lists(edge, max_size=4 * num_a)


def _around_disjoint_edges(
    min_rank: int, max_rank: int, max_a: int, owners: Callable[[int, int], list[int]]
) -> st.SearchStrategy[Hypergraph]:
    """Disjoint edges, one for each A vertex that `owners(num_a, rank)` lists, among random ones."""
    if not 2 <= min_rank <= max_rank or max_a < 0:
        raise InputError("a strategy needs 2 <= min_rank <= max_rank, and max_a >= 0")

    @st.composite
    def instances(draw: st.DrawFn) -> Hypergraph:
        rank = draw(st.integers(min_rank, max_rank))
        num_a = draw(st.integers(0, max_a))
        sizes = [(a, draw(st.integers(1, rank - 1))) for a in owners(num_a, rank)]
        needed = sum(size for _, size in sizes)
        num_b = needed + draw(st.integers(0, 2 if sizes else num_a * (rank - 1) + 1))
        pool = iter(draw(st.permutations(range(num_b))) if sizes else ())
        disjoint = [(a, tuple(next(pool) for _ in range(size))) for a, size in sizes]
        edges = draw(_edges(num_a, num_b, rank)) + disjoint
        return Hypergraph(num_a, num_b, draw(st.permutations(edges)) if sizes else edges, rank)

    return instances()


def hypergraphs(
    *, min_rank: int = 2, max_rank: int = 4, max_a: int = 7
) -> st.SearchStrategy[Hypergraph]:
    """With and without a perfect matching. Edges may repeat, and vertices may have none."""
    return st.one_of(
        _around_disjoint_edges(min_rank, max_rank, max_a, lambda num_a, rank: []),
        planted_hypergraphs(min_rank=min_rank, max_rank=max_rank, max_a=max_a),
    )


def _staircase(n: int, backwards: bool) -> Hypergraph:
    """Each A vertex needs its last edge, so Hopcroft-Karp takes many phases."""
    edges = [(a, b) for a in range(n) for b in range(n - a)]
    if n > 3:
        edges.remove((1, 1))  # with 7 rows, this adds a fourth phase
    # Some solvers take the edges of a vertex from the last.
    return Hypergraph(n, n, edges[::-1] if backwards else edges)


def graphs(*, max_a: int = 7) -> st.SearchStrategy[Hypergraph]:
    """Each edge has one B vertex."""
    staircases = st.builds(_staircase, st.integers(0, max_a), st.booleans())
    return hypergraphs(max_rank=2, max_a=max_a) | staircases


def planted_hypergraphs(
    *, min_rank: int = 2, max_rank: int = 4, max_a: int = 7
) -> st.SearchStrategy[Hypergraph]:
    """Each has a perfect matching, hidden among other edges."""
    return _around_disjoint_edges(min_rank, max_rank, max_a, lambda num_a, rank: [*range(num_a)])


def haxell_hypergraphs(
    epsilon: Epsilon = Fraction(1, 2), *, min_rank: int = 2, max_rank: int = 4, max_a: int = 7
) -> st.SearchStrategy[Hypergraph]:
    """Each meets Haxell's condition with `epsilon`."""
    slack = Fraction(str(epsilon))
    if not 0 <= slack <= 1:
        raise InputError(f"epsilon must be from 0 to 1, not {epsilon}")

    # No B vertex meets two disjoint edges. The last A vertex has one of them and every other at
    # least 2r - 3 + epsilon, which gives the condition. More edges cannot break it.
    def owners(num_a: int, rank: int) -> list[int]:
        each = 2 * rank - (3 if slack == 0 else 2)
        return [*range(num_a - 1)] * each + [num_a - 1] if num_a > 0 else []

    return _around_disjoint_edges(min_rank, max_rank, max_a, owners)


def epsilons() -> st.SearchStrategy[Fraction]:
    """1/2, 0, 1, 1/3 or 10^-18."""
    return st.sampled_from([Fraction(text) for text in ("1/2", "0", "1", "1/3", "1e-18")])
