"""Equations, and free columns, that only their last digits keep from being dependent.

Doubles take them for dependent. So no pivot takes such an equation's logical out of the basis, or
such a column into it. Each function here tries, and leaves the simplex at some other basis.
"""

import cython
from cython.cimports.exactlp.guess.simplex.codes import REBUILD
from cython.cimports.libc.math import INFINITY, fabs

from exactlp.guess.simplex.driver import Simplex
from exactlp.guess.simplex.state import State

NEAR = 1e-7  # what is left of a combination, against its largest weight
NOISE = 1e-15

Weights = dict[int, float]  # by variable, in the units of the scaled model


def among_equations(simplex: Simplex) -> dict[int, Weights]:
    """For the logical of each such equation, weights on logicals under which it nearly cancels."""
    state: State = simplex.state
    model, y, row = state.model, state.inverse_row, state.row
    found: dict[int, Weights] = {}
    state.refactor()
    for own in range(model.n, state.size):
        if not state.is_basic[own] or model.lower[own] != model.upper[own]:
            continue
        place: cython.int = 0
        while state.basic[place] != own:
            place += 1
        state.solve_row(place)
        state.nonbasic.price(y, row)
        entering: cython.int = -1
        pivot = NEAR * y.largest()
        for t in range(row.count):
            if fabs(row.value[row.index[t]]) > pivot:
                entering, pivot = row.index[t], fabs(row.value[row.index[t]])
        if entering >= 0:
            state.solve_column(entering)
            _exchange(state, entering, place)
            continue
        found[own] = weights = {}
        for t in range(y.count):
            j, weight = model.n + y.index[t], y.value[y.index[t]]
            if model.lower[j] == model.upper[j] and fabs(weight) > NOISE:
                weights[j] = -weight
    return found


def among_free_columns(simplex: Simplex) -> dict[int, Weights]:
    """For each such column, weights on free columns under which it nearly cancels."""
    state: State = simplex.state
    model, column, found = state.model, state.column, {}
    state.refactor()
    for own in range(model.n):
        if state.is_basic[own] or model.lower[own] > -INFINITY or model.upper[own] < INFINITY:
            continue
        state.solve_column(own)
        weights = {own: 1.0}
        place: cython.int = -1
        pivot = NEAR * column.largest()
        for t in range(column.count):
            j, rate = state.basic[column.index[t]], column.value[column.index[t]]
            if model.lower[j] == -INFINITY and model.upper[j] == INFINITY:
                if j < model.n and fabs(rate) > NOISE:
                    weights[j] = -rate
            elif fabs(rate) > pivot:
                place, pivot = column.index[t], fabs(rate)
        if place < 0:
            found[own] = weights
        else:
            state.solve_row(place)
            state.nonbasic.price(state.inverse_row, state.row)
            _exchange(state, own, place)
    return found


def _exchange(state: State, entering: cython.int, place: cython.int) -> cython.void:
    if state.column.value[place] == 0.0 or state.row.value[entering] == 0.0:
        return
    if state.exchange(entering, place, 0.0, False) == REBUILD:
        state.refactor()
