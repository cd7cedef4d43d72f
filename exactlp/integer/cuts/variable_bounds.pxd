cimport cython

from exactlp.integer.program.box cimport Box
from exactlp.integer.program.row cimport Row
from exactlp.sparse.arrays cimport Bytes, Doubles, Ints


@cython.final
cdef class VariableBounds:
    cdef Box box

    # By continuous column x: its tightest bound `x = c + slope y + way slack`.
    cdef list row
    cdef Ints integer   # y, or -1 if there is none
    cdef Doubles entry  # of x in that row
    cdef Doubles slope, way, slack
    cdef Ints off       # the side of y at which the row holds x at its other bound, or -1

    cdef void find(self, list[Row] rows, Doubles x)
    cdef void _consider(self, Row row, int first, int second, Doubles x)
