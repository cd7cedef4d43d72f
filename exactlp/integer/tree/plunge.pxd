cimport cython

from exactlp.guess.simplex.codes cimport Outcome
from exactlp.integer.lp.leaves cimport Leaves, fix_by_prices
from exactlp.integer.lp.relaxation cimport Relaxation
from exactlp.integer.presolve.propagation cimport Propagator
from exactlp.integer.program.box cimport Box
from exactlp.integer.program.program cimport Program
from exactlp.integer.tree.branching cimport Brancher, PseudoCosts
from exactlp.integer.tree.conflicts cimport Conflicts
from exactlp.integer.tree.node cimport Node

cdef int CLOSED, SPLIT, STUCK, LONGEST, POOL, TRIAL, TURNS
cdef double HEAVIEST


@cython.final
cdef class Plunger:
    cdef Program program
    cdef Box box
    cdef Relaxation lp
    cdef Leaves leaves
    cdef Propagator propagator
    cdef readonly Brancher brancher
    cdef Conflicts conflicts
    cdef bint propagates, fixes
    cdef readonly long long nodes, pivots
    cdef public long long trial_budget
    cdef double burden  # the checker's, before this tree
    cdef int recorded  # how much of the trail the current path holds
    cdef int inferred  # bounds, by the latest propagation of a split
    cdef object path

    cpdef bint enter(self, Node node)
    cpdef list plunge(self, Node node, double worst)
    cpdef bint close(self, Node node)
    cpdef list split(self, Node node, int j, double below)
    cdef int _process(self, Node node)
    cdef bint _narrow(self, int depth)
    cdef bint _checker_has_time(self)
    cdef bint _is_worth_fixing(self)
    cdef void _extend_path(self)
    cdef Node _child(self, Node node, int side, double value, double at, bytes basis)
    cdef void _take_up(self, Node node)
