"""Solvers for the tests."""
import ctypes
import importlib.util
import os
import sys
import time

import pytest

import hypermatch

needs_scipy = pytest.mark.skipif(not importlib.util.find_spec("scipy"), reason="no SciPy")

SWAP = hypermatch.Hypergraph(2, 2, [(0, 0), (0, 1), (1, 0)])
CROWD = hypermatch.Hypergraph(2, 1, [(0, 0), (1, 0)])


def greedy(h):
    chosen, used = {}, set()
    for a, bs in h.edges:
        if a not in chosen and used.isdisjoint(bs):
            chosen[a] = bs
            used.update(bs)
    return list(chosen.items())


def with_cover(h):
    """Kuhn's algorithm, and König's cover."""
    mate = {}

    def augment(a, seen):
        for owner, (b,) in h.edges:
            if owner == a and b not in seen:
                seen.add(b)
                if b not in mate or augment(mate[b], seen):
                    mate[b] = a
                    return True
        return False

    free = [a for a in range(h.num_a) if not augment(a, set())]
    reached = set()
    for a in free:
        augment(a, reached)
    cover = hypermatch.Cover({a for b, a in mate.items() if b not in reached}, reached)
    return [(a, (b,)) for b, a in mate.items()], cover


def kuhn(h):
    return with_cover(h)[0]


def perfect_or_none(h):
    matching = kuhn(h)
    return matching if len(matching) == h.num_a else None


def certifying(h):
    matching, cover = with_cover(h)
    if len(matching) == h.num_a:
        return matching
    return hypermatch.Violation(set(range(h.num_a)) - cover.a, cover.b)


def chatty(h):
    print("end\ns UNKNOWN")
    os.write(1, b"end\n")
    if sys.stdin.read() != "":
        raise EOFError("it could read the cases")
    return kuhn(h)


def misbehaves(h, how):
    """On any instance with two edges or more."""
    if len(h.edges) < 2:
        return kuhn(h)
    if how == "segfault":
        ctypes.string_at(0)
    if how == "hang":
        time.sleep(600)
    if how == "exit":
        sys.exit(0)
    if how == "_exit":
        os._exit(7)
    if how == "raise":
        print("my last words")
        raise KeyError("my message")
    return how


def hopcroft_karp(h, most_phases):
    mate, free = {}, list(range(h.num_a))
    bs_of = [[b for owner, (b,) in h.edges if owner == a] for a in free]

    def augment(a, level):
        below = level.pop(a) + 1
        for b in bs_of[a]:
            if b not in mate or (level.get(mate[b]) == below and augment(mate[b], level)):
                mate[b] = a
                return True
        return False

    for _ in range(most_phases):
        level, queue = dict.fromkeys(free, 0), list(free)
        for a in queue:
            for b in bs_of[a]:
                if b in mate and mate[b] not in level:
                    level[mate[b]] = level[a] + 1
                    queue.append(mate[b])
        free = [a for a in free if not augment(a, level)]
    return [(a, b) for b, a in mate.items()]
