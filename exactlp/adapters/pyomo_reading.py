"""A Pyomo model as the solver takes it: with no rounding of ours, and with floats recalled."""

from collections.abc import Iterable, Sequence
from typing import Any

from gmpy2 import mpq
from pyomo import core  # type: ignore[import-untyped]

from exactlp.adapters.recall import RecallingBuilder
from exactlp.errors import InputError
from exactlp.hosts.pyomo import Reading
from exactlp.hosts.pyomo_terms import Expansion, Terms

ONE = mpq(1)


class ExactReading(Reading):
    """A fixed variable counts as its value. It has an empty column too, and so is in the result."""

    _builder: RecallingBuilder

    def _linear(self, expression: Any, place: str) -> tuple[list[tuple[int, Any]], Any]:
        terms = Expansion(self._builder.inputs, self._leaf, place).of(expression)
        return [(j, a) for j, a in terms.items() if j is not None], terms.get(None, 0)

    def _leaf(self, variable: Any) -> Terms:
        if not variable.fixed:
            return {self._column(variable): ONE}
        if variable.value is None:
            raise InputError(f"{variable.name} is fixed, and has no value")
        return {None: self._builder.columns[self._column(variable)].lower or mpq(0)}

    def _sides(self, row: Any, terms: list[tuple[int, Any]]) -> Sequence[Any]:
        sides = self._constants(row.to_bounded_expression()[::2], f"a side of {row.name}")
        names = (self._builder.columns[j].name for j, _ in terms)
        return self._builder.meant(("row", row.name), sides, names)

    def _bounds(self, variable: Any) -> Sequence[Any]:
        if variable.fixed:
            return variable.value, variable.value
        return self._constants((variable.lower, variable.upper), f"a bound of {variable.name}")

    def _constants(self, values: Iterable[Any], place: str) -> list[Any]:
        """A lone number or parameter stays as it was given, since it may be a float of ours."""
        constants = []
        for value in values:
            if isinstance(value, _EXTREMES):
                choose = max if isinstance(value, core.expr.MaxExpression) else min
                value = choose(self._constants(value.args, place))
            elif getattr(value, "is_expression_type", bool)():
                terms, value = self._linear(value, place)
                if terms:
                    raise InputError(f"{place} is not a constant")
            elif hasattr(value, "is_expression_type"):
                given, value = value, core.value(value, exception=False)
                if value is None or not core.is_fixed(given):
                    raise InputError(f"{place}: {given} has no fixed value")
            constants.append(value)
        return constants


_EXTREMES = core.expr.MaxExpression, core.expr.MinExpression  # a bound, and that of its domain
