cimport cython

from exactlp.guess.factor.lu cimport Factor
from exactlp.guess.factor.vector cimport SparseVector
from exactlp.guess.model cimport Model
from exactlp.guess.simplex.codes cimport Outcome
from exactlp.guess.simplex.nonbasic cimport NonbasicMatrix
from exactlp.sparse.arrays cimport Bytes, Doubles, Ints

cdef double DRIFT, RESIDUAL, NOISE, LEAST_PIVOT, LEAST_LATE_PIVOT


@cython.final
cdef class State:
    cdef Model model
    cdef int m, size  # rows; variables, logicals included
    cdef object poll
    cdef Factor factor
    cdef NonbasicMatrix nonbasic

    # By variable. Costs and bounds are the model's as perturbed, or those of a phase one.
    cdef Doubles cost, lower, upper
    cdef Doubles x      # of the nonbasic variables; 0 for the basic
    cdef Doubles d      # reduced costs
    cdef Bytes freedom  # the ways that a nonbasic variable can move; 0 for the basic
    cdef Bytes is_basic

    # By place in the basis.
    cdef Ints basic
    cdef Doubles basic_x, basic_lower, basic_upper
    cdef Doubles weight  # dual steepest edge

    # The current pivot.
    cdef SparseVector column       # B^-1 times the entering column
    cdef SparseVector inverse_row  # the leaving row of B^-1
    cdef SparseVector row          # that times the nonbasic columns
    cdef SparseVector work, y

    cdef double aim  # the tolerance asked for
    cdef double primal_tolerance, dual_tolerance  # that, or what rounding allows
    cdef bint factored
    cdef long long pivots, pivot_limit
    cdef int patience  # how many more times a conclusion or a pivot may fall through
    cdef int factorisations
    cdef int witness, direction  # the evidence for INFEASIBLE or UNBOUNDED
    cdef unsigned long long seed

    cdef void restore_costs(self)
    cdef void restore_bounds(self)
    cdef void place(self, int j, bint at_upper)
    cdef void refactor(self)
    cdef void _replace_dependent(self)
    cdef void compute_primal(self)
    cdef void compute_dual(self)
    cdef double primal_violation(self)
    cdef double dual_violation(self)
    cdef void solve_column(self, int entering)
    cdef void solve_row(self, int place)
    cdef double least_pivot(self) noexcept
    cdef Outcome vet(self, int entering, int place)
    cdef bint may_go_on(self)
    cdef bint stands(self, Outcome outcome)
    cdef Outcome exchange(self, int entering, int place, double step, bint to_upper)
    cdef double _residual(self, int entering)
    cdef double random(self) noexcept
