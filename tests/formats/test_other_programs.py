"""The real programs read our files, and we read theirs."""

import re
import shutil
import subprocess

import pytest
from model_files import noting, read_text

from exactlp import Model, solve
from exactlp.basis import AT_LOWER, AT_UPPER, BASIC, Basis
from exactlp.errors import InputError
from exactlp.formats import read, read_basis, write, write_basis

# Ranges at either side, a free row, an empty row and column, every kind of bound, odd names.
MODEL = """\
Minimize
 cost: - x + 2 y_a_rather_long_name + z(1,2) - 0.125 n#1 + 0 idle + fixed - top + k
Subject To
 high: -2 <= x + fixed <= 4.5
 low.1: -7 <= y_a_rather_long_name - x <= 30
 spare: x + top >= -inf
 cap: n#1 + top <= 5
 need: z(1,2) + k >= -20
 same: n#1 - 2 k = -10
 empty: 0 x <= 3
Bounds
 x free
 -inf <= y_a_rather_long_name <= 8
 z(1,2) >= -3
 -9 <= n#1 <= -1
 fixed = 1.5
 top <= 2
General
 k
End
"""
OPTIMUM = -19.375  # of the relaxation


def run(*command):
    if shutil.which(command[0]) is None:
        pytest.skip(f"{command[0]} is not installed")
    done = subprocess.run(command, capture_output=True, text=True, check=True, timeout=60)
    return done.stdout + done.stderr


def new_highs(path):
    solver = pytest.importorskip("highspy").Highs()
    solver.silent()
    solver.setOptionValue("solve_relaxation", True)
    assert solver.readModel(str(path)).name != "kError"
    return solver


def highs(ours, theirs):
    solver = new_highs(ours)
    solver.writeModel(str(theirs))
    solver.run()
    return solver.getObjectiveValue()


def glpk(ours, theirs):
    reading, writing = ("--lp" if path.suffix == ".lp" else "--freemps" for path in (ours, theirs))
    report = ours.with_suffix(".txt")
    run("glpsol", reading, ours, "--w" + writing[2:], theirs, "--nomip", "-o", report)
    return float(re.search(r"Objective: .* = (\S+)", report.read_text())[1])


def clp(ours, theirs):
    log = run("clp", ours, "-presolve", "off", "-export", theirs, "-solve")
    return float(re.search(r"Optimal objective (\S+)", log)[1])


def scip(ours, theirs):
    model = pytest.importorskip("pyscipopt").Model()
    model.hideOutput()
    model.readProblem(str(ours))
    model.writeProblem(str(theirs), verbose=False)
    model.relax()
    model.optimize()
    return model.getObjVal()


def cplex(ours, theirs):
    model = pytest.importorskip("cplex").Cplex()
    model.set_results_stream(None)
    model.read(str(ours))
    model.write(str(theirs))
    model.set_problem_type(model.problem_type.LP)
    model.solve()
    return model.solution.get_objective_value()


def gurobi(ours, theirs):
    model = pytest.importorskip("gurobipy").read(str(ours))
    model.write(str(theirs))
    model = model.relax()
    model.optimize()
    return model.ObjVal


def meaning(problem):
    """What no program may change: each may drop what is void, split a range or give it a slack."""
    sums = [{} for _ in problem.rows]
    sides = [[row.lower, row.upper] for row in problem.rows]
    columns = {}
    for x in problem.columns:
        if x.name.startswith("~r_"):
            (index,) = x.entries
            sides[index] = [sides[index][0] + x.lower, sides[index][1] + x.upper]
        elif x.cost or x.entries:
            columns[x.name] = x.cost, x.lower, x.upper, x.integer
            for index, value in x.entries.items():
                sums[index][x.name] = value
    halves = {
        (frozenset(terms.items()), which, side)
        for terms, pair in zip(sums, sides, strict=True)
        for which, side in enumerate(pair)
        if terms and side is not None and abs(side) < 10**30
    }
    return columns, halves, problem.maximize, problem.constant


UNREADABLE = {
    (glpk, "maximize", ".mps"),
    (clp, "maximize", ".mps"),
    (glpk, "constant", ".mps"),
    (glpk, "constant", ".lp"),
    (clp, "constant", ".lp"),
}


@pytest.fixture
def problem(tmp_path):
    return read_text(tmp_path, MODEL, relax=True)[0]


@pytest.mark.parametrize("theirs", ["mps", "lp"])
@pytest.mark.parametrize("ours", ["mps", "lp"])
@pytest.mark.parametrize("variant", ["plain", "maximize", "constant"])
@pytest.mark.parametrize("program", [highs, glpk, clp, scip])
def test_there_and_back(tmp_path, problem, program, variant, ours, theirs):
    optimum = OPTIMUM
    if variant == "maximize":
        columns = tuple(x._replace(cost=-x.cost) for x in problem.columns)
        problem, optimum = problem._replace(columns=columns, maximize=True), -optimum
    elif variant == "constant":
        problem, optimum = problem._replace(constant=problem.constant + 5), optimum + 5
    ours, theirs = tmp_path / f"ours.{ours}", tmp_path / f"theirs.{theirs}"
    _, warnings = noting(write, problem, ours)
    if (program, variant, ours.suffix) in UNREADABLE:
        assert program.__name__.upper() in warnings[0]
        return
    assert program(ours, theirs) == pytest.approx(optimum)
    if program is clp or (program is glpk and theirs.suffix == ".mps"):  # MPS, with no sense
        problem = problem._replace(maximize=False)
    assert meaning(noting(read, theirs, relax=True)[0]) == meaning(problem)


