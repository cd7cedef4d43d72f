cimport cython

from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.splitcut cimport SplitCut
from exactlp.integer.program.total cimport Total
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Bytes, Doubles, Ints

cdef double LEAST_FRACTION


@cython.final
cdef class MixedIntegerRounding:
    cdef Program program
    cdef SplitCut cuts
    cdef Total total
    cdef Weights weights

    # The equation: the sum of entry[k] * t[k] is `side`, where each t is a distance from a bound.
    cdef int count, integers  # those come first
    cdef Ints owner           # a column, or ~t for row t of the weights
    cdef Doubles entry, t, span, length
    cdef Bytes at_upper
    cdef double side
    cdef Doubles lost, squares  # over the continuous t with negative entries, and with positive
    cdef Doubles terms  # of the split, by column

    cdef bint load(self, Weights weights, Doubles x, bint nearest)
    cdef void _add(self, int owner, double entry, double value, double lower, double upper, double length)
    cdef double score(self, double scale)
    cdef Row cut(self, double scale, int longest)
