#!/usr/bin/python3
"""Two variants of the counter, whose iterations docs/algorithm.md quotes.

An instance is a list with the edges of each A vertex. A B vertex is any tuple.
"""

import re
import subprocess
import unittest


def u(i, j):
    return "u", i, j % 6


def z(i, j):
    return "z", i, j % 2


def w(i, j):
    return "w", i, j % 3


def t(i, j):
    return "t", i, j % 3


def q_edges(i):
    return [[u(i - 1, 2 * j - 1), w(i, j)] for j in range(3)]


def feet(i, j):
    return [u(i - 1, 2 * j - 2), w(i, j - 1)] if i > 1 else []


def counter(k):
    vertices = []
    for i in range(1, k + 1):
        if i > 1:
            vertices.append(q_edges(i))
        vertices.append([[u(i, j), z(i, j), *feet(i, j)] for j in range(6)])
    return vertices + [[[u(k, 0), u(k, 5)]]]


def counter_of_rank_4(k):
    """Each a_i leaves its feet to a new vertex, which it pushes along the three t(i, j)."""
    vertices = []
    for i in range(1, k + 1):
        if i > 1:
            vertices.append(q_edges(i))
            vertices.append([[t(i, j), *feet(i, j)] for j in range(3)])
        vertices.append([[u(i, j), z(i, j), t(i, j - 1)] for j in range(6)])
    return vertices + [[[u(k, 0), u(k, 5)]]]


def counter_under_the_condition(k, r):
    """Each vertex of the counter is the middle of a path of 4k + 1 vertices of A.

    Each has a block of 2r - 3 vertices of B on either side, and an edge for every single one of
    them. Any m vertices of a path have m + 1 blocks or more beside them, so the condition holds
    for epsilon = (2r - 3) / (4k + 1).

    The longer edges come first. A vertex rests in its inner block, where it blocks the edge by
    which its neighbour would move outwards. Those two edges fill the block, so the tree shuts out
    the single ones, and it is never deep enough to reach the end of a path.
    """
    path_vertices = []
    middles = []
    for a, edges in enumerate(counter(k)):
        outwards = []
        singles = []
        for side in "left", "right":
            blocks = [[(side, a, n, b) for b in range(2 * r - 3)] for n in range(2 * k + 1)]
            outwards.append(blocks[0][:r - 1])
            singles += [[b] for b in blocks[0]]
            for inner, outer in zip(blocks, blocks[1:]):
                path_vertices.append([inner[r - 2:], outer[:r - 1], *([b] for b in inner + outer)])
        middles.append(edges + outwards + singles)
    return path_vertices + middles


def longest_augmentation(vertices, r, epsilon):
    numbers = {}
    lines = [" ".join(["e", str(a), *(str(numbers.setdefault(b, len(numbers) + 1)) for b in edge)])
             for a, edges in enumerate(vertices, 1) for edge in edges]
    header = f"p hypermatch {len(vertices)} {len(numbers)} {len(lines)} {r}"
    printed = subprocess.check_output(
        ["./hypermatch", "solve", "-", "--epsilon", epsilon, "--stats"],
        input="\n".join([header, *lines, ""]), stderr=subprocess.STDOUT, text=True)
    if "s MATCHING" not in printed:
        raise AssertionError(printed)
    return int(re.search(r"max_iterations_per_root (\d+)", printed)[1])


class WorstCase(unittest.TestCase):
    def test_rank_4_is_enough(self):
        for k in range(2, 13):
            self.assertEqual(longest_augmentation(counter_of_rank_4(k), 4, "1/2"), 2 ** (k + 1) - 2)

    def test_the_condition_does_not_help(self):
        for k in 2, 4, 6, 8, 10:
            for r in 5, 2 * k + 2:
                epsilon = f"{2 * r - 3}/{4 * k + 1}"
                iterations = longest_augmentation(counter_under_the_condition(k, r), r, epsilon)
                self.assertEqual(iterations, 5 * 2 ** (k - 2), (k, r))


if __name__ == "__main__":
    unittest.main()
