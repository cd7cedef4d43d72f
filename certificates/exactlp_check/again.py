"""The rules for an optimum, applied to one problem after another that differs a little.

A rule about one row or column is skipped only if it was lately accepted with the same row or
column, and the same values. A certificate never rests on this file: its reader uses `decide`.
"""

from collections.abc import Iterable, Sequence
from itertools import compress, count
from math import lcm
from operator import attrgetter, is_not
from typing import Any, NamedTuple

from . import decide
from .errors import Rejected
from .lp import REQUIRED, Number, Optimal, Problem, Vector

Lines = list[dict[int, Number]]
SHORT_BITS = 200
DEPTH = 4


class Accepted(NamedTuple):
    """Private copies of an optimum that held, with `Ax` and `-yA`."""

    problem: Problem
    x: Vector
    y: Vector
    activities: Vector
    prices: Vector


class Rechecker:
    """It is quick on the problems that have the matrix of its first."""

    def __init__(self, problem: Problem) -> None:
        self.entries = [dict(column.entries) for column in problem.columns]
        numbers = {id(a): a for entries in self.entries for a in entries.values()}
        self.factor = short_multiple({a.denominator for a in numbers.values()})
        scaled = {key: a * self.factor for key, a in numbers.items()}
        scaled |= {key: int(a.numerator) for key, a in scaled.items() if a.denominator == 1}
        self.columns = [{i: scaled[id(a)] for i, a in line.items()} for line in self.entries]
        self.rows: Lines = [{} for _ in problem.rows]
        for j, column in enumerate(self.columns):
            for i, entry in column.items():
                self.rows[i][j] = entry
        self.recent: list[Accepted] = []  # the latest first

    def serves(self, problem: Problem) -> bool:
        entries = list(map(attrgetter("entries"), problem.columns))
        return len(problem.rows) == len(self.rows) and entries == self.entries

    def check(self, problem: Problem, proof: Optimal) -> None:
        """As `decide.check`."""
        if not self.serves(problem):
            decide.check(problem, proof)
            return
        problem = problem._replace(rows=tuple(problem.rows), columns=tuple(problem.columns))
        x, y = (Vector(list(v.numerators), v.denominator) for v in (proof.x, proof.y))
        decide.check_shape(x, problem.columns)
        decide.check_shape(y, problem.rows)
        activities = next((old.activities for old in self.recent if old.x == x), None)
        prices = next((old.prices for old in self.recent if old.y == y), None)
        now = Accepted(
            problem,
            x,
            y,
            activities or self._sum(self.columns, x, 1, len(self.rows)),
            prices or self._sum(self.rows, y, -1, len(self.columns)),
        )
        alike = (old for old in self.recent if old.problem.maximize == problem.maximize)
        check_changes(min(alike, key=lambda old: old.x != x, default=None), now, proof.objective)
        self.recent = [now, *(old for old in self.recent if old.y != y or old.x != x)][:DEPTH]

    def _sum(self, lines: Lines, weights: Vector, sign: int, size: int) -> Vector:
        totals: list[Number] = [0] * size
        is_short = weights.denominator.bit_length() <= SHORT_BITS
        for k in support(weights.numerators):
            weight = sign * (quick(weights.numerators[k]) if is_short else weights.numerators[k])
            for position, entry in lines[k].items():
                totals[position] += entry * weight
        return Vector(totals, self.factor * weights.denominator)


def check_changes(last: Accepted | None, now: Accepted, objective: Number) -> None:
    """Rules F2, P1, P2 and O1 to O5, wherever their data are not those that were accepted."""
    problem, rows, columns = now.problem, now.problem.rows, now.problem.columns
    new_rows = replaced(rows, last and last.problem.rows)
    new_columns = replaced(columns, last and last.problem.columns)
    last = last or now  # and then every row and column is new
    if any(columns[j].integer == REQUIRED for j in new_columns):
        raise Rejected("F2", "a problem with integer columns needs a proof of version 2")

    for items, new, values, before, rule in (
        (columns, new_columns, now.x, last.x, "P1"),
        (rows, new_rows, now.activities, last.activities, "P2"),
    ):
        at = new
        if values != before:  # but a value that was 0 and is 0 has stayed, whatever its denominator
            at = [*{*new, *support(values.numerators), *support(before.numerators)}]
        decide.check_within(pick(items, at), part(values, at), rule)

    costly = support(map(attrgetter("cost"), columns))
    only_costly = problem._replace(columns=pick(columns, costly))
    decide.check_objective(only_costly, objective, part(now.x, costly))

    reduced = Vector(numerators := list(now.prices.numerators), now.prices.denominator)
    for j in costly:
        numerators[j] += columns[j].cost * reduced.denominator
    for items, new, weights, values, words in (
        (rows, new_rows, now.y, now.activities, ("multiplier", "O2", "O3")),
        (columns, new_columns, reduced, now.x, ("reduced cost", "O4", "O5")),
    ):
        if (now.x, now.y) == (last.x, last.y):
            decide.check_tight(
                problem, pick(items, new), part(weights, new), part(values, new), *words
            )
        else:
            decide.check_tight(problem, items, weights, values, *words)


def short_multiple(denominators: set[Number]) -> int:
    """A factor for the matrix, to make it whole if that is cheap. Any gives the same verdict."""
    factor = 1
    for denominator in denominators:
        if (factor := lcm(factor, denominator)).bit_length() > SHORT_BITS:
            return 1
    return factor


def quick(number: Number) -> Number:
    """The same number. Short integers are faster as Python's own."""
    return int(number) if hasattr(number, "__index__") else number


def replaced(items: Sequence[object], before: Sequence[object] | None) -> list[int]:
    return support(map(is_not, items, before)) if before else list(range(len(items)))


def support(values: Iterable[object]) -> list[int]:
    return list(compress(count(), values))


def pick(values: Sequence[Any], positions: list[int]) -> list[Any]:
    return list(map(values.__getitem__, positions))


def part(vector: Vector, positions: list[int]) -> Vector:
    return Vector(pick(vector.numerators, positions), vector.denominator)
