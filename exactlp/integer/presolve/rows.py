"""Rows made shorter and tighter, and those dropped that the box keeps by itself."""

import cython
from cython.cimports.exactlp.integer.program.total import gcd, is_short
from cython.cimports.libc.math import INFINITY, ceil, fabs, floor

from exactlp.integer.program.box import Box
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.splitcut import SplitCut
from exactlp.integer.program.weights import Weights


def tidied(program: Program, rows: list[Row], tighten: cython.bint) -> list[Row]:
    """To drop a row needs no proof, as a point is tried against the problem itself."""
    cuts: SplitCut = SplitCut(program)
    kept = []
    row: Row
    for row in rows:
        below = row.lower + _reach(program.box, row, -1.0) if row.lower > -INFINITY else 0.0
        above = _reach(program.box, row, 1.0) - row.upper if row.upper < INFINITY else 0.0
        noise = 1e-12 * row.largest
        if below <= noise and above <= noise:
            continue
        if tighten and (below <= noise or above <= noise):
            row = _tightened(cuts, row, 1.0 if below > noise else -1.0, max(below, above))
        row = _restated(program, row)
        if row.lower > row.upper:
            weights: Weights = Weights()
            weights.add(row, 1.0)
            weights.add(row, -1.0)
            program.transcript.leaf(weights)
            program.refuted = True
            break
        kept.append(row)
    return kept


def _reach(box: Box, row: Row, sign: float) -> float:
    """The most that `sign * row` can be."""
    most: float = 0.0
    for k in range(row.size):
        entry = sign * row.value[k]
        most += entry * (box.upper[row.index[k]] if entry > 0.0 else box.lower[row.index[k]])
    return most


def _restated(program: Program, row: Row) -> Row:
    """Without its fixed columns if they are many, and on integers with its sides rounded inward."""
    box = program.box
    if not row.whole:
        return row
    size: cython.int = 0
    integral: cython.bint = True
    divisor = fixed = mass = 0.0
    for k in range(row.size):
        j = row.index[k]
        if box.lower[j] < box.upper[j]:
            size += 1
            integral &= box.integer[j] != 0
            divisor = 1.0 if divisor == 1.0 else gcd(row.value[k], divisor)
        else:
            fixed += row.value[k] * box.lower[j]
            mass += fabs(row.value[k] * box.lower[j]) if is_short(box.lower[j]) else INFINITY
    lower, upper = row.lower - fixed, row.upper - fixed
    for side in (row.lower, row.upper):
        if fabs(side) < INFINITY:
            mass += fabs(side) if is_short(side) or (integral and fixed == 0.0) else INFINITY
    divisor = divisor if integral else 1.0
    rounds = ceil(lower / divisor) * divisor > lower or floor(upper / divisor) * divisor < upper
    shrinks = 4 * size <= 3 * row.size and (row.size >= 8 or integral != row.integral)
    if not (size and mass < 2.0**43 and (rounds or shrinks)) or (rounds and not integral):
        return row
    new: Row = Row(size, program.new_number())
    new.upper_number, new.mirrored, new.key = program.new_number(), True, row.key
    new.lower, new.upper = ceil(lower / divisor), floor(upper / divisor)
    size = 0
    for k in range(row.size):
        if box.lower[row.index[k]] < box.upper[row.index[k]]:
            new.index[size], new.value[size] = row.index[k], row.value[k] / divisor
            size += 1
    new.measure(box.integer)
    program.transcript.defer()
    _prove_side(program, new, row, 1.0, divisor)
    _prove_side(program, new, row, -1.0, divisor)
    program.transcript.attach(new)
    return new


def _prove_side(program: Program, new: Row, old: Row, sign: float, divisor: float) -> cython.void:
    transcript = program.transcript
    side, number = (new.lower, new.lower_number) if sign > 0.0 else (-new.upper, new.upper_number)
    if side == -INFINITY:
        return
    if new.integral:
        transcript.inequality(b"split ", number, new, -sign, 1.0 - side)
    else:
        transcript.inequality(b"lemma ", number, new, sign, side)
    weights: Weights = Weights()
    weights.add(old, sign)
    weights.add(new, sign * divisor)
    transcript.leaf(weights)


def _tightened(cuts: SplitCut, row: Row, sign: float, shortfall: float) -> Row:
    """Coefficient tightening: no entry of an integer column need exceed what the row can lack.

    Split on whether any such column takes a step. If one does, that is enough. If none does, their
    entries do not matter.
    """
    box = cuts.program.box
    if not shortfall < 0.99 * row.largest:
        return row
    cuts.begin()
    still: float = 0.0
    for k in range(row.size):
        j, entry = row.index[k], sign * row.value[k]
        cuts.at_upper[j] = entry < 0.0
        if box.integer[j] and box.lower[j] < box.upper[j] and fabs(entry) > 1.001 * shortfall:
            cuts.add_term(j, 1.0 if entry > 0.0 else -1.0)
            still += box.lower[j] if entry > 0.0 else -box.upper[j]
    if not cuts.split.size:
        return row
    cuts.set_split(still)
    cuts.up.add(cuts.split, shortfall)
    cuts.down.add(row, sign)
    cuts.down.add(cuts.split, -ceil(row.largest))
    cut = cuts.derive(row.size)
    if cut is None or (cut.size < 2 and not cut.integral):
        return row
    cut.key = row.key
    return cut
