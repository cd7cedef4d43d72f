"""Geometric scaling by powers of two, which round nothing."""

import cython
from cython.cimports.exactlp.sparse.arrays import Doubles, doubles
from cython.cimports.libc.math import INFINITY, exp2, fabs, floor, log2, sqrt

from exactlp.guess.model import Model

PASSES = 12
SPREAD = 1e6  # entries within this ratio get two passes only: more were found to cost pivots


def scale(model: Model) -> Doubles:
    """Scale the model in place. Return each variable's new unit, measured in its old one."""
    columns = model.columns
    unit = doubles(model.n + model.m)
    unit[:] = 1.0
    for turn in range(PASSES):
        spread = _centre_rows(model, unit)
        last: cython.bint = turn == PASSES - 1 or (turn > 0 and spread < SPREAD)
        _centre_columns(model, unit, last)
        if last:
            break
    for j in range(model.n + model.m):
        unit[j] = _power_of_two(unit[j])
        model.cost[j] *= unit[j]
        model.lower[j] /= unit[j]
        model.upper[j] /= unit[j]
    for j in range(model.n):
        for k in range(columns.start[j], columns.end[j]):
            columns.value[k] *= unit[j] / unit[model.n + columns.index[k]]

    # Tolerances are absolute, so costs and bounds must be of ordinary size as well.
    bound_unit = _typical(model.lower, model.upper)
    for j in range(model.n + model.m):
        model.lower[j] /= bound_unit
        model.upper[j] /= bound_unit
        unit[j] *= bound_unit
    model.cost_unit = bound_unit
    scale_costs(model)
    return unit


def scale_costs(model: Model) -> None:
    typical = _typical(model.cost, model.cost)
    for j in range(model.n + model.m):
        model.cost[j] /= typical
    model.cost_unit *= typical


def _centre_rows(model: Model, unit: Doubles) -> float:
    """Put 1 midway between each row's extreme entries. Return the widest ratio between them."""
    columns = model.columns
    least, most = doubles(model.m), doubles(model.m)
    least[:] = INFINITY
    for j in range(model.n):
        for k in range(columns.start[j], columns.end[j]):
            i = columns.index[k]
            size = fabs(columns.value[k]) * unit[j]
            least[i], most[i] = min(least[i], size), max(most[i], size)
    spread: float = 1.0
    for i in range(model.m):
        if most[i] > 0.0:
            unit[model.n + i] = sqrt(least[i]) * sqrt(most[i])
            spread = max(spread, most[i] / least[i])
    return spread


def _centre_columns(model: Model, unit: Doubles, on_largest: cython.bint) -> cython.void:
    """Put 1 midway between each column's extreme entries, or else on its largest."""
    columns = model.columns
    for j in range(model.n):
        least: float = INFINITY
        most: float = 0.0
        for k in range(columns.start[j], columns.end[j]):
            size = fabs(columns.value[k]) / unit[model.n + columns.index[k]]
            least, most = min(least, size), max(most, size)
        if most > 0.0:
            unit[j] = 1.0 / (most if on_largest else sqrt(least) * sqrt(most))


def _typical(values: Doubles, others: Doubles) -> float:
    """The geometric mean of the finite nonzeros in two arrays of one length."""
    total: float = 0.0
    count: cython.int = 0
    for j in range(len(values)):
        for size in (fabs(values[j]), fabs(others[j])):
            if 0.0 < size < INFINITY:
                total += log2(size)
                count += 1
    return _power_of_two(exp2(total / count)) if count else 1.0


def _power_of_two(value: float) -> float:
    return exp2(floor(log2(value) + 0.5))
