"""The problem as the simplex method sees it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from gmpy2 import mpq, mpz

from exactlp.basis import AT_LOWER, AT_UPPER, AT_ZERO, BASIC
from exactlp.changes import Changes
from exactlp.exact.lifting.digits import Digits
from exactlp.problem import Problem
from exactlp.proof import Crossed, Vector

Number = mpz | mpq


class WholeMatrix(NamedTuple):
    """`A` with each row scaled to integers. It pays where many bases are cut from one matrix."""

    scales: list[mpz]
    digits: Digits


class Form(NamedTuple):
    """Minimise `cost . z` subject to `[A -I] z = 0` and `lower <= z <= upper`.

    Variables 0 to `n - 1` are the columns of `A`. Variable `n + i`, the logical of row `i`, is that
    row's activity. `cost` holds only the nonzeros.
    """

    m: int
    n: int
    columns: list[dict[int, mpq]]
    cost: dict[int, mpq]
    lower: list[mpq | None]
    upper: list[mpq | None]
    whole: WholeMatrix | None = None

    @classmethod
    def of(cls, problem: Problem) -> "Form":
        columns, rows = problem.columns, problem.rows
        cost = {j: column.cost for j, column in enumerate(columns) if column.cost}
        return cls(
            len(rows),
            len(columns),
            [column.entries for column in columns],
            {j: -value for j, value in cost.items()} if problem.maximize else cost,
            [column.lower for column in columns] + [row.lower for row in rows],
            [column.upper for column in columns] + [row.upper for row in rows],
        )

    def changed(self, changes: Changes) -> "Form":
        cost = {j: -value for j, value in self.cost.items()} if changes.turned else self.cost.copy()
        for j, value in changes.costs.items():
            if value:
                cost[j] = value
            else:
                del cost[j]
        lower, upper = self.lower.copy(), self.upper.copy()
        for j, bounds in changes.bounds.items():
            lower[j], upper[j] = bounds
        return self._replace(cost=cost, lower=lower, upper=upper)

    def crossed(self, among: Iterable[int] | None = None) -> Crossed | None:
        """The first variable whose lower bound lies above its upper."""
        for j in range(self.n + self.m) if among is None else among:
            lower, upper = self.lower[j], self.upper[j]
            if upper is not None and lower is not None and lower > upper:
                return Crossed("column", j) if j < self.n else Crossed("row", j - self.n)
        return None

    def resting_place(self, j: int, wish: int) -> int:
        """The status wished for if the variable has that bound, or else one that it can have."""
        if self.upper[j] is not None and (wish == AT_UPPER or self.lower[j] is None):
            return AT_UPPER
        return AT_ZERO if self.lower[j] is None else AT_LOWER

    def can_move(self, j: int, status: int, direction: int) -> bool:
        """Whether a nonbasic variable has room in a direction."""
        if status == BASIC or status == (AT_UPPER if direction > 0 else AT_LOWER):
            return False
        return status == AT_ZERO or self.lower[j] != self.upper[j]

    def with_activities(self, x: Vector) -> Vector:
        """Values of the columns, followed by those that they give the logicals."""
        activity: list[Number] = [mpz(0)] * self.m
        for column, value in zip(self.columns, x.numerators, strict=True):
            if value:
                for i, entry in column.items():
                    activity[i] += entry * value
        return Vector([*x.numerators, *activity], x.denominator)

    def reduced_costs(self, cost: dict[int, mpq], y: Vector, status: Sequence[int]) -> Vector:
        """`cost - y [A -I]`, given that it is zero for the basic variables."""
        prices = y.numerators
        d: list[Number] = [*[mpz(0)] * self.n, *prices]
        for j, value in cost.items():
            d[j] += value * y.denominator
        for j, column in enumerate(self.columns):
            total: Number = mpz(0)
            if status[j] != BASIC:
                total = d[j]
                for i, entry in column.items():
                    if prices[i]:
                        total -= entry * prices[i]
            d[j] = total
        return Vector(d, y.denominator)
