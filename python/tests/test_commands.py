"""`solve`, `check`, `read`, and the running of the program."""
import re
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest

from hypermatch import Answer, Cover, Hypergraph, Violation, check, read, solve
from hypermatch import InputError, InternalError, Undecided, WrongAnswer
from solvers import CROWD, SWAP


def latin(n):
    edges = [(i, (j, n + (i + j) % n)) for i in range(n) for j in range(n)]
    return Hypergraph(n, 2 * n, edges)


def test_each_kind_of_answer():
    hall, lonely = Violation([0, 1], [0]), Hypergraph(2, 1, [(1, 0)])
    for h, options, expected in [
        (SWAP, dict(epsilon=0), Answer("MATCHING", [(0, (1,)), (1, (0,))])),
        (Hypergraph(0, 0), {}, Answer("MATCHING", [])),
        (CROWD, dict(checks="full"), Answer("VIOLATION", certificate=hall)),
        (CROWD, dict(exact=True), Answer("NO-MATCHING", certificate=hall)),
        (lonely, dict(maximum=True), Answer("MAXIMUM", [(1, (0,))], Cover([1], []))),
    ]:
        assert solve(h, **options) == expected
        assert check(h, expected)
    assert solve(CROWD, maximum=True).certificate == Cover([], [0])


def test_a_proof_and_a_trace(tmp_path):
    proof, trace = tmp_path / "proof", tmp_path / "trace"
    answer = solve(latin(4), exact=True, proof=proof, trace=trace)
    assert trace.read_text().startswith("root 1\n")
    assert "proof" in check(latin(4), answer, proof=proof)
    with pytest.raises(WrongAnswer):
        check(latin(5), None, proof=proof)


@pytest.mark.parametrize(
    "answer",
    [
        [(0, (1,)), (1, (0,))],
        {(1, 0), (0, 1)},
        {0: 1, 1: [0]},
        np.array([[0, 1], [1, 0]], dtype=np.uint8),
        enumerate(np.array([1, 0])),
        ([(0, 1), (1, 0)], Cover(np.arange(2), ())),
    ],
)
def test_the_forms_of_a_matching(answer):
    assert check(SWAP, answer)


@pytest.mark.parametrize(
    "answer, words",
    [
        (None, "found a perfect matching"),
        ([(0, 0)], "A vertex 1 is not matched"),
        ([(1, 1)], "(1, (1,)) is not an edge"),
        ([(0, 0), (1, 0)], "B vertex 0 is used twice, the second time by (1, (0,))"),
        ([(0, -1), (1, 0)], "the edge (0, (-1,)) is outside A = range(2), B = range(2)"),
        ([(0, -2), (1, 0)], "the edge (0, (-2,)) is outside"),
        (Violation([0, 1], [0]), "T misses edge 1 (0, (1,))"),
        (Violation([0], [-1]), "the certificate has B vertex -1"),
        (([(0, 1), (1, 0)], Cover([0], [])), "cover has neither end of edge 2 (1, (0,))"),
        (([(0, 1), (1, 0)], Cover([0, 1], [0])), "the cover has size 2 - 0 + 1 = 3"),
        (([(0, 1), (1, 0)], Cover([0, 1, 9], [])), "the certificate has A vertex 9"),
    ],
)
def test_a_wrong_answer_raises_and_counts_from_0(answer, words):
    with pytest.raises(AssertionError, match=re.escape(words)):
        check(SWAP, answer)


@pytest.mark.parametrize("answer", [3, "", [1, 0], [(0, 1.0)], [(0, 1, 2)], Answer("FINE")])
def test_what_is_no_answer(answer):
    with pytest.raises(TypeError):
        check(SWAP, answer)


def test_bare_edges_claim_what_the_caller_says():
    assert check(CROWD, [(1, 0)], maximum=True)
    with pytest.raises(WrongAnswer):
        check(CROWD, [(1, 0)])


def test_epsilon_is_exact():
    violation = Violation([0, 1], [0, 1])
    for one in 1, 1.0, "1/1", Fraction(1), np.float64(1):
        assert check(SWAP, violation, epsilon=one)
    with pytest.raises(WrongAnswer):
        check(SWAP, violation, epsilon=1 - Fraction(1, 10**18))


def test_undecided_is_no_answer():
    with pytest.raises(Undecided, match="time"):
        solve(latin(20), exact=True, time_limit=0)
    with pytest.raises(Undecided):
        check(latin(20), None, time_limit=0)


def test_errors_carry_the_programs_message(tmp_path):
    (tmp_path / "bad.hm").write_text("p hypermatch 1 1 1 2\ne 1 5\n")
    with pytest.raises(InputError, match=r"^\S*bad\.hm:2: "):
        read(tmp_path / "bad.hm")
    with pytest.raises(InputError, match="graph"):
        solve(latin(2), maximum=True)
    # The program leaves before it has read all this.
    with pytest.raises(InputError, match="epsilon"):
        solve(latin(100), epsilon=-1)


def test_read_keeps_names_and_warns_of_notes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "-").write_text("zoë bo | mon t\"ue\nzoë mon\nzoë t\"ue\nbo mon\n", "utf-8")
    h = read("-")
    assert (h, h.a_names, h.b_names) == (SWAP, ["zoë", "bo"], ["mon", 't"ue'])
    assert read("-", format="dlx", side_a=["z*", "bo"]) == SWAP

    banner = "%%MatrixMarket matrix coordinate real general\n"
    (tmp_path / "m").write_text(banner + "1 2 2\n1 1 0\n1 2 5\n")
    with pytest.warns(UserWarning, match="zero"):
        assert read("m") == Hypergraph(1, 2, [(0, 1)])
    h = read("m", transpose=True, keep_zeros=True)
    assert (h, h.a_names) == (CROWD, None)


def test_a_missing_or_broken_program(tmp_path, monkeypatch):
    program = tmp_path / "program"
    monkeypatch.setenv("HYPERMATCH_PROGRAM", str(program))
    with pytest.raises(InputError, match="cannot find the program"):
        solve(SWAP)
    endings = {"exit 3": Undecided, "exit 4": InternalError, "kill $$": InternalError}
    for ending, error in endings.items():
        program.write_text(f"#!/bin/sh\necho its words >&2\n{ending}\n")
        program.chmod(0o755)
        with pytest.raises(error, match="its words"):
            check(SWAP, None)


def test_the_command():
    command = [sys.executable, "-m", "hypermatch", "check", "examples/jobs.hm", "-"]
    done = subprocess.run(command, input="s MATCHING\n", capture_output=True, text=True)
    assert (done.returncode, done.stdout.splitlines()[0]) == (1, "s REJECTED")


def test_only_the_standard_library_is_imported():
    code = """
import os, sys, hypermatch
for name, module in sys.modules.items():
    file = getattr(module, "__file__", None)
    if file and not file.startswith(os.path.dirname(os.__file__)):
        print(name.partition(".")[0])
"""
    others = subprocess.check_output([sys.executable, "-S", "-c", code], text=True).split()
    assert set(others) == {"hypermatch"}
