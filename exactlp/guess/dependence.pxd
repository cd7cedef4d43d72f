from exactlp.guess.simplex.driver cimport Simplex
from exactlp.guess.simplex.state cimport State

cdef double NEAR, NOISE

cdef void _exchange(State state, int entering, int place)
