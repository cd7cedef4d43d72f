from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.integer.program.total cimport gcd
from exactlp.sparse.arrays cimport Doubles

cdef double LARGEST, LONGEST

cdef double _halved(object bound, double rounded)
cdef double _clipped(object number)
cdef void _make_whole(Row row, _Table table, double side_denominator)
cdef void _find_units(Program program)


cdef class _Table:
    cdef dict places
    cdef int count
    cdef Doubles rounded, numerator, denominator

    cdef int place(self, object number) except -1
