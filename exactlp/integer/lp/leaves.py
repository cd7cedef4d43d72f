"""From the multipliers of an LP in doubles to leaves and tightenings that the checker accepts."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import CUT_OFF, GO_ON, INFEASIBLE, OPTIMAL
from cython.cimports.exactlp.integer.lp.cancel import cancel
from cython.cimports.exactlp.integer.program.total import room
from cython.cimports.libc.math import INFINITY, fabs

from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.program.program import Program
from exactlp.integer.program.weights import Weights


class Leaves:
    """Short weights are tried first: the box absorbs their error, and they are quick to check."""

    def __init__(self, lp: Relaxation) -> None:
        self.program, self.lp = lp.program, lp
        self.hints, self.weights = Weights(), Weights()

    def is_promising(self) -> cython.bint:
        """Whether the latest solve believes that the case can be closed."""
        lp = self.lp
        if lp.outcome == INFEASIBLE or lp.outcome == CUT_OFF:
            return True
        return (lp.outcome == OPTIMAL or lp.outcome == GO_ON) and lp.cost > self.program.allowance()

    def close(self) -> cython.bint:
        """Write a leaf from the latest solve, if one holds."""
        if self.program.transcript.mute:
            return True
        if not (self._by_farkas() if self.lp.outcome == INFEASIBLE else self._by_prices()):
            return False
        self.program.transcript.leaf(self.weights)
        return True

    def insist(self) -> cython.bint:
        """As `close`, but solve on if it fails. The LP may then no longer be promising."""
        if self.is_promising() and self.close():
            return True
        self.program.monitor.counts["sharpened LPs"] += 1
        self.lp.sharpen()
        return self.is_promising() and self.close()

    def _by_prices(self) -> cython.bint:
        lp = self.lp
        lp.prices(self.hints, lp.state.cost, 0.0)
        if self._holds_rounded():
            return True
        lp.prices(self.hints, lp.scaled.true, 0.0)
        if self._holds_at(self.hints.common_denominator(1.0)):  # as a tie needs
            return True
        return self._holds_at(self.hints.binary_scale(50)) or self._holds_cancelled()

    def _by_farkas(self) -> cython.bint:
        """A column without a bound needs an entry of exactly 0, or else the lean of the prices."""
        lp, state = self.lp, self.lp.state
        lp.farkas(self.hints)
        if self._holds_rounded() or self._holds_at(self.hints.common_denominator(1.0)):
            return True
        if self._holds_cancelled():
            return True
        if self.program.limit() == INFINITY:
            return False
        miss: float = 0.0
        for place in range(state.m):
            if state.basic[place] == state.witness:
                value = state.basic_x[place]
                miss = max(state.basic_lower[place] - value, value - state.basic_upper[place])
        limit = (self.program.limit() - lp.scaled.offset) / lp.scaled.cost_unit
        step = (2.0 * fabs(limit - lp.resolver.objective(state.cost)) + 1e-3) / max(miss, 1e-12)
        for _ in range(3):
            lp.prices(self.hints, state.cost, step)
            if self._holds_at(self.hints.binary_scale(50)):
                return True
            step *= 30.0
        return False

    def _holds_rounded(self) -> cython.bint:
        scale = self.hints.binary_scale(0)
        if not self.lp.scaled.has_open_columns and self._holds_at(scale * 2.0**14):
            return True
        return self._holds_at(scale * 2.0**28) or self._holds_at(scale * 2.0**46)

    def _holds_cancelled(self) -> cython.bint:
        is_open: cython.bint = self.lp.scaled.has_open_columns
        return is_open and cancel(self.program, self.hints, self.weights) and self._holds()

    def _holds_at(self, scale: float) -> cython.bint:
        if not 0.0 < scale < 1e150:
            return False
        self.weights.round(self.hints, scale)
        return self._holds()

    def _holds(self) -> cython.bint:
        total = self.program.total
        total.load(self.weights)
        return total.contradicts(total.excess(self.program.box))

    def prices(self) -> Weights:
        """The latest prices as integers, with a weight on the goal, which comes last."""
        weights: Weights = Weights()
        self.lp.prices(self.hints, self.lp.state.cost, 0.0)
        bits: cython.int = 44 if self.lp.scaled.has_open_columns else 30
        weights.round(self.hints, min(max(self.hints.binary_scale(bits), 1.0), 1e150))
        return weights

    def prices_so_far(self) -> Weights:
        """Those of a solve that was stopped, perhaps in the middle of a factorisation."""
        self.lp.state.factored = False
        self.lp.state.refactor()
        return self.prices()


def no_prices(program: Program) -> Weights:
    """With these the box alone bounds the cost."""
    weights: Weights = Weights()
    weights.add(program.goal, 1.0)
    return weights


def fix_by_prices(program: Program, prices: Weights, least: cython.int) -> cython.int:
    """Reduced-cost fixing, if it tightens at least so many bounds. Returns how many."""
    box, total = program.box, program.total
    total.load(prices)
    excess, depth = total.excess(box), box.depth
    if not 0.0 <= excess < INFINITY:
        return 0
    for t in range(total.count):
        j = total.index[t]
        rate = fabs(total.g[j]) - total.error(j)
        if box.integer[j] and rate > 0.0:
            steps = room(excess, rate)
            value = box.upper[j] - steps if total.g[j] > 0.0 else box.lower[j] + steps
            if steps + fabs(value) < 1e15:
                box.tighten(2 * j + (total.g[j] < 0.0), value, -1)
    if box.depth - depth < least:
        box.undo(depth)
    program.transcript.tighten(prices, box, depth, box.depth)
    return box.depth - depth


def bound_by_prices(program: Program, prices: Weights) -> float:
    """About the highest limit at which these prices close the current case."""
    total, goal = program.total, program.goal
    side, goal.lower = goal.lower, 0.0
    total.load(prices)
    goal.lower = side
    return -total.excess(program.box) / prices.value[prices.count - 1]


def close_by_prices(program: Program, prices: Weights) -> cython.bint:
    total = program.total
    total.load(prices)
    if not total.contradicts(total.excess(program.box)):
        return False
    program.transcript.leaf(prices)
    return True
