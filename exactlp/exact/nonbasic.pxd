cdef int _BASIC, _LOWER, _UPPER, _ZERO
