"""Reliability branching: try a column's two cases until its record can be trusted instead."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import CUT_OFF, GO_ON, OPTIMAL
from cython.cimports.exactlp.sparse.arrays import doubles, ints
from cython.cimports.libc.math import INFINITY, ceil, fabs, floor

from exactlp.integer.lp.leaves import Leaves
from exactlp.integer.presolve.propagation import Propagator
from exactlp.integer.techniques import Techniques

RELIABLE = 4  # samples of each case
LOOKAHEAD = 6  # trials in a row that find nothing better


class PseudoCosts:
    """What branching on each column has brought so far."""

    def __init__(self, n: cython.int) -> None:
        self.gain, self.samples = doubles(2 * n), doubles(2 * n)
        self.closed, self.inferred, self.tries = doubles(2 * n), doubles(2 * n), doubles(2 * n)
        self.all_gain = self.all_samples = self.all_inferred = self.all_tries = 1e-9

    def observe(self, side: cython.int, step: float, gain: float) -> cython.void:
        if step > 1e-4 and gain < INFINITY:
            self.gain[side] += max(gain, 0.0) / step
            self.samples[side] += 1.0
            self.all_gain += max(gain, 0.0) / step
            self.all_samples += 1.0

    def note(self, side: cython.int, inferred: cython.int, closed: cython.bint) -> cython.void:
        self.tries[side] += 1.0
        self.closed[side] += closed
        self.inferred[side] += inferred
        self.all_tries += 1.0
        self.all_inferred += inferred

    def estimate(self, side: cython.int, step: float) -> float:
        if self.samples[side]:
            return step * self.gain[side] / self.samples[side]
        return step * self.all_gain / self.all_samples

    def score(self, j: cython.int, down: float, up: float) -> float:
        """The product of the gains. Where those say little: cases closed, and bounds inferred."""
        usual = max(self.all_gain / self.all_samples, 1e-3)
        product = max(down / usual, 1e-6) * max(up / usual, 1e-6)
        closed = inferred = 1.0
        for side in range(2 * j, 2 * j + 2):
            closed *= (self.closed[side] + 0.1) / (self.tries[side] + 1.0)
            inferred *= 0.1 + self.inferred[side] / (self.tries[side] + 0.1)
        inferred /= inferred + (0.1 + self.all_inferred / self.all_tries) ** 2
        return product / (product + 1.0) + 1e-4 * closed + 1e-6 * inferred


class Brancher:
    def __init__(
        self,
        leaves: Leaves,
        propagator: Propagator,
        costs: PseudoCosts,
        techniques: Techniques,
    ) -> None:
        self.program, self.lp, self.leaves = leaves.program, leaves.lp, leaves
        self.propagator, self.costs, self.pivots = propagator, costs, 0
        self.strong, self.propagates = techniques.strong_branching, techniques.propagation
        self.shaves = techniques.probing
        size = self.lp.state.m
        self.candidate, self.value, self.merit = ints(size), doubles(size), doubles(size)

    def choose(self, budget: cython.longlong, pivots: cython.longlong) -> cython.bint:
        """Choose among the LP's fractional columns, with trials of so many pivots each.

        Returns False if a trial closed its case instead, so that the box now has the other one.
        """
        lp, costs, count, cost = self.lp, self.costs, self.lp.fractional, self.lp.cost
        for t in range(count):
            j = self.candidate[t] = lp.fractions[t]
            x = self.value[t] = lp.x[j]
            down, up = costs.estimate(2 * j + 1, x - floor(x)), costs.estimate(2 * j, ceil(x) - x)
            self.merit[t] = costs.score(j, down, up)
        basis: bytes = b""
        best: float = -1.0
        idle: cython.int = 0
        for _ in range(count):
            t = self._next(count)
            j, x = self.candidate[t], self.value[t]
            down, up = costs.estimate(2 * j + 1, x - floor(x)), costs.estimate(2 * j, ceil(x) - x)
            trusted: cython.bint = min(costs.tries[2 * j], costs.tries[2 * j + 1]) >= RELIABLE
            if self.strong and not trusted and self.pivots < budget:
                basis = basis or lp.save()
                up = self._trial(2 * j, x, cost, basis, pivots)
                down = up if up == INFINITY else self._trial(2 * j + 1, x, cost, basis, pivots)
                if down == INFINITY:
                    return False
                idle += 2 * (max(down, up) < 1e-7 * (1.0 + fabs(cost)))  # trials tell nothing here
            score = costs.score(j, down, up)
            idle += 1
            if score > best:
                best, idle = score, 0
                self.column, self.at = j, x
            if idle >= LOOKAHEAD:
                break
        lp.cost = cost
        return True

    def shave(self, budget: cython.longlong) -> cython.bint:
        """Probing with the LP, once: fix each general integer that cannot leave its lower bound.

        Returns whether it tried any, so that the LP must be solved again.
        """
        box, cost, basis, before = self.program.box, self.lp.cost, self.lp.save(), self.pivots
        for j in range(box.n if self.shaves else 0):
            is_wide: cython.bint = -1e14 < box.lower[j] < box.upper[j] - 1.0 and box.lower[j] < 1e14
            if box.integer[j] and is_wide and self.pivots < budget:
                self._trial(2 * j, box.lower[j] + 1.0, cost, basis, 200)
        self.shaves = False
        return self.pivots > before

    def _next(self, count: cython.int) -> cython.int:
        best: cython.int = 0
        for t in range(1, count):
            if self.merit[t] > self.merit[best]:
                best = t
        self.merit[best] = -1.0
        return best

    def _trial(
        self, side: cython.int, value: float, cost: float, basis: bytes, pivots: cython.longlong
    ) -> float:
        """The gain in one case. It is infinite if that case is now closed in the transcript."""
        program, lp, box = self.program, self.lp, self.program.box
        bound = floor(value) if side & 1 else ceil(value)
        depth, written, before = box.depth, program.transcript.size, lp.state.pivots
        program.transcript.branch(side, bound)
        box.tighten(side, bound, -1)
        closed: cython.bint = self.propagates and not self.propagator.prove(depth)
        gain: float = 0.0
        if not closed:
            outcome = lp.solve(True, pivots)
            if outcome in (OPTIMAL, CUT_OFF, GO_ON):
                gain = lp.cost - cost
                self.costs.observe(side, fabs(bound - value), gain)
            if outcome == OPTIMAL and not lp.fractional:
                program.propose(lp.x, lp.cost)
            closed = self.leaves.is_promising() and self.leaves.close()
            lp.load(basis)
        self.costs.note(side, self.propagator.inferred, closed)
        self.pivots += lp.state.pivots - before + 3
        box.undo(depth)
        if closed:
            box.tighten(side ^ 1, bound + 1.0 if side & 1 else bound - 1.0, -1)
            return INFINITY
        program.transcript.size = written
        return gain
