cimport cython

from exactlp.sparse.arrays cimport Bytes, Doubles, Ints


@cython.final
cdef class Box:
    cdef readonly int n
    cdef readonly Bytes integer
    cdef readonly Doubles lower, upper  # never tighter than the checker's; whole on integer columns

    # The trail: each change since the trunk.
    cdef readonly int depth
    cdef Ints side      # 2 j for a lower bound, and 2 j + 1 for an upper
    cdef Doubles before, after
    cdef Ints reason    # for whoever made the change

    cdef void tighten(self, int side, double value, int reason)
    cdef void _grow(self)
    cpdef void undo(self, int depth)
    cpdef void commit(self)
    cpdef void fix(self, int j, double lower, double upper)
    cdef bytes changes(self, int depth)
    cdef void replay(self, bytes changes)
    cdef int crossed(self, int depth)
    cpdef int free_integers(self)
    cpdef Box copy(self)
