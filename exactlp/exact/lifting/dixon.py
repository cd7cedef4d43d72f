"""The base-p digits of the solution of an integer system, one vector of them at a time."""

from collections.abc import Callable

import cython
from cython.cimports.exactlp.exact.lifting.modular import residue
from cython.cimports.exactlp.sparse.arrays import Ints, ints, words
from gmpy2 import mpz

from exactlp.exact.lifting.digits import balanced_digits
from exactlp.exact.lifting.modular import Substitution
from exactlp.exact.lifting.system import IntegerSystem
from exactlp.sparse.lines import Lines

CHUNK = 32  # digits turned to binary in machine words, before GMP takes over
LIMB = 0xFFFFFFFF
POLL_WORK = 2e7
ZERO, _from_bytes = mpz(0), mpz.from_bytes


class Terms:
    """Digits of the matrix by equation. `offset` leads from the newest digits of the solution."""

    def __init__(self, system: IntegerSystem, by_column: Lines, transposed: cython.bint) -> None:
        size = system.size
        self.start = ints(size + 2)
        self.offset, self.digit = ints(by_column.used), ints(by_column.used)
        for j in range(size):
            column = system.factors.row_of[j]
            for k in range(by_column.start[j], by_column.end[j]):
                self.start[2 + (column if transposed else by_column.index[k] % size)] += 1
        for i in range(size):
            self.start[i + 2] += self.start[i + 1]
        for j in range(size):
            column = system.factors.row_of[j]
            for k in range(by_column.start[j], by_column.end[j]):
                place, row = by_column.index[k] // size, by_column.index[k] % size
                equation = column if transposed else row
                slot = self.start[equation + 1]
                self.start[equation + 1] = slot + 1
                self.offset[slot] = (row if transposed else column) - place * size
                self.digit[slot] = cython.cast(cython.int, by_column.value[k])


