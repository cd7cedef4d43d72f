from exactlp.integer.presolve.propagation cimport Propagator
from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.sparse.arrays cimport Bytes

cpdef int probe(Propagator propagator)
cdef bint _rules_out(Propagator propagator, int side, double value, Bytes implied)
