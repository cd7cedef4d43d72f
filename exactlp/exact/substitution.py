"""LU factors in rationals, for a basis so nearly triangular that they stay short.

Lifting gives every unknown the length of the whole determinant. In a basis of many small blocks,
most need only a part of it, and substitution keeps each in its own lowest terms.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from gmpy2 import mpq

Line = dict[int, mpq]

GROWTH = 2  # the bits that elimination may compute, for each bit of the matrix
OVERHEAD = 64  # the bits that even the shortest entry counts for


class Step(NamedTuple):
    """A pivot, the multiples of its row taken from later rows, and the rest of its row."""

    row: int
    column: int
    pivot: mpq
    lower: Line
    upper: Line


def short_factors(
    columns: list[Line], pivots: Iterable[tuple[int, int]], poll: Callable[[], None]
) -> list[Step] | None:
    """Eliminate with these (column, row) pivots, unless the numbers grow."""
    rows: list[Line] = [{} for _ in columns]
    for j, column in enumerate(columns):
        for i, entry in column.items():
            rows[i][j] = entry
    holders = [set(column) for column in columns]
    budget = GROWTH * sum(_bits(entry) for row in rows for entry in row.values())
    steps = []
    for j, i in pivots:
        upper = rows[i]
        for k in upper:
            holders[k].discard(i)
        pivot = upper.pop(j)
        lower = {later: rows[later].pop(j) / pivot for later in holders[j]}
        for later, multiple in lower.items():
            row = rows[later]
            for k, entry in upper.items():
                row[k] = row.get(k, 0) - multiple * entry
                holders[k].add(later)
                budget -= _bits(row[k])
            if budget < 0:
                return None
        steps.append(Step(i, j, pivot, lower, upper))
        poll()
    return steps


def substitute(
    steps: list[Step], nonzeros: Line, transposed: bool, poll: Callable[[], None]
) -> list[mpq]:
    solution = [mpq(0)] * len(steps)
    rhs = [nonzeros.get(k, zero) for k, zero in enumerate(solution)]
    for row, column, pivot, lower, upper in steps:
        if transposed:
            solution[row] = rhs[column] / pivot
            _subtract(rhs, solution[row], upper)
        else:
            _subtract(rhs, rhs[row], lower)
        poll()
    for row, column, pivot, lower, upper in reversed(steps):
        if transposed:
            solution[row] = _less(solution[row], lower, solution)
        else:
            solution[column] = _less(rhs[row], upper, solution) / pivot
        poll()
    return solution


def _subtract(target: list[mpq], factor: mpq, line: Line) -> None:
    if factor:
        for k, entry in line.items():
            target[k] -= factor * entry


def _less(total: mpq, line: Line, values: list[mpq]) -> mpq:
    for k, entry in line.items():
        if values[k]:
            total -= entry * values[k]
    return total


def _bits(entry: mpq) -> int:
    return OVERHEAD + entry.numerator.bit_length() + entry.denominator.bit_length()
