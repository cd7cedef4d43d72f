"""The feasibility pump: round the LP's point, find the LP's point nearest to that, and repeat."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import OPTIMAL
from cython.cimports.exactlp.integer.heuristics.rounding import fix_near, solve_fixed
from cython.cimports.exactlp.sparse.arrays import Doubles, doubles
from cython.cimports.libc.math import INFINITY, fabs, floor

from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.presolve.propagation import Propagator

ROUNDS = 60


def pump(lp: Relaxation, propagator: Propagator, pivots: cython.longlong) -> cython.void:
    """The true costs fade out as it goes, and the rounding grows more random."""
    box, basis, last = propagator.box, lp.save(), lp.state.pivots + pivots
    target, depth = doubles(box.n), box.depth
    share: float = 0.5
    for turn in range(ROUNDS):
        if _round(lp, propagator, target, min(0.1 * turn, 0.9)):
            pumped = lp.save()
            lp.load(basis)
            solve_fixed(lp)
            box.undo(depth)
            lp.load(pumped)
        box.undo(depth)
        if lp.program.candidate is not None or not _approach(lp, target, share, last):
            break
        share *= 0.8
    lp.load(basis)


def _round(lp: Relaxation, propagator: Propagator, target: Doubles, noise: float) -> cython.bint:
    """The whole columns first, and then the fractional. Return whether none conflicted."""
    box, budget = propagator.box, propagator.budget()
    holds: cython.bint = True
    for fractional in range(2):
        for j in range(box.n):
            if box.integer[j] and (fabs(lp.x[j] - floor(lp.x[j] + 0.5)) > 1e-6) == fractional:
                value = floor(lp.x[j] + 0.5 + noise * (lp.state.random() - 1.5))
                holds &= propagator.work < budget and fix_near(propagator, j, value)
                target[j] = min(max(value, box.lower[j]), box.upper[j])
    return holds


def _approach(lp: Relaxation, target: Doubles, share: float, last: cython.longlong) -> cython.bint:
    box, scaled, state = lp.program.box, lp.scaled, lp.state
    for k in range(scaled.model.n):
        j = scaled.columns[k]
        state.cost[k] = share * scaled.rough[k] / (1.0 + fabs(scaled.rough[k]))
        if box.integer[j] and box.upper[j] - box.lower[j] < INFINITY:
            inner: cython.bint = box.lower[j] < target[j] < box.upper[j]
            pull: float = (lp.x[j] > target[j]) - (lp.x[j] < target[j]) if inner else 0.0
            pull += (target[j] == box.lower[j]) - (target[j] == box.upper[j])
            state.cost[k] += pull * (0.95 + 0.05 * state.random())
    lp.resolver.stale = True
    return state.pivots < last and lp.solve(False, last - state.pivots) == OPTIMAL
