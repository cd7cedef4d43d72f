cimport cython

from exactlp.guess.factor.vector cimport SparseVector
from exactlp.guess.simplex.codes cimport Outcome
from exactlp.guess.simplex.dual_ratio cimport DualRatioTest
from exactlp.guess.simplex.method cimport Method
from exactlp.guess.simplex.state cimport State

cdef double PERTURBATION, LEAST_WEIGHT
cdef int DUAL_STALL


cdef class Dual(Method):
    cdef DualRatioTest ratio_test
    cdef SparseVector shift  # the change in the basic variables that bound flips cause

    cdef void perturb(self)
    cdef void weigh(self)
    cdef bint phase_one(self)
    cdef bint flips_suffice(self)
    cdef void _rebuild(self)
    cdef void make_dual_feasible(self)
    cdef void rate_all(self)
    cdef Outcome _iterate(self)
    cdef int _choose_row(self)
    cdef void _flip(self)
    cdef void _update_weights(self, int place)
    @cython.final
    cdef void _rate(self, SparseVector changed)
