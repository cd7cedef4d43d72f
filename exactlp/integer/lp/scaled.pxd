cimport cython

from exactlp.guess.factor.vector cimport SparseVector
from exactlp.guess.model cimport Model
from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Doubles, Ints

cdef double ROUGH, FINE, WIDE


@cython.final
cdef class Scaled:
    cdef Model model
    cdef readonly list rows
    cdef readonly Ints columns  # of the problem, by column of the model
    cdef Ints place             # the inverse; -1 for a fixed column
    cdef Doubles unit, per_unit  # by variable
    cdef double cost_unit, offset
    cdef Doubles true, rough    # costs; the model's own lie between these
    cdef readonly int nonzeros
    cdef bint has_open_columns
    cdef readonly bint leaning

    cdef void _fill(self, Box box)
    cdef void _price(self, Box box, Row goal, bint leaning)
    cdef void weigh(self, Weights weights, SparseVector y, double factor, bint signed)
