"""Round every integer at once, propagating as it goes, and let the LP find the rest."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import OPTIMAL
from cython.cimports.exactlp.sparse.arrays import Ints, ints
from cython.cimports.libc.math import INFINITY, ceil, floor

from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.presolve.propagation import Propagator
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row


def count_locks(program: Program) -> Ints:
    """By side of a column: how many rows may break as it moves away from that bound."""
    locks = ints(2 * program.box.n)
    row: Row
    for row in program.rows:
        for k in range(row.size):
            rising: cython.int = 2 * row.index[k] + (row.value[k] < 0.0)
            locks[rising] += row.upper < INFINITY
            locks[rising ^ 1] += row.lower > -INFINITY
    return locks


def round_and_solve(lp: Relaxation, propagator: Propagator, locks: Ints) -> cython.void:
    """Each fractional column goes the way that fewer rows resist. The rest stay put."""
    box, x, depth, basis = propagator.box, lp.x, propagator.box.depth, lp.save()
    holds: cython.bint = True
    for t in range(lp.fractional):
        j = lp.fractions[t]
        resistance = locks[2 * j] - locks[2 * j + 1]
        value = (
            floor(x[j] + 0.5) if resistance == 0 else floor(x[j]) if resistance > 0 else ceil(x[j])
        )
        holds = holds and _fix_near(propagator, j, value)
    budget = propagator.budget()
    for j in range(box.n):
        if holds and box.integer[j]:
            holds = _fix_near(propagator, j, floor(x[j] + 0.5)) and propagator.work < budget
    if holds and lp.solve(True, 200 + lp.state.m // 8) == OPTIMAL and not lp.fractional:
        lp.program.propose(lp.x, lp.cost)
    box.undo(depth)
    lp.load(basis)


def _fix_near(propagator: Propagator, j: cython.int, value: float) -> cython.bint:
    """Fix a column at a value or, failing that, next to it. Return False if both conflict."""
    box, depth = propagator.box, propagator.box.depth
    if box.lower[j] == box.upper[j]:
        return True
    value = min(max(value, box.lower[j]), box.upper[j])
    for trial in (value, value + 1.0 if value < box.upper[j] else value - 1.0):
        box.fix(j, trial, trial)
        if propagator.run(depth):
            return True
        box.undo(depth)
    return False
