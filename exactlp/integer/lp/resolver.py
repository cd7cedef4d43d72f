"""The dual simplex from node to node: it keeps its factors, and stops at a cutoff."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import (
    CUT_OFF,
    FALL,
    GAVE_UP,
    GO_ON,
    REBUILD,
    RISE,
    Outcome,
)
from cython.cimports.exactlp.sparse.arrays import Doubles, doubles, octets
from cython.cimports.libc.math import INFINITY

from exactlp.basis import AT_LOWER, AT_UPPER, BASIC
from exactlp.guess.simplex.dual import Dual
from exactlp.guess.simplex.state import State


class Resolver(Dual):
    """It believes updated factors, since whatever it concludes is tested apart."""

    def __init__(self, state: State, rough: Doubles) -> None:
        super().__init__(state)
        self.rough, self.weight, self.stale = rough, doubles(state.size), True
        self.weight[:] = 1.0

    def set_bounds(self, j: cython.int, lower: float, upper: float) -> cython.void:
        """A fixed variable is not priced, so freeing one leaves its reduced cost unknown."""
        state = self.state
        self.stale |= lower < state.lower[j] or upper > state.upper[j]
        state.lower[j] = state.model.lower[j] = lower
        state.upper[j] = state.model.upper[j] = upper
        if not state.is_basic[j]:
            state.place(j, state.freedom[j] == FALL)
            if lower == upper:
                state.nonbasic.drop(j)
            else:
                state.nonbasic.add(j)

    def save(self) -> bytes:
        """The status of each variable, as in a `Basis`."""
        state = self.state
        basic: cython.int = BASIC
        at_lower: cython.int = AT_LOWER
        at_upper: cython.int = AT_UPPER
        status = octets(state.size)
        for j in range(state.size):
            status[j] = at_upper if state.freedom[j] == FALL else at_lower
        for place in range(state.m):
            status[state.basic[place]] = basic
            self.weight[state.basic[place]] = state.weight[place]
        return bytes(status.base)

    def load(self, basis: bytes) -> cython.void:
        """Go back to a basis that `save` gave."""
        state = self.state
        basic: cython.int = BASIC
        at_upper: cython.int = AT_UPPER
        status: cython.uchar
        j: cython.int
        changed: cython.bint = not state.factored
        for j, status in enumerate(basis):
            changed |= state.is_basic[j] != (status == basic)
            if status == basic:
                state.is_basic[j], state.x[j], state.freedom[j] = 1, 0.0, 0
                state.nonbasic.drop(j)
            elif state.is_basic[j] or state.freedom[j] != (FALL if status == at_upper else RISE):
                state.is_basic[j] = 0
                state.place(j, status == at_upper)
                if state.freedom[j]:
                    state.nonbasic.add(j)
        if changed:
            place: cython.int = 0
            for j in range(state.size):
                if state.is_basic[j]:
                    state.basic[place], state.weight[place] = j, self.weight[j]
                    place += 1
            state.factored = False
        state.cost[:] = self.rough
        self.stale = True

    def resolve(self, cutoff: float, pivots: cython.longlong) -> Outcome:
        """GO_ON means that the pivots ran out."""
        state = self.state
        last = state.pivots + pivots
        state.patience, self.stalled = 20, 0
        if not state.factored:
            state.refactor()
        self._refresh()
        while state.patience > 0:
            if cutoff < INFINITY and state.pivots & 3 == 0 and self.objective(state.cost) > cutoff:
                return CUT_OFF
            if state.pivots >= last:
                return GO_ON
            outcome = self._iterate()
            if outcome == REBUILD or (outcome == GO_ON and self.stalled > 200):
                self._rebuild()
            elif outcome != GO_ON:
                return outcome
        return GAVE_UP

    def _refresh(self) -> cython.void:
        if self.stale:
            self.stale = False
            self.make_dual_feasible()
        self.rate_all()

    def objective(self, cost: Doubles) -> float:
        state = self.state
        total: float = 0.0
        for j in range(state.model.n):
            total += cost[j] * state.x[j]
        for place in range(state.m):
            total += cost[state.basic[place]] * state.basic_x[place]
        return total
