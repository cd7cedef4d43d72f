"""The simplex method in 256 bits, where the last digit of a double is a number like any other.

Its `kernel` has no source of its own: `wide_kernel.py` builds it from the sources for doubles.
"""

from collections.abc import Callable
from functools import partial
from math import frexp
from typing import Any, cast

from exactlp.basis import Basis, Guess
from exactlp.guess.corrector import Outlook, Wide
from exactlp.guess.guesser import Guesser
from exactlp.monitor import Monitor
from exactlp.problem import Problem

LARGE = 10_000  # nonzeros
REFINED_ROWS = 500  # with fewer, pivots in 256 bits are cheap enough
ROUNDS = 4


def suits(problem: Problem) -> bool:
    """On a large dense LP the precise guess is faster: its tableau is no larger than the matrix."""
    nonzeros = problem.nonzeros
    return nonzeros < LARGE or 4 * nonzeros < len(problem.rows) * len(problem.columns)


def guess(problem: Problem, start: Basis, monitor: Monitor) -> Guess | None:
    """None if it comes to no conclusion, or if the install had no C++ compiler for the kernel."""
    try:
        from exactlp.guess.wide import kernel

        model = kernel.rounded(problem)
    except (ImportError, OverflowError):
        return None
    units = kernel.scale(model)
    inner = Monitor(None, lambda _: _account(inner, monitor))
    simplex = kernel.Simplex(model, inner)
    if len(problem.rows) >= REFINED_ROWS:
        start = _refined(
            Guesser(problem, monitor), start, partial(kernel.residuals, simplex, units)
        )
    found = simplex.solve(start)
    return None if found.belief == "unknown" else found


def _refined(guesser: Guesser, start: Basis, residuals: Callable[[Basis], Any]) -> Basis:
    """Iterative refinement with no exact solve. If doubles fail at it, their work is no help."""
    latest = start
    for _ in range(ROUNDS):
        basis, *parts = residuals(latest)
        cost, below, above = ([None if v is None else frexp(v) for v in part] for part in parts)
        latest, belief, _, _ = guesser.correct(Outlook(basis, cast(list[Wide], cost), below, above))
        if belief != "optimal":
            return start
        if latest == basis:
            break
    return latest


def _account(inner: Monitor, monitor: Monitor) -> None:
    """The kernel takes its pivots for those of doubles."""
    monitor.count("wide pivots", inner.counts.pop("float pivots", 0))
