"""A sum of rows as a mixed knapsack, and the search for the way to round it that cuts deepest.

This is Marchand and Wolsey's search for a divisor and for the bounds to measure from. It adds one
choice, which makes flow covers special cases: an *arc* `0 <= x <= u y` may enter as `x`, or as
`u y` less a slack. Both leave the side as it is, so each arc takes whichever suits the divisor.
"""

import cython
from cython.cimports.exactlp.sparse.arrays import Bytes, Doubles, doubles, ints, octets
from cython.cimports.libc.math import INFINITY, fabs, floor, sqrt

from exactlp.integer.cuts.variable_bounds import VariableBounds
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.total import Total
from exactlp.integer.program.weights import Weights

LEAST_FRACTION = 0.002
MOVED = 1e-6
DIVISORS = 8
FLIPS = 20


class MixedKnapsack:
    """To use: `load`, `search`, and then round `weights` at `scale`, from the bounds `at_upper`."""

    def __init__(self, program: Program, bounds: VariableBounds, at_upper: Bytes) -> None:
        n = program.box.n
        self.program, self.bounds, self.at_upper = program, bounds, at_upper
        self.uses, self.item, self.column, self.arc = ints(n), ints(n), ints(n), ints(n)
        self.item[:] = -1
        self.order, self.moved = ints(n), 0
        self.entry, self.t, self.span, self.flipped = doubles(n), doubles(n), doubles(n), octets(n)
        self.flow, self.idle, self.length = doubles(n), doubles(n), doubles(n)
        self.lost, self.squares, self.substituted = doubles(2), doubles(2), Weights()
        self.count, self.side, self.scale = 0, 0.0, 0.0

    def load(self, path: Weights, total: Total, x: Doubles) -> cython.bint:
        """Take up some rows and their sum. Return False if they can give no cut."""
        box, switches = self.program.box, self.bounds.integer
        self.x, self.count, self.side, self.substituted.count = x, 0, 0.0, 0
        self.lost[0] = self.lost[1] = self.squares[0] = self.squares[1] = 0.0
        for t in range(path.count):
            row: Row = path.rows[t]
            self.substituted.add(row, path.value[t])
            if row.lower < row.upper:
                entry = path.value[t] if row.is_nearer_upper() else -path.value[t]
                self._add_rest(entry, row.slack(), row.norm)
        for t in range(total.count):
            j = total.index[t]
            self.at_upper[j] = box.upper[j] - x[j] < x[j] - box.lower[j]
            if total.holds(j):
                self.uses[j if switches[j] < 0 else switches[j]] += 1
        for t in range(total.count):
            j = total.index[t]
            if not total.holds(j) or box.lower[j] == box.upper[j]:
                continue
            if box.integer[j]:
                self._add_item(j, total.g[j], self.at_upper[j] == 1)
            elif switches[j] >= 0 and self.bounds.off[j] >= 0 and self.uses[switches[j]] == 1:
                self._add_arc(j, total.g[j])
            else:
                self._add_continuous(j, total.g[j])
        for t in range(total.count):
            j = total.index[t]
            j = j if switches[j] < 0 else switches[j]
            self.uses[j], self.item[j] = 0, -1
        return self._sort() and fabs(self.side) < INFINITY

    def _sort(self) -> cython.bint:
        """Return whether any item is fractional."""
        fractional: cython.bint = False
        self.moved, last = 0, self.count
        for k in range(self.count):
            if self.t[k] > MOVED or (self.arc[k] >= 0 and self.idle[k] > MOVED):
                self.order[self.moved] = k
                self.moved += 1
                fractional |= MOVED < self.t[k] - floor(self.t[k]) < 1.0 - MOVED
            else:
                last -= 1
                self.order[last] = k
        return fractional

    def _add_continuous(self, j: cython.int, entry: float) -> cython.void:
        """From its nearest bound, variable or not."""
        box, bounds, x, unit = self.program.box, self.bounds, self.x, self.program.unit[j]
        distance, y = min(x[j] - box.lower[j], box.upper[j] - x[j]), bounds.integer[j]
        if y < 0 or distance + 1e-9 < bounds.slack[j]:
            self._add_rest(-entry if self.at_upper[j] else entry, distance, unit)
            return
        self.substituted.add(bounds.row[j], -entry / bounds.entry[j])
        self._add_rest(entry * bounds.way[j], bounds.slack[j], unit)
        self._add_item(y, entry * bounds.slope[j], box.upper[y] - x[y] < x[y] - box.lower[y])

    def _add_arc(self, j: cython.int, entry: float) -> cython.void:
        bounds = self.bounds
        k = self._add_item(bounds.integer[j], entry * bounds.slope[j], bounds.off[j] & 1 == 1)
        self.at_upper[j] = bounds.way[j] > 0.0
        self.arc[k], self.length[k] = j, fabs(entry) * self.program.unit[j]
        self.idle[k] = fabs(entry) * bounds.slack[j]
        self.flow[k] = fabs(self.entry[k]) * self.t[k] - self.idle[k]
        self.side += entry * bounds.way[j] * bounds.slack[j]
        if 2.0 * self.flow[k] > fabs(self.entry[k]) * self.span[k]:
            self._flip(k)

    def _add_item(self, j: cython.int, entry: float, at_upper: cython.bint) -> cython.int:
        box, k = self.program.box, self.item[j]
        if k < 0:
            k = self.item[j] = self.count
            self.count += 1
            self.column[k], self.arc[k], self.flipped[k], self.entry[k] = j, -1, 0, 0.0
            self.t[k] = box.upper[j] - self.x[j] if at_upper else self.x[j] - box.lower[j]
            self.span[k], self.at_upper[j] = box.upper[j] - box.lower[j], at_upper
        entry = -entry if at_upper else entry
        self.entry[k] += entry
        self.side += entry * self.t[k]
        return k

    def _add_rest(self, entry: float, t: float, length: float) -> cython.void:
        positive: cython.int = entry > 0.0
        self.side += entry * t
        self.lost[positive] += fabs(entry) * t
        self.squares[positive] += (entry * length) ** 2

    def _flip(self, k: cython.int) -> cython.void:
        self.side -= self.entry[k] * self.span[k]
        self.entry[k], self.t[k] = -self.entry[k], self.span[k] - self.t[k]
        self.flipped[k] ^= 1
        self.at_upper[self.column[k]] ^= 1

    def _score(self, scale: float, settle: cython.bint) -> float:
        """About the efficacy of the cut. To `settle` is to strike out arcs that enter as `x`."""
        side = self.side * scale
        fraction = side - floor(side)
        if not (LEAST_FRACTION < fraction < 1.0 - LEAST_FRACTION and fabs(side) < 1e9):
            return -INFINITY
        steep = 1.0 / (1.0 - fraction)
        price = fabs(scale) * steep  # of a continuous term with a negative entry
        negative: cython.int = scale < 0.0
        violation = -floor(side) - self.lost[negative] * price
        squares = 1e-12 + self.squares[negative] * price * price
        for t in range(self.count if settle else self.moved):
            k = self.order[t]
            entry = self.entry[k] * scale
            rounded = floor(entry) + max(entry - floor(entry) - fraction, 0.0) * steep
            gain, square = rounded * self.t[k], rounded * rounded
            if self.arc[k] >= 0:
                inflow: cython.bint = (entry > 0.0) != self.flipped[k]
                extra = (self.length[k] * price) ** 2
                if inflow:
                    gain, square = gain - self.idle[k] * price, square + extra
                plain = 1e-9 if inflow else -self.flow[k] * price - 1e-9
                if plain > gain and not self.flipped[k]:
                    gain, square = plain, 0.0 if inflow else extra
                    self.arc[k] = -1 if settle else self.arc[k]
            violation += gain
            squares += square
        return violation / sqrt(squares)

    def search(self) -> float:
        """Choose the scale and the bounds, and return the score of that choice."""
        best = -INFINITY
        largest = last = 0.0
        tried: cython.int = 0
        for t in range(self.moved + 1):
            divisor = largest
            if t < self.moved:
                k = self.order[t]
                divisor = fabs(self.entry[k])
                largest = max(largest, divisor)
                if tried == DIVISORS or not MOVED < self.t[k] < self.span[k] - MOVED:
                    continue
            if divisor > 0.0 and divisor != last:
                last, tried = divisor, tried + 1
                for scale in (1.0 / divisor, -1.0 / divisor):
                    score = self._score(scale, False)
                    if score > best:
                        best, self.scale = score, scale
        if best == -INFINITY:
            return best
        for scale in (2.0 * self.scale, 4.0 * self.scale, 8.0 * self.scale):
            score = self._score(scale, False)
            if score > best + 1e-3 * fabs(best):
                best, self.scale = score, scale
        for t in range(min(self.moved, FLIPS)):
            k = self.order[t]
            if self.span[k] < 1e6:
                self._flip(k)
                score = self._score(self.scale, False)
                if score > best + 1e-3 * fabs(best):
                    best = score
                else:
                    self._flip(k)
        return best

    def weights(self, total: Total) -> Weights:
        """The rows, with the variable bounds that the search chose to substitute."""
        bounds = self.bounds
        self._score(self.scale, True)
        for k in range(self.count):
            j = self.arc[k]
            if j >= 0:
                self.substituted.add(bounds.row[j], -total.g[j] / bounds.entry[j])
        return self.substituted
