"""What the adapters share: doubles for the host, a solve that may stop, and a restart."""

from math import inf
from typing import Any, NamedTuple

from gmpy2 import mpq

from exactlp import solver
from exactlp.basis import AT_LOWER, BASIC, Basis
from exactlp.errors import FragileWarning, TimeLimitError, warn
from exactlp.monitor import Monitor
from exactlp.problem import Problem, has_integers
from exactlp.proof import Values
from exactlp.result import Result


class Outcome(NamedTuple):
    """What was proved, if anything. `limit` says in words what stopped the solve, if one did."""

    result: Result | None
    limit: str | None
    monitor: Monitor

    @property
    def point(self) -> dict[str, mpq] | None:
        """The optimum, or the best point of a search that ended short of proving one."""
        return None if self.result is None or self.result.objective is None else self.result.x


def attempt(
    problem: Problem,
    monitor: Monitor,
    *,
    basis: Basis | None = None,
    gap: object = 0,
    start: Values | None = None,
    loosen: object = None,
    has_message: bool = False,
) -> Outcome:
    """Where the host has no message to say it in, even a thin margin as written is a warning."""
    try:
        result = solver.answer(problem, monitor, basis=basis, gap=gap, start=start, loosen=loosen)
    except TimeLimitError as stop:
        return Outcome(stop.result, str(stop), monitor)
    if result.fragility is not None and not (result.fragility.rounded or has_message):
        warn(str(result.fragility), FragileWarning)
    return Outcome(result, None, monitor)


def double(value: Any) -> float:
    """The nearest double, which past their range is infinite."""
    try:
        return float(value)
    except OverflowError:
        return inf if value > 0 else -inf


def restart(problem: Problem, last: Result | None) -> Basis | None:
    """The basis of an earlier result, carried over by name, if the problems share a column."""
    if last is None:
        return None
    earlier, basis = last.certificate.problem, last.basis
    columns = {c.name: status for c, status in zip(earlier.columns, basis.columns, strict=True)}
    rows = {row.name: status for row, status in zip(earlier.rows, basis.rows, strict=True)}
    if not any(column.name in columns for column in problem.columns):
        return None
    return Basis(
        bytes(columns.get(column.name, AT_LOWER) for column in problem.columns),
        bytes(rows.get(row.name, BASIC) for row in problem.rows),
    )


def last_point(problem: Problem, last: Result | None) -> list[mpq] | None:
    """The point of an earlier result, carried over by name, for a search to try first."""
    if last is None or not has_integers(problem) or last.x is None:
        return None
    return [last.x.get(column.name, mpq(0)) for column in problem.columns]
