"""The child process: it serves one function to `hypermatch conform --persistent`."""
from __future__ import annotations

import faulthandler
import gc
import os
import sys
import traceback
from fractions import Fraction
from typing import Any, Callable, Literal, NamedTuple, TextIO

from ._answer import answer_text
from ._hypergraph import parse
from ._transfer import load


class Job(NamedTuple):
    function: Callable[..., Any]
    epsilon_goes: Literal["by name", "second", "nowhere"]
    maximum: bool


def _take_streams() -> tuple[TextIO, TextIO]:
    """Whatever the function prints, from Python or from native code, goes to standard error."""
    requests, replies = open(os.dup(0)), open(os.dup(1), "w")
    with open(os.devnull) as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    return requests, replies


def _serve(job: Job, requests: TextIO, replies: TextIO) -> None:
    for line in requests:
        epsilon = Fraction(line.split()[1])
        # The collector would go over a large instance again and again as it grows.
        was_enabled = gc.isenabled()
        gc.disable()
        h = parse(requests)
        if was_enabled:
            gc.enable()
        num_a = h.num_a  # the function may change `h`
        if job.epsilon_goes == "by name":
            claim = job.function(h, epsilon=epsilon)
        elif job.epsilon_goes == "second":
            claim = job.function(h, epsilon)
        else:
            claim = job.function(h)
        replies.write(answer_text(claim, num_a, job.maximum) + "end\n")
        replies.flush()


def main(path: str) -> None:
    streams = _take_streams()
    faulthandler.enable()
    try:
        with open(path, "rb") as file:
            job = load(file)
        _serve(job, *streams)
    except Exception as error:
        # The report has room for only a few lines, so our own frames are left out.
        frames = error.__traceback__
        while frames is not None and frames.tb_frame.f_globals.get("__package__") == __package__:
            frames = frames.tb_next
        traceback.print_exception(type(error), error, frames)
        sys.exit(1)
