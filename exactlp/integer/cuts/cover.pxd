from exactlp.integer.cuts.separator cimport Separator
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.total cimport Total
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Doubles, Ints

cdef int LEAVES


cdef class Covers(Separator):
    # The knapsack. Each item is a binary column, or its complement.
    cdef Row row
    cdef double sign, capacity
    cdef int count
    cdef Ints column
    cdef Doubles weight, way, value, profit  # `way` is -1 for a complement; `value` is the LP's

    cdef Ints order
    cdef Weights weights
    cdef int leaves

    cdef void search(self)
    cdef bint _load(self, Row row, double sign)
    cdef int _lift(self)
    cdef Row _cut(self, int most)
    cdef bint _refute(self, Row opposite, int items)
