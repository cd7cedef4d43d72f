cimport cython

from exactlp.integer.program.row cimport Row
from exactlp.sparse.arrays cimport Doubles

cdef double NEARLY_WHOLE, LONGEST_WHOLE


@cython.final
cdef class Weights:
    cdef int count
    cdef list rows  # only the first `count` mean anything
    cdef Doubles value

    cdef void add(self, Row row, double weight)
    cdef void _grow(self)
    cdef void round(self, Weights hints, double scale)
    cdef double binary_scale(self, int bits)
    cdef double common_denominator(self, double start)
    cdef Weights copy(self)

cdef double _denominator(double value) noexcept
