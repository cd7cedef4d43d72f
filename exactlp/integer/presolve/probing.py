"""Probing: try each value of a binary column, and rule out one that propagates to a conflict."""

import cython
from cython.cimports.exactlp.sparse.arrays import Bytes, octets

from exactlp.integer.presolve.propagation import Propagator


def probe(propagator: Propagator) -> cython.int:
    """Returns how many columns it fixed. It goes on for as long as that keeps paying."""
    program, box = propagator.program, propagator.box
    implied = octets(2 * box.n)
    stride = 2e5 + 20.0 * propagator.watchers.used
    budget, most = propagator.work + stride, propagator.work + 3e7
    fixed: cython.int = 0
    for side in range(2 * box.n):
        j = side >> 1
        if not box.integer[j] or box.upper[j] - box.lower[j] != 1.0 or implied[side]:
            continue
        value, other = (box.lower[j], box.upper[j]) if side & 1 else (box.upper[j], box.lower[j])
        if _rules_out(propagator, side, value, implied):
            box.tighten(side ^ 1, other, -1)
            program.refuted = not propagator.run(0)
            propagator.explain(1, True)
            box.commit()
            if program.refuted:
                break
            program.transcript.settle()
            fixed, budget = fixed + 1, propagator.work + stride
        if propagator.work > min(budget, most):
            break
    return fixed


def _rules_out(
    propagator: Propagator, side: cython.int, value: float, implied: Bytes
) -> cython.bint:
    """What follows from a value that survives would survive too, and need not be tried."""
    box = propagator.box
    box.tighten(side, value, -1)
    holds = propagator.run(0)
    if holds:
        for t in range(box.depth):
            implied[box.side[t]] = 1
    else:
        propagator.program.transcript.branch(side, value)
        propagator.explain(1, False)
    box.undo(0)
    return not holds
