"""Wherever a function was defined, it reaches the child process, or the error says why not."""
import functools
import subprocess
import sys
import threading

import pytest

import solvers
from hypermatch import ConformFailure, InputError, conform
from solvers import SWAP


def passes(function):
    return conform(function, "maximum", regress=SWAP, shrink_runs=0).cases[0].result == "passed"


def python(folder, files, *words):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    done = subprocess.run([sys.executable, *words], cwd=folder, capture_output=True, text=True)
    return done.returncode, done.stdout + done.stderr


def test_callable_objects():
    assert passes(solvers.Matcher())
    assert passes(solvers.Matcher().__call__)


def test_a_closure_keeps_its_values_and_may_recurse():
    def make(inner):
        def recursive(h, depth=2):
            return inner(h) if depth == 0 else recursive(h, depth - 1)

        return functools.wraps(inner)(recursive)

    assert passes(make(solvers.kuhn))
    with pytest.raises(ConformFailure, match="wrong answer"):
        passes(make(solvers.greedy))


def test_an_assert_that_pytest_rewrote():
    def asserts(h):
        assert h.num_a == 7

    with pytest.raises(ConformFailure, match="AssertionError: assert 2 == 7"):
        passes(asserts)


def test_what_cannot_be_sent():
    lock = threading.Lock()

    class Local:
        pass

    for function in lambda h: lock, lambda h: Local():
        with pytest.raises(InputError, match="cannot send the function .* top level of a module"):
            passes(function)


CALL = "hypermatch.conform(mine, 'maximum', regress=hypermatch.Hypergraph(1, 1, [(0, 0)]))"
FUNCTIONS = """
import hypermatch, xml.dom.minidom
calls = 0
def count():
    global calls
    calls += 1
def mine(h):
    count()
    return h.edges if calls > 0 and xml.dom.minidom else []
"""
CLASS = """
import hypermatch
class Mine:
    def __call__(self, h):
        return h.edges
mine = Mine()
"""
NATIVE = """
import ctypes, hypermatch
libc = ctypes.CDLL(None)
def mine(h):
    return [(0, libc.abs(0))]
"""
GUARDED = f"if __name__ == '__main__':\n    print({CALL})\n"


@pytest.mark.parametrize(
    "script, words, code, said",
    [
        (FUNCTIONS + f"print({CALL})", ["p/s.py"], 0, "PASSED"),
        (CLASS + GUARDED, ["p/s.py"], 0, "PASSED"),
        (NATIVE + GUARDED, ["p/s.py"], 0, "PASSED"),
        ("from . import other" + CLASS + GUARDED, ["-m", "p.s"], 0, "PASSED"),
        (CLASS + CALL, ["p/s.py"], 1, 'under `if __name__ == "__main__":`'),
        ("", ["-c", FUNCTIONS + GUARDED], 0, "PASSED"),
        ("", ["-c", CLASS + GUARDED], 1, "must move to a module"),
    ],
    ids=["script", "class", "native", "module", "unguarded", "session", "class-in-session"],
)
def test_main(tmp_path, script, words, code, said):
    result = python(tmp_path, {"p/s.py": script, "p/other.py": ""}, *words)
    assert (result[0], said in result[1]) == (code, True), result[1]


@pytest.mark.parametrize("mode", ["prepend", "append", "importlib"])
def test_pytest_import_modes(tmp_path, mode):
    test = FUNCTIONS + f"def test_it(tmp_path, monkeypatch):\n monkeypatch.chdir(tmp_path)\n {CALL}"
    files = {"my-tests/test_a.py": test, "pkg/__init__.py": "", "pkg/test_b.py": test}
    options = f"--import-mode={mode}", f"--basetemp={tmp_path}/tmp"
    code, said = python(tmp_path, files, "-m", "pytest", *options)
    assert (code, "2 passed" in said) == (0, True), said


def test_a_module_that_no_longer_loads(tmp_path):
    code = f"import os, hypermatch; from gone import mine; os.remove('gone.py'); {CALL}"
    _, said = python(tmp_path, {"gone.py": FUNCTIONS}, "-c", code)
    assert "InputError: cannot load the function in a new process" in said
