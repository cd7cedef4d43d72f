"""Whatever a caller gives as a model, as a problem."""

import os
from typing import Any

from exactlp.arguments import in_rationals
from exactlp.formats import read
from exactlp.hosts import host_of, is_a, read_hosted
from exactlp.inputs import Floats
from exactlp.problem import Problem


def problem_of(model: Any, name: str, floats: Floats, *, costs: bool = True) -> Problem:
    """`name` is the argument's. Without `costs`, any objective will do."""
    if isinstance(model, Problem):
        return in_rationals(model, floats)
    if isinstance(model, str | os.PathLike):
        return read(model)
    if host := host_of(model):
        return read_hosted(host, model, floats, costs=costs)
    if is_a(model, "exactlp", "Model"):
        return in_rationals(model.to_problem())
    raise TypeError(
        f"{name}: expected a Problem, a Model, a path, or a model of PuLP, Pyomo, CVXPY, "
        f"PySCIPOpt or highspy, not {type(model).__name__}"
    )