@pytest.mark.parametrize("theirs", ["mps", "lp"])
@pytest.mark.parametrize("ours", ["mps", "lp"])
@pytest.mark.parametrize("program", [cplex, gurobi])
def test_programs_that_add_columns_keep_the_optimum(tmp_path, problem, program, ours, theirs):
    ours, theirs = tmp_path / f"ours.{ours}", tmp_path / f"theirs.{theirs}"
    _, (warning,) = noting(write, problem._replace(constant=problem.constant + 5), ours)
    optimum = program(ours, theirs)
    if program is gurobi and ours.suffix == ".lp":
        assert "Gurobi takes the objective's constant for a column" in warning
        assert optimum == pytest.approx(OPTIMUM)
    else:
        assert optimum == pytest.approx(OPTIMUM + 5)
        assert solve(noting(read, theirs, relax=True)[0]).objective == OPTIMUM + 5


def test_qsopt_ex_reads_every_kind_of_bound(tmp_path, problem):
    columns = tuple(x._replace(integer=False) for x in problem.columns)
    write(problem._replace(columns=columns), tmp_path / "ours.lp")
    run("esolver", "-L", "-O", tmp_path / "theirs.sol", tmp_path / "ours.lp")
    assert "Value = -155/8" in (tmp_path / "theirs.sol").read_text()


def test_the_advice_on_lp_solves_dialect_works(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError) as refusal:
        read_text(tmp_path, "max: 3x + 2y + 5;\nc1: x + y <= 4;\n")
    run(*str(refusal.value).split("`")[1].replace("MODEL", "model").split())
    assert solve(noting(read, "model.mps")[0]).objective == 17


def test_glpk_and_names_with_spaces(tmp_path, problem):
    problem = problem._replace(
        rows=tuple(row._replace(name=f"row {i}") for i, row in enumerate(problem.rows)),
        columns=tuple(x._replace(name=f"x {j}") for j, x in enumerate(problem.columns)),
    )
    write(problem, tmp_path / "ours.mps")
    run("glpsol", "--mps", tmp_path / "ours.mps", "--check", "--wmps", tmp_path / "theirs.mps")
    theirs, _ = noting(read, tmp_path / "theirs.mps", relax=True)
    # GLPK takes the spaces out.
    columns = tuple(x._replace(name=x.name.replace("x", "x ")) for x in theirs.columns)
    assert meaning(theirs._replace(columns=columns)) == meaning(problem)


@pytest.mark.parametrize("method", ["writeLP", "writeMPS"])
def test_pulp(tmp_path, method):
    pulp = pytest.importorskip("pulp")
    text = "max\n obj: 2 x - y + k\nst\n a: x + y <= 4.5\n b: x - k = -1\n"
    text += "bounds\n x free\n -inf <= y <= -2\n k >= -3\ngeneral\n k\nend"
    problem, _ = read_text(tmp_path, text, relax=True)
    # PuLP reads MPS only, and not its sense.
    write(problem._replace(maximize=False), tmp_path / "ours.mps")
    (_, model), _ = noting(pulp.LpProblem.fromMPS, str(tmp_path / "ours.mps"))
    model.sense = pulp.LpMaximize
    noting(getattr(model, method), str(tmp_path / "theirs"))
    assert meaning(noting(read, tmp_path / "theirs", relax=True)[0]) == meaning(problem)


# One optimal basis only: ranges at either side, one-sided rows, and a column at its upper bound.
VERTEX = """\
Minimize
 obj: - a + b - c + d - top
Subject To
 high: 1 <= a <= 4
 low: 2 <= b <= 5
 cap: c + 0.5 top <= 6
 need: d >= 1
 slack: a + b <= 50
Bounds
 top <= 3
End
"""
BASIS = Basis(bytes([BASIC] * 4 + [AT_UPPER]), bytes([AT_UPPER, AT_LOWER] * 2 + [BASIC]))


@pytest.fixture
def vertex(tmp_path):
    problem, _ = read_text(tmp_path, VERTEX)
    write(problem, tmp_path / "v.mps")
    write_basis(BASIS, problem, tmp_path / "ours.bas")
    return problem, tmp_path / "v.mps", tmp_path / "ours.bas", tmp_path / "theirs.bas"


def test_clp_bases(vertex):
    problem, model, ours, theirs = vertex
    log = run("clp", model, "-presolve", "off", "-basisI", ours, "-primalS", "-basisO", theirs)
    assert " - 0 iterations" in log
    assert read_basis(theirs, problem) == BASIS


def test_qsopt_ex_bases(vertex):
    problem, model, ours, theirs = vertex
    log = run("esolver", "-B", ours, "-b", theirs, model)
    assert "Problem Solved Exactly" in log
    assert read_basis(theirs, problem) == BASIS


def test_highs_bases(vertex):
    problem, model, _, theirs = vertex
    solver = new_highs(model)
    solver.run()
    solver.writeBasis(str(theirs))
    assert read_basis(theirs, problem) == BASIS


@pytest.mark.parametrize("bounds", [(-2, 3), (2, 3), (-3, -2), (0, 3)])
def test_scip_keeps_both_bounds_of_an_integer(bounds, tmp_path):
    reader = pytest.importorskip("pyscipopt").Model()
    model = Model()
    model.minimize(model.variable("x", lower=bounds[0], upper=bounds[1], integer=True))
    write(model.to_problem(), tmp_path / "ours.mps")
    reader.hideOutput()
    reader.readProblem(str(tmp_path / "ours.mps"))
    (x,) = reader.getVars()
    assert (x.getLbOriginal(), x.getUbOriginal()) == bounds
