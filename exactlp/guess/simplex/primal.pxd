cimport cython

from exactlp.guess.simplex.codes cimport Outcome
from exactlp.guess.simplex.method cimport Method
from exactlp.guess.simplex.state cimport State
from exactlp.sparse.arrays cimport Bytes, Doubles

cdef int PRIMAL_STALL


cdef class Primal(Method):
    cdef Doubles weight   # Devex
    cdef Bytes reference  # the variables that the weights measure an edge in
    cdef bint in_phase_one

    cdef Outcome phase_one(self)
    cdef Outcome run(self)
    cdef void _rebuild(self)
    cdef void _perturb(self)
    cdef void _reset_weights(self)
    cdef Outcome _iterate(self)
    cdef int _ratio_test(self, double direction, double longest)
    cdef void _update_weights(self, int entering, int place)
    @cython.final
    cdef void _rate(self, int j)
