"""The model in a `pulp.LpProblem`, of PuLP 3 or 4."""

from typing import Any

import pulp  # type: ignore[import-untyped]
from gmpy2 import mpq

from exactlp.builder import Builder
from exactlp.errors import InputError
from exactlp.hosts.values import Point
from exactlp.inputs import Floats, Inputs
from exactlp.parts import require_new
from exactlp.problem import REQUIRED, Problem

IS_VERSION_4 = hasattr(pulp, "LpSolveStats")


def read(lp: Any, floats: Floats, *, costs: bool) -> Problem:
    """If its last solver had `mip=False`, this is the relaxation."""
    builder = Builder(Inputs(floats), Problem((), (), name=lp.name))
    return build(lp, builder, relax=not getattr(lp.solver, "mip", True))


def build(lp: Any, builder: Builder, *, relax: bool) -> Problem:
    if lp.has_sos() if IS_VERSION_4 else lp.sos1 or lp.sos2:
        raise InputError("special ordered sets are not part of a linear program")
    objective = lp.objective
    constant = 0 if objective is None else objective.constant
    costs = {} if objective is None else {v.name: cost for v, cost in objective.items()}
    builder.set_objective(maximize=lp.sense == pulp.LpMaximize, constant=constant)
    for variable in lp.variables():
        name, cost = variable.name, costs.get(variable.name, 0)
        j = builder.add_column(name, variable.lowBound, variable.upBound, cost)
        if variable.cat == pulp.LpInteger:
            builder.columns[j] = builder.columns[j]._replace(integer=True if relax else REQUIRED)
    for name, row in constraints(lp).items():
        entries = ((builder.column_at[v.name], value) for v, value in row.items())
        builder.add_row(name, row.getLb(), row.getUb(), entries)
    return builder.problem()


def constraints(lp: Any) -> dict[str, Any]:
    if not IS_VERSION_4:
        return dict(lp._constraints)
    rows: dict[str, Any] = {}
    for row in lp.constraints():
        require_new(row.name, rows, "constraint")
        rows[row.name] = row
    return rows


def value(expression: Any, point: Point) -> mpq:
    """A constraint stands for its left side less its right, as in PuLP."""
    if isinstance(expression, pulp.LpVariable):
        return point[expression.name]
    if not isinstance(expression, pulp.LpAffineExpression | pulp.LpConstraint):
        raise TypeError(f"expected a variable or an expression, not {type(expression).__name__}")
    terms = (point.number(a) * point[v.name] for v, a in expression.items() if a)
    return sum(terms, point.number(expression.constant))
