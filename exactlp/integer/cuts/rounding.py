"""Mixed-integer rounding of a sum of rows. With a row of the tableau, this is Gomory's cut.

The sum is an equation `a.t = b` in the distances t >= 0 of columns and rows from their bounds.
Round the entries of the integers to `p`, and leave `r = a - p`. With `f` the fraction of `b`,

    p.t + min(r, 0).t / (1 - f) <= floor(b)

holds plainly if `p.t <= floor(b)`, and by the equation if `p.t > floor(b)`. That is the split.
"""

import cython
from cython.cimports.exactlp.sparse.arrays import Doubles, doubles, ints, octets
from cython.cimports.libc.math import INFINITY, fabs, floor, sqrt

from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.splitcut import SplitCut
from exactlp.integer.program.total import Total
from exactlp.integer.program.weights import Weights

LEAST_FRACTION = 0.005


class MixedIntegerRounding:
    def __init__(self, program: Program) -> None:
        n = program.box.n
        self.program, self.cuts, self.total = program, SplitCut(program), Total(n)
        self.owner, self.terms = ints(0), doubles(n)
        self.lost, self.squares = doubles(2), doubles(2)

    def load(self, weights: Weights, x: Doubles, nearest: cython.bint) -> cython.bint:
        """Take up a sum of rows. Return False if a column in it has no bound to measure from.

        That is the `nearest`, or else the one that `cuts.at_upper` names.
        """
        box, total, unit = self.program.box, self.total, self.program.unit
        total.load(weights)
        if total.count + weights.count > len(self.owner):
            size = 2 * (total.count + weights.count)
            self.owner, self.at_upper = ints(size), octets(size)
            self.entry, self.t = doubles(size), doubles(size)
            self.span, self.length = doubles(size), doubles(size)
        self.weights, self.count, self.side = weights, 0, 0.0
        row: Row
        for integers in range(1, -1, -1):
            self.integers = self.count
            for t in range(total.count):
                j = total.index[t]
                if box.integer[j] == integers:
                    if nearest:
                        self.cuts.at_upper[j] = box.upper[j] - x[j] < x[j] - box.lower[j]
                    if total.holds(j):
                        self._add(j, total.g[j], x[j], box.lower[j], box.upper[j], unit[j])
            for t in range(weights.count):
                row = weights.rows[t]
                if (row.integral and row.largest < 1e4) == integers:
                    self._add(~t, -weights.value[t], row.activity, row.lower, row.upper, row.norm)
        self.lost[0] = self.lost[1] = self.squares[0] = self.squares[1] = 0.0
        for k in range(self.integers, self.count):
            positive: cython.int = self.entry[k] > 0.0
            self.lost[positive] += fabs(self.entry[k]) * self.t[k]
            self.squares[positive] += (self.entry[k] * self.length[k]) ** 2
        return fabs(self.side) < INFINITY

    def _add(
        self,
        owner: cython.int,
        entry: float,
        value: float,
        lower: float,
        upper: float,
        length: float,
    ) -> cython.void:
        at_upper: cython.bint = upper - value < value - lower
        if owner >= 0:
            at_upper = self.cuts.at_upper[owner] == 1
        self.side -= entry * (upper if at_upper else lower)
        if lower == upper and owner >= 0:
            return
        k = self.count
        self.owner[k], self.at_upper[k], self.span[k] = owner, at_upper, upper - lower
        self.entry[k] = -entry if at_upper else entry
        self.t[k] = max(upper - value if at_upper else value - lower, 0.0)
        self.length[k] = length if lower < upper else 0.0
        self.count += 1

    def score(self, scale: float) -> float:
        """About the efficacy of the cut from the equation times a scale."""
        side = self.side * scale
        fraction = side - floor(side)
        if not (LEAST_FRACTION < fraction < 1.0 - LEAST_FRACTION and fabs(side) < 1e9):
            return 0.0
        steep = 1.0 / (1.0 - fraction)
        negative: cython.int = scale < 0.0
        violation = -floor(side) - self.lost[negative] * fabs(scale) * steep
        squares = 1e-12 + self.squares[negative] * (scale * steep) ** 2
        for k in range(self.integers):
            entry = self.entry[k] * scale
            rounded = floor(entry) + max(entry - floor(entry) - fraction, 0.0) * steep
            violation += rounded * self.t[k]
            squares += (rounded * self.length[k]) ** 2
        return violation / sqrt(squares)

    def cut(self, scale: float, longest: cython.int) -> Row:
        cuts, box, total = self.cuts, self.program.box, self.total
        below = floor(self.side * scale)
        fraction = self.side * scale - below
        steep = 1.0 / max(1.0 - fraction, 1e-6)
        cuts.begin()
        row: Row
        for k in range(self.count):
            entry, way = self.entry[k] * scale, -1.0 if self.at_upper[k] else 1.0
            rounds: cython.bint = k < self.integers and self.span[k] > 0.0
            whole = floor(entry + 1.0 - fraction - 1e-9) if rounds else 0.0
            if self.owner[k] >= 0:
                j = self.owner[k]
                self.terms[j] += way * whole
                if whole != 0.0:
                    below += way * whole * (box.upper[j] if self.at_upper[k] else box.lower[j])
                continue
            row = self.weights.rows[~self.owner[k]]
            if whole != 0.0:
                below += way * whole * (row.upper if self.at_upper[k] else row.lower)
                for t in range(row.size):
                    self.terms[row.index[t]] += way * whole * row.value[t]
            if entry > whole + 1e-13 * fabs(whole) or self.span[k] == 0.0:
                cuts.up.add(row, way * (entry - whole) * steep)
            elif entry < whole - 1e-13 * fabs(whole):
                cuts.down.add(row, way * (whole - entry) * steep)
        for t in range(total.count):
            j = total.index[t]
            cuts.add_term(j, self.terms[j])
            self.terms[j] = 0.0
        cuts.set_split(floor(below + 0.5))
        cuts.down.add(cuts.split, -1.0)
        cuts.up.add(cuts.split, fraction * steep)
        return cuts.derive(longest)
