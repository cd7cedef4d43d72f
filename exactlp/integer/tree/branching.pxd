cimport cython

from exactlp.guess.simplex.codes cimport Outcome
from exactlp.integer.lp.leaves cimport Leaves
from exactlp.integer.lp.relaxation cimport Relaxation
from exactlp.integer.presolve.propagation cimport Propagator
from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.sparse.arrays cimport Doubles, Ints

cdef int RELIABLE, LOOKAHEAD


@cython.final
cdef class PseudoCosts:
    # By side of a column: the lower for branching up, and the upper for branching down.
    cdef Doubles gain, samples     # per unit of the step
    cdef Doubles closed, inferred, tries
    cdef double all_gain, all_samples, all_inferred, all_tries

    cdef void observe(self, int side, double step, double gain)
    cdef void note(self, int side, int inferred, bint closed)
    cdef double estimate(self, int side, double step)
    cdef double score(self, int j, double down, double up)


@cython.final
cdef class Brancher:
    cdef Program program
    cdef Relaxation lp
    cdef Propagator propagator
    cdef Leaves leaves
    cdef PseudoCosts costs
    cdef bint strong, propagates, shaves
    cdef readonly long long pivots  # spent on trials
    cdef Ints candidate
    cdef Doubles value, merit

    # The choice.
    cdef int column
    cdef double at  # its value

    cdef bint choose(self, long long budget, long long pivots)
    cdef bint shave(self, long long budget)
    cdef int _next(self, int count)
    cdef double _trial(self, int side, double value, double cost, bytes basis, long long pivots)
