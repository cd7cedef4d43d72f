"""Rows on one continuous and one integer column, such as `x <= 9 y`."""

import cython
from cython.cimports.exactlp.sparse.arrays import Doubles, doubles, ints
from cython.cimports.libc.math import INFINITY, fabs

from exactlp.integer.program.box import Box
from exactlp.integer.program.row import Row


class VariableBounds:
    """The fields are described in variable_bounds.pxd."""

    def __init__(self, box: Box) -> None:
        n, self.box = box.n, box
        self.row = [Row(0, 0)] * n
        self.integer, self.off = ints(n), ints(n)
        self.entry, self.slope, self.way = doubles(n), doubles(n), doubles(n)
        self.slack = doubles(n)

    def find(self, rows: list[Row], x: Doubles) -> cython.void:
        """Among rows that have been measured at this point."""
        box = self.box
        self.integer[:] = -1
        self.slack[:] = INFINITY
        row: Row
        for row in rows:
            free = first = second = -1
            for k in range(row.size if row.size < 8 and not row.integral else 0):
                j = row.index[k]
                if box.lower[j] < box.upper[j]:
                    free += 1
                    first, second = (first, k) if box.integer[j] else (k, second)
            if free == 1 and first >= 0 and second >= 0:
                self._consider(row, first, second, x)

    def _consider(self, row: Row, first: cython.int, second: cython.int, x: Doubles) -> cython.void:
        box, j, y, entry = self.box, row.index[first], row.index[second], row.value[first]
        slack = row.slack() / fabs(entry)
        if not slack < self.slack[j] - 1e-9:
            return
        way = 1.0 if (entry > 0.0) != row.is_nearer_upper() else -1.0
        slope = -row.value[second] / entry
        self.row[j], self.integer[j], self.entry[j] = row, y, entry
        self.slope[j], self.way[j], self.slack[j] = slope, way, slack
        at_upper: cython.bint = slope * way > 0.0
        held = x[j] - way * slack + slope * ((box.upper[y] if at_upper else box.lower[y]) - x[y])
        other = box.upper[j] if way > 0.0 else box.lower[j]
        self.off[j] = 2 * y + at_upper if fabs(held - other) < 1e-7 * fabs(slope) else -1
