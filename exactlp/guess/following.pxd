from exactlp.guess.model cimport Model
from exactlp.sparse.arrays cimport Doubles

cdef double _double(object number)
