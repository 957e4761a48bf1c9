#!/usr/bin/python3
"""Knuth's Algorithm X, which lists the exact covers, behind the lines that `conform` speaks:

hypermatch conform --promise all-covers --secondary --persistent -- ./algorithm_x.py

It works without --persistent too. To test your own solver, put it in the place of `covers`.
"""
import sys
from typing import Iterable, Iterator


def covers(num_primary: int, num_items: int, options: list[list[int]]) -> Iterator[list[int]]:
    """Items and options count from 0, and the primary items come first."""
    options_with: dict[int, set[int]] = {item: set() for item in range(num_items)}
    for option, items in enumerate(options):
        for item in items:
            options_with[item].add(option)

    def search(uncovered: set[int], usable: set[int]) -> Iterator[list[int]]:
        if not uncovered:
            yield []
            return
        for option in min((options_with[item] & usable for item in uncovered), key=len):
            items = options[option]
            conflicts = (options_with[item] for item in items)
            for rest in search(uncovered.difference(items), usable.difference(*conflicts)):
                yield [option, *rest]

    return search(set(range(num_primary)), set(range(len(options))))


def answer(item_line: str, option_lines: Iterable[str]) -> None:
    primary, _, secondary = (part.split() for part in item_line.partition("|"))
    options = [[int(item) - 1 for item in line.split()] for line in option_lines]
    print("s COVERS")
    for cover in covers(len(primary), len(primary) + len(secondary), options):
        print("o", *(option + 1 for option in cover))


def main() -> None:
    for line in sys.stdin:
        if line.startswith("case"):  # with --persistent: `case N`, for N options
            answer(next(sys.stdin), [next(sys.stdin) for _ in range(int(line.split()[1]))])
            print("end", flush=True)
        else:
            answer(line, sys.stdin)


if __name__ == "__main__":
    main()
