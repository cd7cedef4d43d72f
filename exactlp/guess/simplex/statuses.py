"""A basis into and out of the simplex state."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import FALL, RISE

from exactlp.basis import AT_LOWER, AT_UPPER, AT_ZERO, BASIC, Basis
from exactlp.guess.simplex.state import State


def load(state: State, basis: Basis) -> None:
    """Start from a basis, dropping or adding logicals until it has one variable to a row."""
    statuses: bytes = basis.columns + basis.rows
    basic: cython.int = BASIC
    at_upper: cython.int = AT_UPPER
    count: cython.int = 0
    for j in range(state.size):
        state.is_basic[j] = statuses[j] == basic and count < state.m
        count += state.is_basic[j]
    for j in range(state.model.n, state.size):
        if count < state.m and not state.is_basic[j]:
            state.is_basic[j] = 1
            count += 1
    count = 0
    for j in range(state.size):
        if state.is_basic[j]:
            state.basic[count] = j
            count += 1
            state.x[j], state.freedom[j] = 0.0, 0
        else:
            state.freedom[j] = FALL if statuses[j] == at_upper else RISE
    price_the_movable(state)
    state.weight[:] = 1.0
    state.factored = False
    state.restore_bounds()


def price_the_movable(state: State) -> None:
    for j in range(state.size):
        if state.is_basic[j] or state.model.lower[j] == state.model.upper[j]:
            if state.nonbasic.present[j]:
                state.nonbasic.drop(j)
        elif not state.nonbasic.present[j]:
            state.nonbasic.add(j)


def all_reduced_costs(state: State) -> list[float]:
    """The reduced cost of every variable, the fixed ones too, under the working costs."""
    columns = state.model.columns
    state.compute_dual()
    costs = []
    for j in range(state.size):
        d = state.cost[j]
        for k in range(columns.start[j], columns.end[j]):
            d -= state.y.value[columns.index[k]] * columns.value[k]
        costs.append(d)
    return costs


def unload(state: State) -> Basis:
    statuses = bytearray(state.size)
    at_lower: cython.int = AT_LOWER
    for j in range(state.size):
        if state.is_basic[j]:
            statuses[j] = BASIC
        elif state.freedom[j] & FALL:
            statuses[j] = AT_ZERO if state.freedom[j] & RISE else AT_UPPER
        else:
            statuses[j] = at_lower
    return Basis(bytes(statuses[: state.model.n]), bytes(statuses[state.model.n :]))
