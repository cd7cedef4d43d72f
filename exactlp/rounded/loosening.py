"""A loosened solve: of the capped model if its caps hold back only noise, or of the wide one."""

from collections.abc import Callable

from gmpy2 import mpq

from exactlp.basis import Basis
from exactlp.caveats import Loosened
from exactlp.errors import Interrupted, TimeLimitError
from exactlp.problem import Problem
from exactlp.result import Result
from exactlp.rounded.nearby import CAP, holds_back_only_noise, may_be_capped, nearby

Solver = Callable[[Problem, Basis | None], Result]


def solve_loosened(problem: Problem, tolerance: mpq, basis: Basis | None, solve: Solver) -> Result:
    """The capped model comes first, as a point that runs away is slow to follow."""
    if may_be_capped(problem):
        result = _solve(problem, Loosened(tolerance, CAP), basis, solve)
        if holds_back_only_noise(problem, result.certificate.proof):
            return result
        basis = result.basis
    return _solve(problem, Loosened(tolerance), basis, solve)


def _solve(problem: Problem, how: Loosened, basis: Basis | None, solve: Solver) -> Result:
    try:
        result = solve(nearby(problem, how), basis)
    except (TimeLimitError, Interrupted) as stop:
        if stop.result is not None:
            stop.result.loosened = how
        raise
    result.loosened = how
    return result
