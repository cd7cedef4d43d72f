cimport cython

from exactlp.guess.simplex.codes cimport Outcome
from exactlp.guess.simplex.dual cimport Dual
from exactlp.guess.simplex.primal cimport Primal
from exactlp.guess.simplex.state cimport State


@cython.final
cdef class Simplex:
    cdef State state
    cdef Dual dual
    cdef Primal primal
    cdef public object monitor
    cdef readonly long long pivots  # as far as the monitor has been told

    cdef object _solve(self, bint fresh)
    cdef Outcome _settle(self, double aim, long long pivots, int patience, bint fresh)
    cdef Outcome _by_dual(self)
    cdef Outcome _by_primal(self)
