cimport cython

from exactlp.guess.simplex.codes cimport Outcome
from exactlp.integer.lp.cancel cimport cancel
from exactlp.integer.lp.relaxation cimport Relaxation
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.total cimport room
from exactlp.integer.program.weights cimport Weights


@cython.final
cdef class Leaves:
    cdef Program program
    cdef Relaxation lp
    cdef Weights hints, weights

    cdef bint is_promising(self)
    cdef bint close(self)
    cdef bint insist(self)
    cdef bint _by_prices(self)
    cdef bint _by_farkas(self)
    cdef bint _holds_rounded(self)
    cdef bint _holds_at(self, double scale)
    cdef bint _holds(self)
    cdef bint _holds_cancelled(self)
    cpdef Weights prices(self)
    cpdef Weights prices_so_far(self)

cpdef Weights no_prices(Program program)
cpdef int fix_by_prices(Program program, Weights prices, int least)
cpdef double bound_by_prices(Program program, Weights prices)
cpdef bint close_by_prices(Program program, Weights prices)
