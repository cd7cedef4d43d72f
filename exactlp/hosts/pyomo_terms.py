"""A Pyomo expression multiplied out in rationals. Pyomo's own way rounds, as in `x / 3`."""

from collections.abc import Callable
from typing import Any

from gmpy2 import mpq
from pyomo import core  # type: ignore[import-untyped]
from pyomo.core import expr  # type: ignore[import-untyped]

from exactlp.errors import InputError
from exactlp.inputs import Inputs

Terms = dict[int | None, mpq]  # by column, and the constant under None

LARGEST_POWER = 10_000  # a higher one of a constant is left to floats


class Expansion:
    """`leaf` gives a variable's terms: its column, or the value that stands in for it."""

    def __init__(
        self, inputs: Inputs, leaf: Callable[[Any], Terms], place: str, is_at_a_point: bool = False
    ) -> None:
        self.inputs, self.leaf, self.place = inputs, leaf, place
        self.fault = "cannot be computed exactly" if is_at_a_point else "is not linear"

    def of(self, node: Any) -> Terms:
        if not hasattr(node, "is_expression_type"):
            return {None: self.inputs.number(node, self.place)}
        if not node.is_expression_type():
            return self.leaf(node) if node.is_variable_type() else self._rounded(node)
        if isinstance(node, expr.Expr_ifExpression) and core.is_fixed(node.arg(0)):
            return self.of(node.arg(1 if core.value(node.arg(0)) else 2))
        if node.is_named_expression_type():
            return self.of(node.expr)
        if isinstance(node, expr.SumExpression):
            total: Terms = {}
            for part in map(self.of, node.args):
                for j, value in part.items():
                    total[j] = total[j] + value if j in total else value
            return total
        if isinstance(node, expr.NegationExpression):
            return _scaled(self.of(node.arg(0)), mpq(-1))
        if isinstance(node, expr.ProductExpression | expr.DivisionExpression | expr.PowExpression):
            return self._combined(node, *map(self.of, node.args))
        if isinstance(node, expr.AbsExpression):
            return {None: abs(self._constant(self.of(node.arg(0))))}
        return self._rounded(node)

    def _combined(self, node: Any, left: Terms, right: Terms) -> Terms:
        if isinstance(node, expr.ProductExpression) and _varies(right):
            left, right = right, left
        number = self._constant(right)
        if isinstance(node, expr.ProductExpression):
            return _scaled(left, number)
        if isinstance(node, expr.DivisionExpression):
            return _scaled(left, self._reciprocal(number))
        if number in (0, 1):
            return left if number else {None: mpq(1)}
        base = self._constant(left)
        if number.denominator > 1 or abs(number) > LARGEST_POWER:
            return self._rounded(node)
        return {None: (base if number > 0 else self._reciprocal(base)) ** abs(int(number))}

    def _reciprocal(self, number: mpq) -> mpq:
        if not number:
            raise InputError(f"{self.place} divides by zero")
        return 1 / number

    def _constant(self, terms: Terms) -> mpq:
        if _varies(terms):
            raise InputError(f"{self.place} is not linear")
        return terms.get(None, mpq(0))

    def _rounded(self, node: Any) -> Terms:
        """A parameter as it is, or a function such as `sqrt` of constants, as Pyomo computes it."""
        if not core.is_fixed(node):
            raise InputError(f"{self.place} {self.fault}")
        if (value := core.value(node, exception=False)) is None:
            raise InputError(f"{self.place}: {node} has no value")
        return {None: self.inputs.number(value, self.place)}


def _varies(terms: Terms) -> bool:
    return any(value for j, value in terms.items() if j is not None)


def _scaled(terms: Terms, factor: mpq) -> Terms:
    return {j: value * factor for j, value in terms.items()}
