"""The model in a `pulp.LpProblem`."""

from typing import Any

import pulp  # type: ignore[import-untyped]

from exactlp.builder import Builder
from exactlp.errors import InputError
from exactlp.inputs import Floats, Inputs
from exactlp.problem import REQUIRED, Problem


def read(lp: Any, floats: Floats, *, costs: bool) -> Problem:
    """If its last solver had `mip=False`, this is the relaxation."""
    return build(lp, floats, relax=not getattr(lp.solver, "mip", True))


def build(lp: Any, floats: Floats, *, relax: bool) -> Problem:
    if lp.sos1 or lp.sos2:
        raise InputError("special ordered sets are not part of a linear program")
    builder = Builder(Inputs(floats), Problem((), (), name=lp.name))
    objective = lp.objective or pulp.LpAffineExpression()
    builder.set_objective(maximize=lp.sense == pulp.LpMaximize, constant=objective.constant)
    for variable in lp.variables():
        name, cost = variable.name, objective.get(variable, 0)
        j = builder.add_column(name, variable.lowBound, variable.upBound, cost)
        if variable.cat == pulp.LpInteger:
            builder.columns[j] = builder.columns[j]._replace(integer=True if relax else REQUIRED)
    for name, row in lp._constraints.items():
        entries = ((builder.column_at[v.name], value) for v, value in row.items())
        builder.add_row(name, row.getLb(), row.getUb(), entries)
    return builder.problem()
