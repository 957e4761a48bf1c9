"""Test a matcher with hypermatch, a checked solver for matchings in bipartite hypergraphs.

Vertices count from 0. All solving, judging and shrinking is done by the `hypermatch` program.
The Hypothesis strategies are in `hypermatch.strategies`.
"""
from ._answer import Answer, Cover, Violation
from ._commands import check, read, solve
from ._conform import conform
from ._errors import Error, InputError, InternalError, Undecided, WrongAnswer
from ._exact_cover import CoverProblem
from ._hypergraph import Edge, Hypergraph
from ._report import CaseReport, ConformFailure, Report

__all__ = [
    "Answer",
    "CaseReport",
    "ConformFailure",
    "Cover",
    "CoverProblem",
    "Edge",
    "Error",
    "Hypergraph",
    "InputError",
    "InternalError",
    "Report",
    "Undecided",
    "Violation",
    "WrongAnswer",
    "check",
    "conform",
    "read",
    "solve",
]

# Tracebacks should name the exceptions as users import them.
for _error in ConformFailure, Error, InputError, InternalError, Undecided, WrongAnswer:
    _error.__module__ = __name__
