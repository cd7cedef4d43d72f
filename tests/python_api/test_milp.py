"""`exactlp.milp` and `linprog(integrality=...)`, against SciPy's and at their limits."""

from fractions import Fraction
from math import inf
from random import Random

import pytest
from gmpy2 import mpq
from hosted import knapsack

from exactlp import InputError, linprog, milp

C, A, LOWER, UPPER = [-1, -1], [[-2, 2], [-8, 10]], [1, -inf], [inf, 13]


@pytest.mark.parametrize("seed", range(12))
def test_the_status_and_the_optimum_are_scipy_s(seed):
    optimize = pytest.importorskip("scipy.optimize")
    random = Random(seed)
    costs, *rows = ([random.randint(-9, 9) for _ in range(4)] for _ in range(4))
    lower = [random.randint(-20, 20) for _ in rows]
    arguments = {
        "integrality": [1, 1, seed % 2, 1],
        "bounds": optimize.Bounds(-3, [4, 2.5, 3, 5]),
        "constraints": optimize.LinearConstraint(rows, lower, [side + 3 for side in lower]),
    }
    ours, theirs = milp(costs, **arguments), optimize.milp(costs, **arguments)
    assert set(theirs) <= set(ours) and ours.status == theirs.status
    if theirs.success:
        assert float(ours.fun) == pytest.approx(theirs.fun, abs=1e-4) and ours.x.dtype == object


@pytest.mark.parametrize(
    "constraints",
    [
        (A, LOWER, UPPER),
        [(A, LOWER, UPPER)],
        [(A[0], 1), (A[1], None, 13)],
        [(A[:1], 1, inf), (A[1:], -inf, [13]), ([1, 1], 0, 9)],
    ],
)
def test_each_way_to_give_constraints(constraints):
    result = milp(C, integrality=True, constraints=constraints)
    assert (result.x, result.fun, result.mip_dual_bound, result.mip_gap) == ([1, 2], -3, -3, 0)
    assert result.mip_node_count == result.exact.nodes
    assert milp(C, constraints=constraints).fun == mpq(-17, 2)


def test_numbers_are_exact():
    almost = Fraction(10**30 - 1, 10**30)
    assert milp(-1, integrality=1, constraints=(almost, None, 2 * almost)).x == [2]
    assert milp(-1, integrality=1, bounds=(0, almost)).x == [0]


@pytest.mark.parametrize(("bounds", "status"), [((0.2, 0.8), 2), (None, 3)])
def test_without_an_optimum_there_are_no_numbers(bounds, status):
    result = milp(-1, integrality=1, bounds=bounds)
    assert (result.status, result.success) == (status, False) and result.certificate
    assert result.x is result.fun is result.mip_gap is result.mip_dual_bound is None


def test_linprog_gives_residuals_and_no_marginals():
    result = linprog(C, [[2, -2], [-8, 10]], [-1, 13], integrality=[1, 1], method="highs-ds")
    assert (result.x, result.slack, result.lower.residual) == ([1, 2], [1, 1], [1, 2])
    assert result.ineqlin.marginals is result.lower.marginals is None
    assert (result.mip_dual_bound, result.mip_gap) == (-3, 0)


def packed(**options):
    values, weights, room = knapsack()
    return linprog(
        [-v for v in values], [weights], [room], bounds=(0, 1), integrality=1, options=options
    )


def test_a_gap_that_is_met_is_a_success():
    result = packed(mip_rel_gap=0.5)
    assert (result.status, result.success) == (0, True)
    assert result.mip_gap == (result.mip_dual_bound - result.fun) / result.fun <= 0.5


@pytest.mark.parametrize("option", ["node_limit", "mip_max_nodes", "maxiter"])
def test_a_limit_keeps_what_was_proved(option):
    random = Random(1)
    rows = [[random.randrange(100) for _ in range(30)] for _ in range(4)]  # a market split
    halves = [sum(row) // 2 for row in rows]
    costs = [-sum(column) for column in zip(*rows, strict=True)]
    result = milp(
        costs, integrality=1, bounds=(0, 1), constraints=(rows, None, halves), options={option: 60}
    )
    assert (result.status, result.success) == (1, False) and "limit of 60" in result.message
    if option != "maxiter":
        assert result.exact.status == "bounded" and result.exact.bound >= -sum(halves)
        assert result.fun == result.exact.objective


def test_with_no_time_only_the_bounds_of_the_columns_count():
    result = packed(time_limit=0)
    assert (result.status, result.x, result.mip_gap) == (1, None, None)
    assert result.exact.bound <= packed().fun


def test_an_unknown_option_draws_a_warning_at_the_caller():
    with pytest.warns(UserWarning, match="unknown mip_abs_gap") as warned:
        milp(1, options={"mip_abs_gap": 1, "disp": True})
    assert warned[0].filename == __file__


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"integrality": [0, 2]}, r"integrality\[1\]: .* semi-continuous"),
        ({"integrality": 3}, "integrality: .* semi-integer"),
        ({"integrality": [1, 0.5]}, r"integrality\[1\]: expected 0"),
        ({"integrality": [1, 0, 1]}, "integrality: it has length 3"),
        ({"bounds": 10}, "bounds: expected a Bounds"),
        ({"bounds": (0, [1, 2, 3])}, "bounds.ub: it has length 3"),
        ({"bounds": ([0, inf], inf)}, "bounds, entry 1: a lower side"),
        ({"constraints": 10}, "constraints: expected a LinearConstraint"),
        ({"constraints": [(A, 0, 1), 5]}, r"constraints\[1\]: expected"),
        ({"constraints": ([[1, 2, 3]], 0, 1)}, "constraints.A: row 0 has length 3"),
        ({"constraints": (A, [0, 0, 0], 1)}, "constraints.lb: it has length 3"),
        ({"integrality": 1, "options": {"mip_rel_gap": -1}}, "options: mip_rel_gap"),
        ({"integrality": 1, "options": {"node_limit": "few"}}, "options: node_limit"),
    ],
)
def test_bad_arguments_are_named(arguments, message):
    with pytest.raises(InputError, match=message):
        milp(C, **arguments)
