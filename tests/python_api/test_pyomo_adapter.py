"""The Pyomo solver, against HiGHS."""

from fractions import Fraction

import pytest
from gmpy2 import mpq
from hosted import SEEDS, dot, knapsack, related, seeded, stop_after_the_start

from command_line import run
from exactlp import InputError

pe = pytest.importorskip("pyomo.environ")

import exactlp.adapters.pyomo  # noqa: E402, F401


def ours(**options):
    return pe.SolverFactory("exactlp", **options)


def built(lp):
    """With blocks, mutable parameters, a fixed variable, and a ranged and a deactivated row."""
    m = pe.ConcreteModel()
    m.plant = pe.Block()
    m.plant.x = pe.Var(range(5), bounds=lambda _, j: lp.bounds[j])
    m.rent, m.price = pe.Var(initialize=1.5), pe.Param(initialize=2, mutable=True)
    m.rent.fix()
    x, sense = list(m.plant.x.values()), pe.maximize if lp.maximize else pe.minimize
    m.gain = pe.Objective(expr=m.price * dot(lp.costs, x) + m.rent + lp.constant, sense=sense)
    m.plant.rows = pe.ConstraintList()
    for entries, relation, side in lp.rows:
        m.plant.rows.add(related(dot(entries, x) + m.rent, relation, side + 1.5))
    m.ranged = pe.Constraint(expr=(-m.price, x[0] + x[2] / 4 + 0.25, m.price))
    m.off, m.closed = pe.Constraint(expr=x[0] >= 100), pe.Block()
    m.closed.row = pe.Constraint(expr=x[1] >= 100)
    m.off.deactivate()
    m.closed.deactivate()
    m.dual, m.rc = (pe.Suffix(direction=pe.Suffix.IMPORT) for _ in range(2))
    return m


def numbers(m):
    columns = [value for x in m.plant.x.values() for value in (x.value, m.rc[x])]
    return [pe.value(m.gain), *columns, *(m.dual[c] for c in (*m.plant.rows.values(), m.ranged))]


@pytest.mark.parametrize("seed", SEEDS)
def test_it_agrees_with_highs_as_the_model_changes(seed):
    pytest.importorskip("highspy")
    lp, solver = seeded(seed), ours()
    mine, theirs = built(lp), built(lp)
    for price in 2, 0.5:
        mine.price = theirs.price = price
        expected = pe.SolverFactory("highs").solve(theirs, load_solutions=False)
        condition = solver.solve(mine).solver.termination_condition
        assert str(condition) == solver.result.status
        assert str(condition) in str(expected.solver.termination_condition).lower()
        if pe.check_optimal_termination(expected):
            pe.SolverFactory("highs").solve(theirs)
            assert numbers(mine) == pytest.approx(numbers(theirs), abs=1e-6)


def test_nothing_is_rounded_on_the_way():
    m = pe.ConcreteModel()
    m.third = pe.Param(initialize=Fraction(1, 3), mutable=True)
    m.tenth = pe.Param(initialize=0.1, mutable=True)
    m.x, m.y = pe.Var(bounds=(0, 3 * m.tenth), domain=pe.NonNegativeReals), pe.Var()
    m.row = pe.Constraint(expr=m.y / Fraction(7) + m.third**2 <= 3 * m.tenth)
    m.gain = pe.Objective(expr=m.x + m.y, sense=pe.maximize)
    m.slack = pe.Suffix(direction=pe.Suffix.IMPORT)
    with ours() as solver:
        results = solver.solve(m, tee=True)
    assert solver.result.x == {"x": mpq(3, 10), "y": 7 * (mpq(3, 10) - mpq(1, 9))}
    assert (solver.result.y[m.row], m.slack[m.row], m.x.stale) == (7, 0, False)
    assert results.problem.lower_bound == results.problem.upper_bound == float(mpq(73, 45))


@pytest.mark.parametrize("objective", [None, 4])
def test_a_constant_objective_or_none(objective):
    m = pe.ConcreteModel()
    m.x = pe.Var()
    m.row = pe.Constraint(expr=2 * m.x == 1)
    if objective:
        m.gain = pe.Objective(expr=objective)
    pe.assert_optimal_termination((solver := ours()).solve(m))
    assert (m.x.value, solver.result.objective) == (0.5, objective or 0)


def test_a_solution_can_be_loaded_later():
    now, later = built(seeded(0)), built(seeded(0))
    ours().solve(now)
    results = ours().solve(later, load_solutions=False)
    assert later.plant.x[0].value is None
    later.solutions.load_from(results)
    assert numbers(later) == numbers(now)


@pytest.fixture
def packing():
    values, weights, room = knapsack()
    m = pe.ConcreteModel()
    m.take = pe.Var(range(4), domain=pe.Binary, initialize={0: 1})
    m.gain = pe.Objective(expr=dot(values, m.take.values()), sense=pe.maximize)
    m.room = pe.Constraint(expr=dot(weights, m.take.values()) <= room)
    m.dual = pe.Suffix(direction=pe.Suffix.IMPORT)
    return m


def test_an_integer_optimum_has_no_duals(packing):
    pe.assert_optimal_termination(ours().solve(packing))
    assert ([x.value for x in packing.take.values()], len(packing.dual)) == ([0, 1, 1, 1], 0)
    packing.take[0].fix(1)
    ours().solve(packing)
    assert pe.value(packing.gain) == 19


def test_a_time_limit_keeps_the_best_point(packing, monkeypatch):
    stop_after_the_start(monkeypatch)
    results = ours().solve(packing, warmstart=True, timelimit=1e6)
    assert results.solver.termination_condition == pe.TerminationCondition.maxTimeLimit
    assert results.problem.lower_bound == pe.value(packing.gain) == 8


def test_options_come_three_ways_and_unknown_ones_are_refused(packing):
    solver = ours(loosen=1e-9)
    solver.options["floats"] = "binary"
    solver.solve(packing, options={"gap": 0})
    assert solver.result.loosened.tolerance == mpq(1, 10**9)
    with pytest.raises(InputError, match="no option mipgap"):
        solver.solve(packing, options={"mipgap": 0})
    with pytest.raises(TypeError, match="no keyword threads"):
        solver.solve(packing, threads=2)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (lambda m: m.x * m.x, "the constraint bad is not linear"),
        (lambda m: pe.exp(m.x), "the constraint bad is not linear"),
        (lambda m: 1 / m.x, "the constraint bad is not linear"),
        (lambda m: m.x / m.zero, "the constraint bad divides by zero"),
        (lambda m: m.x * m.empty, "the constraint bad: empty has no value"),
    ],
)
def test_what_is_no_linear_program_is_named(body, cause):
    m = pe.ConcreteModel()
    m.x, m.zero, m.empty = pe.Var(), pe.Param(initialize=0, mutable=True), pe.Param(mutable=True)
    m.bad = pe.Constraint(expr=body(m) <= 1)
    with pytest.raises(InputError, match=cause):
        ours().solve(m)


def test_a_forgotten_import_is_named():
    status, _, errors = run("model.nl", "-AMPL")
    assert status == 2 and "import exactlp.adapters.pyomo" in errors
