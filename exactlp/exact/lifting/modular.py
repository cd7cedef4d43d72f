"""LU factors modulo a prime below 2^31, and solves with them."""

from collections.abc import Callable

import cython
from cython.cimports.exactlp.sparse.arrays import Ints, ints

from exactlp.sparse.lines import Lines
from exactlp.sparse.markowitz import Elimination


class ModularElimination(Elimination):
    """Entries are residues of either sign. They are stored in doubles, which hold them exactly."""

    def __init__(self, size: cython.int, prime: int, poll: Callable[[], None]) -> None:
        Elimination.__init__(self, size, poll)
        self.prime = prime

    def multiply_add(self, a: float, b: float, c: float) -> float:
        product = cython.cast(cython.longlong, a) * cython.cast(cython.longlong, b)
        return (product + cython.cast(cython.longlong, c)) % self.prime

    def reciprocal(self, a: float) -> float:
        remainder: cython.longlong = self.prime
        following: cython.longlong = cython.cast(cython.longlong, a)
        cofactor: cython.longlong = 0
        next_cofactor: cython.longlong = 1
        while following:
            quotient = remainder // following
            remainder, following = following, remainder - quotient * following
            cofactor, next_cofactor = next_cofactor, cofactor - quotient * next_cofactor
        return cofactor * remainder  # the gcd came out as 1 or -1


class Substitution:
    """A whole solve, flattened to a list of assignments `x[target] = sum(coefficient * x[source])`.

    Each is a dot product, so it needs one reduction and not one for every term. Columns are
    numbered by their pivot rows, which lets the solve work in place.
    """

    def __init__(self, factors: ModularElimination, transposed: cython.bint) -> None:
        size = factors.size
        lower, upper = factors.lower, factors.upper
        self.prime = factors.prime
        self.count = 0
        self.target, self.start = ints(2 * size), ints(2 * size + 1)
        terms = 2 * size + lower.nonzeros() + upper.nonzeros()
        self.source, self.coefficient = ints(terms), ints(terms)
        first: Lines = Lines(size, 0)
        first.transpose(upper if transposed else lower, 0)
        for k in range(size):
            i = factors.order[k]
            self._add(
                i, first, cython.cast(cython.longlong, factors.inverse[i] if transposed else 1)
            )
        for k in range(size - 1, -1, -1):
            i = factors.order[k]
            if transposed:
                self._add(i, lower, 1)
            else:
                self._add(i, upper, cython.cast(cython.longlong, factors.inverse[i]))

    def _add(self, target: cython.int, lines: Lines, scale: cython.longlong) -> cython.void:
        """Append `x[target] = scale * (x[target] - lines[target] . x)`."""
        if scale == 1 and lines.start[target] == lines.end[target]:
            return
        slot = self.start[self.count]
        self.source[slot], self.coefficient[slot] = target, scale
        for k in range(lines.start[target], lines.end[target]):
            slot += 1
            self.source[slot] = lines.index[k]
            entry = cython.cast(cython.longlong, lines.value[k])
            self.coefficient[slot] = -scale * entry % self.prime
        self.target[self.count] = target
        self.count += 1
        self.start[self.count] = slot + 1

    def apply(self, x: Ints) -> cython.void:
        for step in range(self.count):
            high: cython.longlong = 0
            low: cython.ulonglong = 0
            for k in range(self.start[step], self.start[step + 1]):
                term = cython.cast(cython.longlong, self.coefficient[k]) * x[self.source[k]]
                high += term >> 32
                low += term
            x[self.target[step]] = residue(high, low, self.prime)


def residue(
    high: cython.longlong, low: cython.ulonglong, prime: cython.longlong
) -> cython.longlong:
    """A sum too wide for a word, reduced to [0, prime).

    `high` is the sum of the terms' upper halves, and `low` the sum of the terms modulo 2^64.
    """
    if not (high or low):
        return 0
    lower_halves = cython.cast(cython.longlong, low - (cython.cast(cython.ulonglong, high) << 32))
    upper_halves = high + (lower_halves >> 32)
    value = (upper_halves % prime * 65536 * 65536 + cython.cast(cython.uint, lower_halves)) % prime
    return value + prime if value < 0 else value
