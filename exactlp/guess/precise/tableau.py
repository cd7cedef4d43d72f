"""`B^-1 N`, computed in many bits and rounded to doubles.

A row of it is one long integer with a fixed-point slot for each column. A row operation is then
a single call into GMP, at a fraction of the cost of one `mpfr` operation an entry.
"""

from collections.abc import Iterator
from math import ldexp

from gmpy2 import get_context, mpfr, mpz, pack, unpack

from exactlp.guess.precise.lu import Line
from exactlp.guess.precise.state import State


class Slots:
    """Rows of `count` signed numbers with `point` bits after the point, and half as many before."""

    def __init__(self, count: int, point: int) -> None:
        self.count, self.point, self.unit = count, point, mpfr(2) ** point
        self.width = 5 * point // 2 + 16  # room for a sum of products
        ones = pack([mpz(1)] * count, self.width)
        self.half = mpz(1) << self.width - self.point - 1
        self.bias = ones * self.half
        self.wide_bias = self.bias << point
        self.mask = 2 * self.bias - ones

    def fixed(self, value: mpfr) -> mpz:
        return mpz(value * self.unit)

    def row(self, entries: Line) -> mpz:
        """The row with these entries by slot."""
        digits = [self.half] * self.count
        for slot, entry in entries.items():
            digits[slot] = (self.half + self.fixed(entry)) & (2 * self.half - 1)
        return pack(digits, self.width) - self.bias

    def combine(self, terms: list[tuple[mpfr, mpz]]) -> mpz:
        """A sum of multiples of rows. The bias keeps borrows from crossing slots in the shift."""
        total = sum((self.fixed(factor) * row for factor, row in terms), self.wide_bias)
        return (total >> self.point & self.mask) - self.bias

    def doubles(self, row: mpz) -> Iterator[tuple[int, float]]:
        """The entries by slot, less those that may be mere rounding error."""
        for slot, digit in enumerate(unpack(row + self.bias, self.width)):
            value = digit - self.half
            bits = value.bit_length()
            if bits > self.point // 2 + 1:
                yield (
                    slot,
                    ldexp(float(value >> bits - 64), max(min(bits - self.point, 400), -400) - 64),
                )


def tableau(state: State, nonbasic: list[int]) -> dict[int, list[tuple[int, float]]]:
    """Each basic variable's rates of change with the nonbasic ones, from fresh factors."""
    slots = Slots(len(nonbasic), get_context().precision)
    slot_of = {j: slot for slot, j in enumerate(nonbasic)}
    one = mpfr(1)
    pending: dict[int, list[tuple[mpfr, mpz]]] = {}
    for i, row in enumerate(state.model.rows):
        pending[i] = [(-one, slots.row({slot_of[j]: a for j, a in row.items() if j in slot_of}))]
    halfway = {}
    for i, _, _, lower, _ in state.factor.steps:
        halfway[i] = slots.combine(pending.pop(i))
        for later, multiple in lower.items():
            pending[later].append((-multiple, halfway[i]))
        state.monitor.poll()
    solved: dict[int, mpz] = {}
    rates = {}
    for i, j, inverse, _, upper in reversed(state.factor.steps):
        terms = [(-entry * inverse, solved[k]) for k, entry in upper.items()]
        solved[j] = slots.combine([(inverse, halfway.pop(i)), *terms])
        rates[j] = list(slots.doubles(solved[j]))
        state.monitor.poll()
    return rates
