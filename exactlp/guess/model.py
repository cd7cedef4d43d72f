"""An LP in doubles, in the form that the simplex method works on."""

import cython
from cython.cimports.exactlp.sparse.arrays import doubles
from cython.cimports.libc.math import INFINITY, fabs
from gmpy2 import mpq

from exactlp.problem import Problem
from exactlp.sparse.lines import Lines

LARGEST = 1e150  # so that the product of two data is still a double


class Model:
    """Minimise `cost . z` subject to `[A -I] z = 0` and `lower <= z <= upper`.

    The first `n` variables are the columns of `A`. Variable `n + i`, the logical of row `i`, is
    that row's activity.
    """

    def __init__(self, m: cython.int, n: cython.int, nonzeros: cython.int) -> None:
        self.m, self.n, self.cost_unit = m, n, 1.0
        self.columns = Lines(n + m, nonzeros + m)
        self.cost, self.lower, self.upper = doubles(n + m), doubles(n + m), doubles(n + m)

    def close(self) -> cython.void:
        """Add the logicals' columns, once those of `A` are in."""
        for i in range(self.m):
            self.columns.open(self.n + i, 1)
            self.columns.append(self.n + i, i, -1.0)


def rounded(problem: Problem) -> Model:
    """The problem in doubles. Raises OverflowError if they cannot hold its data."""
    model: Model = Model(len(problem.rows), len(problem.columns), problem.nonzeros)
    rounding: _Rounding = _Rounding()
    j: cython.int = 0
    for _, cost, lower, upper, entries, _ in problem.columns:
        model.cost[j] = -rounding.of(cost) if problem.maximize else rounding.of(cost)
        model.lower[j] = -INFINITY if lower is None else rounding.of(lower)
        model.upper[j] = INFINITY if upper is None else rounding.of(upper)
        model.columns.open(j, len(entries))
        for i, value in entries.items():
            entry = rounding.of(value)
            if fabs(entry) > 1.0 / LARGEST:
                model.columns.append(j, i, entry)
        j += 1
    for _, lower, upper in problem.rows:
        model.lower[j] = -INFINITY if lower is None else rounding.of(lower)
        model.upper[j] = INFINITY if upper is None else rounding.of(upper)
        j += 1
    model.close()
    return model


def from_rows(rows: list[list[tuple[int, float]]], n: cython.int) -> Model:
    """The model with these (column, entry) pairs for rows, and with costs and bounds of zero."""
    model: Model = Model(len(rows), n, sum(map(len, rows)))
    j: cython.int
    for row in rows:
        for j, _ in row:
            model.columns.limit[j] += 1
    model.columns.lay_out(0)
    for i, row in enumerate(rows):
        for j, entry in row:
            model.columns.append(j, i, entry)
    model.close()
    return model


@cython.final
@cython.cclass
class _Rounding:
    """Rounds each object once: a reader shares one object among equal numbers."""

    known: dict[int, float]

    def __init__(self) -> None:
        self.known = {}

    @cython.cfunc
    def of(self, number: mpq) -> float:
        key = id(number)
        if key in self.known:
            return self.known[key]
        value = float(number)
        if fabs(value) > LARGEST:
            raise OverflowError
        self.known[key] = value
        return value
