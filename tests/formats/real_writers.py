"""The awkward models as real programs write them.

    python real_writers.py WRITER recorded/WRITER.txt [MODEL ...]

Each program gets a process of its own, since some cannot share one. Nothing here imports exactlp.
"""

import ctypes
import ctypes.util
import gzip
import sys
from importlib.util import find_spec
from math import inf, isinf
from pathlib import Path
from tempfile import TemporaryDirectory

from awkward_models import FAMILY, MODELS

ABSENT = 77  # the exit status if the program is not installed


def _finite(side):
    return None if isinf(side) else side


def _sum(terms, x):
    return sum((value * x[j] for j, value in terms.items()), 0 * x[0])


def _objective(model, x):
    costs = {j: column.cost for j, column in enumerate(model.columns) if column.cost}
    return _sum(costs, x) + model.constant


def _halves(model):
    """For programs that have no ranged or free rows: a name, terms, a relation and a side."""
    for name, terms, lower, upper in model.rows:
        if lower == upper:
            yield name, terms, "__eq__", lower
            continue
        if lower > -inf:
            yield name, terms, "__ge__", lower
        if upper < inf:
            yield name + "_up" * (lower > -inf), terms, "__le__", upper


def gurobi(model, path):
    import gurobipy

    m = gurobipy.Model()
    x = [m.addVar(c.lower, c.upper, 0, "CI"[c.integer], c.name) for c in model.columns]
    for name, terms, lower, upper in model.rows:
        if lower > -inf and lower != upper < inf:
            m.addRange(_sum(terms, x), lower, upper, name)
        elif lower > -inf:
            m.addLConstr(_sum(terms, x), "=" if lower == upper else ">", lower, name)
        else:
            m.addLConstr(_sum(terms, x), "<", upper, name)
    m.setObjective(_objective(model, x), -1 if model.maximize else 1)
    m.write(path)


def cplex(model, path):
    import cplex

    m = cplex.Cplex()
    names, costs, lower, upper, integer = map(list, zip(*model.columns, strict=True))
    m.variables.add(costs, lower, upper, "".join("CI"[k] for k in integer) * any(integer), names)
    for name, terms, lower, upper in model.rows:
        sense = "E" if lower == upper else "L" if isinf(lower) else "G" if isinf(upper) else "R"
        side, width = min(upper, 1e20) if sense == "L" else lower, upper - lower
        entries = [list(terms), list(terms.values())]
        m.linear_constraints.add([entries], sense, [side], [width if sense == "R" else 0], [name])
    m.objective.set_sense(-1 if model.maximize else 1)
    m.objective.set_offset(model.constant)
    m.write(path)


def xpress(model, path):
    import xpress

    m = xpress.problem()
    kinds = xpress.continuous, xpress.integer
    x = [m.addVariable(c.name, c.lower, c.upper, vartype=kinds[c.integer]) for c in model.columns]
    for name, terms, lower, upper in model.rows:
        m.addConstraint(xpress.constraint(body=_sum(terms, x), lb=lower, ub=upper, name=name))
    m.setObjective(_objective(model, x), xpress.maximize if model.maximize else xpress.minimize)
    m.writeProb(path, "l" * path.endswith(".lp"))


def highs(model, path):
    import highspy

    m = highspy.Highs()
    for j, column in enumerate(model.columns):
        m.addCol(column.cost, column.lower, column.upper, 0, [], [])
        m.passColName(j, column.name)
        if column.integer:
            m.changeColIntegrality(j, highspy.HighsVarType.kInteger)
    for i, (name, terms, lower, upper) in enumerate(model.rows):
        m.addRow(lower, upper, len(terms), list(terms), list(terms.values()))
        m.passRowName(i, name)
    m.changeObjectiveOffset(model.constant)
    if model.maximize:
        m.changeObjectiveSense(highspy.ObjSense.kMaximize)
    m.writeModel(path)


