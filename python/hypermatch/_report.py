"""What comes of `conform`."""
from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from ._errors import WrongAnswer
from ._hypergraph import Hypergraph, parse

_MOST_EDGES_SHOWN = 60


@dataclass(frozen=True)
class CaseReport:
    """`result` is "passed", "not run", "undecided", or a kind of failure such as "crash"."""

    id: str
    family: str
    result: str
    reason: str  # about `shrunk`, if there is one
    seconds: float
    # The first failure of each cause has the smallest instance found to show it, with its epsilon.
    shrunk: Hypergraph | None = None
    epsilon: Fraction | None = None


@dataclass(frozen=True, repr=False)
class Report:
    """Every case, small first. `str(report)` is the text for people."""

    cases: list[CaseReport]
    text: str
    notes: list[str] = field(default_factory=list)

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


def _python_lines(h: Hypergraph) -> str:
    if len(h.edges) > _MOST_EDGES_SHOWN:
        return "  in Python: too large to show: see the exception's report.failures, or pass out\n"
    return f"  in Python: {h}, counting from 0\n"


def report_from_json(result: dict[str, Any], notes: list[str], saved: bool) -> Report:
    """From what `conform --json` printed. Unless `saved`, the files that it names are gone."""
    text, cases = result["text"], []
    for case in result["cases"]:
        reason, h, epsilon = case["reason"] or "", None, None
        if shrunk := case["shrunk"]:
            reason, epsilon = shrunk["reason"], Fraction(shrunk["epsilon"])
            h = parse(iter(shrunk["instance"].splitlines()))
            # The commands that end the text would need the child's temporary files.
            kept = case["text"].rpartition("  reproduce: " if saved else "  saved: ")[0]
            text = text.replace(case["text"], kept + _python_lines(h))
        cases.append(
            CaseReport(
                case["id"], case["family"], case["result"], reason, case["seconds"], h, epsilon
            )
        )
    return Report(cases, text, notes)
