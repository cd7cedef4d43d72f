"""The floats that an optlang model hands out, each noted with its exact value."""

from math import inf, nan, nextafter
from typing import Any, cast

from gmpy2 import mpq

from exactlp.adapters.recall import owner_of
from exactlp.doubles import nearest_double
from exactlp.hosts.optlang import forward_of


def optimum_of(model: Any) -> float | None:
    if (result := model.result) is None or result.objective is None:
        return None
    if model._optimum is None:
        value = _attainable(result.objective, result.certificate.problem.maximize)
        owner = owner_of(model._objective_names)
        model._optimum = model._history.recall.hand(result.objective, owner, value)
    return cast(float, model._optimum)


def value_of(owner: Any, vector: str, kind: str) -> float | None:
    """None before a solve, and NaN if the last one gave no point or did not know the owner."""
    model = owner.problem
    if model is None or model.status is None:
        return None
    result, recall = model.result, model._history.recall
    name = result and model._solved_as.get(owner, owner.name)
    if name is None or result.objective is None or name not in (values := getattr(result, vector)):
        return nan
    if vector == "x" and values[name] and (forward := values.get(forward_of(name))):
        # COBRApy subtracts the two floats, to get a flux that may come back as a bound.
        flux = nearest_double(forward) - nearest_double(values[name])
        recall.hand(forward - values[name], ("column", name), flux)
    value: float = recall.hand(values[name], (kind, name))
    return value


def dual_of(owner: Any, vector: str) -> float | None:
    result = None if owner.problem is None else owner.problem.result
    if result is not None and result.nodes is not None:
        raise ValueError("an integer program has no dual values")  # as in optlang's own interfaces
    return value_of(owner, vector, vector)


def _attainable(optimum: mpq, maximize: bool) -> float:
    """The nearest float that is no better, whether it is read in decimal or in binary."""
    value, best = nearest_double(optimum), max if maximize else min
    while abs(value) < inf and best(optimum, mpq(value), mpq(repr(value))) != optimum:
        value = nextafter(value, -inf if maximize else inf)
    return value
