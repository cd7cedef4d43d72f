"""A square integer matrix, written in base p and factored modulo p."""

from collections.abc import Callable

import cython
from cython.cimports.exactlp.sparse.arrays import ints

from exactlp.exact.lifting.digits import Digits
from exactlp.exact.lifting.modular import ModularElimination


class IntegerSystem:
    def __init__(self, matrix: Digits, poll: Callable[[], None]) -> None:
        size: cython.int = matrix.height
        self.size, self.prime, self.places = size, matrix.prime, matrix.places
        self.low, self.high = matrix.low, matrix.high
        self.width = 31 * self.places + int.bit_length(size)

        chosen = ints(size)
        for j in range(size):
            chosen[j] = j
        self.factors = ModularElimination(size, self.prime, poll)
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
