"""The linear terms behind an optlang constraint or objective, kept as they were given."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, Self

from optlang import symbolics  # type: ignore[import-untyped]

from exactlp.errors import InputError
from exactlp.inputs import Inputs, is_number


class LinearTerms:
    """Stands in for optlang's `_expression`, which is built only when somebody asks for it."""

    terms: dict[Any, Any]
    constant: Any
    _built: Any = None

    @property
    def _expression(self) -> Any:
        if self._built is None:
            parts = [_symbolic(value) * variable for variable, value in self.terms.items()]
            self._built = symbolics.Add(_symbolic(self.constant), *parts)
        return self._built

    @_expression.setter
    def _expression(self, expression: Any) -> None:
        self.terms, self.constant = parsed(expression)
        self._built = None
        self._terms_changed()

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), terms=dict(self.terms))
        return twin

    def _canonicalize(self, expression: Any) -> Any:
        return expression  # optlang would multiply by 1.0, which rounds every fraction

    def _terms_changed(self) -> None:
        """Called after any change of the terms or the constant."""

    def set_linear_coefficients(self, coefficients: Mapping[Any, Any]) -> None:
        """Set the coefficients of some variables, and leave the others."""
        for variable, value in coefficients.items():
            if not is_number(value):
                raise InputError(f"the coefficient of {variable.name} is not a number: {value!r}")
        for variable, value in coefficients.items():
            if value := _plain(value):
                self.terms[variable] = value
            else:
                self.terms.pop(variable, None)
        self._built = None
        self._terms_changed()

    def get_linear_coefficients(self, variables: Iterable[Any]) -> dict[Any, Any]:
        """The coefficients of these variables."""
        return {variable: self.terms.get(variable, 0) for variable in variables}


def difference(side: Any, constant: Any) -> float | Fraction | None:
    """`side - constant` with no rounding: a float only if its shortest decimal is that number."""
    inputs = Inputs()
    if side is None or abs(side) == float("inf"):
        return None
    exact = inputs.number(side, "a side") - inputs.number(constant, "a constant")
    fraction = Fraction(int(exact.numerator), int(exact.denominator))
    fits = abs(fraction) < 1e300 and Fraction(repr(float(fraction))) == fraction
    return float(fraction) if fits else fraction


def parsed(expression: Any) -> tuple[dict[Any, Any], Any]:
    if is_number(expression):
        return {}, _plain(expression)
    parts = expression.as_coefficients_dict()
    if not all(is_number(key) or key.is_Symbol for key in parts):
        parts = expression.expand().as_coefficients_dict()
    terms, constant = {}, 0
    for key, value in parts.items():
        if is_number(key):
            constant = _plain(key * value)
        elif not key.is_Symbol:
            raise InputError(
                f"exactlp solves linear programs with rational data, and {key} is no such term"
            )
        elif value := _plain(value):
            terms[key] = value
    return terms, constant


def _plain(value: Any) -> Any:
    """A symbolic number as Python's own, if one holds it. These are faster, and they pickle."""
    if not isinstance(value, symbolics.Basic):
        return value
    if value.is_Rational:
        return int(value) if value.is_Integer else Fraction(int(value.p), int(value.q))
    return float(value) if getattr(value, "_prec", 53) <= 53 else value


def _symbolic(value: Any) -> Any:
    if isinstance(value, float):
        return symbolics.Real(value)
    if isinstance(value, symbolics.Basic):
        return value
    exact = Inputs().number(value, "a coefficient")
    return symbolics.Integer(int(exact.numerator)) / symbolics.Integer(int(exact.denominator))
