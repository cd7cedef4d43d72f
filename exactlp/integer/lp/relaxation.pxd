cimport cython

from exactlp.guess.model cimport Model
from exactlp.guess.simplex.codes cimport Outcome
from exactlp.guess.simplex.driver cimport Simplex
from exactlp.guess.simplex.state cimport State
from exactlp.integer.lp.resolver cimport Resolver
from exactlp.integer.lp.scaled cimport Scaled
from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Doubles, Ints

cdef double TOLERANCE, SHARP_TOLERANCE, WHOLE


@cython.final
cdef class Relaxation:
    cdef readonly Program program
    cdef readonly Scaled scaled
    cdef Simplex simplex
    cdef State state
    cdef Resolver resolver

    # The latest solve.
    cdef Outcome outcome
    cdef readonly double cost
    cdef readonly Doubles x     # by column of the problem
    cdef readonly int fractional
    cdef Ints fractions         # the integer columns that are not whole

    cpdef bint start(self, Relaxation earlier)
    cdef bint _finish_start(self, bint fresh)
    cdef Outcome solve(self, bint to_cutoff, long long pivots)
    cpdef bint optimise(self)
    cdef Outcome sharpen(self)
    cdef void _follow_box(self)
    cdef Outcome _read(self, Outcome outcome)
    cpdef bytes save(self)
    cpdef void load(self, bytes basis)
    cpdef long long pivots(self)
    cpdef bint is_solved(self)
    cpdef bint is_infeasible(self)
    cpdef bint is_unbounded(self)
    cdef void prices(self, Weights weights, Doubles cost, double ray)
    cdef void farkas(self, Weights weights)
    cdef void tableau_row(self, Weights weights, int place)
    cdef double reduced_cost(self, int k)
    cpdef void measure_rows(self)
    cpdef list binding_cuts(self, int patience)
