cimport cython

from exactlp.integer.lp.leaves cimport close_by_prices, fix_by_prices
from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.total cimport Total
from exactlp.integer.program.weights cimport Weights


@cython.final
cdef class Conflict:
    cdef Weights weights
    cdef Row row        # their sum in doubles, without the goal's side
    cdef double price   # the weight of the goal
    cdef long long used


@cython.final
cdef class Conflicts:
    cdef Program program
    cdef list pool
    cdef int room
    cdef long long clock

    cdef void learn(self, Weights weights)
    cdef bint apply(self, bint narrow)
