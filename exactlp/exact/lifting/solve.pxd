cdef int SURPLUS, LONG
