"""Claims held by solvers' and modelling layers' objects. Each reader is imported when needed."""

from importlib import import_module

from exactlp.hosts import host_of, is_a
from exactlp.problem import Problem
from exactlp.validation.claim import Claim

_RESULTS = (
    ("scipy", "OptimizeResult", "scipy"),
    ("exactlp", "LinprogResult", "scipy"),
    ("exactlp", "Result", "ours"),
)


def live_claim(solution: object, problem: Problem, *, binary: bool) -> Claim | None:
    """None if the object is of no kind that is known here."""
    results = (module for package, name, module in _RESULTS if is_a(solution, package, name))
    if (module := host_of(solution) or next(results, None)) is None:
        return None
    claim: Claim = import_module(f"{__name__}.{module}").read(solution, problem, binary=binary)
    return claim
