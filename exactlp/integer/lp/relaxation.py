"""The LP of the current case, in the program's own columns, rows and costs."""

from __future__ import annotations

import cython
from cython.cimports.exactlp.guess.simplex.codes import (
    CUT_OFF,
    GAVE_UP,
    GO_ON,
    INFEASIBLE,
    OPTIMAL,
    UNBOUNDED,
    Outcome,
)
from cython.cimports.exactlp.sparse.arrays import Doubles, doubles, ints
from cython.cimports.libc.math import INFINITY, fabs, floor

from exactlp.basis import BASIC
from exactlp.guess.crash import crash
from exactlp.guess.simplex import statuses
from exactlp.guess.simplex.driver import Simplex
from exactlp.integer.lp.resolver import Resolver
from exactlp.integer.lp.scaled import Scaled
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.weights import Weights

TOLERANCE = 3e-8
SHARP_TOLERANCE = 5e-10
WHOLE = 1e-6


class Relaxation:
    """It is built on the trunk, follows the box, and must be built anew when the rows change."""

    def __init__(self, program: Program, leaning: cython.bint = True) -> None:
        self.program, self.scaled = program, Scaled(program, leaning)
        self.simplex = Simplex(self.scaled.model, program.monitor)
        self.state = self.simplex.state
        self.resolver = Resolver(self.state, self.scaled.rough)
        self.outcome, self.cost = GAVE_UP, -INFINITY
        self.x, self.fractions, self.fractional = doubles(program.box.n), ints(program.box.n), 0
        self.x[:] = program.box.lower

    def start(self, earlier: Relaxation | None) -> cython.bint:
        """Solve for the first time, perhaps from a similar LP. Return whether it has an optimum."""
        state, scaled = self.state, self.scaled
        if earlier is None:
            statuses.load(state, crash(scaled.model))
            return self._finish_start(True)
        statuses.load(state, scaled.carried_over(earlier.scaled, earlier.save()))
        state.refactor()
        state.compute_dual()
        state.aim = state.dual_tolerance = TOLERANCE
        if not self.resolver.flips_suffice():
            return self._finish_start(False)
        state.cost[:] = scaled.rough
        return self.optimise() or self._finish_start(False)

    def _finish_start(self, fresh: cython.bint) -> cython.bint:
        self._read(self.simplex._settle(TOLERANCE, 10_000 + 20 * self.state.size, 100, fresh))
        self.load(self.save())
        return self.outcome == OPTIMAL

    def solve(self, to_cutoff: cython.bint, pivots: cython.longlong) -> Outcome:
        """Under slightly wrong costs, which keep the method from stalling."""
        self._follow_box()
        limit = self.program.limit() if to_cutoff else INFINITY
        cutoff = (limit + 1e-5 * fabs(limit) - self.scaled.offset) / self.scaled.cost_unit + 1e-4
        self.state.aim = TOLERANCE
        return self._read(self.resolver.resolve(cutoff, pivots))

    def optimise(self) -> cython.bint:
        return self.solve(False, 1000 + 5 * self.state.size) == OPTIMAL

    def sharpen(self) -> Outcome:
        """Solve on under the true costs, to a finer tolerance and on fresh factors."""
        state = self.state
        outcome = self.simplex._settle(SHARP_TOLERANCE, 1000 + 5 * state.size, 20, False)
        self.resolver.stale = True
        return self._read(outcome)

    def _follow_box(self) -> cython.void:
        box, state, scaled = self.program.box, self.state, self.scaled
        for k in range(scaled.model.n):
            j = scaled.columns[k]
            lower, upper = box.lower[j] * scaled.per_unit[k], box.upper[j] * scaled.per_unit[k]
            if lower != state.lower[k] or upper != state.upper[k]:
                self.resolver.set_bounds(k, lower, upper)

    def _read(self, outcome: Outcome) -> Outcome:
        box, state, scaled = self.program.box, self.state, self.scaled
        self.outcome, self.fractional = outcome, 0
        if outcome not in (OPTIMAL, CUT_OFF, GO_ON):
            return outcome
        self.cost = scaled.offset + scaled.cost_unit * self.resolver.objective(scaled.true)
        if not fabs(self.cost) < INFINITY:
            self.outcome = GAVE_UP
        if self.outcome != OPTIMAL:
            return self.outcome
        for k in range(scaled.model.n):
            self.x[scaled.columns[k]] = state.x[k] * scaled.unit[k]
        for place in range(state.m):
            k = state.basic[place]
            if k < scaled.model.n:
                j = scaled.columns[k]
                value = min(max(state.basic_x[place] * scaled.unit[k], box.lower[j]), box.upper[j])
                self.x[j] = value
                if box.integer[j] and fabs(value - floor(value + 0.5)) > WHOLE:
                    self.fractions[self.fractional] = j
                    self.fractional += 1
        return outcome

    def save(self) -> bytes:
        return self.resolver.save()

    def load(self, basis: bytes) -> cython.void:
        if self.outcome == GAVE_UP or self.outcome == UNBOUNDED:
            self.state.restore_bounds()  # it may have stopped in a phase one
        self.resolver.load(basis)

    def pivots(self) -> cython.longlong:
        self.simplex._report()
        return self.state.pivots

    def is_solved(self) -> cython.bint:
        return self.outcome == OPTIMAL

    def is_infeasible(self) -> cython.bint:
        return self.outcome == INFEASIBLE

    def is_unbounded(self) -> cython.bint:
        """A ray whose only gain is the lean of the costs shows at the finer tolerance alone."""
        if self.outcome == OPTIMAL and self.scaled.has_open_columns:
            self.sharpen()
            self.load(self.save())
        return self.outcome == UNBOUNDED

    # Multipliers, on the program's rows

    def prices(self, weights: Weights, cost: Doubles, ray: float) -> cython.void:
        """Those of the basis under some costs, plus so much of the Farkas row; then the goal."""
        state, y = self.state, self.state.y
        for place in range(state.m):
            y.value[place] = cost[state.basic[place]]
            if ray != 0.0 and state.basic[place] == state.witness:
                y.value[place] -= ray * state.direction
        y.reindex()
        state.factor.btran(y, False)
        self.scaled.weigh(weights, y, self.scaled.cost_unit, True)
        weights.add(self.program.goal, 1.0)

    def farkas(self, weights: Weights) -> cython.void:
        """After an infeasible solve, whose last row of the inverse was the witness's."""
        self.scaled.weigh(weights, self.state.inverse_row, -self.state.direction, True)

    def tableau_row(self, weights: Weights, place: cython.int) -> cython.void:
        """Those that leave the basic integer column in this place with an entry of 1."""
        self.state.solve_row(place)
        self.scaled.weigh(weights, self.state.inverse_row, 1.0, False)

    def reduced_cost(self, k: cython.int) -> float:
        return self.state.d[k] * self.scaled.cost_unit * self.scaled.per_unit[k]

    # The rows at the latest point

    def measure_rows(self) -> cython.void:
        row: Row
        for row in self.scaled.rows:
            row.activity = 0.0
            for k in range(row.size):
                row.activity += row.value[k] * self.x[row.index[k]]

    def binding_cuts(self, patience: cython.int) -> list[Row]:
        """Age the cuts, and return those that have not been slack for longer than this."""
        basis, cuts = self.save(), self.program.cuts
        cut: Row
        for cut, status in zip(cuts, basis[len(basis) - len(cuts) :], strict=True):
            cut.age = cut.age + 1 if status == BASIC else 0
        return [cut for cut in cuts if cut.age <= patience]
