from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.total cimport Total
from exactlp.integer.program.weights cimport Weights

cdef double DIVISIBLE
cdef int MOST

cdef bint cancel(Program program, Weights hints, Weights weights)
