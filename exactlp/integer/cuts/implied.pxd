from exactlp.integer.cuts.separator cimport Separator
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.splitcut cimport SplitCut


cdef class ImpliedBounds(Separator):
    cdef SplitCut cuts

    cdef void search(self)
    cdef void _from_side(self, Row row, double sign)
    cdef Row _cut(self, Row row, double sign, int switch, int k, double gain)
