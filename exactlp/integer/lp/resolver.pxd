cimport cython

from exactlp.guess.simplex.codes cimport Outcome
from exactlp.guess.simplex.dual cimport Dual
from exactlp.guess.simplex.state cimport State
from exactlp.sparse.arrays cimport Doubles


@cython.final
cdef class Resolver(Dual):
    cdef Doubles rough   # the working costs that each basis starts from
    cdef Doubles weight  # by variable: its latest steepest-edge weight
    cdef bint stale      # whether the reduced costs must be computed afresh

    cdef void set_bounds(self, int j, double lower, double upper)
    cdef bytes save(self)
    cdef void load(self, bytes basis)
    cdef Outcome resolve(self, double cutoff, long long pivots)
    cdef void _refresh(self)
    cdef double objective(self, Doubles cost)
