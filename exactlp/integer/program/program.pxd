cimport cython

from exactlp.integer.program.box cimport Box
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.total cimport Total
from exactlp.integer.program.transcript cimport Transcript
from exactlp.sparse.arrays cimport Doubles


@cython.final
cdef class Program:
    cdef readonly Box box
    cdef public list rows   # the problem's, as presolve has left them
    cdef public list cuts   # those now in the LP
    cdef public Row goal    # minus the objective, with the side that the cutoff gives it
    cdef readonly Transcript transcript
    cdef Total total        # for anyone to use
    cdef Doubles unit       # by column: the size of an ordinary step
    cdef readonly object monitor
    cdef int numbered       # the highest row number so far
    cdef readonly bint refuted  # the transcript closes the trunk itself

    # The best point that doubles believe in and that has not been tried exactly.
    cdef public object candidate
    cdef public double candidate_cost

    cpdef int new_number(self)
    cpdef double limit(self)
    cpdef double allowance(self)
    cdef bint would_improve(self, double cost)
    cdef void propose(self, Doubles x, double cost)
    cpdef Program sketch(self)
