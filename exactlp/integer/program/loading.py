"""A problem in doubles: entries as integers where they fit, and sides rounded outward."""

from collections.abc import Mapping
from math import nextafter

import cython
from cython.cimports.exactlp.integer.program.total import gcd
from cython.cimports.exactlp.sparse.arrays import doubled, doubles, ints
from cython.cimports.libc.math import INFINITY, exp2, fabs, floor, log2
from gmpy2 import mpq, mpz

from exactlp.integer.program.box import Box
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.transcript import Transcript
from exactlp.integer.proving.phrases import scratch_number
from exactlp.monitor import Monitor
from exactlp.problem import REQUIRED, Problem

LARGEST = 1e50  # so that no product of a weight, an entry and a bound leaves the range of doubles
LONGEST = 2.0**50  # of the entries of a whole row


class _Table:
    """Each number taken apart once: a reader shares one object among equal numbers."""

    def __init__(self) -> None:
        self.places: dict[int, int] = {}
        self.count = 0
        self.rounded, self.numerator, self.denominator = doubles(8), doubles(8), doubles(8)

    def place(self, number: mpq) -> cython.int:
        known = self.places.get(id(number))
        if known is not None:
            return known
        at = self.count
        if at == len(self.rounded):
            self.rounded, self.numerator = doubled(self.rounded), doubled(self.numerator)
            self.denominator = doubled(self.denominator)
        self.rounded[at] = float(number)
        if not 1.0 / LARGEST < fabs(self.rounded[at]) < LARGEST:
            raise OverflowError
        self.numerator[at] = _clipped(number.numerator)
        self.denominator[at] = _clipped(number.denominator)
        self.places[id(number)] = at
        self.count += 1
        return at


def load(problem: Problem, monitor: Monitor) -> Program:
    """Raises OverflowError if doubles cannot hold the data. Bounds of integers are not rounded."""
    box: Box = Box(len(problem.columns))
    table: _Table = _Table()
    sizes = ints(len(problem.rows))
    i: cython.int
    for column in problem.columns:
        for i in column.entries:
            sizes[i] += 1
    rows = [Row(sizes[i], i) for i in range(len(problem.rows))]
    sizes[:] = 0
    row: Row
    j: cython.int
    for j, (_, _, lower, upper, entries, integer) in enumerate(problem.columns):
        box.integer[j] = integer == REQUIRED
        box.lower[j], box.upper[j] = outward(lower, -1.0), outward(upper, 1.0)
        if box.integer[j]:
            box.lower[j], box.upper[j] = _halved(lower, box.lower[j]), _halved(upper, box.upper[j])
        for i, entry in entries.items():
            row = rows[i]
            row.index[sizes[i]], row.value[sizes[i]] = j, table.place(entry)
            sizes[i] += 1
    for row, (_, lower, upper) in zip(rows, problem.rows, strict=True):
        side = (upper if lower is None else lower) or mpq(0)
        _make_whole(row, table, _clipped(side.denominator))
        multiple: object = int(row.multiple)
        row.lower = outward(lower and lower * multiple, -1.0)  # type: ignore[operator]
        row.upper = outward(upper and upper * multiple, 1.0)  # type: ignore[operator]
        row.measure(box.integer)
    program: Program = Program(box, rows, Transcript(scratch_number(problem), False), monitor)
    _find_units(program)
    return program


def as_row(entries: Mapping[int, mpq], number: cython.int, box: Box) -> Row:
    """The row with these entries, and as yet no side."""
    table: _Table = _Table()
    row: Row = Row(len(entries), number)
    k: cython.int
    for k, (j, entry) in enumerate(entries.items()):
        row.index[k], row.value[k] = j, table.place(entry)
    _make_whole(row, table, 1.0)
    row.measure(box.integer)
    return row


def outward(side: mpq | None, way: float) -> float:
    """The nearest double that is no tighter. `way` is -1 for a lower side and 1 for an upper."""
    if side is None:
        return way * INFINITY
    value: float = float(side)
    if fabs(value) > LARGEST:
        raise OverflowError
    if side < value if way < 0.0 else side > value:
        value = nextafter(value, way * INFINITY)
    if 0.0 < fabs(value) < 1.0 / LARGEST:
        raise OverflowError
    return value


def _halved(bound: mpq | None, rounded: float) -> float:
    """An integer's bound that only its rounding made whole, moved so that it is seen not to be."""
    if bound is None or floor(rounded) != rounded or fabs(rounded) > 1e15 or bound == rounded:
        return rounded
    return rounded + (0.5 if bound > rounded else -0.5)


def _clipped(number: mpz) -> float:
    return float(number) if number.bit_length() < 200 else LARGEST


def _make_whole(row: Row, table: _Table, side_denominator: float) -> cython.void:
    """Replace the places in the table by the entries, times their common denominator if it fits."""
    multiple: float = 1.0
    largest: float = 1.0
    for k in range(row.size):
        at = cython.cast(cython.int, row.value[k])
        largest = max(largest, fabs(table.rounded[at]))
        if multiple < LONGEST and table.denominator[at] != 1.0:
            multiple *= table.denominator[at] / gcd(multiple, table.denominator[at])
    row.whole = multiple * largest < LONGEST
    if row.whole:
        more = side_denominator / gcd(multiple, side_denominator)
        row.multiple = multiple * more if multiple * more * largest < 1e9 else multiple
    for k in range(row.size):
        at = cython.cast(cython.int, row.value[k])
        whole = table.numerator[at] * (row.multiple / table.denominator[at])
        row.value[k] = whole if row.whole else table.rounded[at]


def _find_units(program: Program) -> cython.void:
    """Geometric scaling of the continuous columns. An integer's unit is 1, which sets the rest."""
    box, unit = program.box, program.unit
    logarithm, total, count = doubles(box.n), doubles(box.n), doubles(box.n)
    row: Row
    for _ in range(4):
        total[:] = 0.0
        count[:] = 0.0
        for row in program.rows:
            if row.integral or row.size < 2:
                continue
            mean: float = 0.0
            for k in range(row.size):
                mean += (log2(fabs(row.value[k])) + logarithm[row.index[k]]) / row.size
            for k in range(row.size):
                total[row.index[k]] += mean - log2(fabs(row.value[k]))
                count[row.index[k]] += 1.0
        for j in range(box.n):
            if count[j] and not box.integer[j]:
                logarithm[j] = min(max(total[j] / count[j], -12.0), 12.0)
    for j in range(box.n):
        unit[j] = exp2(floor(logarithm[j] + 0.5))
