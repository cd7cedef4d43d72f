"""A square integer matrix, written in base p and factored modulo p."""

from collections.abc import Callable

import cython
from cython.cimports.exactlp.sparse.arrays import ints
from gmpy2 import mpz

from exactlp.exact.lifting.modular import ModularElimination
from exactlp.sparse.lines import Lines


class IntegerSystem:
    """Digits are balanced about zero, so an entry below p/2 in size has just one."""

    def __init__(self, columns: list[dict[int, mpz]], prime: int, poll: Callable[[], None]) -> None:
        size: cython.int = len(columns)
        self.size, self.prime = size, prime
        self.low, self.high = Lines(size, 4 * size), Lines(size, 0)
        self.places = 1
        half = prime // 2
        for j in range(size):
            column = columns[j]
            self.low.open(j, len(column))
            for i, entry in column.items():
                if -half <= entry <= half:
                    self.low.append(j, i, int(entry))
                else:
                    self._split(j, i, entry)
            if j % 256 == 255:
                poll()
        self.width = 31 * self.places + len(columns).bit_length()

        chosen = ints(size)
        for j in range(size):
            chosen[j] = j
        self.factors = ModularElimination(size, prime, poll)
        self.factors.factor(self.low, chosen)
        if self.factors.rank == size:
            upper = self.factors.upper
            for row in range(size):
                for k in range(upper.start[row], upper.end[row]):
                    upper.index[k] = self.factors.row_of[upper.index[k]]

    @property
    def singular(self) -> bool:
        """Whether the matrix is singular modulo the prime. If not, it is not over the rationals."""
        return self.factors.rank < self.size

    @property
    def nucleus(self) -> int:
        """The rows left once singletons are peeled, which is what makes a solution long."""
        return self.factors.nucleus

    @property
    def fill(self) -> float:
        """The entries of the factors, for each of the matrix."""
        factors = self.factors
        entries: float = self.size + factors.lower.nonzeros() + factors.upper.nonzeros()
        return entries / max(self.low.nonzeros(), 1)

    def pivots(self) -> dict[int, int]:
        """Rows, by column, of a nonsingular submatrix that is as large as any modulo the prime.

        They are in the order of elimination.
        """
        factors, column_of = self.factors, ints(self.size)
        for j in range(self.size):
            if factors.row_of[j] >= 0:
                column_of[factors.row_of[j]] = j
        return {column_of[factors.order[k]]: factors.order[k] for k in range(factors.rank)}

    def _split(self, column: cython.int, row: cython.int, entry: mpz) -> cython.void:
        place: cython.int = 0
        digit: cython.int
        for digit in balanced_digits(entry, self.prime):
            if digit and place:
                self.high.append(column, place * self.size + row, digit)
            elif digit:
                self.low.append(column, row, digit)
            place += 1
        self.places = max(self.places, place)
        if cython.cast(cython.longlong, place) * self.size >= 1 << 30:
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
