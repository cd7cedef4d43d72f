"""A `highspy.Highs`, and the results of SciPy and of our own `linprog`, as solutions."""

import pytest
from gmpy2 import mpq
from real_programs import CARGO, INTEGER, MODELS, solved_by_highs

import exactlp
from exactlp.problem import Column, Problem, Row


def names(report):
    return [part.name for part in report.parts]


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize(
    ("model", "vector"), [("mill", "duals"), ("tight", "farkas"), ("open", "ray")]
)
def test_highs_is_upheld_with_its_own_model_or_with_ours(model, vector, maximize, tmp_path):
    pytest.importorskip("highspy")
    problem = exactlp.read(MODELS / f"{model}.lp")
    if maximize != problem.maximize:
        columns = tuple(column._replace(cost=-column.cost) for column in problem.columns)
        problem = problem._replace(columns=columns, maximize=maximize)
    exactlp.write(problem, path := tmp_path / "model.lp")
    highs = solved_by_highs(path, presolve="off")
    for given in (path, highs):
        report = exactlp.validate(given, highs)
        assert report.verdict in ("exact", "approximate")
        assert vector in names(report)


def test_the_model_in_highs_is_binary_and_may_have_no_names():
    highspy = pytest.importorskip("highspy")
    highs = highspy.Highs()
    highs.silent()
    x = highs.addVariable(obj=1)
    highs.addConstr(x >= 0.1)
    assert exactlp.validate(highs, highs).verdict == "inconclusive"
    highs.run()
    report = exactlp.validate(highs, highs)
    assert (report.verdict, report.objective, report.basis.optimal) == ("exact", mpq(0.1), True)
    with pytest.raises(exactlp.InputError, match="HiGHS has 1 columns"):
        exactlp.validate(MODELS / "mill.lp", highs)


def test_scipy():
    linprog = pytest.importorskip("scipy.optimize").linprog
    problem = Problem(
        (Row("ub", None, mpq(4)), Row("eq", mpq(1), mpq(1))),
        (
            Column("x", mpq(-1), mpq(0), None, {0: mpq(1), 1: mpq(1)}),
            Column("y", mpq(-2), mpq(0), None, {0: mpq(6), 1: mpq(-1)}),
        ),
    )
    result = linprog([-1, -2], [[1, 6]], [4], [[1, -1]], [1])
    report = exactlp.validate(problem, result)
    assert (report.verdict, report.objective) == ("approximate", mpq(-16, 7))
    assert "duals" in names(report)
    assert exactlp.validate(problem, result.x).verdict == "approximate"

    columns = tuple(column._replace(cost=-column.cost) for column in problem.columns)
    mirrored = problem._replace(columns=columns, maximize=True, constant=mpq(3))
    assert exactlp.validate(mirrored, result).verdict == "approximate"

    result.ineqlin.marginals *= -1
    assert [part.name for part in exactlp.validate(problem, result).faults] == ["duals"]
    infeasible = linprog([-1, -2], [[1, 6]], [-4], [[1, -1]], [1])
    assert exactlp.validate(problem, infeasible).faults[0].fault == "wrong-status"


def faults(report):
    return {part.name: part.fault for part in report.faults}


def test_highs_with_integers():
    pytest.importorskip("highspy")
    report = exactlp.validate(solved_by_highs(CARGO))
    assert (report.faults, report.objective, names(report)[-1]) == ((), mpq(1595, 4), "bound")
    loose = solved_by_highs(CARGO, mip_rel_gap=0.5)
    assert exactlp.validate(loose).verdict == "approximate"
    assert "optimality" in faults(exactlp.validate(loose, gap=0))
    stopped = exactlp.validate(CARGO, solved_by_highs(CARGO, mip_max_improving_sols=1))
    assert not stopped.faults and "optimality" not in names(stopped) and stopped.rounded
    relaxed = exactlp.validate(solved_by_highs(CARGO, solve_relaxation=True))
    assert not relaxed.faults and relaxed.certificate.problem.relaxed
    assert (
        faults(exactlp.validate(solved_by_highs(INTEGER / "big-m-leak.lp")))["rounding"] == "leak"
    )


def test_highs_with_several_objectives_or_a_semi_continuous_column():
    highspy = pytest.importorskip("highspy")
    highs = highspy.Highs()
    highs.silent()
    highs.addConstr(highs.addVariable(ub=3, obj=7) + highs.addVariable(ub=3) <= 4)
    for priority, costs in enumerate(([-1, 0], [0, -2])):
        objective = highspy.HighsLinearObjective()
        objective.coefficients, objective.priority = costs, priority
        objective.weight, objective.offset = 2, 1
        highs.addLinearObjective(objective)
    highs.run()
    report = exactlp.validate(highs)
    assert (report.verdict, report.objective) == ("exact", -10)
    highs.setOptionValue("blend_multi_objectives", False)
    highs.run()
    for model in (highs, report.certificate.problem):
        with pytest.raises(exactlp.InputError, match="lexicographic objectives"):
            exactlp.validate(model, highs)
    assert exactlp.iis(highs) is None
    highs.changeColIntegrality(0, highspy.HighsVarType.kSemiContinuous)
    with pytest.raises(exactlp.InputError, match="column 0 is semi-continuous"):
        exactlp.iis(highs)


KNAPSACK = {"c": [-5, -4], "A_ub": [[6, 4], [1, 2]], "b_ub": [24, 6]}


@pytest.mark.parametrize(("integrality", "optimum"), [(0, -21), (1, -20)])
def test_results_of_linprog_ours_and_scipys(integrality, optimum):
    ours = exactlp.linprog(**KNAPSACK, integrality=integrality)
    problem = ours.certificate.problem
    for given in [ours], [problem, ours], [ours.exact], [exactlp.Model.from_problem(problem), ours]:
        report = exactlp.validate(*given)
        assert (report.verdict, report.objective) == ("exact", optimum)
        assert ("duals" in names(report)) == (not integrality)
    theirs = pytest.importorskip("scipy.optimize").linprog(**KNAPSACK, integrality=integrality)
    assert exactlp.validate(problem, theirs).verdict in ("exact", "approximate")
    ours.x[0] -= 1
    assert "optimality" in faults(exactlp.validate(ours))


def test_scipys_milp_states_a_bound():
    milp = pytest.importorskip("scipy.optimize").milp
    problem = exactlp.linprog(**KNAPSACK, integrality=1).certificate.problem
    result = milp([-5, -4], constraints=(KNAPSACK["A_ub"], [0, 0], [24, 6]), integrality=1)
    result.update(x=[3.0, 1.0], fun=-19.0, mip_dual_bound=-21.0)
    assert exactlp.validate(problem, result).verdict == "approximate"
    result.update(status=1, mip_dual_bound=-19.5)
    assert faults(exactlp.validate(problem, result)) == {"bound": "wrong-bound"}


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("method", ["trust-constr", "SLSQP"])
def test_each_method_of_minimize_has_its_own_codes(method):
    optimize = pytest.importorskip("scipy.optimize")
    problem = exactlp.linprog(**KNAPSACK).certificate.problem

    def minimized(**options):
        rows = optimize.LinearConstraint(KNAPSACK["A_ub"], ub=KNAPSACK["b_ub"])
        terms = {"constraints": rows, "bounds": [(0, None)] * 2, "options": options}
        return optimize.minimize(lambda x: x @ KNAPSACK["c"], [0.1, 0.1], method=method, **terms)

    assert exactlp.validate(problem, minimized(maxiter=1)).parts[0].fault == "limit"
    assert exactlp.validate(problem, minimized(), tolerance="1e-3").verdict == "approximate"
