"""Runs the primal and the dual simplex in turn until a basis holds for the unperturbed model."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import (
    GAVE_UP,
    INFEASIBLE,
    OPTIMAL,
    UNBOUNDED,
    Outcome,
)

from exactlp.basis import Basis, Guess
from exactlp.guess.model import Model
from exactlp.guess.simplex.dual import Dual
from exactlp.guess.simplex.primal import Primal
from exactlp.guess.simplex.state import State
from exactlp.guess.simplex.statuses import all_reduced_costs, load, price_the_movable, unload
from exactlp.monitor import Monitor

WORKING_TOLERANCE = 1e-7
FINAL_TOLERANCE = 1e-11  # a few more pivots in doubles cost less than a basis that fails to confirm
ROUNDS = 8


class Simplex:
    def __init__(self, model: Model, monitor: Monitor) -> None:
        self.monitor = monitor
        self.state = State(model, self._report)
        self.dual, self.primal = Dual(self.state), Primal(self.state)
        self.pivots = 0

    def solve(self, start: Basis) -> Guess:
        """Solve the model, as its costs and bounds now stand, from any basis."""
        load(self.state, start)
        return self._solve(True)

    def resume(self) -> Guess:
        """Solve it from the latest basis, whose factors and weights still hold."""
        price_the_movable(self.state)
        return self._solve(False)

    def _solve(self, fresh: cython.bint) -> Guess:
        state = self.state
        outcome = self._settle(WORKING_TOLERANCE, 1000 + 20 * int(state.size), 100, fresh)
        basis = unload(state)
        if outcome == OPTIMAL:
            if self._settle(FINAL_TOLERANCE, 100 + state.m // 4, 12, False) == OPTIMAL:
                basis = unload(state)
            else:
                load(state, basis)
        self._report()
        if outcome == INFEASIBLE:
            return Guess(basis, "infeasible", state.witness, state.direction)
        if outcome == UNBOUNDED:
            return Guess(basis, "unbounded", state.witness, state.direction)
        return Guess(basis, "optimal" if outcome == OPTIMAL else "unknown")

    def reduced_costs(self, guess: Guess) -> list[float]:
        """Those of the latest guess. If that is of infeasibility, they are its Farkas row."""
        state = self.state
        state.restore_costs()
        if guess.belief == "infeasible":
            state.cost[:] = 0.0
            blamed: cython.int = guess.variable
            state.cost[blamed] = -guess.direction
        state.refactor()
        return all_reduced_costs(state)

    def objective(self) -> float:
        """That of the latest basis."""
        state = self.state
        state.restore_bounds()
        state.refactor()
        state.compute_primal()
        total: float = 0.0
        for j in range(state.size):
            total += state.model.cost[j] * state.x[j]
        for place in range(state.m):
            total += state.model.cost[state.basic[place]] * state.basic_x[place]
        return total

    def _settle(
        self, aim: float, pivots: cython.longlong, patience: cython.int, fresh: cython.bint
    ) -> Outcome:
        """Each method disturbs the data that the other must then answer for.

        The dual method is the faster, so a `fresh` start takes it even from a feasible basis, as
        long as that needs no phase one.
        """
        state = self.state
        state.aim, state.pivot_limit, state.patience = aim, state.pivots + pivots, patience
        for _ in range(ROUNDS):
            state.restore_costs()
            state.restore_bounds()
            state.refactor()
            state.compute_primal()
            state.compute_dual()
            feasible: cython.bint = state.primal_violation() <= state.primal_tolerance
            if feasible and state.dual_violation() <= state.dual_tolerance:
                return OPTIMAL
            if feasible and not (fresh and self.dual.flips_suffice()):
                outcome = self.primal.run()
            else:
                if fresh:
                    self.dual.weigh()
                outcome = self._by_dual()
            if outcome != OPTIMAL:
                return outcome
            fresh = False
        return GAVE_UP

    def _by_dual(self) -> Outcome:
        self.dual.perturb()
        if self.dual.phase_one():
            return self.dual.run()
        return self._by_primal()

    def _by_primal(self) -> Outcome:
        outcome = self.primal.phase_one()
        if outcome == OPTIMAL:
            return self.primal.run()
        if outcome == GAVE_UP:
            return outcome
        # The dual method ends at a single row that shows the infeasibility.
        self.state.restore_bounds()
        self.state.cost[:] = 0.0
        self.dual.perturb()
        return self.dual.run()

    def _report(self) -> None:
        state = self.state
        self.monitor.counts["factorisations"] += state.factorisations
        pivots, self.pivots, state.factorisations = state.pivots - self.pivots, state.pivots, 0
        self.monitor.count("float pivots", pivots)
