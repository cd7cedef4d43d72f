cimport cython

from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.sparse.arrays cimport Doubles, Ints
from exactlp.sparse.lines cimport Lines

cdef int SAMPLE


@cython.final
cdef class Walk:
    cdef Program program
    cdef list rows      # the goal among them
    cdef Lines columns  # of the rows, each scaled to a largest entry of 1
    cdef Doubles x
    cdef Ints moved_at  # by column: the step at which it last moved
    cdef Doubles lower, upper, activity, weight
    cdef Ints broken, place  # the violated rows, and each row's place among them or -1
    cdef int count, steps
    cdef double work
    cdef unsigned long long seed

    cpdef void run(self, double work)
    cdef void _step(self)
    cdef double _gain(self, int j, double way) noexcept
    cdef void _move(self, int j, double way) noexcept
    cdef void _judge(self, int i) noexcept
    cdef double _violation(self, int i, double activity) noexcept
    cdef int _random(self, int size) noexcept
