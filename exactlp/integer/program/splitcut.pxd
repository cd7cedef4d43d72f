cimport cython

from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.total cimport Total, gcd
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Bytes, Doubles, Ints

cdef double SHORT, TINY
cdef int BITS


@cython.final
cdef class SplitCut:
    cdef Program program

    # The hint.
    cdef Row split         # its lower side holds in the `up` case, and its upper in the `down` case
    cdef Weights down, up  # of rows and of the split
    cdef Bytes at_upper    # by column: the bound that makes up for a difference between the cases

    cdef Weights whole_down, whole_up
    cdef Total below, above
    cdef int count
    cdef Ints index
    cdef Doubles entry
    cdef double weight  # of the cut in both leaves

    cdef void begin(self)
    cdef void add_term(self, int j, double value)
    cdef void set_split(self, double below)
    cdef Row derive(self, int longest)
    cdef bint _combine(self, double scale)
    cdef Row _exactly(self, int longest)
    cdef Row _rounded(self, int longest)
    cdef Row _cut(self, int longest)
    cdef double _excess(self, Row cut)
    cdef Row _finish(self, Row cut, double excess)
