"""Exact-cover solvers as Python functions."""
import itertools

import pytest

from hypermatch import ConformFailure, CoverProblem, InputError, conform

TWO_WAYS = CoverProblem(4, [[0, 3], [1, 3], [0, 1], [2], [1, 2]], num_primary=3)
NO_WAY = CoverProblem(2, [[0]])


def brute(problem):
    matrix = problem.to_numpy()
    for size in range(len(matrix) + 1):
        for rows in itertools.combinations(range(len(matrix)), size):
            counts = matrix[list(rows)].sum(axis=0)
            if counts.max() == 1 and counts[:problem.num_primary].all():
                yield rows


def with_one_list(problem):
    cover = []
    for cover[:] in brute(problem):
        yield cover


def first_then_raises(problem):
    for cover in brute(problem):
        yield cover
        raise KeyError("asked for a second")


def run(function, promise, **options):
    options = {"regress": [TWO_WAYS, NO_WAY], "max_failures": 1, "shrink_time": 600, **options}
    return conform(function, promise, secondary=True, **options)


def test_a_problem():
    assert TWO_WAYS.to_text() == "1 2 3 | 4\n1 4\n2 4\n1 2\n3\n2 3\n"
    assert NO_WAY.to_numpy().tolist() == [[1, 0]]
    assert CoverProblem(3).to_numpy().shape == (0, 3)
    assert len({TWO_WAYS, eval(repr(TWO_WAYS)), CoverProblem(4, TWO_WAYS.options)}) == 2


@pytest.mark.parametrize(
    "arguments",
    [(0,), (1, [], 2), (1, [[]]), (1, [[0, 0]]), (1, [[0, 1]]), (1, [[-1]]), (2, [[1]], 1)],
)
def test_an_ill_formed_problem_is_refused(arguments):
    with pytest.raises(InputError):
        CoverProblem(*arguments)


@pytest.mark.parametrize(
    "function, promise",
    [
        (brute, "all-covers"),
        (with_one_list, "all-covers"),
        (lambda p: {frozenset(cover) for cover in brute(p)}, "all-covers"),
        (first_then_raises, "cover"),
        (lambda p: list(brute(p)), "cover"),
        (lambda p: next(brute(p), None), "cover"),
        (lambda p: iter(next(brute(p), ())), "cover"),
    ],
)
def test_the_forms_of_an_answer(function, promise):
    assert [case.result for case in run(function, promise).cases] == ["passed"] * 2


@pytest.mark.parametrize(
    "function, promise, why",
    [
        (lambda p: [[2, 3]], "all-covers", "the cover [0, 4] is missing from the 1 listed"),
        (lambda p: [[2, 3], [3, 2]], "all-covers", "the cover [2, 3] is listed twice"),
        (lambda p: [[2, 3], [3]], "cover", "[3] is no cover: it leaves item 0 uncovered"),
        (lambda p: [0, 1], "cover", "[0, 1] is no cover: options 0 and 1 share item 3"),
        (lambda p: [0, 0], "cover", "[0, 0] is no cover: it has option 0 twice"),
        (lambda p: [-1], "cover", "a cover has option -1, but the options are range(5)"),
        (first_then_raises, "all-covers", "raised KeyError: 'asked for a second'"),
        (lambda p: True, "cover", "returned True, but an answer is a cover, a list or"),
        (lambda p: [[[0, 1], [2]]], "cover", "returned [[[0, 1], [2]]], but a cover is a list of"),
    ],
)
def test_reasons_count_from_0(function, promise, why):
    with pytest.raises(ConformFailure) as caught:
        run(function, promise, regress=TWO_WAYS, shrink_runs=0)
    assert caught.value.report.failures[0].reason.startswith(why)
    assert f"in Python: {TWO_WAYS}" in str(caught.value)


def test_a_failure_is_shrunk_saved_and_rerun(tmp_path):
    def ignores_secondary(problem):
        return brute(CoverProblem(problem.num_items, problem.options))

    with pytest.raises(ConformFailure, match=r"answer:    \[\]") as caught:
        run(ignores_secondary, "all-covers", out=tmp_path)
    (failure,) = caught.value.report.failures
    assert failure.shrunk == CoverProblem(2, [[0]], num_primary=1)
    assert (failure.rerun(ignores_secondary), failure.rerun(brute)) == ([], [(0,)])
    assert run(brute, "all-covers", regress=tmp_path).cases[0].result == "passed"


def test_a_rerun_takes_only_the_first_cover():
    with pytest.raises(ConformFailure) as caught:
        run(lambda p: None, "cover", shrink_runs=0)
    assert caught.value.report.failures[0].rerun(first_then_raises) == [(0, 4)]


def test_an_endless_generator_is_stopped():
    with pytest.raises(ConformFailure, match=r"flood\n.* \(see max_output\)"):
        endless = lambda p: itertools.repeat([0] * 99)  # noqa: E731
        run(endless, "all-covers", max_output=1, shrink_runs=0)


def test_there_is_no_epsilon():
    with pytest.raises(TypeError, match="one argument"):
        conform(lambda problem, epsilon: [], "cover")
