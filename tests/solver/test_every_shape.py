"""Small LPs of every shape get the brute-force answer, from any basis and by every route."""

from importlib.util import find_spec

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import exactlp
from brute_force import brute_force
from exactlp.options import GUESSES
from strategies import TIES, bases, problems

MARKS = dict.fromkeys(
    ("highs", "barrier"), pytest.mark.skipif(not find_spec("highspy"), reason="needs highspy")
)
DANTZIG = [pytest.param(guess, "dantzig", marks=MARKS.get(guess, ())) for guess in GUESSES]
routes = pytest.mark.parametrize(("guess", "rule"), [*DANTZIG, ("none", "bland")])


def answer(problem, **options):
    result = exactlp.solve(problem, **options)
    return result.status, result.objective


@routes
@settings(max_examples=400)
@given(problem=problems())
def test_the_answer_is_the_brute_force_one(problem, guess, rule):
    assert answer(problem, guess=guess, rule=rule) == brute_force(problem)


@routes
@settings(max_examples=150)
@given(problem=problems(max_rows=9, numbers=TIES, crossed=False))
def test_heavy_degeneracy(problem, guess, rule):
    assert answer(problem, guess=guess, rule=rule) == brute_force(problem)


@routes
@settings(max_examples=250)
@given(problem=problems(max_rows=8, max_columns=8), data=st.data())
def test_any_starting_basis_gives_the_same_answer(problem, data, guess, rule):
    basis = data.draw(bases(problem))
    assert answer(problem, basis=basis, guess=guess, rule=rule) == answer(problem)


@given(problem=problems(max_rows=8, max_columns=8))
def test_the_same_problem_gives_the_same_certificate(problem):
    first, second = (exactlp.solve(problem).certificate.to_json() for _ in range(2))
    assert first == second
