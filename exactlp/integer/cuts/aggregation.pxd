from exactlp.integer.cuts.knapsack cimport MixedKnapsack
from exactlp.integer.cuts.rounding cimport MixedIntegerRounding
from exactlp.integer.cuts.separator cimport Separator
from exactlp.integer.cuts.variable_bounds cimport VariableBounds
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.total cimport Total
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Doubles, Ints
from exactlp.sparse.lines cimport Lines

cdef int ROWS


cdef class Aggregation(Separator):
    cdef VariableBounds bounds
    cdef MixedKnapsack knapsack
    cdef MixedIntegerRounding rounding
    cdef Weights path
    cdef Total total
    cdef double work       # that is left for this round
    cdef int turn          # the row that the latest path began at
    cdef list rows         # those that are tight at the latest point
    cdef Lines columns     # of the continuous columns, in `rows`
    cdef Doubles distance  # by continuous column: from its nearest bound, variable or not

    cdef void search(self)
    cdef void _survey(self)
    cdef void _follow(self, Row first, double way)
    cdef double _try(self, double best)
    cdef bint _extend(self, double way)
    cdef bint _on_path(self, Row row)
