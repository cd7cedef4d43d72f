"""The conflict of an integer program. Integrality is no member, and is never let go.

A conflict of the relaxation is irreducible here too. Less one member its sides are independent, so
they leave room for a point to be rounded.

Otherwise members are deleted while the rest stays infeasible. Each trial is a search of its own,
and one that has lost bounds can be very long. So a trial gets a budget of nodes, and those that
overrun it wait for a larger one.
"""

from collections import deque
from collections.abc import Collection, Iterator
from math import ceil, floor
from typing import cast

from gmpy2 import mpq, mpz

from exactlp import solver
from exactlp.analysis.conflict import linear
from exactlp.analysis.conflict.members import Member, members_of, subsystem
from exactlp.analysis.conflict.report import Conflict, Point
from exactlp.certificate import Certificate
from exactlp.errors import Interrupted, TimeLimitError
from exactlp.monitor import Monitor
from exactlp.problem import REQUIRED, Problem, Row, has_integers, relaxation
from exactlp.proof import Vector
from exactlp.result import Result
from exactlp_check import decide, integer, lp

Witnesses = dict[Member, dict[str, mpq]]

_LEAST_BUDGET = 200
_GROWTH = 4


class _Overrun(Exception):
    """A trial has used up its nodes."""


def find(problem: Problem, monitor: Monitor) -> Conflict | None:
    """After Ctrl-C, the exception carries the conflict as far as it was cut down."""
    if (relaxed := linear.find(relaxation(problem), monitor)) is not None:
        part = subsystem(problem, set(members_of(relaxed.problem)))
        return _by_rounding(part, relaxed.farkas, monitor) if has_integers(part) else relaxed
    return _by_deletion(problem, monitor)


def _by_rounding(problem: Problem, farkas: dict[str, mpq] | None, monitor: Monitor) -> Conflict:
    """The problem is a conflict of the relaxation, and stays one as its sides move inward."""
    inner = linear.find(relaxation(_with_room_to_round(problem)), monitor)
    assert inner is not None
    whole = {column.name for column in problem.columns if column.integer == REQUIRED}
    witnesses = {
        Member(kind, name, side): x | {c: mpq(round(x[c])) for c in whole.intersection(x)}
        for kind, name, side, x in inner.witnesses()
    }
    points = list(monitor.during("check", _checked(problem, witnesses)))
    assert len(points) == len(members_of(problem))
    if farkas is None:  # sides cross, which a solve sees at once
        return Conflict(solver.solve(problem).certificate, points)
    return Conflict(Certificate.from_vectors(problem, farkas=farkas), points)


def _with_room_to_round(problem: Problem) -> Problem:
    """A point that meets a side of this problem meets the original's when it is rounded."""
    columns, room = list(problem.columns), [mpq(0)] * len(problem.rows)
    for j, column in enumerate(columns):
        if column.integer == REQUIRED:
            lower, upper = column.lower, column.upper
            columns[j] = column._replace(
                lower=lower and mpq(ceil(lower)), upper=upper and mpq(floor(upper))
            )
            for i, entry in column.entries.items():
                room[i] += abs(entry) / 2
    rows = (
        Row(name, None if lower is None else lower + step, None if upper is None else upper - step)
        for (name, lower, upper), step in zip(problem.rows, room, strict=True)
    )
    return problem._replace(rows=tuple(rows), columns=tuple(columns))


def _by_deletion(problem: Problem, monitor: Monitor) -> Conflict | None:
    with monitor.stopping_at_polls(), monitor.stage("search"):
        first = _trial(problem, set(members_of(problem)), monitor, budget=None)
        if first.status != "infeasible":
            return None
        deletion = _Deletion(first.certificate, monitor)
        try:
            deletion.run(max(_LEAST_BUDGET, 2 * (first.nodes or 0)))
        except TimeLimitError:
            pass
        except Interrupted as stop:
            stop.result = deletion.conflict()
            raise
        return deletion.conflict()


class _Deletion:
    """`certificate` is always about exactly the members that are left.

    A witness meets all of those but its own, and so stays one as others go.
    """

    def __init__(self, certificate: Certificate, monitor: Monitor) -> None:
        self.certificate, self.monitor = certificate, monitor
        self.witnesses: Witnesses = {}

    def run(self, budget: int) -> None:
        """Rows go first, so that the integers keep their bounds for as long as possible."""
        while self._unsettled():
            self._delete([member for member in self._unsettled() if member.kind == "row"], budget)
            in_no_row = {c.name for c in self.certificate.problem.columns if not c.entries}
            bounds = [member for member in self._unsettled() if member.kind == "bound"]
            self._delete([member for member in bounds if member.name in in_no_row], budget)
            self._delete([member for member in bounds if member.name not in in_no_row], budget)
            budget *= _GROWTH

    def conflict(self) -> Conflict:
        points = _checked(self.certificate.problem, self.witnesses)
        return Conflict(self.certificate, list(points), self._unsettled())

    def _unsettled(self) -> list[Member]:
        return [m for m in members_of(self.certificate.problem) if m not in self.witnesses]

    def _delete(self, candidates: list[Member], budget: int) -> None:
        """Try to let them all go at once, and failing that each half. Large blocks come first."""
        blocks = deque([candidates] if candidates else [])
        while blocks:
            block, problem = blocks.popleft(), self.certificate.problem
            rest = set(members_of(problem)).difference(block)
            try:
                result = _trial(problem, rest, self.monitor, budget)
            except _Overrun:
                result = None
            if result is not None and result.x is None:
                self.certificate = result.certificate
            elif len(block) > 1:
                blocks += block[: len(block) // 2], block[len(block) // 2 :]
            elif result is not None and result.x is not None:
                self.witnesses[block[0]] = {name: v for name, v in result.x.items() if v}


def _checked(problem: Problem, witnesses: Witnesses) -> Iterator[Point]:
    rows, columns, members = problem.rows, problem.columns, members_of(problem)
    place = {("bound", column.name): j for j, column in enumerate(columns)}
    place |= {("row", row.name): i for i, row in enumerate(rows, len(columns))}
    origin = Vector([mpz(0)] * len(columns), mpz(1))
    for member in filter(witnesses.__contains__, members):
        x = witnesses[member]
        edge = {j: x[column.name] for j, column in enumerate(columns) if column.name in x}
        point = Point(place[member.kind, member.name], member.side, origin, edge, mpq(1))
        rest = cast(lp.Problem, point.rest_of(problem))
        vector = cast(lp.Vector, point.vector())
        decide.check_point(rest, vector)
        integer.check_integral(rest, vector)
        yield point


def _trial(
    problem: Problem, members: Collection[Member], monitor: Monitor, budget: int | None
) -> Result:
    """With no costs the first point is optimal, so the result has a point or is `infeasible`."""

    def observe(inner: Monitor) -> None:
        monitor.poll()
        if budget is not None and inner.counts["nodes"] > budget:
            raise _Overrun

    monitor.count("trials")
    try:
        return solver.run(subsystem(problem, members), Monitor(None, observe))
    except (TimeLimitError, Interrupted) as stop:
        stop.result = None  # a bound on no costs says nothing
        raise
