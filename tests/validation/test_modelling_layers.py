"""Models of PuLP, Pyomo, CVXPY and PySCIPOpt, given to `validate` and `iis` with no file between.

Each maximises 5 a + 4 b + 0.5 c + 7 with 6 a + 4 b + c <= 25, a + 2 b <= 6 and a + b >= least.
"""

import shutil

import pytest
from gmpy2 import mpq

import exactlp

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")

OPTIMUM = mpq(55, 2)


def faults(report):
    return {part.name: part.fault for part in report.faults}


def pulp_3():
    pulp = pytest.importorskip("pulp")
    if hasattr(pulp, "LpSolveStats"):
        pytest.skip("this needs the CBC that comes with PuLP 3")
    return pulp


def in_pulp(least=0, solver="PULP_CBC_CMD", **options):
    pulp = pulp_3()
    model = pulp.LpProblem("plan", pulp.LpMaximize)
    a, b = (pulp.LpVariable(name, 0, cat="Integer") for name in "ab")
    c = pulp.LpVariable("c", 0)
    model += 5 * a + 4 * b + 0.5 * c + 7
    model += 6 * a + 4 * b + c <= 25, "wood"
    model += a + 2 * b <= 6, "time"
    model += a + b >= least, "order"
    model.solve(pulp.getSolver(solver, msg=False, **options))
    return model


def in_pyomo(least=0):
    pyomo = pytest.importorskip("pyomo.environ")
    model = pyomo.ConcreteModel()
    model.k = pyomo.Var(["a", "b"], within=pyomo.NonNegativeIntegers)
    model.c, model.unused = pyomo.Var(bounds=(0, None)), pyomo.Var()
    model.fixed = pyomo.Var(initialize=5)
    model.fixed.fix()
    model.least = pyomo.Param(initialize=least, mutable=True)
    a, b = model.k.values()
    model.gain = pyomo.Objective(expr=5 * a + 4 * b + 0.5 * model.c + 7, sense=pyomo.maximize)
    model.wood = pyomo.Constraint(expr=6 * a + 4 * b + model.c + model.fixed <= 30)
    model.shop = pyomo.Block()
    model.shop.time = pyomo.Constraint(expr=(-1, a + 2 * b, 6))
    model.order = pyomo.Constraint(expr=a + b >= model.least)
    model.off = pyomo.Constraint(expr=a * b >= 100)
    model.off.deactivate()
    return model


def solved_in_pyomo(model, solver="highs", **options):
    pytest.importorskip("highspy")
    return pytest.importorskip("pyomo.environ").SolverFactory(solver).solve(model, **options)


def in_cvxpy(least=0):
    cvxpy = pytest.importorskip("cvxpy")
    k, c = cvxpy.Variable(2, name="k", integer=True), cvxpy.Variable(name="c", nonneg=True)
    rows = [[6, 4] @ k + c <= 25, k[0] + 2 * k[1] <= 6, k.sum() >= least, k >= 0]
    model = cvxpy.Problem(cvxpy.Maximize([5, 4] @ k + 0.5 * c + 7), rows)
    model.solve(solver=cvxpy.SCIPY)
    return model


def in_scip(least=0, **parameters):
    model = pytest.importorskip("pyscipopt").Model()
    model.hideOutput()
    model.setParams(parameters)
    c, a, b = model.addVar("c"), model.addVar("a", vtype="I"), model.addVar("b", vtype="I")
    model.setObjective(5 * a + 4 * b + 0.5 * c + 7, "maximize")
    model.addCons(6 * a + 4 * b + c <= 25, "wood")
    model.addCons(a + 2 * b <= 6, "time")
    model.addCons(a + b >= least, "order")
    model.optimize()
    return model


@pytest.mark.parametrize("make", [in_pulp, in_cvxpy, in_scip])
def test_a_solved_model_is_upheld(make):
    report = exactlp.validate(make())
    assert (report.verdict, report.objective) == ("exact", OPTIMUM)
    report = exactlp.validate(make(least=5))
    assert (report.verdict, report.status) == ("exact", "infeasible")


@pytest.mark.parametrize(
    ("make", "row"),
    [
        (in_pulp, "6 a + 4 b + c <= 25"),
        (in_pyomo, "6 k[a] + 4 k[b] + c <= 25"),
        (in_cvxpy, "k(0) + k(1) >= 6"),
        (in_scip, "c + 6 a + 4 b <= 25"),
    ],
)
def test_iis_prints_each_row_with_its_terms(make, row):
    assert exactlp.iis(make()) is None
    assert row in str(exactlp.iis(make(least=6)))


def test_iis_takes_a_path_and_a_model_and_cuts_no_row_short(tmp_path):
    model = exactlp.Model()
    model.add(sum(model.variable(f"v{k}", 0, 1) for k in range(20)) >= 21, "many")
    exactlp.write(model.to_problem(), path := tmp_path / "model.lp")
    for given in (model, path):
        assert " + ".join(f"v{k}" for k in range(20)) + " >= 21" in str(exactlp.iis(given))
    with pytest.raises(TypeError, match="problem: expected a Problem, a Model, a path"):
        exactlp.iis(3)


def test_pulps_values_are_what_is_judged():
    model = in_pulp()
    for variable, value in zip(model.variables(), (3, 0, 7), strict=True):
        variable.varValue = value
    assert faults(exactlp.validate(model)) == {"optimality": "not-optimal"}
    model.solver.optionsDict["gapRel"] = 0.1
    assert exactlp.validate(model).verdict == "approximate"
    model.solver.optionsDict["gapRel"], model.sol_status = 0, 2  # as at a time limit
    assert exactlp.validate(model).parts[0].text.startswith("no optimum is claimed")
    model.variables()[0].varValue = None
    with pytest.raises(exactlp.InputError, match="'a' has no value"):
        exactlp.validate(model)


