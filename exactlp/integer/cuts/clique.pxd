from exactlp.integer.cuts.separator cimport Separator
from exactlp.integer.presolve.propagation cimport Propagator
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.sparse.arrays cimport Bytes, Ints

cdef int LITERALS, MEMBERS


cdef class Cliques(Separator):
    cdef Propagator propagator
    cdef int count
    cdef Ints literal  # a side of a binary column; it is true when that bound meets the other
    cdef Ints place    # by side: its place among the literals, or -1
    cdef Bytes rules_out  # by two places: whether the first, if true, propagates the second to false

    cdef void search(self)
    cdef list _gather(self)
    cdef void _assume(self, int side)
    cdef Row _cut(self, object members)
