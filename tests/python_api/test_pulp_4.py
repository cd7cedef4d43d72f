"""The solver in PuLP 4, which needs Python 3.12, against HiGHS."""

from math import isnan

import pytest
from gmpy2 import mpq
from hosted import SEEDS, seeded, stop_after_the_start
from test_pulp_adapter import ExactSolver, built, packing, pulp  # noqa: F401

import exactlp

pytestmark = pytest.mark.skipif(not hasattr(pulp, "LpSolveStats"), reason="these are for PuLP 4")


def numbers(problem):
    rows = [value for row in problem.constraints() for value in (abs(row.pi), abs(row.slack))]
    return [problem.objective.value(), *(v.varValue for v in problem.variables()), *rows]


@pytest.mark.parametrize("seed", SEEDS)
def test_it_agrees_with_highs(seed):
    pytest.importorskip("highspy")
    lp = seeded(seed)
    ours, theirs = built(lp), built(lp)
    stats = ours.solve(ExactSolver())
    assert stats.status.name.lower() == ours.solver.result.status == lp.status
    assert stats.has_solution == (lp.status == "optimal")
    assert exactlp.validate(ours, stats).verdict != "refuted"
    if stats.has_solution:
        assert stats.objective == pytest.approx(theirs.solve(pulp.HiGHS(msg=False)).objective)
        assert numbers(ours) == pytest.approx(numbers(theirs), abs=1e-6)
        assert exactlp.validate(theirs).verdict in ("exact", "approximate")


def test_changes_and_no_old_value_outliving_them():
    problem, solver = pulp.LpProblem(), ExactSolver()
    x, y = problem.add_variable("x"), problem.add_variable("y", 0, 1)
    problem += x
    least = problem.addConstraint(3 * x + y >= 2, "least")
    problem.solve(solver)
    assert (solver.result.x[x], least.pi, y.dj) == (mpq(1, 3), 1 / 3, -1 / 3)
    problem.remove_variables([y])
    assert problem.resolve().objective == 2 / 3
    problem += x <= 0
    assert problem.resolve().status == pulp.LpSolveStatus.Infeasible
    assert x.value() is None and isnan(least.pi)
    assert exactlp.iis(problem).rows.keys() == {row.name for row in problem.constraints()}


@pytest.mark.parametrize("constant", [None, 5])
def test_an_objective_with_no_variable(constant):
    problem = pulp.LpProblem()
    problem += problem.add_variable("x") == 2
    if constant:
        problem += constant
    assert problem.solve(ExactSolver()).objective == (constant or 0)


def test_integers_and_their_relaxation(packing):  # noqa: F811
    stats = packing.solve(ExactSolver(warmStart=True))
    assert (stats.status.name, stats.objective, stats.best_bound) == ("Optimal", 21, 21)
    assert packing.solve(ExactSolver(mip=False).copy()).objective == 22


def test_a_time_limit_keeps_the_best_point(packing, monkeypatch):  # noqa: F811
    stop_after_the_start(monkeypatch)
    stats = packing.solve(ExactSolver(timeLimit=1e6, warmStart=True))
    assert (stats.status.name, stats.has_solution, stats.objective) == ("TimeLimit", True, 8)
