cimport cython

from exactlp.exact.lifting.digits cimport Digits
from exactlp.exact.lifting.modular cimport ModularElimination
from exactlp.sparse.lines cimport Lines


@cython.final
cdef class IntegerSystem:
    cdef readonly int size
    cdef readonly long long prime
    cdef readonly int width  # bits enough for the sum of magnitudes along any row or column
    cdef int places          # these three are as in `Digits`
    cdef Lines low, high
    cdef ModularElimination factors
