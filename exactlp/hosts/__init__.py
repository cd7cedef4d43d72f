"""The model that another library's object holds. A library is imported only once it is in use."""

from importlib import import_module

from exactlp.inputs import Floats
from exactlp.problem import Problem

# Each module here, with the package and the class of the objects that it reads.
_HOSTS = {
    "highs": ("highspy", "Highs"),
    "pulp": ("pulp", "LpProblem"),
    "pyomo": ("pyomo", "BlockData"),
    "cvxpy": ("cvxpy", "Problem"),
    "scip": ("pyscipopt", "Model"),
}


def is_a(thing: object, package: str, name: str) -> bool:
    return any(
        kind.__name__.lstrip("_") == name and kind.__module__.partition(".")[0] == package
        for kind in type(thing).__mro__
    )


def host_of(thing: object) -> str | None:
    return next((host for host, kind in _HOSTS.items() if is_a(thing, *kind)), None)


def read_hosted(host: str, model: object, floats: Floats, *, costs: bool) -> Problem:
    """A solver's doubles mean their binary values, and a modelling layer's what `floats` says.

    Without `costs` the objective is not needed, and so need not be linear or be one.
    """
    problem: Problem = import_module(f"{__name__}.{host}").read(model, floats, costs=costs)
    return problem
