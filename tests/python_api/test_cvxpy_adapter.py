"""The CVXPY solver, against Clarabel, which is CVXPY's default unless a commercial one is there."""

import pytest
from gmpy2 import mpq
from hosted import SEEDS, knapsack, related, seeded, stop_after_the_start

cp = pytest.importorskip("cvxpy")

import numpy as np  # noqa: E402

from exactlp.adapters.cvxpy import ExactSolver  # noqa: E402


def solved(lp, **options):
    lower, upper = np.array(lp.bounds, dtype=float).T
    x = cp.Variable(5, bounds=[np.nan_to_num(lower, nan=-np.inf), np.nan_to_num(upper, nan=np.inf)])
    rows = [related(np.array(entries) @ x, sense, side) for entries, sense, side in lp.rows]
    sense = cp.Maximize if lp.maximize else cp.Minimize
    problem = cp.Problem(sense(np.array(lp.costs) @ x + lp.constant), rows)
    problem.solve(**options)
    return problem, x, rows


@pytest.mark.parametrize("seed", SEEDS)
def test_it_agrees_with_the_default_solver(seed):
    lp = seeded(seed)
    (ours, x, rows), (theirs, their_x, their_rows) = (
        solved(lp, solver=solver) for solver in (ExactSolver(), cp.CLARABEL)
    )
    assert ours.status == theirs.status == ours.solver_stats.extra_stats.status == lp.status
    assert ours.value == pytest.approx(theirs.value, abs=1e-5)
    if lp.status == "optimal":
        assert x.value == pytest.approx(their_x.value, abs=1e-4)
        duals = [row.dual_value for row in their_rows]
        assert [row.dual_value for row in rows] == pytest.approx(duals, abs=1e-4)


def test_the_exact_result_has_the_variables_names():
    x, t = cp.Variable((2, 3), name="x", nonneg=True), cp.Variable(name="t")
    wanted, solver = np.arange(6).reshape(2, 3), ExactSolver()
    problem = cp.Problem(cp.Minimize(t + 0.1), [7 * x == wanted, t >= cp.norm(x[0], 1)])
    problem.solve(solver=solver)
    assert solver.result is problem.solver_stats.extra_stats
    assert (solver.result.x["x(0,2)"], solver.result.x["x(1,0)"]) == (mpq(2, 7), mpq(3, 7))
    assert solver.result.objective == solver.result.x["t"] + mpq(1, 10) == mpq(37, 70)
    assert (x.value == wanted / 7).all()


def test_a_new_parameter_value_goes_on_from_the_last_basis():
    x, side, solver = cp.Variable(2, nonneg=True), cp.Parameter(value=1), ExactSolver()
    problem = cp.Problem(cp.Maximize(cp.sum(x)), [np.array([[3, 1], [1, 3]]) @ x <= side])
    assert problem.solve(solver=solver) == 0.5
    side.value = 2
    assert (problem.solve(solver=solver), problem.solver_stats.num_iters) == (1, 0)


def test_the_duals_of_an_infeasible_problem_are_its_farkas_multipliers():
    x = cp.Variable()
    rows = [2 * x == 1, x >= 1]
    for solver in (ExactSolver(), cp.CLARABEL):
        cp.Problem(cp.Minimize(x), rows).solve(solver=solver)
        assert rows[1].dual_value == pytest.approx(2 * rows[0].dual_value)
        assert rows[1].dual_value > 0


def test_a_problem_with_no_constraint():
    assert cp.Problem(cp.Minimize(cp.Variable())).solve(solver=ExactSolver()) == -np.inf


@pytest.mark.parametrize(
    ("objective", "options", "message"),
    [
        (cp.abs(cp.Variable(integer=True)), {"time_limit": 0}, "proved nothing"),
        (cp.square(cp.Variable()), {}, "cannot solve"),
        (cp.norm(cp.Variable(2)), {}, "cannot solve"),
        (cp.abs(cp.Variable()), {"time_limit": 0}, "proved nothing"),
        (cp.abs(cp.Variable()), {"eps": 1}, "no option eps"),
    ],
)
def test_refusals(objective, options, message):
    with pytest.raises(cp.SolverError, match=message):
        cp.Problem(cp.Minimize(objective)).solve(solver=ExactSolver(), **options)


def test_integer_boolean_and_continuous_variables_together():
    n, flags, x = cp.Variable(integer=True), cp.Variable((2, 2), boolean=True), cp.Variable()
    targets = np.array([[-3, 0.4], [0.6, 7]])
    misses = cp.abs(n + 2.25) + cp.sum(cp.abs(flags - targets)) + cp.abs(x - 0.5)
    problem = cp.Problem(cp.Minimize(misses), [row := x <= 1])
    problem.solve(solver=ExactSolver())
    assert (problem.status, n.value, x.value, row.dual_value) == (cp.OPTIMAL, -2, 0.5, None)
    assert flags.value.tolist() == [[0, 0], [1, 1]]


def test_a_time_limit_keeps_the_point_of_the_last_solve(monkeypatch):
    values, weights, room = knapsack()
    take, side, solver = cp.Variable(4, boolean=True), cp.Parameter(value=5), ExactSolver()
    problem = cp.Problem(cp.Maximize(np.array(values) @ take), [np.array(weights) @ take <= side])
    assert problem.solve(solver=solver, gap=0) == 8
    side.value = room
    stop_after_the_start(monkeypatch)
    with pytest.warns(UserWarning, match="inaccurate"):
        problem.solve(solver=solver, time_limit=1e6)
    assert (problem.status, problem.value, solver.result.status) == (cp.USER_LIMIT, 8, "bounded")
