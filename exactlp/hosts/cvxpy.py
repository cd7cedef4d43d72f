"""The linear program into which CVXPY compiles a problem.

It has columns and rows of its own for atoms such as `abs` and `max`. The rows of
`problem.constraints[2]` are named `c2`, or `c2(0)`, `c2(1)` and so on.
"""

from collections.abc import Iterator
from contextlib import suppress
from inspect import getclosurevars
from itertools import product
from typing import Any

import cvxpy
import numpy as np
from cvxpy import settings
from cvxpy.atoms.affine.promote import Promote
from gmpy2 import mpq

from exactlp.builder import Builder
from exactlp.errors import InputError
from exactlp.hosts.values import Point
from exactlp.inputs import Floats, Inputs
from exactlp.problem import Problem, unused_name


def read(problem: Any, floats: Floats, *, costs: bool) -> Problem:
    return Reading(problem, floats, costs=costs).problem


class Reading:
    """`starts` gives the first column of each of the caller's variables that kept its shape."""

    def __init__(self, problem: Any, floats: Floats, *, costs: bool) -> None:
        objective = problem.objective if costs else cvxpy.Minimize(0)
        data, offset = _compiled(cvxpy.Problem(objective, problem.constraints))
        program, builder = data[settings.PARAM_PROB], Builder(Inputs(floats))
        sense = -1 if isinstance(objective, cvxpy.Maximize) else 1
        builder.set_objective(maximize=sense < 0, constant=sense * offset)
        add_columns(builder, data, sense * data[settings.C])
        rows = zip(_row_names(problem, program), _rows(data), strict=True)
        for name, (lower, upper, entries) in rows:
            builder.add_row(name, lower, upper, entries)
        self.problem = builder.problem()
        shapes = {variable.id: variable.shape for variable in program.variables}
        self.starts = {
            variable.id: program.var_id_to_col[variable.id]
            for variable in problem.variables()
            if shapes.get(variable.id) == variable.shape
        }


def add_columns(builder: Builder, data: Any, costs: Any) -> None:
    """Named such as `x` and `flow(0,1)`."""
    program = data[settings.PARAM_PROB]
    lower, upper = data[settings.LOWER_BOUNDS], data[settings.UPPER_BOUNDS]
    variables = sorted(program.variables, key=lambda v: program.var_id_to_col[v.id])
    taken: set[str] = set()
    for j, name in enumerate(n for v in variables for n in _subscripted(v.name(), v.shape)):
        low, high = (None if bounds is None else bounds[j] for bounds in (lower, upper))
        builder.add_column(unused_name(name, taken), low, high, costs[j])
    for j, *_ in program.x.integer_idx:
        builder.set_integer(int(j), True)
    for j, *_ in program.x.boolean_idx:
        builder.set_binary(int(j))


def value(expression: Any, point: Point) -> Any:
    """A number, or an array of them. The objective of a problem may be given too."""
    if isinstance(expression, cvxpy.Minimize | cvxpy.Maximize):
        expression = expression.expr
    if not isinstance(expression, cvxpy.Expression):
        raise TypeError(f"expected a variable or an expression, not {type(expression).__name__}")
    return _evaluated(expression, point)[()]


def _evaluated(expression: Any, point: Point) -> Any:
    """CVXPY's atoms compute with NumPy, which takes arrays of rationals as they are."""
    if isinstance(expression, cvxpy.Variable):
        values = [point[name] for name in _subscripted(expression.name(), expression.shape)]
    elif not expression.args:
        if (constant := expression.value) is None:
            raise InputError(f"the parameter {expression.name()} has no value")
        dense = constant.toarray() if hasattr(constant, "toarray") else constant
        values = [point.number(number) for number in np.ravel(dense, "F")]
    elif isinstance(expression, Promote):  # which would multiply by floats
        values = [_evaluated(expression.args[0], point).item()] * expression.size
    else:
        values = _applied(expression, [_evaluated(arg, point) for arg in expression.args])
    return np.array([*map(mpq, values)], object).reshape(expression.shape, order="F")


def _applied(atom: Any, arguments: list[Any]) -> list[mpq]:
    """Some atoms wrap their rule in a conversion to floats, which is taken off."""
    rule = type(atom).numeric
    rule = getclosurevars(rule).nonlocals.get("numeric_func", rule)
    with suppress(TypeError, AttributeError, ValueError):
        values = list(np.ravel(np.array(rule(atom, arguments), object), "F"))
        if all(isinstance(number, mpq | int) for number in values):
            return values
    raise InputError(f"CVXPY's {type(atom).__name__} cannot be computed exactly")


def _compiled(problem: Any) -> tuple[Any, float]:
    """The data for SciPy, which CVXPY always has, and the objective's constant."""
    if not problem.variables():
        raise InputError("the problem has no variables")
    try:
        data, _, inverse = problem.get_problem_data(cvxpy.SCIPY)
    except (cvxpy.SolverError, cvxpy.DCPError):
        raise InputError("CVXPY cannot write the problem as a linear program") from None
    except cvxpy.error.ParameterError as error:
        raise InputError(str(error)) from None
    return data, float(inverse[-1][settings.OFFSET])


def _rows(data: Any) -> Iterator[tuple[float | None, float | None, list[tuple[int, float]]]]:
    """The equations, and then the inequalities. CVXPY has turned each `>=` round."""
    for matrix, sides in (settings.A, settings.B), (settings.G, settings.H):
        if data[matrix] is None:
            continue
        lines, is_equation = data[matrix].tolil(), matrix == settings.A
        for columns, values, side in zip(lines.rows, lines.data, data[sides].tolist(), strict=True):
            if is_equation or any(value > 0 for value in values):
                yield side if is_equation else None, side, list(zip(columns, values, strict=True))
            else:
                yield -side, None, [(j, -value) for j, value in zip(columns, values, strict=True)]


def _row_names(problem: Any, program: Any) -> Iterator[str]:
    places = {constraint.id: k for k, constraint in enumerate(problem.constraints)}
    taken: set[str] = set()
    for k, constraint in enumerate(program.constraints):
        stem = f"c{places[constraint.id]}" if constraint.id in places else f"atom{k}"
        yield from (unused_name(name, taken) for name in _subscripted(stem, constraint.shape))


def _subscripted(name: str, shape: tuple[int, ...]) -> Iterator[str]:
    """CVXPY lays out an array with its first index running fastest."""
    for index in product(*map(range, reversed(shape))):
        yield f"{name}({','.join(map(str, reversed(index)))})" if index else name
