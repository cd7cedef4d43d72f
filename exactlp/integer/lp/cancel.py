"""Integer weights under which the columns that lack a bound cancel exactly."""

import cython
from cython.cimports.libc.math import INFINITY, exp2, fabs, floor, log2

from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.weights import Weights

DIVISIBLE = 5040.0  # weights are multiples of this, so that small pivots divide them
MOST = 200  # columns


def cancel(program: Program, hints: Weights, weights: Weights) -> cython.bint:
    """Round the hints, and solve for one weight a column. Return False if there is no hope."""
    box, total = program.box, program.total
    total.load(hints)
    sums: dict[int, dict[int, float]] = {}  # by column: its entries, by place among the weights
    mass: float = 0.0
    for t in range(total.count):
        j = total.index[t]
        if box.upper[j] - box.lower[j] == INFINITY and fabs(total.g[j]) < 1e-6 * total.mass[j]:
            sums[j], mass = {}, max(mass, total.mass[j])
    if not (total.whole and 0 < len(sums) <= MOST and mass > 1e-100):
        return False
    weights.round(hints, exp2(floor(log2(2.0**50 / DIVISIBLE / mass))))
    for t in range(weights.count):
        weights.value[t] *= DIVISIBLE
        row: Row = weights.rows[t]
        for k in range(row.size):
            j = row.index[k]
            if box.upper[j] - box.lower[j] == INFINITY and j in sums:
                sums[j][t] = row.value[k]
    values = [weights.value[t] for t in range(weights.count)]
    _solve(list(sums.values()), values)
    count, weights.count = weights.count, 0
    for t in range(count):
        weights.add(weights.rows[t], floor(values[t] + 0.5))
    return True


def _solve(sums: list[dict[int, float]], values: list[float]) -> None:
    """Make each sum of entries times values zero, by Gaussian elimination."""
    solved: list[tuple[int, dict[int, float]]] = []
    for entries in sums:
        for pivot, earlier in solved:
            if factor := entries.pop(pivot, 0.0):
                for t, entry in earlier.items():
                    entries[t] = entries.get(t, 0.0) + factor * entry
        entries = {t: entry for t, entry in entries.items() if abs(entry) > 1e-9}
        if entries:
            pivot = max([(-abs(entry), abs(values[t]), t) for t, entry in entries.items()])[2]
            divisor = -entries.pop(pivot)
            solved.append((pivot, {t: entry / divisor for t, entry in entries.items()}))
    for pivot, entries in reversed(solved):
        values[pivot] = sum([entry * values[t] for t, entry in entries.items()])
