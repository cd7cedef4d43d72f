cimport cython

from exactlp.integer.program.box cimport Box
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Doubles, Ints

cdef double ROUNDING, EXACT_BELOW, FARTHEST


@cython.final
cdef class Total:
    cdef int count   # of the columns met
    cdef Ints index
    cdef Doubles g   # by column: the combined entry
    cdef Doubles mass  # by column: the sum of the sizes of its terms
    cdef double need, need_mass
    cdef int rows
    cdef bint whole, short_sides, strict
    cdef bint exact  # whether the latest `excess` had no rounding in it

    cdef void load(self, Weights weights)
    cdef void add(self, Row row, double weight)
    cdef bint holds(self, int j) noexcept
    cdef double error(self, int j) noexcept
    cdef double excess(self, Box box)
    cdef bint contradicts(self, double excess) noexcept

cdef bint is_short(double value) noexcept
cdef double room(double excess, double rate) noexcept
cdef double gcd(double a, double b) noexcept
