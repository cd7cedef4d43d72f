"""Mixed-integer rounding cuts from a few rows, added up so that continuous columns cancel."""

import cython
from cython.cimports.exactlp.sparse.arrays import doubles, ints
from cython.cimports.libc.math import INFINITY, fabs

from exactlp.integer.cuts.rounding import MixedIntegerRounding
from exactlp.integer.cuts.separator import Separator
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.total import Total
from exactlp.integer.program.weights import Weights
from exactlp.sparse.lines import Lines

ROWS = 6


class Aggregation(Separator):
    """A variable bound is a row on one continuous and one integer column, such as `x <= 9 y`.

    To substitute it is to add that row to the sum, so that `x` cancels.
    """

    def __init__(self, program: Program) -> None:
        super().__init__(program)
        box = program.box
        self.rounding, self.total = MixedIntegerRounding(program), Total(box.n)
        self.path, self.substituted, self.rows = Weights(), Weights(), program.rows[:]
        self.distance, self.bounding_row = doubles(box.n), ints(box.n)
        self.bounding_entry = doubles(box.n)
        by_rows: Lines = Lines(len(self.rows), 0)
        for i in range(by_rows.count):
            row: Row = self.rows[i]
            for k in range(0 if row.integral else row.size):
                j = row.index[k]
                if not box.integer[j] and box.lower[j] < box.upper[j]:
                    by_rows.append(i, j, row.value[k])
        self.columns = Lines(box.n, 0)
        self.columns.transpose(by_rows, 0)

    def search(self) -> cython.void:
        self._find_bounds()
        row: Row
        for row in self.rows:
            if _slack(row) < (0.5 * row.largest if row.integral else 1e-4 * row.largest):
                if not (row.integral and row.largest == 1.0):
                    self._follow(row, 0)
                if not row.integral:
                    self._follow(row, 1)

    def _find_bounds(self) -> cython.void:
        box, columns, x = self.box, self.columns, self.lp.x
        for j in range(box.n):
            nearest = min(x[j] - box.lower[j], box.upper[j] - x[j])
            self.bounding_row[j] = -1
            for k in range(columns.start[j], columns.end[j]):
                row: Row = self.rows[columns.index[k]]
                distance = _slack(row) / fabs(columns.value[k])
                if distance <= nearest + 1e-9 and self._is_variable_bound(row):
                    nearest = distance
                    self.bounding_row[j], self.bounding_entry[j] = (
                        columns.index[k],
                        columns.value[k],
                    )
            self.distance[j] = nearest / self.program.unit[j]

    def _is_variable_bound(self, row: Row) -> cython.bint:
        box = self.box
        integers: cython.int = 0
        others: cython.int = 0
        for k in range(row.size if row.size < 8 else 0):
            j = row.index[k]
            if box.lower[j] < box.upper[j]:
                integers += box.integer[j]
                others += not box.integer[j]
        return integers == 1 and others == 1

    def _follow(self, first: Row, turn: cython.int) -> cython.void:
        """On turn 0 a column is cancelled by its tightest row, and on turn 1 by its next."""
        self.path.count = 0
        self.path.add(first, 1.0)
        for length in range(ROWS):
            self.total.load(self.path)
            if (length or not turn) and self._try() and length:
                return
            if self.total.count > self.longest or not self._extend(turn if length == 0 else 0):
                return

    def _try(self) -> cython.bint:
        total, weights, rounding = self.total, self.substituted, self.rounding
        weights.count = 0
        for t in range(self.path.count):
            weights.add(self.path.rows[t], self.path.value[t])
        for t in range(total.count):
            j = total.index[t]
            if self.bounding_row[j] >= 0 and fabs(total.g[j]) > 1e-12 * total.mass[j]:
                row: Row = self.rows[self.bounding_row[j]]
                if not self._on_path(row):
                    weights.add(row, -total.g[j] / self.bounding_entry[j])
        if not rounding.load(weights, self.lp.x):
            return False
        scale = rounding.best_scale()
        return scale != 0.0 and self.keep(rounding.cut(scale, 4 * self.longest))

    def _extend(self, skip: cython.int) -> cython.bint:
        """Cancel the continuous column that lies furthest from its bounds."""
        total, columns = self.total, self.columns
        furthest: float = 1e-6
        chosen: Row = None  # type: ignore[assignment]
        weight: float = 0.0
        for t in range(total.count):
            j = total.index[t]
            if self.distance[j] <= furthest or fabs(total.g[j]) <= 1e-12 * total.mass[j]:
                continue
            least = INFINITY
            skipped: cython.int = 0
            for k in range(columns.start[j], columns.end[j]):
                row: Row = self.rows[columns.index[k]]
                loss = (_slack(row) / row.largest) + 1e-7 * row.size
                if loss < 1e-2 and not self._on_path(row):
                    skipped += 1
                    if skipped > skip and loss < least:
                        least, furthest, chosen = loss, self.distance[j], row
                        weight = -total.g[j] / columns.value[k]
        if chosen is None:
            return False
        self.path.add(chosen, weight)
        return True

    def _on_path(self, row: Row) -> cython.bint:
        for t in range(self.path.count):  # noqa: SIM110
            if self.path.rows[t] is row:
                return True
        return False


def _slack(row: Row) -> float:
    return max(min(row.activity - row.lower, row.upper - row.activity), 0.0)
