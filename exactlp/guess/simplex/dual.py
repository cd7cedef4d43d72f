"""The dual simplex method with steepest-edge pricing."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import (
    FALL,
    GO_ON,
    INFEASIBLE,
    OPTIMAL,
    RISE,
    Outcome,
)
from cython.cimports.libc.math import INFINITY, fabs

from exactlp.guess.factor.vector import SparseVector
from exactlp.guess.simplex.dual_ratio import DualRatioTest
from exactlp.guess.simplex.method import Method
from exactlp.guess.simplex.state import State

PERTURBATION = 300.0  # in tolerances
LEAST_WEIGHT = 1e-4
DUAL_STALL = 100


class Dual(Method):
    """Seeks primal feasibility. It keeps dual feasibility, changing working costs if it must."""

    def __init__(self, state: State) -> None:
        super().__init__(state, state.m)
        self.ratio_test = DualRatioTest(state)
        self.shift = SparseVector(state.m)

    def perturb(self) -> cython.void:
        """Break ties among the reduced costs, each in the direction that keeps it feasible."""
        state = self.state
        for j in range(state.size):
            amount = PERTURBATION * state.aim * (1.0 + fabs(state.cost[j])) * state.random()
            if state.freedom[j] == RISE:
                state.cost[j] += amount
            elif state.freedom[j] == FALL:
                state.cost[j] -= amount

    def weigh(self) -> cython.void:
        """Compute the steepest-edge weights from their definition, as far as that comes cheap."""
        state = self.state
        budget: float = 100.0 * state.model.columns.used
        for place in range(state.m):
            state.solve_row(place)
            state.weight[place] = max(state.inverse_row.squared_norm(), LEAST_WEIGHT)
            budget -= 10 * state.inverse_row.count + state.m // 64
            if budget < 0.0:
                break

    def phase_one(self) -> cython.bint:
        """Seek a dual feasible basis, and return whether one was found.

        With the bounds shrunk to a box about zero, the objective is minus the sum of the dual
        infeasibilities, and flips make any basis dual feasible.
        """
        state = self.state
        state.compute_dual()
        if self.flips_suffice():
            return True
        for j in range(state.size):
            reach: float = 1e3 if state.upper[j] == INFINITY == -state.lower[j] else 1.0
            state.lower[j] = -reach if state.lower[j] == -INFINITY else 0.0
            state.upper[j] = reach if state.upper[j] == INFINITY else 0.0
            if not state.is_basic[j]:
                state.place(j, state.d[j] < 0.0)
        self.run()
        state.restore_bounds()
        return self.flips_suffice()

    def flips_suffice(self) -> cython.bint:
        """Whether each reduced cost has a bound on the side that it calls for."""
        state = self.state
        for j in range(state.size):
            if state.d[j] < -10.0 * state.dual_tolerance and state.upper[j] == INFINITY:
                return False
            if state.d[j] > 10.0 * state.dual_tolerance and state.lower[j] == -INFINITY:
                return False
        return True

    def _rebuild(self) -> cython.void:
        state = self.state
        state.refactor()
        if self.stalled > DUAL_STALL:
            self.stalled = 0
            self.perturb()
        self.make_dual_feasible()
        self.rate_all()

    def make_dual_feasible(self) -> cython.void:
        """Compute the reduced costs, and flip or shift each that has the wrong sign."""
        state = self.state
        state.compute_dual()
        for j in range(state.size):
            d = state.d[j]
            if fabs(d) <= state.dual_tolerance or not state.freedom[j] & (
                RISE if d < 0.0 else FALL
            ):
                continue
            if state.upper[j] - state.lower[j] < INFINITY:
                state.place(j, d < 0.0)
            else:
                margin = 0.0 if state.freedom[j] == RISE | FALL else state.dual_tolerance
                state.d[j] = (margin if d < 0.0 else -margin) * state.random()
                state.cost[j] += state.d[j] - d

    def rate_all(self) -> cython.void:
        """Compute the basic variables, and the merit of each."""
        state = self.state
        state.compute_primal()
        for place in range(state.m):
            state.y.index[place] = place
        state.y.count = state.m
        self._rate(state.y)

    def _iterate(self) -> Outcome:
        state = self.state
        place = self._choose_row()
        if place < 0:
            return OPTIMAL
        too_high: cython.bint = state.basic_x[place] > state.basic_upper[place]
        bound = state.basic_upper[place] if too_high else state.basic_lower[place]
        sign = 1.0 if too_high else -1.0
        state.nonbasic.price(state.inverse_row, state.row)
        entering = self.ratio_test.choose(sign, fabs(state.basic_x[place] - bound))
        if entering < 0:
            state.witness, state.direction = state.basic[place], -1 if too_high else 1
            return INFEASIBLE
        state.solve_column(entering)
        outcome = state.vet(entering, place)
        if outcome != GO_ON:
            return outcome

        # Harris's test may pick a reduced cost of slightly wrong sign, which would step backwards.
        if state.d[entering] * sign * state.row.value[entering] <= 0.0:
            state.cost[entering] -= state.d[entering]
            state.d[entering] = 0.0
            self.stalled += 1
        else:
            self.stalled = 0
        if self.ratio_test.flips:
            self._flip()
        self._update_weights(place)
        step = (state.basic_x[place] - bound) / state.column.value[place]
        outcome = state.exchange(entering, place, step, too_high)
        self._rate(state.column)
        return outcome

    def _choose_row(self) -> cython.int:
        """The place of the leaving variable, with its row of the inverse solved; or -1."""
        state = self.state
        while True:
            place = self.merits.best()
            if place < 0:
                return place
            state.solve_row(place)
            believed = state.weight[place]
            state.weight[place] = max(state.inverse_row.squared_norm(), LEAST_WEIGHT)
            if not believed < 0.25 * state.weight[place]:
                return place
            self.merits.merit[place] *= believed / state.weight[place]

    def _flip(self) -> cython.void:
        state, shift = self.state, self.shift
        shift.clear()
        for t in range(self.ratio_test.flips):
            j = self.ratio_test.variable[t]
            before = state.x[j]
            state.place(j, state.freedom[j] == RISE)
            shift.add_line(state.model.columns, j, state.x[j] - before)
        state.factor.ftran(shift, False)
        for t in range(shift.count):
            state.basic_x[shift.index[t]] -= shift.value[shift.index[t]]
        self._rate(shift)

    def _update_weights(self, place: cython.int) -> cython.void:
        """Forrest and Goldfarb's recurrence for the squared norms of the rows of the inverse."""
        state, column, tau = self.state, self.state.column, self.state.work
        tau.copy(state.inverse_row)
        state.factor.ftran(tau, False)
        pivot = column.value[place]
        weight = state.weight[place] / (pivot * pivot)
        twice = 2.0 / pivot
        for t in range(column.count):
            i = column.index[t]
            alpha = column.value[i]
            updated = state.weight[i] + alpha * (weight * alpha - twice * tau.value[i])
            state.weight[i] = max(updated, LEAST_WEIGHT)
        state.weight[place] = max(weight, LEAST_WEIGHT)

    def _rate(self, changed: SparseVector) -> cython.void:
        """Renew the merits of the places that a vector lists."""
        state, merits = self.state, self.merits
        tolerance = state.primal_tolerance
        for t in range(changed.count):
            i = changed.index[t]
            value = state.basic_x[i]
            violation: float = max(state.basic_lower[i] - value, value - state.basic_upper[i])
            violation = max(violation - tolerance, 0.0)
            merit = violation * violation / state.weight[i]
            merits.merit[i] = merit
            merits.ceiling[i >> 6] = max(merits.ceiling[i >> 6], merit)