def scip(model, path):
    import pyscipopt

    m = pyscipopt.Model()
    x = [m.addVar(c.name, "CI"[c.integer], _finite(c.lower), c.upper) for c in model.columns]
    for name, terms, lower, upper in model.rows:
        m.addCons(pyscipopt.ExprCons(_sum(terms, x), max(lower, -1e20), min(upper, 1e20)), name)
    m.setObjective(_objective(model, x), "maximize" if model.maximize else "minimize")
    m.writeProblem(path)


def glpk(model, path):
    lib, real = ctypes.CDLL(ctypes.util.find_library("glpk")), ctypes.c_double

    def sides(lower, upper):
        kind = 5 if lower == upper else 1 + (lower > -inf) + 2 * (upper < inf)
        return kind, real(lower), real(upper)

    lib.glp_create_prob.restype = ctypes.c_void_p
    m = ctypes.c_void_p(lib.glp_create_prob())
    for column in model.columns:
        j = lib.glp_add_cols(m, 1)
        lib.glp_set_col_name(m, j, column.name.encode())
        lib.glp_set_col_bnds(m, j, *sides(column.lower, column.upper))
        lib.glp_set_col_kind(m, j, 1 + column.integer)
        lib.glp_set_obj_coef(m, j, real(column.cost))
    for name, terms, lower, upper in model.rows:
        i, size = lib.glp_add_rows(m, 1), len(terms) + 1
        lib.glp_set_row_name(m, i, name.encode())
        lib.glp_set_row_bnds(m, i, *sides(lower, upper))
        places = (ctypes.c_int * size)(0, *(j + 1 for j in terms))
        lib.glp_set_mat_row(m, i, len(terms), places, (real * size)(0, *terms.values()))
    lib.glp_set_obj_coef(m, 0, real(model.constant))
    lib.glp_set_obj_dir(m, 1 + model.maximize)
    if path.endswith(".lp"):
        lib.glp_write_lp(m, None, path.encode())
    else:
        lib.glp_write_mps(m, 2, None, path.encode())


def cbc(model, path):
    """Its C interface takes no objective constant."""
    lib, real = ctypes.CDLL(ctypes.util.find_library("CbcSolver")), ctypes.c_double
    lib.Cbc_newModel.restype = ctypes.c_void_p
    m = ctypes.c_void_p(lib.Cbc_newModel())
    for name, cost, lower, upper, integer in model.columns:
        numbers = real(max(lower, -1e308)), real(min(upper, 1e308)), real(cost)
        lib.Cbc_addCol(m, name.encode(), *numbers, integer, 0, None, None)
    for name, terms, relation, side in _halves(model):
        places, values = (ctypes.c_int * len(terms))(*terms), (real * len(terms))(*terms.values())
        sense = ord(relation[2].upper())
        lib.Cbc_addRow(m, name.encode(), len(terms), places, values, sense, real(side))
    lib.Cbc_setObjSense(m, real(-1 if model.maximize else 1))
    (lib.Cbc_writeLp if path.endswith(".lp") else lib.Cbc_writeMps)(m, path.encode())


def python_mip(model, path):
    import mip

    m = mip.Model(solver_name="CBC")
    x = [m.add_var(c.name, c.lower, c.upper, var_type="CI"[c.integer]) for c in model.columns]
    for name, terms, relation, side in _halves(model):
        m.add_constr(getattr(_sum(terms, x), relation)(side), name)
    m.objective = (mip.maximize if model.maximize else mip.minimize)(_objective(model, x))
    m.write(path)


def pulp(model, path):
    import pulp

    m = pulp.LpProblem("awkward", -1 if model.maximize else 1)
    kinds = "Continuous", "Integer"
    x = [
        m.add_variable(c.name, _finite(c.lower), _finite(c.upper), kinds[c.integer])
        for c in model.columns
    ]
    if not hasattr(pulp, "LpSolveStats"):  # PuLP 4 has added them
        m.addVariables(x)
    m += _objective(model, x)
    for name, terms, relation, side in _halves(model):
        m += getattr(_sum(terms, x), relation)(side), name
    (m.writeLP if path.endswith(".lp") else m.writeMPS)(path)


