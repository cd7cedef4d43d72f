"""What the adapters share: a solve that may stop, and what it leaves to the next."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from gmpy2 import mpq

from exactlp import solver
from exactlp.adapters.recall import Recall, RecallingBuilder
from exactlp.basis import AT_LOWER, BASIC, Basis
from exactlp.changes import replaced
from exactlp.errors import FragileWarning, TimeLimitError, warn
from exactlp.inputs import Floats, Inputs
from exactlp.monitor import Monitor
from exactlp.problem import Column, Problem, Row, has_integers
from exactlp.result import Result
from exactlp.warm import Warm


class Outcome(NamedTuple):
    """What was proved, if anything. `limit` says in words what stopped the solve, if one did."""

    result: Result | None
    limit: str | None
    monitor: Monitor

    @property
    def ending(self) -> str:
        """The proved status, in which `bounded` is within the gap; or else "limit"."""
        return "limit" if self.result is None or self.limit else self.result.status

    @property
    def point(self) -> dict[str, mpq] | None:
        """The optimum, or the best point of a search that ended short of proving one."""
        return None if self.result is None or self.result.objective is None else self.result.x


class History:
    """What one solver object keeps from solve to solve. A copy or a pickle starts empty."""

    def __init__(self, recall: Recall | None = None) -> None:
        self.warm, self.recall = Warm(), recall or Recall()
        self.floats: Floats = "decimal"

    def builder(self, floats: Floats, name: str = "") -> RecallingBuilder:
        self.floats = floats
        return RecallingBuilder(Inputs(floats), self.recall, Problem((), (), name=name))

    def solve(
        self, problem: Problem, monitor: Monitor, last: Result | None, **options: Any
    ) -> Outcome:
        """Go on from the basis of the `last` result. The options are those of `solver.answer`."""
        self.recall.make_room(problem)
        basis = _restart(problem, last)
        outcome = attempt(problem, monitor, basis=basis, warm=self.warm, **options)
        if outcome.result is not None:
            outcome.result._floats = self.floats
        return outcome

    def __reduce__(self) -> tuple[type["History"], tuple[()]]:
        return History, ()


def attempt(
    problem: Problem, monitor: Monitor, *, has_message: bool = False, **options: Any
) -> Outcome:
    """Where the host has no message to say it in, even a thin margin as written is a warning."""
    try:
        result = solver.answer(problem, monitor, **options)
    except TimeLimitError as stop:
        return Outcome(stop.result, str(stop), monitor)
    if result.fragility is not None and not (result.fragility.rounded or has_message):
        warn(str(result.fragility), FragileWarning)
    return Outcome(result, None, monitor)


def _restart(problem: Problem, last: Result | None) -> Basis | None:
    """The basis of an earlier result, carried over by name, if the problems share a column."""
    if last is None:
        return None
    earlier, basis = last.certificate.problem, last.basis
    if _named_alike(earlier.columns, problem.columns) and _named_alike(earlier.rows, problem.rows):
        return basis
    columns = {c.name: status for c, status in zip(earlier.columns, basis.columns, strict=True)}
    rows = {row.name: status for row, status in zip(earlier.rows, basis.rows, strict=True)}
    if not any(column.name in columns for column in problem.columns):
        return None
    return Basis(
        bytes(columns.get(column.name, AT_LOWER) for column in problem.columns),
        bytes(rows.get(row.name, BASIC) for row in problem.rows),
    )


def _named_alike(old: Sequence[Row | Column], new: Sequence[Row | Column]) -> bool:
    return len(old) == len(new) and all(old[k].name == new[k].name for k in replaced(old, new))


def last_point(problem: Problem, last: Result | None) -> list[mpq] | None:
    """The point of an earlier search, carried over by name, for the next to try first."""
    if last is None or last.nodes is None or not has_integers(problem) or last.x is None:
        return None
    return [last.x.get(column.name, mpq(0)) for column in problem.columns]
