"""The things that can be fuzzed. Each is imported when it is asked for."""

from importlib import import_module

from exactlp.errors import InputError
from exactlp_fuzz.targets.target import Target

TARGETS = {
    "exactlp": ("own", "Exactlp"),
    "readers": ("readers", "Readers"),
    "highs": ("libraries", "Highs"),
    "scipy": ("libraries", "Scipy"),
    "scip": ("libraries", "Scip"),
    "sympy": ("libraries", "Sympy"),
    "glpk": ("programs", "Glpk"),
    "clp": ("programs", "Clp"),
    "cbc": ("programs", "Cbc"),
    "lp_solve": ("programs", "LpSolve"),
}


def find_target(solver: str) -> Target:
    """The target of a name, a command line with `{mps}` or `{lp}` in it, or `module:function`."""
    arguments: tuple[str, ...] = (solver,)
    if solver in TARGETS:
        (module, name), arguments = TARGETS[solver], ()
    elif "{mps}" in solver or "{lp}" in solver:
        module, name = "programs", "Program"
    elif solver.rpartition(":")[0] and solver.rpartition(":")[2].isidentifier():
        module, name = "function", "Function"
    else:
        raise InputError(
            f"unknown solver {solver!r}: name one of {', '.join(TARGETS)}, a command line with "
            "{mps} or {lp} in it, or a Python function as module:name or file.py:name"
        )
    target: Target = getattr(import_module(f"{__name__}.{module}"), name)(*arguments)
    return target
