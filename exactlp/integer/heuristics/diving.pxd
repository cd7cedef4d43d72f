cimport cython

from exactlp.integer.lp.relaxation cimport Relaxation
from exactlp.integer.presolve.propagation cimport Propagator
from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.sparse.arrays cimport Doubles, Ints

cdef int RULES


@cython.final
cdef class Diver:
    cdef Relaxation lp
    cdef Propagator propagator
    cdef Ints locks
    cdef Doubles cost  # by column
    cdef Doubles guide
    cdef int dives

    cpdef void dive(self, long long pivots, Doubles guide)
    cdef int _choose(self, int rule)
    cdef bint _step(self, int side, double value, long long last)

cdef Ints _count_locks(Program program)
