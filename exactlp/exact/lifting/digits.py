"""Integers, and a matrix of them, written in base p."""

from __future__ import annotations

from collections.abc import Callable

import cython
from cython.cimports.exactlp.sparse.arrays import ints
from gmpy2 import mpz

from exactlp.sparse.lines import Lines


class Digits:
    """Digits are balanced about zero, so an entry below p/2 in size has just one."""

    def __init__(self, height: cython.int, width: cython.int, prime: int) -> None:
        self.height, self.prime, self.places = height, prime, 1
        self.low, self.high = Lines(width, 4 * width), Lines(width, 0)

    def load(self, columns: list[dict[int, mpz]], poll: Callable[[], None]) -> Digits:
        half = self.prime // 2
        for j in range(len(columns)):
            column = columns[j]
            self.low.open(j, len(column))
            for i, entry in column.items():
                if -half <= entry <= half:
                    self.low.append(j, i, int(entry))
                else:
                    self._split(j, i, entry)
            if j % 256 == 255:
                poll()
        return self

    def square_part(self, columns: list[int], rows: list[int]) -> Digits:
        """These columns in these rows, padded with zeros."""
        size: cython.int = max(len(columns), len(rows))
        part: Digits = Digits(size, size, self.prime)
        position = ints(self.height)
        position[:] = -1
        i: cython.int
        for k in range(len(rows)):
            i = rows[k]
            position[i] = k
        for k in range(len(columns)):
            j: cython.int = columns[k]
            part.low.open(k, self.low.end[j] - self.low.start[j])
            for t in range(self.low.start[j], self.low.end[j]):
                if position[self.low.index[t]] >= 0:
                    part.low.append(k, position[self.low.index[t]], self.low.value[t])
            for t in range(self.high.start[j], self.high.end[j]):
                place, i = self.high.index[t] // self.height, self.high.index[t] % self.height
                if position[i] >= 0:
                    part.high.append(k, place * size + position[i], self.high.value[t])
                    part.places = max(part.places, place + 1)
        return part

    def _split(self, column: cython.int, row: cython.int, entry: mpz) -> cython.void:
        place: cython.int = 0
        digit: cython.int
        for digit in balanced_digits(entry, self.prime):
            if digit and place:
                self.high.append(column, place * self.height + row, digit)
            elif digit:
                self.low.append(column, row, digit)
            place += 1
        self.places = max(self.places, place)
        if cython.cast(cython.longlong, place) * self.height >= 1 << 30:
            raise MemoryError("the basis has outgrown its 32-bit indices")


def balanced_digits(number: mpz, prime: int) -> list[int]:
    """The digits of a number in an odd base, lowest first, each below half the base in size."""
    half = prime // 2
    if number.bit_length() > 4000:  # split it in two, so that the time is not quadratic
        count = number.bit_length() // (2 * prime.bit_length())
        power = mpz(prime) ** count
        high, low = divmod(number + power // 2, power)
        lowest = balanced_digits(low - power // 2, prime)
        return lowest + [0] * (count - len(lowest)) + balanced_digits(high, prime)
    digits = []
    while number:
        number, digit = divmod(number + half, prime)
        digits.append(int(digit) - half)
    return digits
