"""The model in a `pyscipopt.Model`, as it was before SCIP transformed it."""

from collections import defaultdict
from typing import Any

from gmpy2 import mpq

from exactlp.builder import Builder
from exactlp.errors import InputError
from exactlp.inputs import Floats, Inputs
from exactlp.problem import Problem, unused_name


def read(model: Any, _: Floats, *, costs: bool) -> Problem:
    def finite(side: float) -> float | None:
        return None if model.isInfinity(abs(side)) else side

    builder = Builder(Inputs("binary"), Problem((), (), name=model.getProbName()))
    maximize = model.getObjectiveSense() == "maximize"
    builder.set_objective(maximize=maximize, constant=model.getObjoffset(original=True))
    places = {}
    for name, variable in variables(model).items():
        lower, upper = finite(variable.getLbOriginal()), finite(variable.getUbOriginal())
        j = places[variable.ptr()] = builder.add_column(name, lower, upper, variable.getObj())
        builder.set_integer(j, variable.vtype() in ("BINARY", "INTEGER"))
    taken: set[str] = set()
    for row in model.getConss(transformed=False):
        if (kind := row.getConshdlrName()) != "linear":
            raise InputError(f"the constraint {row.name} is of SCIP's kind {kind!r}, not linear")
        entries: dict[int, mpq] = defaultdict(mpq)  # a variable may come twice
        for variable, entry in zip(model.getConsVars(row), model.getConsVals(row), strict=True):
            entries[places[variable.ptr()]] += mpq(entry)
        sides = finite(model.getLhs(row)), finite(model.getRhs(row))
        builder.add_row(unused_name(row.name, taken), *sides, entries.items())
    return builder.problem()


def variables(model: Any) -> dict[str, Any]:
    """By name, in the order of their making. SCIP lets two share a name."""
    taken: set[str] = set()
    made = sorted(model.getVars(transformed=False), key=lambda variable: variable.getIndex())
    return {unused_name(variable.name, taken): variable for variable in made}
