"""Expressions of optlang, and COBRApy's reactions, at an exact point."""

from functools import reduce
from operator import mul
from typing import Any

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.hosts.values import Point


def value(expression: Any, point: Point) -> mpq:
    """A reaction stands for its flux, and a constraint or an objective for its expression."""
    if hasattr(type(expression), "flux_expression"):
        return point[expression.id] - point[expression.reverse_id]
    expression = getattr(expression, "expression", expression)
    if not hasattr(expression, "is_Symbol"):
        raise TypeError(f"expected a variable or an expression, not {type(expression).__name__}")
    if expression.is_Symbol:
        return point[expression.name]
    if expression.is_Number:
        return point.number(expression)
    if not (expression.is_Add or expression.is_Mul):
        raise InputError(f"the term {expression} is not a sum or a product")
    parts = (value(part, point) for part in expression.args)
    return sum(parts, mpq(0)) if expression.is_Add else reduce(mul, parts)


def forward_of(name: str) -> str | None:
    """COBRApy's flux is one variable, named as the reaction, less `NAME_reverse_HASH`."""
    return name.rpartition("_reverse_")[0] or None
