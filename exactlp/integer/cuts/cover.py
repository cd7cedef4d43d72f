"""Lifted cover cuts: of some items that together overfill a knapsack, not all can be taken."""

import cython
from cython.cimports.exactlp.sparse.arrays import doubles, ints
from cython.cimports.libc.math import INFINITY, fabs

from exactlp.integer.cuts.separator import Separator
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.weights import Weights

LEAVES = 40  # of a cut's proof


class Covers(Separator):
    """The proof is a small search of its own, for more profit than the cut allows."""

    def __init__(self, program: Program) -> None:
        super().__init__(program)
        n = program.box.n
        self.column, self.order, self.weights = ints(n), ints(n), Weights()
        self.weight, self.way = doubles(n), doubles(n)
        self.value, self.profit = doubles(n), doubles(n)

    def search(self) -> cython.void:
        row: Row
        for row in self.program.rows:
            for sign in (1.0, -1.0):
                if row.whole and row.largest > 1.0 and self._load(row, sign):
                    most = self._lift()
                    if most >= 0:
                        self.keep(self._cut(most))

    def _load(self, row: Row, sign: float) -> cython.bint:
        """Any column that is not binary is put where it leaves the most room."""
        box, x = self.box, self.lp.x
        self.row, self.sign, self.count = row, sign, 0
        self.capacity = -row.lower if sign > 0.0 else row.upper
        fractional: cython.bint = False
        for k in range(row.size if self.capacity < INFINITY else 0):
            j, entry = row.index[k], sign * row.value[k]
            best = box.upper[j] if entry > 0.0 else box.lower[j]
            self.capacity += entry * best
            if box.integer[j] and box.upper[j] - box.lower[j] == 1.0:
                t = self.count
                self.column[t], self.way[t] = j, -1.0 if entry > 0.0 else 1.0
                self.weight[t], self.value[t] = fabs(entry), fabs(x[j] - best)
                fractional |= 1e-6 < self.value[t] < 1.0 - 1e-6
                self.count += 1
        return fractional and self.capacity < 1e12

    def _lift(self) -> cython.int:
        """Give each item its profit, by Letchford and Souli's rule. Return the side, or -1."""
        t: cython.int
        taken = []
        for t in range(self.count):
            self.profit[t] = 0.0
            if self.value[t] > 1e-6:
                taken.append((-self.value[t], -self.weight[t], t))
        over, cover = -self.capacity, []
        for _, _, t in sorted(taken):
            if over <= 0.0:
                over += self.weight[t]
                cover.append(t)
        if over <= 0.0:
            return -1
        sizes = []
        for t in reversed(cover):
            if self.weight[t] < over:
                over -= self.weight[t]
            else:
                self.profit[t] = 1.0
                sizes.append(self.weight[t])
        sizes.sort(reverse=True)

        # Cut the largest items down to one level, until the cover just fits.
        level: float = 0.0
        for k in range(len(sizes)):
            over -= sizes[k] if k == 0 else 0.0
            level = -over / (k + 1)
            if k + 1 == len(sizes) or level >= sizes[k + 1]:
                break
            over -= sizes[k + 1]
        filled = doubles(len(sizes))
        for k in range(len(sizes)):
            filled[k] = (filled[k - 1] if k else 0.0) + min(level, sizes[k])
        violation = 1.0 - len(sizes)
        for t in range(self.count):
            fits: cython.int = 0
            while fits < len(filled) - 1 and self.weight[t] > filled[fits] * (1.0 + 1e-12):
                fits += 1
            self.profit[t] = max(self.profit[t], fits)
            violation += self.profit[t] * self.value[t]
        return len(sizes) - 1 if violation > 1e-3 else -1

    def _cut(self, most: cython.int) -> Row:
        program, box = self.program, self.box
        t: cython.int
        ranked = []
        for t in range(self.count):
            if self.profit[t]:
                ranked.append((self.weight[t] / self.profit[t], t))
        cut: Row = Row(len(ranked), program.new_number())
        cut.lower = -most
        k: cython.int
        for k, (_, t) in enumerate(sorted(ranked)):
            j, self.order[k] = self.column[t], t
            cut.index[k], cut.value[k] = j, -self.way[t] * self.profit[t]
            cut.lower += cut.value[k] * (box.lower[j] if self.way[t] > 0.0 else box.upper[j])
        cut.measure(box.integer)
        program.transcript.defer()
        program.transcript.inequality(b"split ", cut.lower_number, cut, -1.0, 1.0 - cut.lower)
        cut.upper, cut.mirrored, self.leaves = cut.lower - 1.0, True, 0
        proved = self._refute(cut, cut.size)
        cut.upper = INFINITY
        program.transcript.attach(cut)
        return cut if proved else None  # type: ignore[return-value]

    def _refute(self, opposite: Row, items: cython.int) -> cython.bint:
        """Close the case by the price of the item that fills the knapsack, or split on it."""
        box, total, transcript = self.box, self.program.total, self.program.transcript
        room = self.capacity
        for k in range(items):
            t = self.order[k]
            j = self.column[t]
            if box.lower[j] == box.upper[j] and self.value[t] == INFINITY:
                room -= self.weight[t]
        critical: cython.int = -1
        self.weights.count = 0
        for k in range(items if room >= 0.0 else 0):
            t = self.order[k]
            if box.lower[self.column[t]] < box.upper[self.column[t]]:
                room -= self.weight[t]
                if room < 0.0:
                    critical = t
                    break
        if room < 0.0:
            self.weights.add(self.row, self.sign * (1.0 if critical < 0 else self.profit[critical]))
        if room >= 0.0 or critical >= 0:
            self.weights.add(opposite, -1.0 if critical < 0 else -self.weight[critical])
        total.load(self.weights)
        if total.contradicts(total.excess(box)):
            transcript.leaf(self.weights)
            self.leaves += 1
            return self.leaves <= LEAVES
        if critical < 0 or box.depth > LEAVES:
            return False
        j, depth = self.column[critical], box.depth
        side: cython.int = 2 * j + (self.way[critical] < 0.0)
        taken, left = (box.lower[j], box.upper[j]) if side & 1 else (box.upper[j], box.lower[j])
        transcript.branch(side, taken)
        box.tighten(side, taken, -1)
        self.value[critical] = INFINITY
        proved = self._refute(opposite, items)
        box.undo(depth)
        box.tighten(side ^ 1, left, -1)
        self.value[critical] = 0.0
        proved = proved and self._refute(opposite, items)
        box.undo(depth)
        return proved
