"""The answer of a small integer program, from every choice of its integers.

The integer columns take their values one after another. Choices that leave the rows in the same
state have the same future, so only the cheapest of them is kept.
"""

from collections.abc import Iterator, Sequence
from math import ceil, floor, inf
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.problem import Column, Problem, Row
from exactlp_fuzz.edits import Sides, scaled_sides, shifted_sides, summed_sides
from exactlp_fuzz.generators.case import INFEASIBLE, OPTIMAL, UNBOUNDED, ZERO, Case
from exactlp_fuzz.truth import solve

State = tuple[mpq | None, ...]  # each row's sum so far; None once the row is sure to hold

_MOST_CHOICES = 20_000  # for one column
_MOST_LPS = 64


class _Term(NamedTuple):
    """After this entry, a row's sum must be within `viable`, and is safe within `safe`."""

    row: int
    entry: mpq
    viable: tuple[mpq | float, mpq | float]
    safe: tuple[mpq | float, mpq | float]


def enumerated(problem: Problem) -> Case:
    """The program with its answer, or with none if there are too many choices."""
    integers = [column for column in problem.columns if column.integer]
    rest = tuple(column for column in problem.columns if not column.integer)
    sign = -1 if problem.maximize else 1
    costs: dict[State, mpq] = {(ZERO,) * len(problem.rows): ZERO}
    for column, terms in zip(integers, _terms(problem.rows, integers, rest), strict=True):
        if column.lower is None or column.upper is None:
            return Case(problem)
        least, most = ceil(column.lower), floor(column.upper)
        if len(costs) * (most - least + 1) > _MOST_CHOICES:
            return Case(problem)
        costs = _extended(costs, range(least, most + 1), sign * column.cost, terms)
    if rest and len(costs) > _MOST_LPS:
        return Case(problem)
    values = []
    for state, cost in costs.items():
        status, value = _completed(problem._replace(columns=rest), state)
        if status == "unbounded":
            return Case(problem, UNBOUNDED)
        if value is not None:
            values.append(cost + sign * value)
    return Case(problem, OPTIMAL, sign * min(values)) if values else Case(problem, INFEASIBLE)


def _extended(
    costs: dict[State, mpq], values: range, price: mpq, terms: list[_Term]
) -> dict[State, mpq]:
    extended: dict[State, mpq] = {}
    for state, cost in costs.items():
        for value in values:
            if (after := _advanced(state, value, terms)) is not None:
                total = cost + price * value
                if total < extended.setdefault(after, total):
                    extended[after] = total
    return extended


def _advanced(state: State, value: int, terms: list[_Term]) -> State | None:
    sums = list(state)
    for i, entry, viable, safe in terms:
        if (total := sums[i]) is not None:
            total += entry * value
            if not viable[0] <= total <= viable[1]:
                return None
            sums[i] = None if safe[0] <= total <= safe[1] else total
    return tuple(sums)


def _terms(
    rows: Sequence[Row], integers: Sequence[Column], rest: Sequence[Column]
) -> Iterator[list[_Term]]:
    """For each integer column, its entries, knowing what the columns after it can still add."""
    reach: list[Sides] = [(ZERO, ZERO)] * len(rows)
    backwards = []
    for column in reversed([*integers, *rest]):
        backwards.append([_term(i, a, rows[i], reach[i]) for i, a in column.entries.items()])
        for i, entry in column.entries.items():
            reach[i] = summed_sides(reach[i], scaled_sides(column, entry))
    return reversed(backwards[len(rest) :])


def _term(i: int, entry: mpq, row: Row, reach: Sides) -> _Term:
    def less(side: mpq | None, amount: mpq | None, no_side: float, no_end: float) -> mpq | float:
        return no_side if side is None else no_end if amount is None else side - amount

    least, most = reach
    viable = less(row.lower, most, -inf, -inf), less(row.upper, least, inf, inf)
    safe = less(row.lower, least, -inf, inf), less(row.upper, most, inf, -inf)
    return _Term(i, entry, viable, safe)


def _completed(lp: Problem, state: State) -> tuple[str, mpq | None]:
    """The answer of the LP that the integers leave."""
    rows = tuple(
        Row(row.name, *((None, None) if total is None else shifted_sides(row, -total)))
        for row, total in zip(lp.rows, state, strict=True)
    )
    if lp.columns:
        result = solve(lp._replace(rows=rows))
        return result.status, result.objective
    holds = all((row.lower or ZERO) <= 0 <= (row.upper or ZERO) for row in rows)
    return ("optimal", lp.constant) if holds else ("infeasible", None)
