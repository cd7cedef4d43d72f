from exactlp.integer.lp.relaxation cimport Relaxation
from exactlp.integer.presolve.propagation cimport Propagator
from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.sparse.arrays cimport Doubles, Ints

cpdef Ints count_locks(Program program)
cpdef void round_and_solve(Relaxation lp, Propagator propagator, Ints locks)
cdef bint _fix_near(Propagator propagator, int j, double value)
