from exactlp.integer.cuts.rounding cimport MixedIntegerRounding
from exactlp.integer.cuts.separator cimport Separator
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.weights cimport Weights


cdef class Gomory(Separator):
    cdef MixedIntegerRounding rounding
    cdef Weights weights

    cdef void search(self)
