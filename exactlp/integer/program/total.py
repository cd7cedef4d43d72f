"""The checker's sum of rows, foretold in doubles with a bound on every rounding error.

Nothing here trusts the simplex method: whatever integer weights it is given, a contradiction that
this finds is one that the checker will find too.
"""

import cython
from cython.cimports.exactlp.sparse.arrays import doubles, ints
from cython.cimports.libc.math import INFINITY, fabs, floor, fmod

from exactlp.integer.program.box import Box
from exactlp.integer.program.row import Row
from exactlp.integer.program.weights import Weights

ROUNDING = 2.0**-52  # twice the relative error of one operation
EXACT_BELOW = 2.0**43  # sums of multiples of 2^-10 are exact while they stay below this
FARTHEST = 1e15  # doubles tell the integers apart up to here


class Total:
    """`g.x >= need`, from integer weights."""

    def __init__(self, n: cython.int) -> None:
        self.index, self.g, self.mass = ints(n + 1), doubles(n), doubles(n)
        self.count = self.rows = 0
        self.need = self.need_mass = 0.0
        self.whole = self.short_sides = self.strict = self.exact = False

    def load(self, weights: Weights) -> cython.void:
        for t in range(self.count):
            self.g[self.index[t]] = self.mass[self.index[t]] = 0.0
        self.count = self.rows = 0
        self.need = self.need_mass = 0.0
        self.whole, self.short_sides, self.strict = True, True, False
        for t in range(weights.count):
            self.add(weights.rows[t], weights.value[t])

    def add(self, row: Row, weight: float) -> cython.void:
        side = row.lower if weight > 0.0 else row.upper
        self.need += weight * side
        self.need_mass += fabs(weight * side)
        self.rows += 1
        self.whole &= row.whole
        self.short_sides &= is_short(side)
        self.strict |= row.strict
        count: cython.int = self.count
        for k in range(row.size):
            j, term = row.index[k], weight * row.value[k]
            self.index[count] = j
            count += self.mass[j] == 0.0
            self.g[j] += term
            self.mass[j] += fabs(term) + 1e-300  # so that it is listed once, even after underflow
        self.count = count

    def holds(self, j: cython.int) -> cython.bint:
        """Whether a column is in the sum by more than noise."""
        return fabs(self.g[j]) > 1e-12 * self.mass[j]

    def error(self, j: cython.int) -> float:
        """How far `g[j]` may lie from the checker's."""
        if self.whole and self.mass[j] < 2.0**53:
            return 0.0
        return (self.rows + 2) * ROUNDING * self.mass[j]

    def excess(self, box: Box) -> float:
        """A number that the checker's `most - need` does not exceed."""
        most: float = 0.0
        mass = self.need_mass
        exact: cython.bint = self.short_sides
        for t in range(self.count):
            j = self.index[t]
            g, error = self.g[j], self.error(j)
            if fabs(g) > error:
                bound = box.upper[j] if g > 0.0 else box.lower[j]
                term = g * bound + error * fabs(bound)
                exact &= error == 0.0 and (box.integer[j] != 0 or is_short(bound))
            elif error == 0.0:
                continue
            else:
                term = 2.0 * error * max(fabs(box.lower[j]), fabs(box.upper[j]))
                exact = False
            most += term
            mass += fabs(term)
        self.exact = exact and mass < EXACT_BELOW
        if not mass < INFINITY:
            return INFINITY
        slack = 0.0 if self.exact else (self.count + self.rows + 4) * ROUNDING * mass
        return most - self.need + slack

    def contradicts(self, excess: float) -> cython.bint:
        return excess < 0.0 or (self.strict and excess == 0.0)


def is_short(value: float) -> cython.bint:
    return 1024.0 * value == floor(1024.0 * value)


def room(excess: float, rate: float) -> float:
    """The most whole steps that use up no more than the excess, or perhaps one more."""
    return floor(excess / rate * (1.0 + 4.0 * ROUNDING))


def gcd(a: float, b: float) -> float:
    while b != 0.0:
        a, b = b, fmod(a, b)
    return fabs(a)
