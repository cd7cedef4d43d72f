from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.total cimport is_short
from exactlp.integer.program.weights cimport Weights

cdef double WIDEST

cpdef int round_bounds(Program program)
cpdef int derive_bounds(Program program)
cdef int _from_side(Program program, Row row, double sign, Weights weights)
