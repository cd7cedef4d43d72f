"""Mixed-integer rounding cuts from a few rows, added up so that continuous columns cancel."""

import cython
from cython.cimports.exactlp.sparse.arrays import doubles
from cython.cimports.libc.math import INFINITY

from exactlp.integer.cuts.knapsack import MixedKnapsack
from exactlp.integer.cuts.rounding import MixedIntegerRounding
from exactlp.integer.cuts.separator import Separator
from exactlp.integer.cuts.variable_bounds import VariableBounds
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.total import Total
from exactlp.integer.program.weights import Weights
from exactlp.sparse.lines import Lines

ROWS = 8


class Aggregation(Separator):
    """From each tight row one path goes downstream, as it were, and one upstream."""

    def __init__(self, program: Program) -> None:
        super().__init__(program)
        box = program.box
        self.bounds, self.rounding = VariableBounds(box), MixedIntegerRounding(program)
        self.knapsack = MixedKnapsack(program, self.bounds, self.rounding.cuts.at_upper)
        self.work, self.turn = 0.0, -1
        self.path, self.total = Weights(), Total(box.n)
        self.distance, self.columns = doubles(box.n), Lines(box.n, 0)

    def search(self) -> cython.void:
        self._survey()
        self.work = 6e4 + 5.0 * self.lp.scaled.nonzeros
        for _ in range(len(self.rows)):
            self.turn = (self.turn + 1) % len(self.rows)
            row: Row = self.rows[self.turn]
            if self.work < 0.0:
                break
            if not (row.integral and row.largest == 1.0):
                self._follow(row, 1.0)
            if not row.integral:
                self._follow(row, -1.0)

    def _survey(self) -> cython.void:
        box, bounds, x = self.box, self.bounds, self.lp.x
        bounds.find(self.lp.scaled.rows, x)
        self.rows: list[Row] = []
        row: Row
        for row in self.lp.scaled.rows:
            is_bound: cython.bint = False
            for k in range(row.size if row.size < 8 else 0):
                j = row.index[k]
                is_bound |= bounds.integer[j] >= 0 and bounds.row[j] is row
            if not is_bound and row.slack() < (0.5 if row.integral else 1e-2) * row.largest:
                self.rows.append(row)
        by_rows: Lines = Lines(len(self.rows), 0)
        for i in range(by_rows.count):
            row = self.rows[i]
            for k in range(0 if row.integral else row.size):
                j = row.index[k]
                if not box.integer[j] and box.lower[j] < box.upper[j]:
                    by_rows.append(i, j, row.value[k])
        self.columns.transpose(by_rows, 0)
        for j in range(box.n):
            nearest = min(x[j] - box.lower[j], box.upper[j] - x[j], bounds.slack[j])
            y = bounds.integer[j]
            if y >= 0 and box.lower[y] + 1e-6 < x[y] < box.upper[y] - 1e-6:
                nearest *= 0.01  # an arc that is partly on is what a cut feeds on
            self.distance[j] = nearest / self.program.unit[j]

    def _follow(self, first: Row, way: float) -> cython.void:
        self.path.count = 0
        self.path.add(first, 1.0)
        best: float = 1e-4
        for length in range(ROWS):
            self.total.load(self.path)
            self.work -= self.total.count + 10
            if length or way > 0.0:
                best = self._try(best)
            if self.total.count > self.longest:
                return
            if not (self._extend(way) or (length and self._extend(-way))):
                return

    def _try(self, best: float) -> float:
        """Derive the path's cut if it beats the best score so far. Return that score."""
        knapsack, rounding = self.knapsack, self.rounding
        score = knapsack.search() if knapsack.load(self.path, self.total, self.lp.x) else 0.0
        if score > best and rounding.load(knapsack.weights(self.total), self.lp.x, False):
            return score if self.keep(rounding.cut(knapsack.scale, 4 * self.longest)) else best
        return best

    def _extend(self, way: float) -> cython.bint:
        """Of the continuous columns with this sign, cancel the furthest from its bounds."""
        total, columns = self.total, self.columns
        furthest: float = 1e-6
        chosen: cython.int = -1
        weight: float = 0.0
        for t in range(total.count):
            j = total.index[t]
            if self.distance[j] <= furthest or total.g[j] * way < 0.0 or not total.holds(j):
                continue
            least = INFINITY
            for k in range(columns.start[j], columns.end[j]):
                row: Row = self.rows[columns.index[k]]
                loss = row.slack() / row.largest + 1e-7 * row.size + 1e-5 * (row.lower < row.upper)
                if loss < least and not self._on_path(row):
                    least, furthest, chosen = loss, self.distance[j], columns.index[k]
                    weight = -total.g[j] / columns.value[k]
        if chosen >= 0:
            self.path.add(self.rows[chosen], weight)
        return chosen >= 0

    def _on_path(self, row: Row) -> cython.bint:
        for t in range(self.path.count):  # noqa: SIM110
            if self.path.rows[t] is row:
                return True
        return False
