"""The primal simplex method with Devex pricing and Harris's ratio test."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import (
    GO_ON,
    INFEASIBLE,
    OPTIMAL,
    UNBOUNDED,
    Outcome,
    ways,
)
from cython.cimports.exactlp.sparse.arrays import doubles, octets
from cython.cimports.libc.math import INFINITY, fabs

from exactlp.guess.simplex.method import Method
from exactlp.guess.simplex.state import State

PRIMAL_STALL = 50


class Primal(Method):
    """Seeks dual feasibility. It keeps primal feasibility, moving working bounds if it must."""

    def __init__(self, state: State) -> None:
        super().__init__(state, state.size)
        self.weight, self.reference = doubles(state.size), octets(state.size)
        self.in_phase_one = False

    def phase_one(self) -> Outcome:
        """Minimise the sum of infeasibilities. OPTIMAL means that it came to zero.

        A variable beyond a bound is confined to that side of it, at a unit cost. It gets its true
        bounds back when it arrives there and leaves the basis.
        """
        state = self.state
        state.compute_primal()
        state.cost[:] = 0.0
        for place in range(state.m):
            j = state.basic[place]
            if state.basic_x[place] < state.lower[j] - state.primal_tolerance:
                state.cost[j], state.lower[j], state.upper[j] = -1.0, -INFINITY, state.lower[j]
            elif state.basic_x[place] > state.upper[j] + state.primal_tolerance:
                state.cost[j], state.lower[j], state.upper[j] = 1.0, state.upper[j], INFINITY
        self.in_phase_one = True
        outcome: Outcome = self.run()
        self.in_phase_one = False
        for place in range(state.m):
            j = state.basic[place]
            if state.cost[j] != 0.0:
                state.lower[j], state.upper[j] = state.model.lower[j], state.model.upper[j]
                value = state.basic_x[place]
                if max(state.lower[j] - value, value - state.upper[j]) > state.primal_tolerance:
                    outcome = INFEASIBLE
        state.restore_costs()
        return outcome

    def run(self) -> Outcome:
        self._reset_weights()
        return Method.run(self)

    def _rebuild(self) -> cython.void:
        state = self.state
        state.refactor()
        state.compute_dual()
        state.compute_primal()
        for place in range(state.m):
            j, value = state.basic[place], state.basic_x[place]
            if value < state.lower[j] - state.primal_tolerance:
                state.basic_lower[place] = state.lower[j] = (
                    value - state.primal_tolerance * state.random()
                )
            elif value > state.upper[j] + state.primal_tolerance:
                state.basic_upper[place] = state.upper[j] = (
                    value + state.primal_tolerance * state.random()
                )
        for j in range(state.size):
            self._rate(j)

    def _perturb(self) -> cython.void:
        """Widen the basic variables' bounds, so that the vertex is no longer degenerate."""
        state = self.state
        for place in range(state.m):
            j = state.basic[place]
            if state.lower[j] < state.upper[j]:
                amount = 10.0 * state.primal_tolerance * state.random()
                state.basic_lower[place] = state.lower[j] = state.lower[j] - amount
                state.basic_upper[place] = state.upper[j] = state.upper[j] + amount
        self.stalled = 0

    def _reset_weights(self) -> cython.void:
        self.weight[:] = 1.0
        for j in range(self.state.size):
            self.reference[j] = not self.state.is_basic[j]
            self._rate(j)

    def _iterate(self) -> Outcome:
        state, column = self.state, self.state.column
        if self.stalled > PRIMAL_STALL:
            self._perturb()
        entering = self.merits.best()
        if entering < 0:
            return OPTIMAL
        direction = 1.0 if state.d[entering] < 0.0 else -1.0
        span = state.upper[entering] - state.lower[entering]
        state.solve_column(entering)
        place = self._ratio_test(direction, span)
        if place < 0 and span == INFINITY:
            state.witness, state.direction = entering, 1 if direction > 0.0 else -1
            return UNBOUNDED
        if place < 0:
            for t in range(column.count):
                state.basic_x[column.index[t]] -= direction * span * column.value[column.index[t]]
            state.place(entering, direction > 0.0)
            self._rate(entering)
            return GO_ON

        state.solve_row(place)
        state.nonbasic.price(state.inverse_row, state.row)
        outcome = state.vet(entering, place)
        if outcome != GO_ON:
            return outcome
        leaving = state.basic[place]
        to_upper: cython.bint = direction * column.value[place] < 0.0
        bound = state.upper[leaving] if to_upper else state.lower[leaving]
        step = (state.basic_x[place] - bound) / column.value[place]
        self.stalled = self.stalled + 1 if direction * step < 1e-3 * state.primal_tolerance else 0
        penalty = state.cost[leaving] if self.in_phase_one else 0.0
        if penalty != 0.0:
            state.lower[leaving] = state.model.lower[leaving]
            state.upper[leaving] = state.model.upper[leaving]
            state.cost[leaving], to_upper = 0.0, not to_upper
        if direction * step < 0.0:
            # The leaving variable is slightly past its bound: move the bound, and not backwards.
            step = 0.0
            fixed: cython.bint = state.lower[leaving] == state.upper[leaving]
            if to_upper or fixed:
                state.upper[leaving] = state.basic_x[place]
            if not to_upper or fixed:
                state.lower[leaving] = state.basic_x[place]

        self._update_weights(entering, place)
        outcome = state.exchange(entering, place, step, to_upper)
        state.d[leaving] -= penalty
        self._rate(leaving)
        for t in range(state.row.count):
            self._rate(state.row.index[t])
        return outcome

    def _ratio_test(self, direction: float, longest: float) -> cython.int:
        """The place of the leaving variable, or -1 if none blocks a step of `longest`."""
        state, column = self.state, self.state.column
        least = state.least_pivot()
        bound = longest
        room: float
        for t in range(column.count):
            i = column.index[t]
            rate = direction * column.value[i]
            if fabs(rate) > least:
                limit = state.basic_lower[i] if rate > 0.0 else state.basic_upper[i]
                room = max(
                    (state.basic_x[i] - limit) / rate + state.primal_tolerance / fabs(rate), 0.0
                )
                bound = min(bound, room)
        if bound == longest:
            return -1
        best: cython.int = -1
        for t in range(column.count):
            i = column.index[t]
            rate = direction * column.value[i]
            if fabs(rate) > least:
                limit = state.basic_lower[i] if rate > 0.0 else state.basic_upper[i]
                if (state.basic_x[i] - limit) / rate <= bound:
                    best, least = i, fabs(rate)
        return best

    def _update_weights(self, entering: cython.int, place: cython.int) -> cython.void:
        state, column, row = self.state, self.state.column, self.state.row
        exact: float = self.reference[entering]
        for t in range(column.count):
            i = column.index[t]
            exact += self.reference[state.basic[i]] * column.value[i] * column.value[i]
        if self.weight[entering] > 100.0 * max(exact, 1.0):
            self._reset_weights()
            exact = 1.0
        weight = exact / (column.value[place] * column.value[place])
        for t in range(row.count):
            j = row.index[t]
            self.weight[j] = max(self.weight[j], weight * row.value[j] * row.value[j])
        self.weight[state.basic[place]] = max(weight, 1.0)

    def _rate(self, j: cython.int) -> cython.void:
        d, tolerance = self.state.d[j], self.state.dual_tolerance
        improves: cython.bint = (self.state.freedom[j] & ways(-d, tolerance)) != 0
        merit: float = improves * d * d / self.weight[j]
        self.merits.merit[j] = merit
        self.merits.ceiling[j >> 6] = max(self.merits.ceiling[j >> 6], merit)
