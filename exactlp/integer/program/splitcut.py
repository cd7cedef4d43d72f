"""The row that a split and two sets of multipliers really prove.

Each case gives a sum of rows. Where the two differ in a column, the cut takes the entry that a
bound of that column makes weaker than both. Its side is then the highest that both leaves bear out.
So the multipliers are only a hint: bad ones give a weak cut, and never a wrong one.
"""

import cython
from cython.cimports.exactlp.integer.program.total import gcd
from cython.cimports.exactlp.sparse.arrays import doubles, ints, octets
from cython.cimports.libc.math import INFINITY, ceil, exp2, fabs, floor, log2

from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.total import Total
from exactlp.integer.program.weights import Weights

SHORT = 1e9  # the longest entry of a cut that is not rounded
BITS = 28  # of the longest entry of one that is
TINY = 1e-6  # of the largest entry, in ordinary steps; the LP cannot use less


class SplitCut:
    """To use: `begin`, `add_term` for the split, `set_split`, fill in the weights, and `derive`."""

    def __init__(self, program: Program) -> None:
        n = program.box.n
        self.program, self.at_upper = program, octets(n)
        self.split = Row(n, program.transcript.scratch)
        self.split.mirrored = True
        self.down, self.up = Weights(), Weights()
        self.whole_down, self.whole_up = Weights(), Weights()
        self.below, self.above = Total(n), Total(n)
        self.count, self.index, self.entry, self.weight = 0, ints(n), doubles(n), 1.0

    def begin(self) -> cython.void:
        self.split.size = self.down.count = self.up.count = 0

    def add_term(self, j: cython.int, value: float) -> cython.void:
        split = self.split
        if value != 0.0:
            split.index[split.size], split.value[split.size] = j, value
            split.size += 1

    def set_split(self, below: float) -> cython.void:
        self.split.upper, self.split.lower = below, below + 1.0
        self.split.measure(self.program.box.integer)

    def derive(self, longest: cython.int) -> Row:
        """The cut with its proof, or None if it has more entries or no finite side."""
        split = self.split
        if not (split.integral and split.largest < SHORT and fabs(split.upper) < 1e15):
            return None  # type: ignore[return-value]
        scale = self.up.common_denominator(self.down.common_denominator(1.0))
        if scale > 0.0 and self._combine(scale):
            cut = self._exactly(longest)
            if cut is not None:
                return cut
        self._combine(min(self.down.binary_scale(52), self.up.binary_scale(52)))
        return self._rounded(longest)

    def _combine(self, scale: float) -> cython.bint:
        """Find the entries of the cut, times its weight. Return whether they are exact."""
        box, below, above = self.program.box, self.below, self.above
        self.whole_down.round(self.down, scale)
        self.whole_up.round(self.up, scale)
        below.load(self.whole_down)
        above.load(self.whole_up)
        exact: cython.bint = True
        self.count = 0
        for t in range(below.count + above.count):
            j = below.index[t] if t < below.count else above.index[t - below.count]
            if box.lower[j] == box.upper[j] or (t >= below.count and below.mass[j] != 0.0):
                continue
            if box.lower[j] == -INFINITY or box.upper[j] == INFINITY:
                self.at_upper[j] = box.upper[j] < INFINITY
            way = -1.0 if self.at_upper[j] else 1.0
            errors = below.error(j), above.error(j)
            entry = way * max(
                way * below.g[j] + 4.0 * errors[0], way * above.g[j] + 4.0 * errors[1]
            )
            exact &= errors[0] + errors[1] == 0.0
            if entry != 0.0:
                self.index[self.count], self.entry[self.count] = j, entry
                self.count += 1
        return exact

    def _exactly(self, longest: cython.int) -> Row:
        """Divide by a common factor, which for a cut on integers need not divide the side."""
        self.weight = 1.0
        cut = self._cut(longest)
        if cut is None:
            return cut
        excess = self._excess(cut)
        if not (self.below.exact and self.above.exact):
            return None  # type: ignore[return-value]
        if not cut.integral and excess != floor(excess):
            return None  # type: ignore[return-value]
        self.weight = 0.0 if cut.integral else excess
        for k in range(cut.size):
            self.weight = gcd(cut.value[k], self.weight)
        if cut.largest > SHORT * self.weight:
            return None  # type: ignore[return-value]
        for k in range(cut.size):
            cut.value[k] /= self.weight
        return self._finish(cut, excess)

    def _rounded(self, longest: cython.int) -> Row:
        box, unit = self.program.box, self.program.unit
        largest: float = 1.0
        ordinary: float = 0.0
        for t in range(self.count):
            largest = max(largest, fabs(self.entry[t]))
            ordinary = max(ordinary, fabs(self.entry[t]) * unit[self.index[t]])
        self.weight = exp2(max(ceil(log2(largest)) - BITS, 0.0))
        for t in range(self.count):
            j = self.index[t]
            way = -1.0 if self.at_upper[j] else 1.0
            entry, least = way * self.entry[t], TINY * ordinary / unit[j]
            if fabs(entry) < least:
                loss = entry * (box.upper[j] - box.lower[j])
                entry = 0.0 if entry <= 0.0 or loss < 1e-5 * ordinary else least
            self.entry[t] = way * ceil(entry / self.weight)
        cut = self._cut(longest)
        return cut if cut is None else self._finish(cut, self._excess(cut))

    def _cut(self, longest: cython.int) -> Row:
        size: cython.int = 0
        for t in range(self.count):
            size += self.entry[t] != 0.0
        if not 0 < size <= longest:
            return None  # type: ignore[return-value]
        cut: Row = Row(size, 0)
        size = 0
        for t in range(self.count):
            if self.entry[t] != 0.0:
                cut.index[size], cut.value[size] = self.index[t], self.entry[t]
                size += 1
        cut.measure(self.program.box.integer)
        return cut

    def _excess(self, cut: Row) -> float:
        """That of the worse leaf, were the side of the cut 0."""
        cut.upper = 0.0
        self.below.add(cut, -self.weight)
        self.above.add(cut, -self.weight)
        cut.upper = INFINITY
        return max(self.below.excess(self.program.box), self.above.excess(self.program.box))

    def _finish(self, cut: Row, excess: float) -> Row:
        """A cut on integers is stated by a split, whose first case is a whole unit short of it."""
        program, transcript, split = self.program, self.program.transcript, self.split
        cut.lower = ceil(-excess / self.weight) if cut.integral else floor(-excess / self.weight)
        if not fabs(cut.lower) < 1e15:
            return None  # type: ignore[return-value]
        cut.measure(program.box.integer)
        number = cut.key = cut.lower_number = cut.upper_number = program.new_number()
        transcript.defer()
        if cut.integral:
            transcript.inequality(b"split ", number, cut, -1.0, 1.0 - cut.lower)
        else:
            transcript.inequality(b"lemma ", number, cut, 1.0, cut.lower)
        transcript.inequality(b"split ", transcript.scratch, split, 1.0, split.lower)
        self.whole_up.add(cut, self.weight)
        self.whole_down.add(cut, self.weight)
        transcript.leaf(self.whole_up)
        transcript.leaf(self.whole_down)
        transcript.attach(cut)
        return cut
