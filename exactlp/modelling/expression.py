"""Linear expressions, and the relations that comparing them gives."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, NoReturn, SupportsFloat, TypeAlias, cast

from gmpy2 import mpq

from exactlp.algebra import linear_text, sides_text
from exactlp.builder import Builder
from exactlp.errors import InputError

Number: TypeAlias = int | float | Fraction | Decimal | mpq | str | SupportsFloat
Operand: TypeAlias = "Expression | Number"

ZERO, ONE = mpq(0), mpq(1)


class Expression:
    """A linear function of one model's variables. Arithmetic is exact, and changes no operand.

    Expressions add and subtract, and numbers multiply and divide them. `<=`, `>=`, `==` and
    `between` give what `Model.add` takes. With an array, an operator applies to each entry.
    """

    # The terms are the first `_length` pairs in a list that only grows. A sum appends to the list
    # of its longer operand unless another sum already has, so `sum()` takes linear time.
    __slots__ = ("_builder", "_constant", "_length", "_terms")
    __array_ufunc__ = None  # has a NumPy number leave the arithmetic to us

    def __init__(self, builder: Builder, terms: list[tuple[int, mpq]], constant: mpq) -> None:
        self._builder = builder
        self._terms = terms
        self._constant = constant
        self._length = len(terms)

    def between(self, lower: Number | None, upper: Number | None) -> "Relation":
        """The two-sided constraint `lower <= self <= upper`. `None` is an infinite side."""
        sides = self._builder.inputs.sides(lower, upper, "the sides of a constraint")
        low, high = (None if side is None else side - self._constant for side in sides)
        return Relation(self._builder, self._coefficients(), low, high)

    def __add__(self, other: Operand) -> "Expression":
        builder = self._builder
        if not isinstance(other, Expression):
            if getattr(other, "ndim", 0):
                return cast(Expression, self._spread() + other)
            constant = self._constant + builder.inputs.number(other, "a constant")
            return Expression(builder, self._extensible(), constant)
        if other._builder is not builder:
            raise InputError("an expression cannot mix the variables of two models")
        if self._length < other._length:
            self, other = other, self
        terms = self._extensible()
        constant = self._constant + other._constant if other._constant else self._constant
        if other._length == 1:
            terms.append(other._terms[0])
            return Expression(builder, terms, constant)
        terms += other._terms[: other._length]
        total = Expression(builder, terms, constant)
        if total._length > 2 * len(builder.columns):  # or `e = e + e` would double the list
            return Expression(builder, list(total._coefficients().items()), constant)
        return total

    __radd__ = __add__

    def __sub__(self, other: Operand) -> "Expression":
        if isinstance(other, Expression):
            return self + -other
        if getattr(other, "ndim", 0):
            return cast(Expression, self._spread() - other)
        return self + -self._builder.inputs.number(other, "a constant")

    def __rsub__(self, other: Number) -> "Expression":
        return -self + other

    def __mul__(self, factor: Number) -> "Expression":
        if isinstance(factor, Expression):
            raise TypeError("the product of two expressions is not linear")
        if getattr(factor, "ndim", 0):
            return cast(Expression, self._spread() * factor)
        return self._scaled(self._builder.inputs.number(factor, "a coefficient"))

    __rmul__ = __mul__

    def __truediv__(self, divisor: Number) -> "Expression":
        if isinstance(divisor, Expression):
            raise TypeError("the quotient of two expressions is not linear")
        if getattr(divisor, "ndim", 0):
            return cast(Expression, self._spread() / divisor)
        return self._scaled(1 / self._builder.inputs.number(divisor, "a divisor"))

    def __neg__(self) -> "Expression":
        return self._scaled(-ONE)

    def __pos__(self) -> "Expression":
        return self

    def __le__(self, other: Operand) -> "Relation":
        if isinstance(other, Expression):
            return (self - other).between(None, 0)
        if getattr(other, "ndim", 0):
            return cast(Relation, self._spread() <= other)
        return self.between(None, _given(other))

    def __ge__(self, other: Operand) -> "Relation":
        if isinstance(other, Expression):
            return (self - other).between(0, None)
        if getattr(other, "ndim", 0):
            return cast(Relation, self._spread() >= other)
        return self.between(_given(other), None)

    def __eq__(self, other: Operand) -> "Relation":  # type: ignore[override]
        if isinstance(other, Expression):
            return (self - other).between(0, 0)
        if getattr(other, "ndim", 0):
            return cast(Relation, self._spread() == other)
        side = self._builder.inputs.number(other, "the side of an equation")
        return self.between(side, side)

    def __lt__(self, other: object) -> NoReturn:
        raise TypeError("a linear program has no <, > or !=; use <=, >= or ==")

    __gt__ = __ne__ = __lt__

    def __repr__(self) -> str:
        return _text(self._builder, self._coefficients(), self._constant)

    def _spread(self) -> Any:
        """As an array of no dimensions, which broadcasts against any other."""
        from exactlp.modelling.arrays import Array

        return Array(self, Expression(self._builder, [], ZERO))

    def _plus_multiples(self, multiples: Iterable[tuple[mpq, "Expression"]]) -> "Expression":
        """With like terms gathered, or each further matrix would multiply their number."""
        totals, constant = self._coefficients(), self._constant
        for factor, each in multiples:
            for j, value in each._terms[: each._length]:
                totals[j] = totals[j] + factor * value if j in totals else factor * value
            if each._constant:
                constant += factor * each._constant
        return Expression(self._builder, list(totals.items()), constant)

    def _extensible(self) -> list[tuple[int, mpq]]:
        """Exactly the terms, in a list to which the caller may append."""
        terms = self._terms
        return terms if 1 < self._length == len(terms) else terms[: self._length]

    def _scaled(self, factor: mpq) -> "Expression":
        terms = [(j, value * factor) for j, value in self._terms[: self._length]]
        return Expression(self._builder, terms, self._constant and self._constant * factor)

    def _coefficients(self) -> dict[int, mpq]:
        terms = self._terms[: self._length]
        totals = dict(terms)
        if len(totals) < len(terms):
            totals = dict.fromkeys(totals, ZERO)
            for j, value in terms:
                totals[j] += value
        return totals

    def _at(self, point: Mapping[str, mpq]) -> mpq:
        total = self._constant
        for j, value in self._coefficients().items():
            name = self._builder.columns[j].name
            if name not in point:
                raise InputError(f"the problem that was solved has no variable {name!r}")
            total += value * point[name]
        return total


@dataclass(frozen=True, eq=False, repr=False)
class Relation:
    """A comparison of expressions, which `Model.add` makes into a constraint."""

    builder: Builder
    coefficients: dict[int, mpq]
    lower: mpq | None
    upper: mpq | None

    def __bool__(self) -> NoReturn:
        # Python reads `a <= x <= b` as `a <= x and x <= b`: any truth value would drop a side.
        raise TypeError(
            "a constraint is neither true nor false; for a <= x <= b write x.between(a, b)"
        )

    def __repr__(self) -> str:
        return sides_text(_text(self.builder, self.coefficients, ZERO), self.lower, self.upper)


def _given(side: Number | None) -> Number:
    if side is None:
        raise InputError("the side of a constraint: expected a rational number, not None")
    return side


def _text(builder: Builder, coefficients: dict[int, mpq], constant: mpq) -> str:
    terms = [(builder.columns[j].name, value) for j, value in sorted(coefficients.items())]
    return linear_text(terms, constant)
