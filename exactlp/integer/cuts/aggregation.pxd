from exactlp.integer.cuts.rounding cimport MixedIntegerRounding
from exactlp.integer.cuts.separator cimport Separator
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.total cimport Total
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Doubles, Ints
from exactlp.sparse.lines cimport Lines

cdef int ROWS


cdef class Aggregation(Separator):
    cdef MixedIntegerRounding rounding
    cdef Weights path, substituted
    cdef Total total
    cdef list rows
    cdef Lines columns  # of the continuous columns, in `rows`

    # By continuous column, at the latest point.
    cdef Doubles distance      # from its nearest bound, variable or not
    cdef Ints bounding_row     # the variable bound that is nearest, or -1
    cdef Doubles bounding_entry

    cdef void search(self)
    cdef void _find_bounds(self)
    cdef bint _is_variable_bound(self, Row row)
    cdef void _follow(self, Row first, int turn)
    cdef bint _try(self)
    cdef bint _extend(self, int turn)
    cdef bint _on_path(self, Row row)

cdef double _slack(Row row)
