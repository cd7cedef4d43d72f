"""The public Hypothesis strategies find faults, and shrink them."""

import faulty_solvers
import pytest
from gmpy2 import mpq
from hypothesis import find, given, settings
from hypothesis import strategies as st

import exactlp
from exactlp.problem import Column, has_integers, relaxation
from exactlp_fuzz.strategies import problems, transformed


@settings(max_examples=30)
@given(problems())
def test_five_lines_are_enough(problem):
    report = exactlp.validate(problem, faulty_solvers.sound(problem))
    assert report.verdict != "refuted", report


@settings(max_examples=15)
@given(problems("degenerate", "unbounded", numbers="rationals"), st.data())
def test_a_transformed_lp_has_the_same_answer(problem, data):
    first, second = exactlp.solve(problem), exactlp.solve(data.draw(transformed(problem)))
    assert (first.status, first.objective) == (second.status, second.objective)


def test_a_problem_made_by_hand_is_transformed_exactly():
    problem = exactlp.Problem((), (Column("x", 0.1, 3, None, {}),))
    assert exactlp.solve(find(transformed(problem), bool)).objective == mpq(3, 10)


@settings(max_examples=20)
@given(problems(integer=True, size=4), st.data())
def test_a_transformed_integer_program_has_the_same_answer(problem, data):
    other = data.draw(transformed(problem) | transformed(problem, "shear", "shear"))
    first, second = exactlp.solve(problem), exactlp.solve(other)
    assert has_integers(problem) and has_integers(other)
    assert (first.status, first.objective) == (second.status, second.objective)


def test_an_integer_program_has_no_dual():
    with pytest.raises(exactlp.InputError, match="dualise is for linear programs"):
        transformed(exactlp.Problem((), (Column("n", 1, 0, 1, {}, "required"),)), "dualise")


def test_a_relaxed_column_comes_out_continuous():
    problem = exactlp.Problem((), (Column("n", 1, 0, 1, {}, True),))
    assert not find(transformed(problem), bool).columns[0].integer


def test_a_failure_shrinks_to_a_tiny_integer_program():
    def fails(problem):
        return exactlp.solve(relaxation(problem)).objective != exactlp.solve(problem).objective

    small = find(problems("random", size=2, integer=True), fails)
    assert has_integers(small) and len(small.rows) == len(small.columns) == 1


def test_a_failure_shrinks_to_a_tiny_lp():
    def fails(problem):
        return faulty_solvers.dropped_bound(problem)["status"] != exactlp.solve(problem).status

    small = find(problems("random", size=4), fails)
    assert len(small.rows) <= 2 and len(small.columns) <= 2


def test_bad_arguments_are_refused_at_once():
    with pytest.raises(exactlp.InputError, match="unknown generator 'nice'"):
        problems("nice")
    with pytest.raises(exactlp.InputError, match="integer=True"):
        problems("parity")
    with pytest.raises(exactlp.InputError, match="size"):
        problems(size=0)
    with pytest.raises(exactlp.InputError, match="unknown numbers"):
        problems(numbers="reals")
    with pytest.raises(exactlp.InputError, match="unknown transform"):
        transformed(exactlp.Problem((), ()), "twist")
