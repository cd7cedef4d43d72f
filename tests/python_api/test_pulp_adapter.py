"""The solver in PuLP 3, against PuLP's default, CBC."""

from fractions import Fraction

import pytest
from gmpy2 import mpq
from hosted import SEEDS, dot, knapsack, related, seeded, stop_after_the_start

pulp = pytest.importorskip("pulp")

from exactlp.adapters.pulp import ExactSolver  # noqa: E402

pytestmark = pytest.mark.skipif(hasattr(pulp, "LpSolveStats"), reason="these are for PuLP 3")


def built(lp):
    problem = pulp.LpProblem("seeded", pulp.LpMaximize if lp.maximize else pulp.LpMinimize)
    x = [problem.add_variable(f"x{j}", *sides) for j, sides in enumerate(lp.bounds)]
    problem += dot(lp.costs, x) + lp.constant
    for entries, sense, side in lp.rows:
        problem += related(dot(entries, x), sense, side)
    return problem


def numbers(problem):
    columns = [value for v in problem.variables() for value in (v.varValue, v.dj)]
    rows = [value for row in problem.constraints() for value in (row.pi, row.slack)]
    return [problem.objective.value(), *columns, *rows]


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("seed", SEEDS)
def test_it_agrees_with_cbc(seed):
    cbc = pulp.PULP_CBC_CMD(msg=False)
    if not cbc.available():
        pytest.skip("PuLP's CBC does not run here")
    lp = seeded(seed)
    ours, theirs = built(lp), built(lp)
    assert ours.solve(ExactSolver()) == theirs.solve(cbc)
    assert pulp.LpStatus[ours.status].lower() == ours.solver.result.status == lp.status
    assert ours.sol_status == theirs.sol_status
    if lp.status == "optimal":
        assert numbers(ours) == pytest.approx(numbers(theirs), abs=1e-5)


def test_fractions_stay_exact_and_no_old_value_outlives_a_change():
    problem, solver = pulp.LpProblem(), ExactSolver()
    x = problem.add_variable("x")
    problem += Fraction(1, 7) * x
    problem += 3 * x >= Fraction(1, 3), "least"
    problem.solve(solver)
    result = solver.result
    assert (result.objective, result.x[x], result.y["least"]) == (mpq(1, 63), mpq(1, 9), mpq(1, 21))
    assert x.value() == 1 / 9
    problem += x <= 0
    problem.resolve()
    assert (problem.status, x.value()) == (pulp.LpStatusInfeasible, None)
    assert all(solver.result.farkas.values())


@pytest.mark.parametrize("constant", [None, 5])
def test_an_objective_with_no_variable(constant):
    problem = pulp.LpProblem()
    problem += problem.add_variable("x") == 2
    if constant:
        problem += constant
    assert problem.solve(ExactSolver()) == pulp.LpStatusOptimal
    assert problem.solver.result.objective == (constant or 0)
    assert constant is None or problem.objective.value() == constant


def test_integers_are_whole_unless_the_relaxation_is_asked_for():
    problem = pulp.LpProblem(sense=pulp.LpMaximize)
    problem += problem.add_variable("n", 0, 1.5, pulp.LpInteger)
    problem.solve(ExactSolver())
    assert (problem.objective.value(), problem.sol_status) == (1, pulp.LpSolutionOptimal)
    problem.solve(ExactSolver(mip=False).copy())
    result = problem.solver.result
    assert result.objective == 1.5 and result.certificate.problem.relaxed


def test_objectives_in_sequence_may_be_given_room():
    problem = pulp.LpProblem(sense=pulp.LpMaximize)
    x, y = problem.add_variable("x", 0), problem.add_variable("y", 0, 1)
    problem += 11 * x + y <= 1
    solver = ExactSolver()
    statuses = problem.sequentialSolve([x, y], absoluteTols=[-1e-9, 0], solver=solver)
    assert statuses == [pulp.LpStatusOptimal] * 2
    assert solver.result.objective == pytest.approx(11e-9)


def test_ordered_sets_are_refused():
    problem = built(seeded(0))
    problem.sos1["set"] = dict.fromkeys(problem.variables(), 1)
    with pytest.raises(pulp.PulpSolverError, match="special ordered sets"):
        problem.solve(ExactSolver())


def test_a_time_limit_leaves_it_not_solved():
    problem = built(seeded(0))
    assert problem.solve(ExactSolver(timeLimit=0)) == pulp.LpStatusNotSolved
    assert problem.solver.result is None


@pytest.fixture
def packing():
    """The knapsack, with its first item as the start."""
    values, weights, room = knapsack()
    problem = pulp.LpProblem(sense=pulp.LpMaximize)
    take = [problem.add_variable(f"take{k}", cat=pulp.LpBinary) for k in range(4)]
    problem += dot(values, take)
    problem += dot(weights, take) <= room, "room"
    take[0].setInitialValue(1)
    return problem


def test_an_integer_optimum_has_slacks_and_no_duals(packing):
    assert packing.solve(ExactSolver(warmStart=True)) == pulp.LpStatusOptimal
    assert [(v.varValue, v.dj) for v in packing.variables()] == [(0, None), *[(1, None)] * 3]
    assert (packing._constraints["room"].slack, packing._constraints["room"].pi) == (0, None)


def test_within_a_gap_only_a_proved_optimum_is_called_one(packing):
    solver = ExactSolver(gapRel=5, warmStart=True).copy()
    assert packing.solve(solver) == pulp.LpStatusOptimal
    proved = solver.result.status == "optimal"
    assert packing.sol_status == (
        pulp.LpSolutionOptimal if proved else pulp.LpSolutionIntegerFeasible
    )
    assert packing.objective.value() == solver.result.objective
    with pytest.raises(pulp.PulpSolverError, match="gap: expected 0 or more"):
        packing.solve(ExactSolver(gapRel=-1))


def test_a_time_limit_keeps_the_best_point(packing, monkeypatch):
    stop_after_the_start(monkeypatch)
    assert packing.solve(ExactSolver(timeLimit=1e6, warmStart=True)) == pulp.LpStatusNotSolved
    assert (packing.sol_status, packing.objective.value()) == (pulp.LpSolutionIntegerFeasible, 8)
