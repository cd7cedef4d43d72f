"""Each adapter warns of a fragile answer, and takes `loosen`."""

import copy
from fractions import Fraction

import pytest

import exactlp
from exactlp import FragileWarning

pytestmark = [
    pytest.mark.filterwarnings("error::exactlp.FragileWarning"),
    pytest.mark.filterwarnings("ignore::exactlp.FloatWarning"),
]
TOTAL = 0.1 + 0.2  # which x <= 0.3 just misses


def by_linprog(loosen, total=TOTAL):
    result = exactlp.linprog([1], [[-1]], [-total], bounds=(0, 0.3), loosen=loosen)
    assert ("loosened by" if loosen else "Note: the") in result.message
    return result.fun


def by_milp(loosen):
    return exactlp.milp([1], bounds=(0, 0.3), constraints=([[1]], TOTAL, None), loosen=loosen).fun


def by_pulp(loosen, total=TOTAL):
    pulp = pytest.importorskip("pulp")
    from exactlp.adapters.pulp import ExactSolver

    problem = pulp.LpProblem()
    x = problem.add_variable("x", 0, 0.3)
    problem += x
    problem += x >= total
    problem.solve(ExactSolver(loosen=loosen).copy())
    return x.varValue


def by_cvxpy(loosen, as_option=False):
    cvxpy = pytest.importorskip("cvxpy")
    from exactlp.adapters.cvxpy import ExactSolver

    x = cvxpy.Variable()
    problem = cvxpy.Problem(cvxpy.Minimize(x), [x >= TOTAL, x <= 0.3])
    if as_option:
        problem.solve(solver=ExactSolver(), loosen=loosen)
    else:
        problem.solve(solver=ExactSolver(loosen=loosen))
    return x.value


def by_cvxpy_option(loosen):
    return by_cvxpy(loosen, as_option=True)


def by_optlang(loosen):
    pytest.importorskip("optlang")
    from exactlp.adapters import optlang

    model, x = optlang.Model(), optlang.Variable("x", lb=0, ub=0.3)
    model.add(optlang.Constraint(x, lb=TOTAL))
    model.objective = optlang.Objective(x, direction="min")
    model.configuration.loosen = loosen
    model = copy.deepcopy(model)
    return model.objective.value if model.optimize() == "optimal" else None


@pytest.mark.parametrize(
    "solve", [by_linprog, by_milp, by_pulp, by_cvxpy, by_cvxpy_option, by_optlang]
)
def test_a_warning_and_its_remedy(solve):
    with pytest.warns(FragileWarning, match="loosen=1e-10"):
        assert solve(None) is None
    assert float(solve(1e-10)) == pytest.approx(0.3)


def test_a_host_is_told_of_a_thin_margin_in_written_data():
    assert by_linprog(None, Fraction("0.3000000000000000000001")) is None
    with pytest.warns(FragileWarning, match="taken as written"):
        assert by_pulp(None, 0.300000000001) is None


def test_lp_5_of_cvxpy():
    """Two of its equations are combinations of the others, in doubles."""
    cases = pytest.importorskip("cvxpy.tests.solver_test_helpers")
    from exactlp.adapters.cvxpy import ExactSolver

    case = cases.lp_5()
    with pytest.warns(FragileWarning):
        case.prob.solve(solver=ExactSolver())
    value = case.prob.solve(solver=ExactSolver(loosen=1e-10))
    assert value == pytest.approx(case.expect_val, rel=1e-6)


def test_five_equations_of_rank_four():
    """The figures of SciPy's bug 8174. Its fractions make the equations inconsistent in doubles."""
    equations = [
        [1, 1, 1, 1, 1, 1, 0],
        [0.3, 1.3, 0.9, 0, 0, 0, -1],
        [0.3, 0, 0, 0, 0, 0, -2 / 3],
        [0, 0.65, 0, 0, 0, 0, -1 / 15],
        [0, 0, 0.3, 0, 0, 0, -1 / 15],
    ]
    problem = {"c": [1, *[0] * 6], "A_eq": equations, "b_eq": [100, *[0] * 4], "bounds": (2, None)}
    with pytest.warns(FragileWarning):
        assert exactlp.linprog(**problem).status == 2
    assert float(exactlp.linprog(**problem, loosen=1e-10).fun) == pytest.approx(130 / 3, rel=1e-6)
