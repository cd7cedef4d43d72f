"""New costs and bounds, written into a model that is already scaled."""

import cython
from cython.cimports.exactlp.sparse.arrays import Doubles
from cython.cimports.libc.math import INFINITY, fabs
from gmpy2 import mpq

from exactlp.changes import Changes
from exactlp.guess.model import Model
from exactlp.guess.scaling import scale_costs

LARGEST = 1e75  # a number beyond this, or below its reciprocal, calls for new units


def follow(model: Model, unit: Doubles, changes: Changes) -> None:
    """Raises OverflowError if doubles cannot hold the new data."""
    j: cython.int
    if changes.turned:
        for j in range(model.n):
            model.cost[j] = -model.cost[j]
    for j, cost in changes.costs.items():
        model.cost[j] = _double(cost) * unit[j] / model.cost_unit
    if changes.costs:
        scale_costs(model)
    for j, (lower, upper) in changes.bounds.items():
        model.lower[j] = -INFINITY if lower is None else _double(lower) / unit[j]
        model.upper[j] = INFINITY if upper is None else _double(upper) / unit[j]


def _double(number: mpq) -> float:
    value: float = float(number)
    if fabs(value) > LARGEST or (value and fabs(value) < 1.0 / LARGEST):
        raise OverflowError
    return value
