from exactlp.integer.lp.relaxation cimport Relaxation
from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.program.row cimport Row
from exactlp.sparse.arrays cimport Doubles

cdef double LEAST_EFFICACY


cdef class Separator:
    cdef Program program
    cdef Box box
    cdef Relaxation lp
    cdef list found
    cdef int longest  # the most entries that a cut may have

    cpdef list separate(self, Relaxation lp)
    cdef void search(self)
    cdef bint keep(self, Row cut)

cdef double efficacy(Program program, Row cut, Doubles x)
cpdef list select(Relaxation lp, list[Row] cuts, int most)
