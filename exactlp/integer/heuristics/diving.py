"""Diving: round one column, solve again, and so on down to a whole point."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import OPTIMAL
from cython.cimports.exactlp.sparse.arrays import Doubles, Ints, doubles, ints
from cython.cimports.libc.math import INFINITY, ceil, fabs, floor

from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.presolve.propagation import Propagator
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row

RULES = 4


class Diver:
    """Each dive takes the next rule for choosing a column and its way."""

    def __init__(self, lp: Relaxation, propagator: Propagator) -> None:
        self.lp, self.propagator, self.dives = lp, propagator, 0
        self.locks = _count_locks(lp.program)
        goal = lp.program.goal
        self.cost = doubles(propagator.box.n)
        for k in range(goal.size):
            self.cost[goal.index[k]] = -goal.value[k]

    def dive(self, pivots: cython.longlong, guide: Doubles) -> cython.void:
        """From the latest solve. Where a step fails, the other way is tried once."""
        lp, box = self.lp, self.propagator.box
        rule, self.dives = self.dives % RULES, self.dives + 1
        self.guide = guide
        depth, basis, last = box.depth, lp.save(), lp.state.pivots + pivots
        for _ in range(2 * box.n):
            if not lp.fractional:
                lp.program.propose(lp.x, lp.cost)
                break
            side = self._choose(rule)
            value = floor(lp.x[side >> 1]) if side & 1 else ceil(lp.x[side >> 1])
            before = box.depth
            if not self._step(side, value, last):
                box.undo(before)
                if not self._step(side ^ 1, value + 1.0 if side & 1 else value - 1.0, last):
                    break
        box.undo(depth)
        lp.load(basis)

    def _choose(self, rule: cython.int) -> cython.int:
        """The side to tighten: the lower to round up, and the upper to round down."""
        lp, locks = self.lp, self.locks
        best, chosen = INFINITY, 2 * lp.fractions[0]
        for t in range(lp.fractional):
            j = lp.fractions[t]
            fraction = lp.x[j] - floor(lp.x[j])
            up: cython.bint = fraction > 0.5
            if rule == 0:  # the least cost for each row that it touches
                up = self.cost[j] >= 0.0
            elif rule == 1 and locks[2 * j] != locks[2 * j + 1]:  # the fewest locks
                up = locks[2 * j] < locks[2 * j + 1]
            elif rule == 2 and self.guide[j] != lp.x[j]:  # towards the best point
                up = self.guide[j] > lp.x[j]
            elif rule == 3:  # up, which decides the most
                up = True
            score = 1.0 - fraction if up else fraction
            if rule == 0:
                score *= (fabs(self.cost[j]) + 1e-6) / (1.0 + locks[2 * j] + locks[2 * j + 1])
            elif score < 0.01:
                score += 1.0  # so small a step would hardly move the LP
            if score < best:
                best, chosen = score, 2 * j + (not up)
        return chosen

    def _step(self, side: cython.int, value: float, last: cython.longlong) -> cython.bint:
        lp, box = self.lp, self.propagator.box
        box.tighten(side, value, -1)
        if not self.propagator.run(box.depth - 1) or lp.state.pivots >= last:
            return False
        return lp.solve(True, last - lp.state.pivots) == OPTIMAL and lp.program.would_improve(
            lp.cost
        )


def _count_locks(program: Program) -> Ints:
    """By side of a column: how many rows may break as it moves away from that bound."""
    locks = ints(2 * program.box.n)
    row: Row
    for row in program.rows:
        for k in range(row.size):
            rising: cython.int = 2 * row.index[k] + (row.value[k] < 0.0)
            locks[rising] += row.upper < INFINITY
            locks[rising ^ 1] += row.lower > -INFINITY
    return locks
