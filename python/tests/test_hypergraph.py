"""Instances, their conversions, and the strategies."""
import contextlib
import itertools
import random
from fractions import Fraction

import networkx
import numpy as np
import pytest
from hypothesis import Phase, find, given, settings
from hypothesis import strategies as st
from hypothesis.errors import NoSuchExample

import solvers
from hypermatch import Hypergraph, InputError, strategies
from solvers import SWAP, needs_scipy


def test_text_and_repr():
    h = Hypergraph(np.int64(2), 3, [(1, np.array([2, 0])), (0, 1)])
    assert h.to_text() == "p hypermatch 2 3 2 3\ne 2 3 1\ne 1 2\n"
    assert repr(h) == "Hypergraph(2, 3, [(1, (2, 0)), (0, (1,))], rank=3)"
    assert h != Hypergraph(2, 3, h.edges, rank=4)
    assert len({h, Hypergraph(2, 3, h.edges), SWAP}) == 2


@pytest.mark.parametrize(
    "arguments",
    [
        (-1, 0),
        (1, 1, [], 1),
        (1, 2, [(0, (0, 1))], 2),
        (1, 1, [(0, ())]),
        (1, 1, [(0, (0, 0))]),
        (1, 1, [(1, 0)]),
        (1, 1, [(-1, 0)]),
        (1, 1, [(0, 1)]),
        (1, 1, [(0, -1)]),
    ],
)
def test_an_ill_formed_instance_is_refused(arguments):
    with pytest.raises(InputError):
        Hypergraph(*arguments)


@needs_scipy
@given(strategies.graphs())
def test_round_trip_through_scipy(h):
    by_row = sorted(h.edges, key=lambda edge: edge[0])
    assert Hypergraph.from_scipy(h.to_scipy()) == Hypergraph(h.num_a, h.num_b, by_row)


@given(strategies.graphs())
def test_round_trip_through_networkx(h):
    back = Hypergraph.from_networkx(h.to_networkx())
    assert (back.num_a, back.num_b, set(back.edges)) == (h.num_a, h.num_b, set(h.edges))


def test_from_scipy():
    sparse = pytest.importorskip("scipy.sparse")
    assert Hypergraph.from_scipy(np.array([[1, 2], [3, 0]])) == SWAP
    matrix = sparse.coo_array(([1, 2, 0], ([0, 0, 1], [0, 1, 0])), shape=(2, 2))
    assert Hypergraph.from_scipy(matrix).edges == SWAP.edges[:2]
    assert Hypergraph.from_scipy(matrix, keep_zeros=True) == SWAP


def test_from_networkx():
    graph = networkx.MultiDiGraph()
    graph.add_edges_from([("mon", "ann"), ("mon", "ann"), ("bo", "mon")])
    h = Hypergraph.from_networkx(graph, ["bo", "ann"])
    assert h == Hypergraph(2, 1, [(0, 0), (0, 0), (1, 0)])
    assert (h.a_names, h.b_names) == (["ann", "bo"], ["mon"])
    for top, words in (None, "pass top_nodes"), (["ann"], "one side"), (["cy"], "no node 'cy'"):
        with pytest.raises(InputError, match=words):
            Hypergraph.from_networkx(graph, top)


@pytest.mark.parametrize(
    "convert", [pytest.param(Hypergraph.to_scipy, marks=needs_scipy), Hypergraph.to_networkx]
)
def test_only_a_graph_converts(convert):
    with pytest.raises(InputError, match="not a graph"):
        convert(Hypergraph(1, 2, [(0, (0, 1))]))


def has_matching(h, a=0, used=frozenset()):
    free = (bs for owner, bs in h.edges if owner == a and used.isdisjoint(bs))
    return a == h.num_a or any(has_matching(h, a + 1, used.union(bs)) for bs in free)


def can_be_hit(edges, budget):
    if not edges or budget < 1:
        return not edges
    return any(can_be_hit([bs for bs in edges if b not in bs], budget - 1) for b in edges[0])


@given(strategies.planted_hypergraphs(min_rank=3, max_a=5))
def test_planted_ones_have_a_matching(h):
    assert h.rank >= 3 and h.num_a <= 5 and has_matching(h)


@given(st.data(), strategies.epsilons())
def test_haxell_ones_meet_the_condition(data, epsilon):
    h = data.draw(strategies.haxell_hypergraphs(epsilon, max_rank=3, max_a=3))
    for size in range(1, h.num_a + 1):
        for s in itertools.combinations(range(h.num_a), size):
            edges = [bs for a, bs in h.edges if a in s]
            assert not can_be_hit(edges, (2 * h.rank - 3 + epsilon) * (size - 1))


def found(strategy, condition, **options):
    """What each of 20 searches finds. One alone would depend on its seed."""
    for seed in range(20):
        chosen = settings(derandomize=False, **options)
        with contextlib.suppress(NoSuchExample):
            yield find(strategy, condition, settings=chosen, random=random.Random(seed))


@pytest.mark.parametrize(
    "strategy",
    [
        strategies.graphs(),
        strategies.planted_hypergraphs(),
        strategies.haxell_hypergraphs(0, max_rank=2),  # a larger one can shrink for a minute
    ],
    ids=["graphs", "planted", "haxell"],
)
def test_each_strategy_fools_greedy_with_few_edges(strategy):
    def fools(h):
        return len(solvers.greedy(h)) < h.num_a and has_matching(h)

    shrunk = found(strategy, fools, max_examples=500, phases=[Phase.generate, Phase.shrink])
    assert any(len(h.edges) <= 6 for h in shrunk)


def test_the_default_graphs_need_four_phases():
    """So two are too few, even after a greedy start."""

    def fools(h):
        assert len(solvers.hopcroft_karp(h, h.num_a)) == len(solvers.kuhn(h))
        return len(solvers.hopcroft_karp(h, 3)) < len(solvers.kuhn(h))

    graphs = list(found(strategies.graphs(), fools, max_examples=100, phases=[Phase.generate]))
    assert len(graphs) >= 10 and all(h.num_a <= 7 for h in graphs)


def test_hypergraphs_need_not_have_a_matching():
    h = find(strategies.hypergraphs(), lambda h: not has_matching(h), settings=settings())
    assert h == Hypergraph(1, 0)


def test_bad_arguments():
    with pytest.raises(InputError):
        strategies.hypergraphs(min_rank=5)
    with pytest.raises(InputError):
        strategies.haxell_hypergraphs(Fraction(3, 2))
