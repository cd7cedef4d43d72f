"""Bounds on integer columns that follow from one row and the bounds of its other columns."""

import cython
from cython.cimports.exactlp.integer.program.total import room
from cython.cimports.exactlp.sparse.arrays import ints, octets
from cython.cimports.libc.math import INFINITY, fabs

from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.weights import Weights
from exactlp.sparse.lines import Lines

LP_KNOWS = 1  # the low bit of a reason: the bound needed no rounding. The rest is the row's side.


class Propagator:
    """It first only narrows the box. `explain` then writes the steps, for those who need them."""

    def __init__(self, program: Program) -> None:
        box = self.box = program.box
        self.program, self.rows = program, program.rows[:]
        troubled: Lines = Lines(2 * len(self.rows), 0)
        for side in range(troubled.count):
            row: Row = self.rows[side >> 1]
            if fabs(row.upper if side & 1 else row.lower) < INFINITY:
                troubled.open(side, row.size)
                for k in range(row.size):
                    j = row.index[k]
                    if box.integer[j] and box.lower[j] < box.upper[j]:
                        troubled.append(side, 2 * j + ((row.value[k] > 0.0) ^ (side & 1)), 1.0)
        self.watchers = Lines(2 * box.n, 0)
        self.watchers.transpose(troubled, 0)
        self.queue, self.queued = ints(troubled.count), octets(troubled.count)
        self.head = self.waiting = self.inferred = 0
        self.conflict, self.work = -1, 0.0
        self.wanted, self.weights = octets(2 * box.n), Weights()

    def run(self, depth: cython.int) -> cython.bint:
        """Follow up the changes from a depth of the trail on. Return False at a conflict."""
        return self._drain(depth, 2e4 + 10.0 * self.watchers.used)

    def run_all(self) -> cython.bint:
        """On the trunk, with the steps written."""
        for side in range(len(self.queued)):
            self._push(side)
        holds = self._drain(0, 2e4 + 20.0 * self.watchers.used)
        self.explain(0, True)
        self.box.commit()
        self.program.refuted = not holds
        if holds:
            self.program.transcript.settle()
        return holds

    def _push(self, side: cython.int) -> cython.void:
        if not self.queued[side]:
            self.queued[side] = 1
            self.queue[(self.head + self.waiting) % len(self.queue)] = side
            self.waiting += 1

    def _drain(self, depth: cython.int, budget: float) -> cython.bint:
        """The budget ends two rows' raising each other's bounds a step at a time."""
        box, watchers = self.box, self.watchers
        self.conflict, budget = -1, budget + self.work
        while True:
            for t in range(depth, box.depth):
                for k in range(watchers.start[box.side[t]], watchers.end[box.side[t]]):
                    self._push(watchers.index[k])
            depth = box.depth
            if not self.waiting:
                return self.conflict < 0
            side = self.queue[self.head]
            self.head, self.waiting = (self.head + 1) % len(self.queue), self.waiting - 1
            self.queued[side] = 0
            if self.conflict < 0 and self.work < budget and not self._visit(side):
                self.conflict = side

    def _visit(self, side: cython.int) -> cython.bint:
        """As `Total.excess` and `fix_by_prices`, for one row with a weight of 1 or -1."""
        box = self.box
        row: Row = self.rows[side >> 1]
        sign = -1.0 if side & 1 else 1.0
        excess = row.upper if side & 1 else -row.lower
        mass = fabs(excess)
        widest: float = 0.0
        for k in range(row.size):
            j, entry = row.index[k], sign * row.value[k]
            high, low = entry * box.upper[j], entry * box.lower[j]
            most = max(high, low)
            excess += most
            mass += fabs(most)
            widest = max(widest, fabs(high - low))
        self.work += row.size + 8
        excess += (row.size + 4) * 2.0**-52 * mass
        if excess < 0.0:
            return False
        if not excess < widest:
            return True
        for k in range(row.size):
            j, entry = row.index[k], sign * row.value[k]
            if box.integer[j] and fabs(entry) * (box.upper[j] - box.lower[j]) > excess:
                steps = room(excess, fabs(entry))
                value = box.upper[j] - steps if entry > 0.0 else box.lower[j] + steps
                unrounded: cython.bint = excess - steps * fabs(entry) < 1e-6 * fabs(entry)
                if steps + fabs(value) < 1e15:
                    box.tighten(2 * j + (entry < 0.0), value, 2 * side + LP_KNOWS * unrounded)
        return True

    def prove(self, depth: cython.int) -> cython.bint:
        """Run, and write what the LP would not find for itself. False closes the case."""
        first = self.box.depth
        holds = self.run(depth)
        self.inferred = self.box.depth - first
        self.explain(first, False)
        return holds

    def explain(self, depth: cython.int, everything: cython.bint) -> cython.void:
        """Write the steps of the latest run, which began at this depth, and its leaf if any."""
        box, transcript, weights = self.box, self.program.transcript, self.weights
        if transcript.mute:
            return
        if self.conflict >= 0 or not everything:
            self._keep_what_matters(depth)
        first = depth
        for t in range(depth, box.depth):
            side = box.reason[t] >> 1
            if t + 1 == box.depth or box.reason[t + 1] >> 1 != side:
                weights.count = 0
                weights.add(self.rows[side >> 1], -1.0 if side & 1 else 1.0)
                transcript.tighten(weights, box, first, t + 1)
                first = t + 1
        if self.conflict >= 0:
            transcript.leaf_of(self.rows[self.conflict >> 1], -1.0 if self.conflict & 1 else 1.0)

    def _keep_what_matters(self, depth: cython.int) -> cython.void:
        """That is the conflict or else each rounded bound, and the bounds that those rest on.

        A row's own tightenings do not add to what it implies. So if two visits to it end up next to
        each other, nothing that the second rests on lay between them, and one step serves for both.
        """
        box, last = self.box, self.box.depth
        if self.conflict >= 0:
            self._want(self.conflict, 1)
        marked: cython.int = -1
        for t in range(last - 1, depth - 1, -1):
            if self.wanted[box.side[t]] or (self.conflict < 0 and not box.reason[t] & LP_KNOWS):
                if box.reason[t] >> 1 != marked:
                    marked = box.reason[t] >> 1
                    self._want(marked, 1)
            else:
                box.reason[t] = -1
        box.undo(depth)
        marked = -1
        for t in range(depth, last):
            if box.reason[t] >= 0:
                if box.reason[t] >> 1 != marked:
                    marked = box.reason[t] >> 1
                    self._want(marked, 0)
                box.tighten(box.side[t], box.after[t], box.reason[t])
        if self.conflict >= 0:
            self._want(self.conflict, 0)

    def _want(self, side: cython.int, wanted: cython.uchar) -> cython.void:
        row: Row = self.rows[side >> 1]
        for k in range(row.size):
            self.wanted[2 * row.index[k] + ((row.value[k] > 0.0) ^ (side & 1))] = wanted
