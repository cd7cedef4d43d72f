"""Multipliers on rows: hints in doubles, and the integers that a proof needs in their place."""

from __future__ import annotations

import cython
from cython.cimports.exactlp.sparse.arrays import doubled, doubles
from cython.cimports.libc.math import ceil, exp2, fabs, floor, log2

from exactlp.integer.program.row import Row

NEARLY_WHOLE = 1e-10  # of its size
LONGEST_WHOLE = 1e11  # past this a weighted entry is too long for exact sums


class Weights:
    """A positive weight selects a row's lower side, and a negative one its upper."""

    def __init__(self) -> None:
        self.count, self.value = 0, doubles(16)
        self.rows: list[Row] = []

    def add(self, row: Row, weight: float) -> cython.void:
        if weight == 0.0:
            return
        if self.count == len(self.value):
            self._grow()
        if self.count == len(self.rows):
            self.rows.append(row)
        self.rows[self.count], self.value[self.count] = row, weight
        self.count += 1

    def _grow(self) -> cython.void:
        """Apart from `add`, as a function with arrays is slow to enter."""
        self.value = doubled(self.value)

    def round(self, hints: Weights, scale: float) -> cython.void:
        """Become the integers nearest to the hints times a scale."""
        self.count = 0
        for t in range(hints.count):
            self.add(hints.rows[t], floor(hints.value[t] * scale + 0.5))

    def binary_scale(self, bits: cython.int) -> float:
        """A power of two at which rounding leaves each weighted entry right to so many bits."""
        reach: float = 1e-100
        grain: float = 1.0
        for t in range(self.count):
            row: Row = self.rows[t]
            reach = max(reach, fabs(self.value[t]) * max(row.largest, 1e-30))
            grain = max(grain, row.largest)
        return exp2(bits + ceil(log2(grain / reach)))

    def common_denominator(self, start: float) -> float:
        """A small multiple of `start` that makes every weight whole, or else 0."""
        scale = start
        reach: float = 1.0
        for t in range(self.count):
            row: Row = self.rows[t]
            reach = max(reach, fabs(self.value[t]) * row.largest)
            scale *= _denominator(fabs(self.value[t]) * scale)
            if not 0.0 < scale * reach < LONGEST_WHOLE:
                return 0.0
        return scale

    def copy(self) -> Weights:
        other: Weights = Weights()
        for t in range(self.count):
            other.add(self.rows[t], self.value[t])
        return other


def _denominator(value: float) -> float:
    """That of the first convergent of the continued fraction that is near enough, or else 0."""
    rest = value
    q: float = 1.0
    last_q: float = 0.0
    while q < 1e8:
        if fabs(value * q - floor(value * q + 0.5)) <= NEARLY_WHOLE * max(value * q, 1e-3):
            return q
        rest = 1.0 / (rest - floor(rest))
        q, last_q = floor(rest) * q + last_q, q
    return 0.0
