"""LU factors of the basis, kept current by Forrest-Tomlin updates."""

from collections.abc import Callable

import cython
from cython.cimports.exactlp.sparse.arrays import Ints, doubles, ints
from cython.cimports.libc.math import fabs

from exactlp.guess.factor.triangle import Triangle
from exactlp.guess.factor.vector import SparseVector
from exactlp.sparse.lines import Lines
from exactlp.sparse.markowitz import Elimination

CANCELLATION = 1e-14  # a sum this much smaller than its terms is rounding error
LEAST_FACTOR_PIVOT = 1e-11
FACTOR_COST = 6.0  # of a unit of work in elimination, against one in a solve


class RoundedElimination(Elimination):
    def multiply_add(self, a: float, b: float, c: float) -> float:
        total = a * b + c
        return total if fabs(total) > CANCELLATION * fabs(c) else 0.0


class Factor:
    """`B = L R^-1 U`, where `R` is the product of one row eta for each update.

    The basic variables are ordered so that the one in place `i` was pivoted on in row `i`. Rows and
    places then share their numbers, and every solve works in place.
    """

    def __init__(self, size: cython.int, poll: Callable[[], None]) -> None:
        room = min(20 + size // 2, 1000)
        self.size = size
        self.elimination = RoundedElimination(size, poll)
        self.elimination.threshold = 0.1
        self.elimination.smallest = LEAST_FACTOR_PIVOT
        ones = doubles(size)
        ones[:] = 1.0
        self.l_rows, self.u_columns = Lines(size, 0), Lines(size, 0)
        self.u_rows = self.elimination.upper
        self.l = Triangle(self.elimination.lower, ones, 0, False)
        self.l_transposed = Triangle(self.l_rows, ones, 0, True)
        self.u = Triangle(self.u_columns, self.elimination.inverse, room, True)
        self.u_transposed = Triangle(self.u_rows, self.elimination.inverse, room, False)
        self.etas, self.eta_row = Lines(room, 4 * size), ints(room)
        self.spike, self.partial_row = SparseVector(size), SparseVector(size)
        self.updates = 0
        self.growth = self.waste = 0.0

    def build(self, matrix: Lines, basic: Ints) -> cython.bint:
        """Factor the columns `basic`, or return False if they are singular.

        Either way `elimination.row_of` tells the place that each of them must move to.
        """
        elimination, u_rows = self.elimination, self.u_rows
        elimination.factor(matrix, basic)
        if elimination.rank < self.size:
            return False
        for i in range(self.size):
            for k in range(u_rows.start[i], u_rows.end[i]):
                u_rows.index[k] = elimination.row_of[u_rows.index[k]]
        self.u_columns.transpose(u_rows, 0)
        self.l_rows.transpose(elimination.lower, 0)
        self.l.arrange(elimination.order)
        self.l_transposed.arrange(elimination.order)
        self.u.arrange(elimination.order)
        self.u_transposed.arrange(elimination.order)
        self.etas.clear()
        self.updates = 0
        self.growth = self.waste = 0.0
        return True

    def ftran(self, x: SparseVector, entering: cython.bint) -> cython.void:
        """Replace `x` by `B^-1 x`. An `entering` column is remembered for the next update."""
        etas = self.etas
        self.l.solve(x)
        for eta in range(self.updates):
            total: float = 0.0
            for k in range(etas.start[eta], etas.end[eta]):
                total += etas.value[k] * x.value[etas.index[k]]
            if total != 0.0:
                x.add(self.eta_row[eta], total)
        if entering:
            self.spike.copy(x)
        self.u.solve(x)
        self.waste += etas.used
        self._account(x)

    def btran(self, x: SparseVector, leaving: cython.bint) -> cython.void:
        """Replace `x` by `B^-T x`. A `leaving` unit vector is remembered for the next update."""
        self.u_transposed.solve(x)
        if leaving:
            self.partial_row.copy(x)
        for eta in range(self.updates - 1, -1, -1):
            value = x.value[self.eta_row[eta]]
            if value != 0.0:
                x.add_line(self.etas, eta, value)
        self.l_transposed.solve(x)
        self._account(x)

    def update(self, row: cython.int, pivot: float) -> cython.void:
        """Put the entering column in place `row`, where its solve gave `pivot`."""
        u_rows, u_columns = self.u_rows, self.u_columns
        for k in range(u_columns.start[row], u_columns.end[row]):
            u_rows.remove(u_columns.index[k], row)
        for k in range(u_rows.start[row], u_rows.end[row]):
            u_columns.remove(u_rows.index[k], row)
        u_rows.end[row] = u_rows.start[row]

        u_columns.open(row, self.spike.count)
        for k in range(self.spike.count):
            i = self.spike.index[k]
            if i != row and fabs(self.spike.value[i]) > CANCELLATION:
                u_columns.append(row, i, self.spike.value[i])
                u_rows.append(i, row, self.spike.value[i])
        self.growth += self.spike.count

        # The row of U^-1 says which multiples of later rows clear the row that moves to the end.
        diagonal = 1.0 / self.elimination.inverse[row]
        self.etas.open(self.updates, self.partial_row.count)
        for k in range(self.partial_row.count):
            i = self.partial_row.index[k]
            if i != row:
                self.etas.append(self.updates, i, self.partial_row.value[i] * diagonal)
        self.eta_row[self.updates] = row
        self.updates += 1

        self.elimination.inverse[row] /= pivot
        self.u.make_last_pivot(row)
        self.u_transposed.make_last_pivot(row)

    def worn(self, other_work: float) -> cython.bint:
        """Whether the updates have cost as much as fresh factors and `other_work` would."""
        if self.updates == self.etas.count:
            return True
        return self.waste > FACTOR_COST * self.elimination.work + other_work

    def be_careful(self) -> cython.bint:
        """Give up some sparsity for stability from now on. Return whether any was left to give."""
        before = self.elimination.threshold
        self.elimination.threshold = min(0.9, 3.0 * before)
        return self.elimination.threshold > before

    def _account(self, x: SparseVector) -> cython.void:
        density = x.count / (self.size + 1.0)
        x.density += 0.1 * (density - x.density)
        self.waste += 3 * self.updates + self.growth * min(1.0, 3.0 * density)
