cimport cython

from exactlp.sparse.lines cimport Lines


@cython.final
cdef class Digits:
    cdef int height
    cdef readonly long long prime
    cdef int places  # digits in the widest entry
    cdef Lines low   # by column: the entries' last digits
    cdef Lines high  # by column: their other digits, at index `place * height + row`

    cdef void _split(self, int column, int row, object entry)
