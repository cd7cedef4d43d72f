from exactlp.integer.cuts.rounding cimport MixedIntegerRounding
from exactlp.integer.cuts.separator cimport Separator
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Doubles, Ints
from exactlp.sparse.lines cimport Lines

cdef int ROWS, CUTS


cdef class ZeroHalf(Separator):
    cdef MixedIntegerRounding rounding
    cdef Weights weights
    cdef list rows
    cdef Ints columns, bit  # the columns with an odd entry, the furthest from a bound last
    cdef Doubles distance   # by column

    cdef void search(self)
    cdef void _gather(self)

cdef double _shared_by_all(Lines rows, int a, int b, int c) noexcept
cdef bint _is_odd(double value) noexcept
