"""The simplex method in 256 bits, where the last digit of a double is a number like any other.

Its `kernel` has no source of its own: `wide_kernel.py` builds it from the sources for doubles.
"""

from exactlp.basis import Basis, Guess
from exactlp.monitor import Monitor
from exactlp.problem import Problem

LARGE = 10_000  # nonzeros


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
    kernel.scale(model)
    inner = Monitor(None, lambda _: _account(inner, monitor))
    found = kernel.Simplex(model, inner).solve(start)
    return None if found.belief == "unknown" else found


def _account(inner: Monitor, monitor: Monitor) -> None:
    """The kernel takes its pivots for those of doubles."""
    monitor.count("wide pivots", inner.counts.pop("float pivots", 0))
