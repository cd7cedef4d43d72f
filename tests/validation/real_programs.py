"""Having real solvers write solution files. Run as a script, this renews the recorded ones."""

import importlib.util
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import exactlp

HERE = Path(__file__).resolve().parent
MODELS, RECORDED = HERE / "models", HERE / "recorded"
CARGO, INTEGER = HERE / "cargo.lp", HERE.parent / "data" / "integer"


class Writer(NamedTuple):
    """`needs` is a program or a Python package. `write` solves a model and writes a file."""

    needs: str
    write: Callable[[Path, Path], None]

    def is_installed(self):
        return bool(shutil.which(self.needs) or importlib.util.find_spec(self.needs))


def _run(*words, folder):
    ran = subprocess.run([*map(str, words)], cwd=folder, capture_output=True, text=True, timeout=60)
    return ran.stdout


def _glpsol(*options):
    def write(model, out):
        format = "--lp" if model.suffix == ".lp" else "--freemps"
        _run("glpsol", format, model.name, "--nopresol", *options, out, folder=model.parent)

    return Writer("glpsol", write)


def _coin(program, *options, before=()):
    def write(model, out):
        _run(program, model.name, *before, "-solve", *options, out, folder=model.parent)

    return Writer(program, write)


def _lp_solve(*options):
    def write(model, out):
        if model.suffix == ".lp":  # its own LP format is another one
            problem, model = exactlp.read(model), out.with_suffix(".mps")
            exactlp.write(problem, model)
        out.write_text(_run("lp_solve", *options, "-fmps", model.name, folder=model.parent))

    return Writer("lp_solve", write)


def _esolver(model, out):
    _run("esolver", *["-L"] * (model.suffix == ".lp"), "-O", out, model.name, folder=model.parent)


def _soplex_log(model, out):
    log = _run("soplex", model.name, "-x", "-y", folder=model.parent)
    out.write_text(log[log.index("SoPlex status") :])


def _soplex_exact(model, out):
    exact = [
        "--readmode=1",
        "--solvemode=2",
        "--int:syncmode=1",
        "--real:feastol=0",
        "--real:opttol=0",
    ]
    x, y = out.with_suffix(".x"), out.with_suffix(".y")
    _run("soplex", *exact, f"-X={x}", f"-Y={y}", model.name, folder=model.parent)
    out.write_text(x.read_text() + y.read_text())


def solved_by_highs(model, **options):
    import highspy

    highs = highspy.Highs()
    highs.silent()
    for name, value in options.items():
        highs.setOptionValue(name, value)
    highs.readModel(str(model))
    highs.run()
    return highs


def _highs(style, model, out, **options):
    highs = solved_by_highs(model, **options)
    highs.writeBasis(str(out)) if style is None else highs.writeSolution(str(out), style)


def _scip(model, out):
    import pyscipopt

    scip = pyscipopt.Model()
    scip.hideOutput()
    scip.readProblem(str(model))
    scip.optimize()
    scip.writeBestSol(str(out))


def _scip_within_a_gap(model, out):
    script = f"read {model.name} set limits gap 0.5 optimize write solution {out} quit"
    _run("scip", "-c", script, folder=model.parent)


def _cplex(model, out, gap=1e-4):
    import cplex

    solver = cplex.Cplex()
    for silence in ("log", "results", "warning"):
        getattr(solver, f"set_{silence}_stream")(None)
    solver.read(str(model))
    solver.set_problem_name(model.stem)
    solver.parameters.preprocessing.presolve.set(0)  # or it has no solution to write
    solver.parameters.mip.tolerances.mipgap.set(gap)
    solver.solve()
    solver.solution.write(str(out))


def _gurobi(suffix, model, out, **options):
    import gurobipy

    options |= {"OutputFlag": 0, "JSONSolDetail": 1, "InfUnbdInfo": 1}
    with gurobipy.Env(params=options) as env, gurobipy.read(str(model), env) as solver:
        solver.optimize()
        if suffix == ".json" or solver.Status == gurobipy.GRB.OPTIMAL:
            solver.write(str(written := out.with_suffix(suffix)))
            written.replace(out)


def _exactlp(model, out):
    out.write_text(_run(sys.executable, "-m", "exactlp", "solve", model, "--json", folder=None))


WRITERS = {
    "highs-raw": Writer("highspy", partial(_highs, 0)),
    "highs-pretty": Writer("highspy", partial(_highs, 1)),
    "highs-glpsol": Writer("highspy", partial(_highs, 2)),
    "highs-sparse": Writer("highspy", partial(_highs, 4)),
    "highs-basis": Writer("highspy", partial(_highs, None)),
    "glpk-written": _glpsol("-w"),
    "glpk-printed": _glpsol("-o"),
    "glpk-interior": _glpsol("--interior", "-w"),
    "clp": _coin("clp", "-solution"),
    "clp-all": _coin("clp", "-printingOptions", "all", "-solution"),
    "clp-basis": _coin("clp", "-basisOut"),
    "cbc": _coin("cbc", "-solution"),
    "scip": Writer("pyscipopt", _scip),
    "soplex-log": Writer("soplex", _soplex_log),
    "soplex-exact": Writer("soplex", _soplex_exact),
    "lp_solve": _lp_solve("-S3"),
    "lp_solve-duals": _lp_solve("-S4"),
    "qsopt": Writer("esolver", _esolver),
    "cplex": Writer("cplex", _cplex),
    "gurobi-sol": Writer("gurobipy", partial(_gurobi, ".sol")),
    "gurobi-json": Writer("gurobipy", partial(_gurobi, ".json")),
    "exactlp": Writer("exactlp", _exactlp),
}


OF_LPS_ALONE = ("highs-basis", "glpk-interior", "clp", "soplex", "qsopt")
INTEGER_WRITERS = {name: w for name, w in WRITERS.items() if not name.startswith(OF_LPS_ALONE)}

# Searches that end early, by a gap or a limit.
STOPPED_WRITERS = {
    "highs-gap": Writer("highspy", partial(_highs, 0, mip_rel_gap=0.5)),
    "highs-limit": Writer("highspy", partial(_highs, 1, mip_max_improving_sols=1)),
    "glpk-gap": _glpsol("--mipgap", 0.5, "-w"),
    "glpk-printed-gap": _glpsol("--mipgap", 0.5, "-o"),
    "cbc-gap": _coin("cbc", "-solution", before=["-ratio", 0.5]),
    "cbc-limit": _coin("cbc", "-solution", before=["-maxSolutions", 1]),
    "scip-gap": Writer("scip", _scip_within_a_gap),
    "lp_solve-limit": _lp_solve("-S3", "-f"),
    "cplex-gap": Writer("cplex", partial(_cplex, gap=0.5)),
    "gurobi-gap": Writer("gurobipy", partial(_gurobi, ".json", MIPGap=0.5)),
    "gurobi-limit": Writer("gurobipy", partial(_gurobi, ".json", SolutionLimit=1)),
}


def record():
    jobs = [(model, WRITERS) for model in sorted(MODELS.glob("*.lp"))]
    jobs += [(INTEGER / "big-m-leak.lp", INTEGER_WRITERS)]
    jobs += [(CARGO, INTEGER_WRITERS | STOPPED_WRITERS)]
    for model, writers in jobs:
        for format, writer in writers.items():
            if not writer.is_installed():
                continue
            with tempfile.TemporaryDirectory() as folder:
                writer.write(model, out := Path(folder, "solution"))
                if out.exists():
                    shutil.copy(out, RECORDED / f"{model.stem}.{format}")


if __name__ == "__main__":
    record()
