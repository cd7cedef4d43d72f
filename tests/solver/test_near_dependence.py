"""Equations and free columns that differ by a last digit are separated, and doubles go on."""

import pytest
from gmpy2 import mpq
from sparse_lps import repairs, watched

import exactlp
from exactlp_fuzz.families.instance import from_matrix

HAIR = mpq(1, 10**12)


def twins(fixed):
    """The last equation is the sum of the others and a hair of x0 - x1, so that x0 = x1."""
    matrix = [[1, 1, 1, 0, 2], [1, 2, 0, 1, 1], [2 + HAIR, 3 - HAIR, 1, 1, 3]]
    sides = [(b, b) for b in (4 + 2 * fixed, 6 + fixed, 10 + 3 * fixed)]
    problem = from_matrix("twins", [-1, 0, 0, 0, 0], matrix, sides)
    last = problem.columns[-1]._replace(lower=mpq(fixed), upper=mpq(fixed))
    return problem._replace(columns=(*problem.columns[:-1], last))


@pytest.mark.parametrize("fixed", [0, 7])
@pytest.mark.parametrize("dualised", [False, True])
def test_doubles_reach_the_basis_that_hangs_on_the_difference(fixed, dualised):
    problem = exactlp.dual(twins(fixed)).problem if dualised else twins(fixed)
    result, counts = watched(problem)
    assert result.objective == -2
    assert counts["near dependences"] == 1
    assert not repairs(counts) and not counts["wide pivots"]
