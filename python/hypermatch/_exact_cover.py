"""An exact-cover problem, its DLX text, and the text of its covers."""
from __future__ import annotations

import itertools
import operator
from typing import Any, Iterable, Iterator, SupportsIndex

from ._errors import InputError
from ._hypergraph import numbered_line

COVER_PROMISES = "cover", "all-covers"


class CoverProblem:
    """`options` is a list of lists of items. Both items and options count from 0.

    A cover is a set of options that has each item below `num_primary` exactly once, and each other
    item at most once. By default, all items are primary.
    """

    def __init__(
        self,
        num_items: SupportsIndex,
        options: Iterable[Iterable[SupportsIndex]] = (),
        num_primary: SupportsIndex | None = None,
    ) -> None:
        self.num_items = operator.index(num_items)
        self.num_primary = self.num_items if num_primary is None else operator.index(num_primary)
        self.options = [[operator.index(item) for item in option] for option in options]

        if not 1 <= self.num_primary <= self.num_items:
            raise InputError("a problem needs 1 <= num_primary <= num_items")
        for option in self.options:
            if len(set(option)) < len(option) or not all(0 <= i < self.num_items for i in option):
                raise InputError(f"option {option} needs different items of range({num_items})")
            if not any(item < self.num_primary for item in option):
                raise InputError(f"option {option} has no primary item")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, CoverProblem):
            return NotImplemented
        return vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash((self.num_items, self.num_primary, *(tuple(o) for o in self.options)))

    def __repr__(self) -> str:
        primary = f", num_primary={self.num_primary}" if self.num_primary < self.num_items else ""
        return f"CoverProblem({self.num_items}, {self.options}{primary})"

    def to_text(self) -> str:
        """The text of a `.dlx` file, where items count from 1."""
        items = [str(item + 1) for item in range(self.num_items)]
        options = [[items[item] for item in option] for option in self.options]
        if self.num_primary < self.num_items:
            items.insert(self.num_primary, "|")
        return "".join(" ".join(line) + "\n" for line in [items, *options])

    def to_numpy(self) -> Any:
        """A 0/1 array with a row for each option and a column for each item."""
        import numpy as np

        matrix = np.zeros((len(self.options), self.num_items), dtype=np.int32)
        for row, option in zip(matrix, self.options):
            row[option] = 1
        return matrix


def parse_dlx(lines: Iterator[str]) -> CoverProblem:
    """Takes one problem as the program wrote it: so it needs no checking."""
    primary, _, secondary = (part.split() for part in next(lines).partition("|"))
    problem = CoverProblem(len(primary) + len(secondary), num_primary=len(primary))
    for line in lines:
        problem.options.append([int(item) - 1 for item in line.split()])
    return problem


def _covers(claim: Any, only_first: bool) -> Iterator[Any]:
    """No cover is empty, so a list of covers is never mistaken for a single one."""
    if claim is None:
        return
    if not isinstance(claim, Iterable) or isinstance(claim, (str, bytes)):
        raise TypeError("an answer is a cover, a list or a generator of covers, or None")
    rest = iter(claim)
    for first in itertools.islice(rest, 1):
        if not isinstance(first, Iterable):
            yield [first, *rest]
            return
        yield first
    if not (only_first and isinstance(claim, Iterator)):
        yield from rest


def cover_lines(claim: Any, only_first: bool) -> Iterator[str]:
    """Each cover is spelled as it comes, since a generator may yield one list again and again."""
    yield "s COVERS\n"
    for cover in _covers(claim, only_first):
        options = list(cover) if isinstance(cover, Iterator) else cover
        try:
            yield numbered_line("o", options)
        except TypeError:
            raise TypeError(
                f"a cover is a list of indices into problem.options, not {options!r:.200}"
            ) from None
