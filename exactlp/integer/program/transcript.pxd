cimport cython

from exactlp.integer.program.box cimport Box
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.weights cimport Weights
from exactlp.sparse.arrays cimport Bytes


@cython.final
cdef class Transcript:
    cdef readonly bint mute  # for a search that proves nothing
    cdef int scratch         # the number of a row that is needed only for a step or two
    cdef Bytes text
    cdef int size
    cdef double burden       # about what the steps so far cost the checker, in entries of rows
    cdef list trunk          # steps that hold everywhere, and that come before `text`
    cdef list needs          # while a row's proof is being written: the rows that it uses

    cpdef void settle(self)
    cpdef bytes take(self)
    cpdef bytes take_trunk(self)
    cpdef void abandon(self)
    cpdef void write(self, bytes steps)
    cdef void defer(self)
    cdef void attach(self, Row row)
    cpdef void require(self, Row row)

    cdef void leaf(self, Weights weights)
    cdef void leaf_of(self, Row row, double weight)
    cdef void branch(self, int side, double value)
    cdef void inequality(self, bytes word, int number, Row row, double sign, double side)
    cdef void bound_lemma(self, int side, double value)
    cdef void cross(self, Box box, int j)
    cdef void tighten(self, Weights weights, Box box, int first, int last)

    cdef void _weights(self, Weights weights)
    cdef void _weight(self, Row row, double weight)
    cdef void _bound(self, bytes word, int side, double value)
    cdef void _pair(self, int position, double value)
    cdef void _integer(self, double value)
    cdef void _word(self, bytes word)
    cdef void _reserve(self, int more)
    cdef void _grow(self, int size)
