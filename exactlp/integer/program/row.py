"""A row that the checker knows, or will know once its proof is written."""

import cython
from cython.cimports.exactlp.sparse.arrays import Bytes, doubles, ints
from cython.cimports.libc.math import INFINITY, fabs, sqrt


class Row:
    """The fields are described in row.pxd. Whoever fills in the entries then calls `measure`."""

    def __init__(self, size: cython.int, number: cython.int) -> None:
        self.size, self.index, self.value = size, ints(size), doubles(size)
        self.lower, self.upper, self.strict = -INFINITY, INFINITY, False
        self.whole, self.integral = True, False
        self.largest = self.norm = self.activity = 0.0
        self.multiple = 1.0
        self.lower_number = self.upper_number = self.key = number
        self.mirrored = False
        self.proof: bytes | None = None
        self.needs: list[Row] | None = None
        self.age = 0

    def measure(self, integer: Bytes) -> cython.void:
        squares: float = 0.0
        self.integral, self.largest = self.whole, 0.0
        for k in range(self.size):
            squares += self.value[k] * self.value[k]
            self.largest = max(self.largest, fabs(self.value[k]))
            if not integer[self.index[k]]:
                self.integral = False
        self.norm = sqrt(squares)

    def slack(self) -> float:
        return max(min(self.activity - self.lower, self.upper - self.activity), 0.0)

    def is_nearer_upper(self) -> cython.bint:
        return self.upper - self.activity < self.activity - self.lower
