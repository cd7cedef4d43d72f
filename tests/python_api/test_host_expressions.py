"""`result.value` takes the expressions of each adapter's host, and gives exact numbers."""

from fractions import Fraction

import pytest
from gmpy2 import mpq

from exactlp import InputError

X, Y = mpq(5, 7), mpq(1, 3)


def test_pulp():
    pulp = pytest.importorskip("pulp")
    from exactlp.adapters.pulp import ExactSolver

    problem = pulp.LpProblem(sense=pulp.LpMaximize)
    x, y = problem.add_variable("x"), problem.add_variable("y")
    problem += x + y
    problem += 7 * x <= 5
    problem += 3 * y <= 1
    for floats, tenth in ("decimal", mpq(1, 10)), ("binary", mpq(0.1)):
        problem.solve(solver := ExactSolver(floats=floats))
        assert solver.result.value(0.1 * x - y + 2) == tenth * X - Y + 2
    assert [*map(solver.result.value, [x, problem.objective])] == [X, X + Y]
    assert solver.result.value(problem.constraints()[0]) == 0
    with pytest.raises(InputError, match="has no variable 'late'"):
        solver.result.value(problem.add_variable("late"))
    with pytest.raises(TypeError, match="not LpProblem"):
        solver.result.value(problem)


def test_optlang():
    exact = pytest.importorskip("exactlp.adapters.optlang", exc_type=ImportError)
    x, y, model = exact.Variable("x"), exact.Variable("y"), exact.Model()
    model.add([row := exact.Constraint(7 * x, ub=5), exact.Constraint(3 * y, ub=1)])
    model.objective = exact.Objective(x + y)
    model.optimize()
    values = map(model.result.value, [x, 0.1 * x - y / 3 + 2, row, model.objective])
    assert [*values] == [X, X / 10 - Y / 3 + 2, 5, X + Y]
    with pytest.raises(InputError, match="not a sum or a product"):
        model.result.value(x**0.5)


def test_pyomo():
    pe = pytest.importorskip("pyomo.environ")
    from exactlp.adapters.pyomo import ExactSolver

    m = pe.ConcreteModel()
    m.x, m.unused = pe.Var([0, 1]), pe.Var(initialize=0.1)
    m.p = pe.Param(initialize=Fraction(1, 9), mutable=True)
    m.a, m.b = pe.Constraint(expr=7 * m.x[0] <= 5), pe.Constraint(expr=3 * m.x[1] <= 1)
    m.sum = pe.Expression(expr=m.x[0] + m.x[1])
    m.gain = pe.Objective(expr=m.sum, sense=pe.maximize)
    m.unused.fix()
    (solver := ExactSolver()).solve(m)
    values = map(solver.result.value, [m.x[0], m.gain, m.a, m.p * m.sum**2 / 3 + m.unused])
    assert [*values] == [X, X + Y, 5, (X + Y) ** 2 / 27 + mpq(1, 10)]
    with pytest.raises(TypeError, match="x is indexed"):
        solver.result.value(m.x)
    with pytest.raises(InputError, match="cannot be computed exactly"):
        solver.result.value(pe.sqrt(m.x[0]))


def test_cvxpy():
    cp, np = pytest.importorskip("cvxpy"), pytest.importorskip("numpy")
    from exactlp.adapters.cvxpy import ExactSolver

    x, grid = cp.Variable(2), cp.Variable((2, 2), nonneg=True)
    rows = [7 * x[0] <= 5, 3 * x[1] <= 1, 9 * grid == np.array([[1, 2], [3, 4]])]
    problem = cp.Problem(cp.Maximize(cp.sum(x)), rows)
    problem.solve(solver=(solver := ExactSolver()))
    value = solver.result.value
    assert (value(problem.objective), value(grid[0, 1])) == (X + Y, mpq(2, 9))
    assert list(value(np.array([[0.1, 1], [0, 2]]) @ x / 3)) == [(X / 10 + Y) / 3, 2 * Y / 3]
    assert [value(atom(x - 1)) for atom in (cp.norm1, cp.norm_inf, cp.max)] == [
        2 - X - Y,
        1 - Y,
        X - 1,
    ]
    shaped = cp.multiply(cp.abs(-grid.T), 2) + cp.vstack([x, cp.maximum(x, 0.5)])
    assert value(cp.trace(shaped)) == mpq(10, 9) + X + mpq(1, 2)
    with pytest.raises(InputError, match="cannot be computed exactly"):
        value(cp.exp(x))
