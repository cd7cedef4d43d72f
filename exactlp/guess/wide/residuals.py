"""The residuals of a basis in 256 bits. This file is never imported: it is a part of `kernel`."""

from cython.cimports.exactlp.sparse.arrays import Doubles, doubles
from cython.cimports.libc.math import INFINITY, fabs

from exactlp.basis import Basis
from exactlp.guess.simplex.driver import Simplex
from exactlp.guess.simplex.state import State
from exactlp.guess.simplex.statuses import all_reduced_costs, load, unload

UNSEEN = 1e-50  # a smaller residual may be rounding error, and is left to the pivots in 256 bits

Residuals = tuple[Basis, list[float], list[float | None], list[float | None]]


def residuals(simplex: Simplex, unit: Doubles, start: Basis) -> Residuals:
    """In the problem's own units: the reduced costs, and the signed distances to the bounds."""
    state: State = simplex.state
    load(state, start)
    state.restore_costs()
    state.refactor()
    state.compute_primal()
    x = doubles(state.size)
    x[:] = state.x
    for place in range(state.m):
        x[state.basic[place]] = state.basic_x[place]
    d, below, above = all_reduced_costs(state), [], []
    for j in range(state.size):
        d[j] = _seen(d[j]) * state.model.cost_unit / unit[j]
        below.append(_seen(state.lower[j] - x[j]) * unit[j] if state.lower[j] > -INFINITY else None)
        above.append(_seen(state.upper[j] - x[j]) * unit[j] if state.upper[j] < INFINITY else None)
    return unload(state), d, below, above


def _seen(value: float) -> float:
    return value if fabs(value) > UNSEEN else 0.0