def pyomo(model, path):
    import pyomo.environ as pyo

    m, x = pyo.ConcreteModel(), []
    for name, _, lower, upper, integer in model.columns:
        x.append(pyo.Var(bounds=(lower, upper), within=pyo.Integers if integer else pyo.Reals))
        m.add_component(name, x[-1])
    for name, terms, lower, upper in model.rows:
        sides = _finite(lower), _sum(terms, x), _finite(upper)
        if lower > -inf or upper < inf:
            m.add_component(f"r{name}", pyo.Constraint(expr=sides))
    m.goal = pyo.Objective(expr=_objective(model, x), sense=-1 if model.maximize else 1)
    m.write(path, io_options={"symbolic_solver_labels": True})


def linopy(model, path):
    import linopy

    # It replaces the signs in a variable's name, but not those in a coordinate.
    m, x = linopy.Model(), []
    for j, (name, _, lower, upper, integer) in enumerate(model.columns):
        x.append(
            m.add_variables(
                lower, upper, coords={f"at{j}": [name]}, name=f"x{j}", integer=integer
            ).sum()
        )
    for name, terms, relation, side in _halves(model):
        m.add_constraints(getattr(_sum(terms, x), relation)(side), name=name)
    m.add_objective(_objective(model, x), sense="max" if model.maximize else "min")
    m.to_file(Path(path), explicit_coordinate_names=True, progress=False)


def ortools(model, path):
    from ortools.linear_solver import pywraplp

    m = pywraplp.Solver.CreateSolver("SCIP")
    x = [m.Var(c.lower, c.upper, c.integer, c.name) for c in model.columns]
    for name, terms, lower, upper in model.rows:
        row = m.Constraint(lower, upper, name)
        for j, value in terms.items():
            row.SetCoefficient(x[j], value)
    (m.Maximize if model.maximize else m.Minimize)(_objective(model, x))
    as_lp = path.endswith(".lp")
    text = m.ExportModelAsLpFormat(False) if as_lp else m.ExportModelAsMpsFormat(False, False)
    Path(path).write_text(text, encoding="utf-8")


# Each writer, and the Python module or C library that it needs.
WRITERS = {
    "gurobi": (gurobi, "gurobipy"),
    "cplex": (cplex, "cplex"),
    "xpress": (xpress, "xpress"),
    "highs": (highs, "highspy"),
    "scip": (scip, "pyscipopt"),
    "glpk": (glpk, "libglpk"),
    "cbc": (cbc, "libCbcSolver"),
    "python-mip": (python_mip, "mip"),
    "pulp": (pulp, "pulp"),
    "pyomo": (pyomo, "pyomo"),
    "linopy": (linopy, "linopy"),
    "ortools": (ortools, "ortools"),
}


def is_installed(writer):
    need = WRITERS[writer][1]
    return bool(ctypes.util.find_library(need[3:]) if need.startswith("lib") else find_spec(need))


def write_all(writer, folder, models):
    """Write every model that the program accepts."""
    for title, model in models.items():
        for suffix in "lp", "mps":
            path = Path(folder, f"{title}.{suffix}")
            try:
                WRITERS[writer][0](model, str(path))
            except Exception as error:
                path.unlink(missing_ok=True)
                print(f"{writer} refuses {title}.{suffix}: {error!r}", file=sys.stderr)


def bundled(folder):
    """The files of a folder as one text, each below a line `=== name`. CBC may compress its own."""
    parts = []
    for path in sorted(Path(folder).iterdir()):
        data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        name = ".".join(path.name.split(".")[:2])
        parts += [f"=== {name}\n".encode(), data.removesuffix(b"\n"), b"\n"]
    return b"".join(parts)


def main(writer, bundle, *titles):
    if not is_installed(writer):
        return ABSENT
    with TemporaryDirectory() as folder:
        write_all(writer, folder, {title: MODELS[title] for title in titles or FAMILY})
        Path(bundle).write_bytes(bundled(folder))
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
