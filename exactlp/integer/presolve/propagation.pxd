cimport cython

from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.total cimport room
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Bytes, Doubles, Ints
from exactlp.sparse.lines cimport Lines

cdef int LP_KNOWS


@cython.final
cdef class Propagator:
    cdef Program program
    cdef Box box
    cdef list rows
    cdef Lines watchers  # by side of a column: the sides of rows that tightening it may trouble
    cdef Ints queue      # a ring of sides of rows: 2 i for the lower, and 2 i + 1 for the upper
    cdef Bytes queued
    cdef int head, waiting
    cdef int conflict    # the side that cannot hold, or -1
    cdef int inferred    # how many bounds the latest `prove` found
    cdef readonly double work
    cdef Bytes wanted
    cdef Weights weights

    cdef bint run(self, int depth)
    cpdef bint run_all(self)
    cdef void _push(self, int side)
    cdef bint _drain(self, int depth, double budget)
    cdef bint _visit(self, int side)
    cdef bint prove(self, int depth)
    cdef void explain(self, int depth, bint everything)
    cdef void _keep_what_matters(self, int depth)
    cdef void _want(self, int side, unsigned char wanted)