def test_pulp_without_mip_solves_the_relaxation():
    report = exactlp.validate(in_pulp(mip=False))
    assert (report.verdict, report.objective) == ("exact", mpq(115, 4))
    assert report.certificate.problem.relaxed


def test_pulp_with_no_objective_and_unsolved():
    pulp = pulp_3()
    model = pulp.LpProblem()
    model += 3 * pulp.LpVariable("third") == 1000
    assert exactlp.validate(model).verdict == "inconclusive"
    model.solve(pulp.PULP_CBC_CMD(msg=False))  # which prints eight digits
    assert exactlp.validate(model, tolerance="1e-8").verdict == "approximate"


def test_the_constant_that_pulps_files_drop(tmp_path):
    model = in_pulp()
    model.writeLP(path := tmp_path / "plan.lp")
    x = {variable.name: variable.varValue for variable in model.variables()}
    assert exactlp.validate(path, model).verdict == "exact"
    for problem in (path, exactlp.read(path, relax=True)):
        point = x if problem is path else dict(exactlp.solve(problem).x)
        value = exactlp.validate(problem, point).objective + 7
        (hint,) = exactlp.validate(problem, {"objective": value, "x": point}).hints
        assert "lost a constant of 7" in hint and "PuLP" in hint
    (hint,) = exactlp.validate(model, {"objective": OPTIMUM - 7, "x": x}).hints
    assert "right but for the model's constant of 7" in hint
    assert exactlp.validate(model, {"objective": OPTIMUM - 6, "x": x}).hints == ()


@pytest.mark.parametrize("solver", ["highs", "appsi_highs", "glpk"])
def test_pyomo(solver):
    if solver == "glpk" and not shutil.which("glpsol"):
        pytest.skip("glpsol is not installed")
    model = in_pyomo()
    assert exactlp.validate(model).verdict == "inconclusive"
    results = solved_in_pyomo(model, solver)
    for report in exactlp.validate(model), exactlp.validate(model, results):
        assert (report.faults, report.objective) == ((), OPTIMUM)
    model.c.value += 1
    assert faults(exactlp.validate(model))["point"] == "infeasible-point"
    model.least = 5
    results = solved_in_pyomo(model, solver, load_solutions=False)
    verdict = exactlp.validate(model, results).verdict
    assert verdict == "exact" or (verdict, solver) == ("inconclusive", "glpk")


def test_what_pyomo_can_say_and_a_linear_program_cannot():
    pyomo, gdp = pytest.importorskip("pyomo.environ"), pytest.importorskip("pyomo.gdp")
    additions = {
        "extra is not linear": lambda m: pyomo.Constraint(expr=m.c**2 <= 1),
        "several active objectives": lambda m: pyomo.Objective(expr=m.c),
        "SOSConstraint": lambda m: pyomo.SOSConstraint(var=m.k, sos=1),
        "Disjunct": lambda m: gdp.Disjunction(expr=[[m.c <= 1], [m.c >= 2]]),
    }
    for cause, make in additions.items():
        model = in_pyomo()
        model.extra = make(model)
        with pytest.raises(exactlp.InputError, match=cause):
            exactlp.validate(model)
    with pytest.raises(exactlp.InputError, match="abstract"):
        exactlp.iis(pyomo.AbstractModel())


def test_cvxpy_with_atoms_and_a_matrix():
    cvxpy = pytest.importorskip("cvxpy")
    x = cvxpy.Variable((2, 2), name="x")
    target = pytest.importorskip("numpy").array([[1, 2], [3, 4]])
    rows = [cvxpy.max(x) <= 2.5, x[0, 1] == 0]
    model = cvxpy.Problem(cvxpy.Minimize(cvxpy.sum(cvxpy.abs(x - target))), rows)
    model.solve(solver=cvxpy.CLARABEL)
    report = exactlp.validate(model)
    assert (report.verdict, report.objective) == ("approximate", 4)
    x.value = x.value - [[0.25, 0], [0, 0]]
    report = exactlp.validate(model)
    assert faults(report) == {"optimality": "not-optimal"}
    assert report.faults[0].error == pytest.approx(0.25)
    x.value = x.value - [[0, -1], [0, 0]]
    assert exactlp.validate(model).faults[0].violations[0].name == "c1"
    with pytest.raises(exactlp.InputError, match="cannot write the problem as a linear"):
        exactlp.validate(cvxpy.Problem(cvxpy.Minimize(cvxpy.sum_squares(x))))
    assert exactlp.iis(cvxpy.Problem(cvxpy.Minimize(cvxpy.sum_squares(x)), [x >= 1, x <= 0]))


def test_scip_stopped_unsolved_and_not_linear():
    model = in_scip(**{"limits/solutions": 1})
    report = exactlp.validate(model)
    assert report.verdict == "exact" and "sollimit" in report.parts[0].text
    model.freeTransform()
    assert exactlp.validate(model).verdict == "inconclusive"
    a, b, _ = model.getVars()
    model.addCons(a * b <= 1, "curved")
    with pytest.raises(exactlp.InputError, match="curved is of SCIP's kind 'nonlinear'"):
        exactlp.validate(model)


def test_only_a_solved_model_stands_alone():
    with pytest.raises(TypeError, match=r"call validate\(model, solution\)"):
        exactlp.validate("model.lp")
