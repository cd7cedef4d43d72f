"""What the kernels of one search share."""

from __future__ import annotations

from array import array

import cython
from cython.cimports.exactlp.sparse.arrays import Doubles, doubles
from cython.cimports.libc.math import INFINITY, fabs, floor

from exactlp.integer.program.box import Box
from exactlp.integer.program.row import Row
from exactlp.integer.program.total import Total
from exactlp.integer.program.transcript import Transcript
from exactlp.monitor import Monitor


class Program:
    """A *cost* here is minus the activity of the goal row."""

    def __init__(self, box: Box, rows: list[Row], transcript: Transcript, monitor: Monitor) -> None:
        self.box, self.rows, self.transcript, self.monitor = box, rows, transcript, monitor
        self.cuts: list[Row] = []
        self.goal = Row(0, 0)
        self.total, self.unit = Total(box.n), doubles(box.n)
        self.unit[:] = 1.0
        self.numbered, self.refuted = transcript.scratch, False
        self.candidate: array[float] | None = None
        self.candidate_cost = INFINITY

    def new_number(self) -> cython.int:
        self.numbered += 1
        return self.numbered

    def limit(self) -> float:
        """The cost above which a case can be closed."""
        return -self.goal.lower

    def allowance(self) -> float:
        """The highest cost that is worth looking for, give or take the LP's noise."""
        limit = self.limit()
        if limit == INFINITY:
            return limit
        if self.goal.strict:
            return limit - 1e-9 * (1.0 + fabs(limit))
        return limit + min(1e-6 * (1.0 + fabs(limit)), 0.1)

    def would_improve(self, cost: float) -> cython.bint:
        return cost <= self.allowance() and cost < self.candidate_cost

    def propose(self, x: Doubles, cost: float) -> cython.void:
        if self.would_improve(cost):
            point = doubles(self.box.n)
            for j in range(self.box.n):
                point[j] = floor(x[j] + 0.5) if self.box.integer[j] else x[j]
            self.candidate, self.candidate_cost = point.base, cost

    def sketch(self) -> Program:
        """The current case as a program of its own, about which nothing will be proved."""
        mute = Transcript(self.numbered, True)
        other: Program = Program(self.box.copy(), self.rows[:], mute, self.monitor)
        other.cuts, other.unit = self.cuts[:], self.unit
        goal: Row = Row(0, 0)
        goal.size, goal.index, goal.value = self.goal.size, self.goal.index, self.goal.value
        goal.lower, goal.strict = self.goal.lower, self.goal.strict
        goal.measure(self.box.integer)
        other.goal = goal
        return other
