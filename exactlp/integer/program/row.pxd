cimport cython

from exactlp.sparse.arrays cimport Doubles, Ints


@cython.final
cdef class Row:
    cdef readonly int size
    cdef readonly Ints index      # columns of the problem
    cdef readonly Doubles value
    cdef public double lower, upper  # never tighter than the checker's
    cdef public bint strict
    cdef readonly bint whole      # the entries are integers, and exact; otherwise they are rounded
    cdef readonly bint integral   # whole, and on integer columns only
    cdef readonly double largest, norm  # of the entries

    # How the proof speaks of it.
    cdef readonly double multiple  # this row is the checker's times so much
    cdef public int lower_number, upper_number
    cdef public bint mirrored      # the checker knows the upper side as a negated row of its own
    cdef public object proof       # the steps that derive it, until they are written
    cdef public object needs       # the rows that those steps use

    cdef public int key        # the same for a row and its restatements, so that a basis carries over
    cdef double activity       # at the point being cut off
    cdef public int age        # rounds for which a cut has been slack

    cdef void measure(self, unsigned char[::1] integer)
    cdef double slack(self) noexcept
    cdef bint is_nearer_upper(self) noexcept
