"""`solve`, `check` and `read`."""
from __future__ import annotations

import json
import os
import tempfile
import warnings
from fractions import Fraction
from typing import Iterable, Literal, Union

from ._answer import Answer, answer_text, from_json
from ._errors import Undecided, WrongAnswer
from ._hypergraph import Hypergraph, parse
from ._program import Path, flags, options_of, run
from ._wording import rejection

# A float means the decimal that Python prints for it, so 0.1 is exactly 1/10.
Epsilon = Union[Fraction, int, float, str]


def solve(
    h: Hypergraph,
    *,
    epsilon: Epsilon | None = None,
    exact: bool = False,
    maximum: bool = False,
    checks: Literal["off", "on", "full"] | None = None,
    time_limit: float | None = None,
    trace: Path | None = None,
    proof: Path | None = None,
) -> Answer:
    """A MATCHING or a VIOLATION; with `exact`, a MATCHING or NO-MATCHING; or a graph's MAXIMUM.

    The options are those of `hypermatch solve`. Raises Undecided if the time or memory runs out.
    """
    options = flags(**options_of(solve, locals()))
    finished = run(["solve", "--json", *options, "-"], h.to_text())
    answer = from_json(json.loads(finished.out), h)
    if answer.status == "UNKNOWN":
        raise Undecided(answer.comment)
    return answer


def check(
    h: Hypergraph,
    answer: object,
    *,
    epsilon: Epsilon | None = None,
    maximum: bool = False,
    time_limit: float | None = None,
    proof: Path | None = None,
) -> str:
    """Returns why `answer` is right, or raises WrongAnswer, or Undecided.

    `answer` is anything that a function may return to `conform`. Bare edges claim to be a perfect
    matching, or with `maximum` a largest one.
    """
    __tracebackhide__ = True
    options = flags(epsilon=epsilon, time_limit=time_limit, proof=proof)
    text = answer_text(answer, h.num_a, maximum)
    with tempfile.NamedTemporaryFile("w", prefix="hypermatch-") as file:
        print(text, end="", file=file, flush=True)
        finished = run(["check", "--json", "--from-zero", *options, "-", file.name], h.to_text())
    verdict = json.loads(finished.out)
    reason: str = verdict["reason"].replace(file.name, "answer")
    if verdict["status"] == "REJECTED":
        if proof is not None and text.startswith("s NO-MATCHING"):
            raise WrongAnswer(f"{reason} (this message counts vertices from 1, as a proof does)")
        raise WrongAnswer(rejection(reason, text, h))
    if verdict["status"] != "VERIFIED":
        raise Undecided(reason)
    return reason


def read(
    path: Path,
    *,
    format: str | None = None,
    side_a: str | Iterable[str] = (),
    transpose: bool = False,
    keep_zeros: bool = False,
) -> Hypergraph:
    """Reads a native, Matrix Market, DLX or HIF file. The program's notes become warnings."""
    options = flags(**options_of(read, locals()))
    name = os.fspath(path)
    finished = run(["convert", "--to=native", *options, "./" + name if name[:1] == "-" else name])
    for note in finished.notes:
        warnings.warn(note, stacklevel=2)

    # Not splitlines(), which would also split at characters that a name may hold.
    lines = finished.out.split("\n")
    h = parse(line for line in lines if line.startswith(("p ", "e ")))
    h.a_names, h.b_names = (
        [json.loads(line.split(" ", 4)[4]) for line in lines if line.startswith(mark)] or None
        for mark in ("c A ", "c B ")
    )
    return h
