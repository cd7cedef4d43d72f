"""The bounds that propagation does not give: on continuous columns, and in place of infinite ones.

They are whole numbers, which keeps the checker's sums in integers.
"""

import cython
from cython.cimports.exactlp.integer.program.total import is_short
from cython.cimports.libc.math import INFINITY, ceil, fabs, floor

from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.weights import Weights

WIDEST = 1e9  # in ordinary steps; a bound beyond this would do the LP more harm than good


def round_bounds(program: Program) -> cython.int:
    """Round those of the integer columns inward. Return a column that has no value left, or -1."""
    box, transcript = program.box, program.transcript
    beyond: Row = Row(0, transcript.scratch)
    for side in range(2 * box.n):
        j = side >> 1
        bound = box.upper[j] if side & 1 else box.lower[j]
        if box.integer[j] and bound != floor(bound):
            transcript.branch(side ^ 1, ceil(bound) if side & 1 else floor(bound))
            transcript.leaf_of(beyond, 1.0)
            box.tighten(side, floor(bound) if side & 1 else ceil(bound), -1)
    crossed = box.crossed(0)
    if crossed >= 0:
        transcript.cross(box, crossed)
        program.refuted = True
    else:
        transcript.settle()
    box.commit()
    return crossed


def derive_bounds(program: Program) -> cython.int:
    """One pass over the rows. Returns how many bounds it tightened."""
    weights: Weights = Weights()
    count: cython.int = 0
    row: Row
    for row in program.rows:
        if row.whole and row.lower > -INFINITY:
            count += _from_side(program, row, 1.0, weights)
        if row.whole and row.upper < INFINITY:
            count += _from_side(program, row, -1.0, weights)
    program.transcript.settle()
    program.box.commit()
    return count


def _from_side(program: Program, row: Row, sign: float, weights: Weights) -> cython.int:
    box, transcript = program.box, program.transcript
    excess = -row.lower if sign > 0.0 else row.upper
    mass, exact = fabs(excess), is_short(excess)
    unbounded: cython.int = -1
    for k in range(row.size):
        entry = sign * row.value[k]
        bound = box.upper[row.index[k]] if entry > 0.0 else box.lower[row.index[k]]
        if fabs(bound) < INFINITY:
            excess += entry * bound
            mass += fabs(entry * bound)
            exact &= is_short(bound)
        elif unbounded >= 0:
            return 0
        else:
            unbounded = k
    error = 0.0 if exact and mass < 2.0**42 else (row.size + 8) * 2.0**-52 * mass
    count: cython.int = 0
    for k in range(max(unbounded, 0), row.size if unbounded < 0 else unbounded + 1):
        j, entry = row.index[k], sign * row.value[k]
        if unbounded < 0 and box.integer[j]:
            continue
        # Seen from the side of a positive entry, the new bound is a lower one.
        near, far = (box.lower[j], box.upper[j]) if entry > 0.0 else (-box.upper[j], -box.lower[j])
        rest = excess + error - (0.0 if unbounded >= 0 else fabs(entry) * far)
        value = floor(-rest / fabs(entry))
        gain = 0.05 * min(far - near, max(fabs(near), 20.0)) if near > -INFINITY else 0.0
        if near + gain < value <= far and fabs(value) < WIDEST * program.unit[j]:
            side, value = 2 * j + (entry < 0.0), value if entry > 0.0 else -value
            beyond: Row = Row(0, transcript.scratch)
            weights.count = 0
            weights.add(row, sign)
            weights.add(beyond, fabs(entry))
            transcript.bound_lemma(side, value)
            transcript.leaf(weights)
            box.tighten(side, value, -1)
            count += 1
    return count
