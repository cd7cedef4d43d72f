from exactlp.integer.heuristics.rounding cimport fix_near, solve_fixed
from exactlp.integer.lp.relaxation cimport Relaxation
from exactlp.integer.presolve.propagation cimport Propagator
from exactlp.sparse.arrays cimport Doubles

cdef int ROUNDS

cpdef void pump(Relaxation lp, Propagator propagator, long long pivots)
cdef bint _round(Relaxation lp, Propagator propagator, Doubles target, double noise)
cdef bint _approach(Relaxation lp, Doubles target, double share, long long last)
