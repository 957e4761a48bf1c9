"""covers.py [NAME]: prints a classic exact-cover problem in DLX form, or the names of them all.

None has a side A, so hypermatch must take each through its reduction.
"""

import sys
from collections.abc import Callable, Iterable
from itertools import combinations, permutations, product

Item = tuple[int, ...]
Problem = tuple[list[Item], list[list[Item]]]  # the items, and the options


def tiling(piece: str, *sides: int, holes: Iterable[Item] = ()) -> Problem:
    """A box, filled with copies of a flat piece whose rows are separated by `/`."""
    cells = sorted(set(product(*map(range, sides))) - set(holes))
    flat = [(x, y) for x, row in enumerate(piece.split("/")) for y, c in enumerate(row) if c == "#"]
    shapes = set()
    for axes in permutations(range(len(sides)), 2):
        for signs in product((1, -1), repeat=2):
            turned = sorted(
                tuple(signs[axes.index(k)] * cell[axes.index(k)] if k in axes else 0
                      for k in range(len(sides)))
                for cell in flat
            )
            shapes.add(tuple(tuple(x - o for x, o in zip(cell, turned[0])) for cell in turned))
    placed = (
        [tuple(x + o for x, o in zip(cell, origin)) for cell in shape]
        for shape in sorted(shapes)
        for origin in cells
    )
    inside = set(cells)
    return cells, [option for option in placed if inside.issuperset(option)]


def steiner(t: int, k: int, n: int) -> Problem:
    """Blocks of k of n points, such that any t points are in one block."""
    blocks = combinations(range(n), k)
    return list(combinations(range(n), t)), [list(combinations(block, t)) for block in blocks]


PROBLEMS: dict[str, Callable[[], Problem]] = {
    "Y pentominoes, 15 × 15": lambda: tiling("####/.#", 15, 15),
    "Y pentominoes, 10 × 14": lambda: tiling("####/.#", 10, 14),
    "Y pentacubes, 5 × 5 × 5": lambda: tiling("####/.#", 5, 5, 5),
    "T tetrominoes, 16 × 16": lambda: tiling("###/.#", 16, 16),
    "L pentominoes, 7 × 15": lambda: tiling("####/#", 7, 15),
    "L trominoes, 32 × 32 less a cell": lambda: tiling("##/#", 32, 32, holes=[(10, 21)]),
    "Steiner triples on 27 points": lambda: steiner(2, 3, 27),
    "Steiner system S(2, 4, 16)": lambda: steiner(2, 4, 16),
    "Steiner system S(2, 5, 21)": lambda: steiner(2, 5, 21),
    "Steiner quadruples on 14 points": lambda: steiner(3, 4, 14),
    "T tetrominoes, 10 × 10": lambda: tiling("###/.#", 10, 10),
    "Y pentominoes, 10 × 12": lambda: tiling("####/.#", 10, 12),
    "L tetrominoes, 6 × 6": lambda: tiling("###/#", 6, 6),
    "pairs of 13 points": lambda: steiner(1, 2, 13),
}


def main() -> None:
    if len(sys.argv) == 1:
        print("\n".join(PROBLEMS))
        return
    items, options = PROBLEMS[sys.argv[1]]()
    for line in [items, *options]:
        print(" ".join("x" + "_".join(map(str, item)) for item in line))


if __name__ == "__main__":
    main()
