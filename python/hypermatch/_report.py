"""What comes of `conform`."""
from __future__ import annotations

import copy
import itertools
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Callable, Iterator

from ._errors import InputError, WrongAnswer
from ._solver import Solver, Trace


@dataclass(frozen=True)
class CaseReport:
    """`result` is "passed", "not run", "undecided", or a kind of failure such as "crash"."""

    id: str
    family: str
    result: str
    reason: str  # about `shrunk`, if there is one
    seconds: float
    # The first failure of each cause has the smallest instance found to show it, with its epsilon.
    # That is a Hypergraph, or a CoverProblem, as the promise has it.
    shrunk: Any = None
    epsilon: Fraction | None = None
    # The instances, each with its epsilon, that the function must get first for `shrunk` to fail.
    earlier: tuple[tuple[Any, Fraction | None], ...] = ()
    promise: str = "certifying"
    traced: bool = False

    def rerun(self, function: Callable[..., Any], trace: Trace = lambda *step: None) -> Any:
        """Calls `function` on the shrunk case in this process, with no time limit, for a debugger.

        Returns what it returns, with a list in place of a generator, and judges nothing.
        A function that reports its steps gets `trace`, which may be `print`.
        """
        if self.shrunk is None:
            raise InputError(f"case {self.id} has no shrunk instance: rerun one of report.failures")
        solver = Solver(function, self.promise, self.traced)
        most = 1 if self.promise == "cover" else None  # as much of a generator as `conform` takes
        for problem, epsilon in *self.earlier, (self.shrunk, self.epsilon):
            claim = solver.call(copy.deepcopy(problem), epsilon, trace)
            if isinstance(claim, Iterator):
                claim = [copy.copy(value) for value in itertools.islice(claim, most)]
        return claim


@dataclass(frozen=True, repr=False)
class Report:
    """Every case, small first. `str(report)` is the text for people."""

    cases: list[CaseReport]
    text: str
    notes: list[str] = field(default_factory=list)
    left_out: int = 0  # cases that limits such as `max_edges` kept from the function

    @property
    def failures(self) -> list[CaseReport]:
        """One for each cause: those that were shrunk."""
        return [case for case in self.cases if case.shrunk is not None]

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<Report {self.text.splitlines()[-1]}>"


class ConformFailure(WrongAnswer):
    """A function failed a case."""

    def __init__(self, report: Report) -> None:
        super().__init__(report)
        self.report = report

    def __str__(self) -> str:
        # The verdict comes first, since pytest's summary shows only one line.
        *details, verdict = self.report.text.splitlines()
        return "\n".join([verdict, "", *details]).rstrip()
