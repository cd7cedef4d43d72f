cimport cython

from exactlp.integer.cuts.variable_bounds cimport VariableBounds
from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.total cimport Total
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Bytes, Doubles, Ints

cdef double LEAST_FRACTION, MOVED
cdef int DIVISORS, FLIPS


@cython.final
cdef class MixedKnapsack:
    cdef Program program
    cdef VariableBounds bounds
    cdef Bytes at_upper  # by column: the bound that it is measured from
    cdef Doubles x
    cdef Ints uses, item  # by integer column; 0 and -1 between loads

    # The items: integer columns, each at a distance t from a bound.
    cdef int count
    cdef Ints column
    cdef Doubles entry, t, span
    cdef double side
    cdef int moved   # how many are off their bounds; the search looks at no others
    cdef Ints order  # those come first

    # An item may stand for an arc: a continuous column that it switches on.
    cdef Ints arc       # that column, or -1
    cdef Bytes flipped  # measured from the bound at which the arc is on
    cdef Doubles flow, idle, length  # the sizes of its term, of its slack's, and of its entry

    cdef Doubles lost, squares  # over the other continuous t: with negative entries, and positive
    cdef Weights substituted
    cdef double scale

    cdef bint load(self, Weights path, Total total, Doubles x)
    cdef bint _sort(self)
    cdef void _add_continuous(self, int j, double entry)
    cdef void _add_arc(self, int j, double entry)
    cdef int _add_item(self, int j, double entry, bint at_upper)
    cdef void _add_rest(self, double entry, double t, double length) noexcept
    cdef void _flip(self, int k) noexcept
    cdef double _score(self, double scale, bint settle) noexcept
    cdef double search(self)
    cdef Weights weights(self, Total total)
