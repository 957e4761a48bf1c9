"""Finds and runs the `hypermatch` program."""
from __future__ import annotations

import os
import shutil
import subprocess
from typing import NamedTuple, Union

from ._errors import InputError, InternalError, Undecided

Path = Union[str, "os.PathLike[str]"]


def program() -> str:
    """$HYPERMATCH_PROGRAM, else the one that the wheel brought, else the one on the PATH."""
    bundled = os.path.join(os.path.dirname(__file__), "bin", "hypermatch")
    wanted = os.environ.get("HYPERMATCH_PROGRAM") or (
        bundled if os.path.exists(bundled) else "hypermatch"
    )
    found = shutil.which(wanted)
    if found is None:
        raise InputError(
            f"cannot find the program {wanted}: install the wheel, or set HYPERMATCH_PROGRAM"
        )
    return found


def flags(**options: object) -> list[str]:
    """Spells options for the command line. None and False are left out, and a list is repeated."""
    words = []
    for name, values in options.items():
        flag = "--" + name.replace("_", "-")
        for value in values if isinstance(values, list) else [values]:
            if value is True:
                words.append(flag)
            elif value is not None and value is not False:
                text = os.fspath(value) if isinstance(value, os.PathLike) else str(value)
                words.append(f"{flag}={text}")
    return words


class Finished(NamedTuple):
    code: int  # 0, 1 or 3
    out: str
    notes: list[str]


def run(words: list[str], stdin: str = "") -> Finished:
    """Raises, with the program's message, unless it printed a result."""
    pipe = subprocess.PIPE
    with subprocess.Popen(
        [program(), *words],
        stdin=pipe,
        stdout=pipe,
        stderr=pipe,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            out, err = process.communicate(stdin)
        except BaseException:
            # Unlike a kill, this lets `conform` stop the solver and remove its files.
            process.terminate()
            process.communicate()
            raise

    notes, others = [], []
    for line in err.splitlines():
        if line.startswith("hypermatch: note: "):
            notes.append(line.removeprefix("hypermatch: note: "))
        elif not line.startswith("hypermatch: progress: "):
            others.append(line.removeprefix("hypermatch: error: "))
    code, message = process.returncode, "\n".join(others)
    if code == 0 or (code in (1, 3) and out):
        return Finished(code, out, notes)
    if code == 2:
        raise InputError(message)
    if code == 3:
        raise Undecided(message)
    ending = f"was killed by signal {-code}" if code < 0 else f"exited with {code}"
    raise InternalError(f"the program {ending}\n{message}".rstrip())
