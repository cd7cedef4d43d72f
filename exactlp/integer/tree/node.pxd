cimport cython


@cython.final
@cython.trashcan(True)
cdef class Node:
    cdef public Node parent    # the node whose piece of the proof parked this one
    cdef public int ticket
    cdef public double bound   # on its cost, as far as doubles know
    cdef public int depth
    cdef public int drift      # splits on the way here that left a column without a bound
    cdef public bint is_hard   # doubles could not settle it
    cdef public bytes basis
    cdef object path           # None, or the earlier path and some packed changes

    # The split that made it, which comes after the path; `side` is -1 if there is none.
    cdef int side
    cdef double value, step
    cdef int trail  # the depth of the box's trail before that split, while the plunge lasts