class Expansion:
    """Long division of `b` by `A` in base p, from the lowest digit up.

    With `A = sum(A_t p^t)`, digit `k` of the solution is the `x_k` that makes p divide

        carry + b_k - A_1 x_(k-1) - A_2 x_(k-2) - ... - A_0 x_k,

    and the quotient is the next carry. That always fits a word, however wide the entries, and as
    the division is exact it can be done modulo 2^64.
    """

    def __init__(
        self,
        system: IntegerSystem,
        rhs: dict[int, mpz],
        transposed: cython.bint,
        poll: Callable[[], None],
    ) -> None:
        size = system.size
        self.poll, self.size, self.prime = poll, size, system.prime
        self.prime_inverse = self.prime
        for _ in range(5):  # Newton's iteration doubles the correct bits, from 3
            self.prime_inverse *= 2 - self.prime * self.prime_inverse
        self.substitution = Substitution(system.factors, transposed)
        self.low = Terms(system, system.low, transposed)
        self.high = Terms(system, system.high, transposed)
        self.unknown = ints(size)
        for j in range(size):
            self.unknown[j] = j if transposed else system.factors.row_of[j]
        expanded = {k: balanced_digits(value, self.prime) for k, value in rhs.items()}
        self.rhs = Lines(max(map(len, expanded.values())), 2 * len(rhs))
        equation: cython.int
        for equation, digits in expanded.items():
            if transposed:
                equation = system.factors.row_of[equation]
            for place, digit in enumerate(digits):
                self.rhs.append(place, equation, digit)
        self.carry, self.x, self.limbs = words(size), ints(size), words(CHUNK)
        self.padding = system.places - 1
        self.length = 0
        self.digits = ints(self.padding * size)
        self.powers = [mpz(self.prime) ** CHUNK]

    def extend(self, length: cython.int) -> None:
        """Lift until there are so many digits. Other threads may run meanwhile."""
        if length <= self.length:
            return
        if cython.cast(cython.longlong, self.padding + length) * self.size >= 1 << 31:
            raise MemoryError("the exact solution has outgrown its 32-bit indices")
        digits: Ints = ints((self.padding + length) * self.size)
        digits[: len(self.digits)] = self.digits
        self.digits = digits
        work = len(self.substitution.source) + len(self.low.digit) + len(self.high.digit)
        batch = 1 + cython.cast(cython.int, POLL_WORK / (work + 20 * self.size))
        while self.length < length:
            steps: cython.int = min(batch, length - self.length)
            with cython.nogil:
                for _ in range(steps):
                    self._step()
            self.poll()

    def combination(self, first: cython.int) -> mpz:
        """A fixed pseudo-random combination of the unknowns, from their digit `first` on."""
        sums = []
        for place in range(self.padding + first, self.padding + self.length):
            total: cython.longlong = 0
            seed: cython.uint = 1
            for j in range(self.size):
                seed = seed * 1664525 + 1013904223
                weight: cython.longlong = 1 + (seed >> 24)
                total += weight * self.digits[place * self.size + j]
            sums.append(mpz(total))
        return _evaluate(sums, [mpz(self.prime)])

    def residues(self, length: cython.int) -> dict[int, mpz]:
        """Each unknown modulo `p^length`, unless that is zero."""
        values = {}
        for j in range(self.size):
            position = self.padding * self.size + self.unknown[j]
            first: cython.int = 0
            while first < length and not self.digits[position + first * self.size]:
                first += 1
            if first == length:
                continue
            if length <= CHUNK:
                values[j] = self._chunk(position, length)
                continue
            chunks, first = [], 0
            while first < length:
                chunks.append(self._chunk(position + first * self.size, min(CHUNK, length - first)))
                first += CHUNK
            values[j] = _evaluate(chunks, self.powers)
            if len(values) % 256 == 0:
                self.poll()
        return values

    def _step(self) -> cython.void:
        newest = (self.padding + self.length) * self.size
        if self.length < self.rhs.count:
            for k in range(self.rhs.start[self.length], self.rhs.end[self.length]):
                self.carry[self.rhs.index[k]] += cython.cast(cython.longlong, self.rhs.value[k])
        low: cython.ulonglong
        for i in range(self.size):
            low = self.carry[i]
            high = cython.cast(cython.longlong, low) >> 32
            for k in range(self.high.start[i], self.high.start[i + 1]):
                digit: cython.longlong = self.high.digit[k]
                term = -digit * self.digits[newest + self.high.offset[k]]
                high += term >> 32
                low += term
            self.carry[i] = low
            self.x[i] = residue(high, low, self.prime)
        self.substitution.apply(self.x)
        for i in range(self.size):
            low = self.carry[i]
            for k in range(self.low.start[i], self.low.start[i + 1]):
                low -= cython.cast(cython.longlong, self.low.digit[k]) * self.x[self.low.offset[k]]
            self.carry[i] = low * self.prime_inverse
            self.digits[newest + i] = self.x[i]
        self.length += 1

    def _chunk(self, position: cython.int, count: cython.int) -> mpz:
        """The number that `count` digits of one unknown spell, by Horner's rule."""
        used: cython.int = 0
        for place in range(count - 1, -1, -1):
            carry: cython.ulonglong = self.digits[position + place * self.size]
            for k in range(used):
                carry += self.limbs[k] * self.prime
                self.limbs[k] = carry & LIMB
                carry >>= 32
            if carry:
                self.limbs[used] = carry
                used += 1
        if not used:
            return ZERO
        packed = bytearray(4 * used)
        for k in range(4 * used):
            packed[k] = self.limbs[k >> 2] >> 8 * (k & 3) & 255
        return _from_bytes(packed, "little")


def _evaluate(digits: list[mpz], powers: list[mpz]) -> mpz:
    """Join digits in base `powers[0]` pairwise. `powers` gains the squares that this needs."""
    level = 0
    while len(digits) > 1:
        if level == len(powers):
            powers.append(powers[level - 1] ** 2)
        base = powers[level]
        joined = [digits[k] + digits[k + 1] * base for k in range(0, len(digits) - 1, 2)]
        digits = joined + digits[2 * len(joined) :]
        level += 1
    return digits[0]
