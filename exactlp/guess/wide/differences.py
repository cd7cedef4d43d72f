"""All that differs in 256 bits. Each name here takes the place of its namesake for doubles.

This file is never imported. It is a part of `kernel`, in which `float` and `double` are wide.
"""

import cython
from cython.cimports.cython.view import array as buffer
from cython.cimports.exactlp.sparse.arrays import Doubles
from cython.cimports.libc.math import fabs
from gmpy2 import mpq

from exactlp.guess.model import LARGEST

# A basis may owe its rank to the last digits of two or three doubles, so these leave room for that.
WORKING_TOLERANCE, FINAL_TOLERANCE = 1e-30, 1e-56
LEAST_PIVOT, LEAST_LATE_PIVOT = 1e-40, 1e-36
LEAST_FACTOR_PIVOT = 1e-56
NEGLIGIBLE = CANCELLATION = 1e-66
CANCELLED = 1e-300
DRIFT, RESIDUAL, NOISE = 1e-12, 1e-48, 1e-73

PARTS = 5  # doubles that add up to a wide number


def doubles(size: cython.int) -> Doubles:
    values: Doubles = buffer((size + 1,), cython.sizeof(cython.double), "d")
    values[:] = 0.0
    return values[:size]


@cython.final
@cython.cclass
class _Rounding:
    known: dict[int, list[float]]

    def __init__(self) -> None:
        self.known = {}

    @cython.cfunc
    def of(self, number: mpq) -> float:
        if id(number) not in self.known:
            self.known[id(number)] = _parts(number)
        value: float = 0.0
        part: float
        for part in self.known[id(number)]:
            value += part
        if fabs(value) > LARGEST:
            raise OverflowError
        return value


def _parts(rest: mpq) -> list[float]:
    parts: list[float] = []
    while rest and len(parts) < PARTS:
        parts.append(part := rest.__float__())
        rest -= mpq(part)
    return parts
