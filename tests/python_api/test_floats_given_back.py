"""A float that an adapter handed out, given back as a bound or side, is its exact value again."""

import copy
import pickle
from fractions import Fraction

import pytest
from gmpy2 import mpq

from exactlp import FloatWarning
from exactlp.adapters import recall
from exactlp.adapters.recall import Recall
from exactlp.problem import Problem

pytestmark = pytest.mark.filterwarnings("error::exactlp.FloatWarning")

X, Y, Z = (("column", name) for name in "xyz")
EXACT = mpq(5, 7)  # its nearest float is above it
TWIN = EXACT + mpq(1, 10**30)


def meaning(memory, place, value, terms=()):
    return memory.meanings(place, [value], terms)[0]


def test_either_sign_comes_back_anywhere():
    memory = Recall()
    value = memory.hand(-EXACT, X)
    assert memory.meanings(Y, [value, -value]) == [-EXACT, EXACT]


def test_a_short_decimal_is_as_written():
    memory = Recall()
    assert meaning(memory, X, memory.hand(mpq(1, 10) + mpq(1, 10**30), X)) == 0.1


def test_of_two_that_round_alike_only_ones_own_counts():
    memory = Recall()
    value = memory.hand(EXACT, X)
    assert memory.hand(TWIN, Y) == memory.hand(TWIN + 1 / mpq(10**40), frozenset("xy")) == value
    assert [meaning(memory, place, value) for place in (X, Y, Z)] == [EXACT, TWIN, value]
    assert meaning(memory, ("row", "a"), value, "x") == EXACT
    assert meaning(memory, ("row", "b"), value, "yx") > TWIN
    assert meaning(memory, ("row", "c"), value, "xz") is value


def test_a_side_keeps_its_first_meaning(monkeypatch):
    monkeypatch.setattr(recall, "CAPACITY", 0)
    memory, value = Recall(), 5 / 7
    assert meaning(memory, Y, value) is value
    memory.hand(EXACT, X)
    assert (meaning(memory, X, value), meaning(memory, Y, value)) == (EXACT, value)
    memory.make_room(Problem((), ()))
    assert (meaning(memory, X, value), meaning(memory, Z, value)) == (EXACT, value)


@pytest.mark.filterwarnings("ignore::exactlp.FragileWarning")
@pytest.mark.parametrize("floats", ["decimal", "binary"])
def test_fixing_a_value_in_pulp(floats):
    pulp = pytest.importorskip("pulp")
    from exactlp.adapters.pulp import ExactSolver

    problem, solver = pulp.LpProblem(sense=pulp.LpMaximize), ExactSolver(floats=floats)
    x = problem.add_variable("x", 0)
    problem += x
    problem += 7 * x <= 5
    problem.solve(solver)
    x.fixValue()
    for _ in range(2):
        problem.solve(solver)
        assert solver.result.objective == (EXACT if floats == "decimal" else None)
    with pytest.warns(FloatWarning, match="looks like 5/7"):
        problem.solve(other := ExactSolver())
    assert other.result.status == "infeasible"


@pytest.mark.parametrize("constant", [0, 0.7])
def test_objectives_in_sequence(constant):
    pulp = pytest.importorskip("pulp")
    from exactlp.adapters.pulp import ExactSolver

    problem, solver = pulp.LpProblem(sense=pulp.LpMaximize), ExactSolver()
    x, y, z = (problem.add_variable(name, 0, 1) for name in "xyz")
    problem += 7 * x + z <= 5
    problem += 11 * y + z <= 1
    problem.sequentialSolve([0.1 * x + 0.3 * y + constant, -1 * x, z], solver=solver)
    assert solver.result.x == {"x": EXACT, "y": mpq(1, 11), "z": 0}


def test_cvxpy():
    cp = pytest.importorskip("cvxpy")
    from exactlp.adapters.cvxpy import ExactSolver

    x, solver = cp.Variable(2, nonneg=True, name="x"), ExactSolver()
    rows = [7 * x[0] + x[1] <= 5]
    first = cp.Problem(cp.Maximize(3 * x[0]), rows)
    first.solve(solver=solver)
    for demand in x[0] >= x.value[0], 3 * x[0] >= first.value:
        cp.Problem(cp.Maximize(x[1]), [*rows, demand]).solve(solver=solver)
        assert list(solver.result.value(x)) == [EXACT, 0]


def test_pyomo():
    pe = pytest.importorskip("pyomo.environ")
    from exactlp.adapters.pyomo import ExactSolver

    model, solver = pe.ConcreteModel(), ExactSolver()
    model.x, model.y = pe.Var(domain=pe.NonNegativeReals), pe.Var(domain=pe.NonNegativeReals)
    model.room = pe.Constraint(expr=7 * model.x + model.y <= 5)
    model.gain = pe.Objective(expr=0.3 * model.x + Fraction(1, 100) * model.y, sense=pe.maximize)
    solver.solve(model)
    best = pe.value(model.gain)
    for demand in (
        lambda m: m.x.fix(),
        lambda m: m.x.setlb(m.x.value),
        lambda m: m.add_component("keep", pe.Constraint(expr=m.gain.expr >= best)),
    ):
        demand(twin := model.clone())
        twin.gain.expr = twin.y
        solver.solve(twin)
        assert solver.result.x == {"x": EXACT, "y": 0}


@pytest.mark.parametrize("copied", [copy.deepcopy, lambda m: pickle.loads(pickle.dumps(m))])
def test_a_copy_of_an_optlang_model_keeps_the_meaning(copied):
    exact = pytest.importorskip("exactlp.adapters.optlang", exc_type=ImportError)
    x, model = exact.Variable("x", 0), exact.Model()
    model.add(exact.Constraint(7 * x, ub=5))
    model.objective = exact.Objective(x)
    model.optimize()
    x.lb = x.primal
    for twin in copied(model), exact.Model.clone(model), model:
        assert (twin.optimize(), twin.result.objective) == ("optimal", EXACT)
