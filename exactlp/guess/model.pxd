cimport cython

from exactlp.sparse.arrays cimport Doubles
from exactlp.sparse.lines cimport Lines

cdef double LARGEST


@cython.final
cdef class Model:
    cdef readonly int m, n
    cdef Lines columns
    cdef readonly Doubles cost, lower, upper
    cdef readonly double cost_unit  # of the objective, once it is scaled

    cdef void close(self)
