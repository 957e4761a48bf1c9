"""Finds and runs the `hypermatch` program."""
from __future__ import annotations

import contextlib
import os
import re
import shutil
import signal
import subprocess
import sys
from typing import Any, Callable, Iterable, Iterator, NamedTuple, Union

from ._errors import InputError, InternalError, Undecided

Path = Union[str, "os.PathLike[str]"]

_PR_SET_PDEATHSIG = 1
# As the program writes it in a log, and on a terminal.
_PROGRESS = r"hypermatch: progress: .*\n|\r\x1b\[K(?!hypermatch: )[^\r]*|\r\x1b\[K"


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


def listed(values: object) -> list[object]:
    """For an option that takes one value or several."""
    if isinstance(values, Iterable) and not isinstance(values, str):
        return list(values)
    return [values]


def options_of(function: Callable[..., object], scope: dict[str, Any]) -> dict[str, Any]:
    """Its keyword parameters, from its `locals()`. The program has them under the same names."""
    defaults = (function.__kwdefaults__ or {}).items()
    return {name: bool(scope[name]) if usual is False else scope[name] for name, usual in defaults}


def flags(**options: object) -> list[str]:
    """Spells options for the command line. None and False are left out, and a list is repeated."""
    words = []
    for name, values in options.items():
        flag = "--" + name.replace("_", "-")
        for value in listed(values):
            if value is True:
                words.append(flag)
            elif value is not None and value is not False:
                text = os.fspath(value) if isinstance(value, os.PathLike) else str(value)
                words.append(f"{flag}={text}")
    return words


class Finished(NamedTuple):
    """The verdict is to be read from `out`: if the caller ignores SIGCHLD, each exit code is 0."""

    out: str
    notes: list[str]


def can_fork() -> bool:
    """The child of a Python that has a subinterpreter crashes at once."""
    interpreters = sys.modules.get("_interpreters")
    return interpreters is None or len(interpreters.list_all()) == 1


def _tie_to_this_thread() -> Callable[[], None] | None:
    """What a child must call, to get SIGTERM when this thread ends, even by SIGKILL."""
    try:
        import ctypes

        prctl = ctypes.CDLL(None).prctl
    except (ImportError, OSError):  # Python can be built without it
        return None
    parent = os.getpid()

    def tie() -> None:
        prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGTERM))
        if os.getppid() != parent:
            os._exit(1)

    return tie if can_fork() else None


@contextlib.contextmanager
def _started(words: list[str], **streams: Any) -> Iterator[subprocess.Popen[bytes]]:
    command = [program(), *words]
    with subprocess.Popen(command, preexec_fn=_tie_to_this_thread(), **streams) as process:
        try:
            yield process
        except BaseException:
            # Unlike a kill, this lets `conform` stop the solver, report, and save its failures.
            process.terminate()
            process.communicate()
            raise


def _finished(code: int, out: bytes, err: bytes) -> Finished:
    """Raises, with the program's message, unless it printed a result."""
    notes, others = [], []
    for line in re.sub(_PROGRESS, "", err.decode(errors="replace")).splitlines():
        if line.startswith("hypermatch: note: "):
            notes.append(line.removeprefix("hypermatch: note: "))
        else:
            others.append(line.removeprefix("hypermatch: error: "))
    message = "\n".join(others)
    if code in (0, 1, 3) and out:
        return Finished(out.decode(errors="replace"), notes)
    if code == 2:
        raise InputError(message)
    if code == 3:
        raise Undecided(message)
    ending = f"was killed by signal {-code}" if code < 0 else f"exited with {code}"
    raise InternalError(f"the program {ending}\n{message}".rstrip())


def run(words: list[str], stdin: str = "") -> Finished:
    pipe = subprocess.PIPE
    with _started(words, stdin=pipe, stdout=pipe, stderr=pipe) as process:
        out, err = process.communicate(stdin.encode())
    return _finished(process.returncode, out, err)


def run_attended(words: list[str], attend: Callable[[], None], kept: int, out: Path) -> Finished:
    """Calls `attend` until the program, which inherits the descriptor `kept`, ends."""
    is_shown = sys.stderr is not None and sys.stderr.isatty()
    # The program keeps a line of progress up to date only on a terminal.
    ours, theirs = os.openpty() if is_shown else os.pipe()
    os.set_blocking(ours, False)
    err = b""
    with open(ours, "rb", 0) as said, open(theirs, "wb"), open(out, "w+b") as file:
        streams = dict(stdin=subprocess.DEVNULL, stdout=file, stderr=theirs, pass_fds=[kept])
        with _started(words, **streams) as process:
            while process.returncode is None:
                process.poll()
                attend()
                while piece := said.read(1 << 16):
                    err += piece
                    if is_shown:
                        print(piece.decode(errors="replace"), end="", file=sys.stderr, flush=True)
        file.seek(0)
        is_interrupted = -process.returncode in (signal.SIGINT, signal.SIGTERM)  # it still reports
        return _finished(3 if is_interrupted else process.returncode, file.read(), err)
