"""Zero-half cuts: if some distances from bounds must add up to an odd number, one is at least 1.

Each row on integers is an equation modulo 2 in such distances, its own slack among them. Gaussian
elimination finds sums of rows in which the large distances cancel, and so does trying rows in
threes, whose cuts are shorter.
"""

from collections.abc import Iterator
from heapq import nsmallest

import cython
from cython.cimports.exactlp.sparse.arrays import doubles, ints
from cython.cimports.libc.math import INFINITY, floor

from exactlp.integer.cuts.rounding import MixedIntegerRounding
from exactlp.integer.cuts.separator import Separator
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.weights import Weights
from exactlp.sparse.lines import Lines

ROWS = 400
CUTS = 100


class ZeroHalf(Separator):
    """An equation is a set of bits: from the lowest, its parity, its rows, and its columns."""

    def __init__(self, program: Program) -> None:
        super().__init__(program)
        self.rounding, self.weights = MixedIntegerRounding(program), Weights()
        self.bit, self.distance = ints(program.box.n), doubles(program.box.n)

    def search(self) -> cython.void:
        self._gather()
        box = self.box
        first: int = len(self.rows) + 1
        candidates = []
        equations = [self._equation(i) for i in range(len(self.rows))]
        triples = [equations[a] ^ equations[b] ^ equations[c] for a, b, c in self._triples()]
        for equation in {*triples, *_reduced(equations, first)}:
            total: float = 0.0
            flip: float = 0.0 if equation & 1 else INFINITY  # what it costs to make the sum odd
            flipped: cython.int = -1
            for bit in _bits(equation >> first):
                j = self.columns[bit]
                total += self.distance[j]
                if self.distance[j] < 1e-6 or total > 1.0:
                    break
                if box.upper[j] - box.lower[j] == 1.0 and 1.0 - 2.0 * self.distance[j] < flip:
                    flip, flipped = 1.0 - 2.0 * self.distance[j], j
            members = (equation & ((1 << first) - 1)) >> 1
            if total + flip < 0.98:
                candidates.append((total + flip, members.bit_count(), members, flipped))
        for _, _, members, flipped in sorted(candidates)[:CUTS]:
            self.keep(self._cut(members, flipped))

    def _gather(self) -> cython.void:
        """The tight rows with a column off its bounds, and of those the shortest."""
        box, x = self.box, self.lp.x
        for j in range(box.n):
            self.distance[j], self.bit[j] = min(x[j] - box.lower[j], box.upper[j] - x[j]), 0
        ranked: list[tuple[bool, int, int, Row]] = []
        row: Row
        for row in self.program.rows:
            if row.integral and row.largest < 1e4 and row.slack() < 1e-6:
                off: cython.int = 0
                for k in range(row.size):
                    off += self.distance[row.index[k]] > 1e-6
                ranked.append((off == 0, row.size, len(ranked), row))
        self.rows = [row for _, _, _, row in sorted(ranked)[:ROWS]]
        odd = []
        for row in self.rows:
            for k in range(row.size):
                j = row.index[k]
                if _is_odd(row.value[k]) and box.lower[j] < box.upper[j] and not self.bit[j]:
                    self.bit[j] = -1
                    odd.append((self.distance[j], j))
        self.columns = ints(len(odd))
        bit: cython.int
        for bit, (_, j) in enumerate(sorted(odd)):
            self.columns[bit], self.bit[j] = j, 1 + len(self.rows) + bit

    def _triples(self) -> list[tuple[int, int, int]]:
        """Threes of rows that overlap so much, two by two, that little may be left of their sum."""
        m: cython.int = len(self.rows)
        rows: Lines = Lines(m, 0)
        columns: Lines = Lines(self.box.n, 0)
        for a in range(m):
            row: Row = self.rows[a]
            for k in range(row.size):
                if self.distance[row.index[k]] > 1e-6 and _is_odd(row.value[k]):
                    rows.append(a, row.index[k], self.distance[row.index[k]])
        columns.transpose(rows, 0)
        shared = doubles(m * m)
        for j in range(columns.count):
            for k in range(columns.start[j], columns.end[j]):
                for t in range(columns.start[j], columns.end[j]):
                    shared[m * columns.index[k] + columns.index[t]] += columns.value[k]
        found = []
        for a in range(m):
            for b in range(a):
                pair = shared[m * a + a] + shared[m * b + b] - 2.0 * shared[m * a + b]
                for c in range(b if shared[m * a + b] else 0):
                    left = pair + shared[m * c + c] - 2.0 * (shared[m * a + c] + shared[m * b + c])
                    if left < 0.95 and shared[m * a + c] and shared[m * b + c]:
                        left += 4.0 * _shared_by_all(rows, a, b, c)
                        if left < 0.95:
                            found.append((left, a, b, c))
        return [triple[1:] for triple in nsmallest(3 * CUTS, found)]

    def _equation(self, i: cython.int) -> int:
        box, x = self.box, self.lp.x
        row: Row = self.rows[i]
        bits = bytearray((len(self.rows) + len(self.columns)) // 8 + 1)
        bits[(i + 1) >> 3] = 1 << ((i + 1) & 7)
        side = row.upper if row.is_nearer_upper() else row.lower
        for k in range(row.size):
            j = row.index[k]
            if _is_odd(row.value[k]):
                side -= box.upper[j] if box.upper[j] - x[j] < x[j] - box.lower[j] else box.lower[j]
                bits[self.bit[j] >> 3] |= (self.bit[j] > 0) << (self.bit[j] & 7)
        bits[0] |= _is_odd(side)
        return int.from_bytes(bits, "little")

    def _cut(self, members: int, flipped: cython.int) -> Row:
        """Half the sum of some rows, rounded."""
        rounding, weights = self.rounding, self.weights
        weights.count = 0
        for i in _bits(members):
            row: Row = self.rows[i]
            weights.add(row, 1.0 if row.activity > row.upper - 0.5 else -1.0)
        if not rounding.load(weights, self.lp.x, True):
            return None  # type: ignore[return-value]
        if flipped >= 0:
            rounding.cuts.at_upper[flipped] ^= 1
            rounding.load(weights, self.lp.x, False)
        scale = 0.5 if rounding.score(0.5) >= rounding.score(-0.5) else -0.5
        return rounding.cut(scale, 2 * self.longest)


def _shared_by_all(rows: Lines, a: cython.int, b: cython.int, c: cython.int) -> float:
    """The lines are in the order of their columns."""
    total: float = 0.0
    s, t = rows.start[b], rows.start[c]
    for k in range(rows.start[a], rows.end[a]):
        while s + 1 < rows.end[b] and rows.index[s] < rows.index[k]:
            s += 1
        while t + 1 < rows.end[c] and rows.index[t] < rows.index[k]:
            t += 1
        total += rows.value[k] * (rows.index[s] == rows.index[k] == rows.index[t])
    return total


def _reduced(equations: list[int], first: int) -> list[int]:
    """In reduced echelon form in the bits from `first` on, and then those left without any."""
    by_pivot: dict[int, int] = {}
    rest = []
    pivot: int
    for equation in equations:
        while (pivot := equation.bit_length() - 1) in by_pivot:
            equation ^= by_pivot[pivot]
        if pivot >= first:
            by_pivot[pivot] = equation
        else:
            rest.append(equation)
    pivots: int = 0
    for pivot in sorted(by_pivot):
        for other in _bits(by_pivot[pivot] & pivots):
            by_pivot[pivot] ^= by_pivot[other]
        pivots |= 1 << pivot
    return [*by_pivot.values(), *rest]


def _bits(number: int) -> Iterator[int]:
    """From the highest down."""
    while number:
        bit: int = number.bit_length() - 1
        yield bit
        number ^= 1 << bit


def _is_odd(value: float) -> cython.bint:
    return 0.5 * value != floor(0.5 * value)
