"""What a point is worth once its integers are whole, which is where a big-M leak shows."""

from collections.abc import Iterator
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.problem import REQUIRED, Column, Problem, Row
from exactlp.result import Result
from exactlp.validation.claim import ZERO, Values
from exactlp.validation.figures import brief, full
from exactlp.validation.integer.clock import Clock
from exactlp.validation.integer.points import as_a_point_of
from exactlp.validation.measure import LISTED, ONE, Gauge, Room, Tally, judged, room_of
from exactlp.validation.primal import objective_at
from exactlp.validation.verdicts import UNSETTLED, Part, Verdict, Violation, worst

SLIP = mpq(1, 10**5)  # the widest default by which a solver lets an integer miss
_WIDEST_LEAK = mpq(1, 100)  # a column that is further off is simply fractional
_NAMED = 3


class Leak(NamedTuple):
    """The integer column whose fraction eases a row, and the value that would pay for that."""

    column: int
    paid: mpq
    violation: Violation


class Breach(NamedTuple):
    """A side or an integer's bound that the rounded point misses by more than the tolerance."""

    violation: Violation
    verdict: Verdict
    leak: Leak | None = None


class Rounding:
    """`nearest` solves the LP that is left with each integer fixed at its nearest whole value.

    `repaired` does so with the leaking columns rounded the other way. Either is None if it was not
    solved in time, and the second also if nothing leaks or no point is feasible.
    """

    def __init__(self, gauge: Gauge, x: Values, clock: Clock) -> None:
        columns = gauge.problem.columns
        self.gauge = gauge
        self.integers = {j for j, column in enumerate(columns) if column.integer == REQUIRED}
        self.whole = {j: mpq(round(x.entries.get(j, ZERO))) for j in sorted(self.integers)}
        legible = frozenset(j for j, value in self.whole.items() if x.precision.shows_whole(value))
        self.is_legible = len(legible) == len(self.whole)
        self.given = x._replace(exact=legible)
        self.point = self.given._replace(entries=x.entries | self.whole)
        self.miss = ZERO
        self.breaches = sorted(self._breaches(), key=lambda breach: -breach.violation.amount)
        self.paid = {leak.column: leak.paid for *_, leak in self.breaches if leak}
        self.nearest = clock.solve(_fixed(gauge.problem, self.whole))
        repaired = self.paid and clock.solve(_fixed(gauge.problem, self.whole | self.paid))
        self.repaired = repaired if repaired and repaired.objective is not None else None

    def best(self) -> Result | None:
        """The most that these LPs prove of the integer program."""
        solved = [r for r in (self.nearest, self.repaired) if r is not None and r.x is not None]
        solved.sort(key=lambda r: (r.objective is not None, self.gauge.sense * (r.objective or 0)))
        return as_a_point_of(self.gauge.problem, solved[0]) if solved else None

    def judge_integrality(self) -> Part:
        """Neither a value's size nor its printed digits can make a whole number fractional."""
        tally = Tally(self.gauge, self.given)
        for j, value in self.whole.items():
            if amount := abs(self.given.entries.get(j, ZERO) - value):
                name, condition = self.gauge.problem.columns[j].name, f"is off {full(value)}"
                verdict: Verdict = "approximate" if amount <= self.gauge.tolerance else "refuted"
                tally.add(Violation("column", name, condition, amount), verdict)
        return tally.part("integrality", "fractional", "the integers are whole", "fractional")

    def judge(self, *, is_exact: bool) -> Part:
        """`is_exact` says that the point as given is whole and feasible."""
        text = self._outcome()
        if self.breaches:
            verdict = worst(breach.verdict for breach in self.breaches)
            fault = "leak" if self.paid else "infeasible-point"
            places = [v for b in self.breaches for v in (b.leak and b.leak.violation, b.violation)]
            listed = tuple(filter(None, places))[:LISTED]
            return judged("rounding", verdict, text, fault, self.miss, listed)
        if is_exact:
            return Part("rounding", "exact", text, error=ZERO)
        if self.nearest is None:
            return Part("rounding", "inconclusive", text, UNSETTLED)
        if (real := self.nearest.objective) is None:
            if self.nearest.status == "infeasible":
                text += ", but the point is within the tolerance of every row"
            return Part("rounding", "approximate", text, error=self.miss)
        loss = max(ZERO, self.gauge.sense * (real - objective_at(self.gauge, self.given)))
        room = Room(max(ONE, abs(real)), room_of(self.gauge.costs, self.given).radius)
        verdict = worst(["approximate", self.gauge.weigh(loss, room, self.given.precision)])
        if verdict != "approximate":
            text += f", which is {brief(loss)} worse than the point as given"
            verdict = verdict if self.is_legible else "inconclusive"
        return judged("rounding", verdict, text, "wrong-objective", loss)

    def _outcome(self) -> str:
        if self.nearest is None:
            text = "the rest was not solved in time"
        elif self.nearest.objective is not None:
            text = f"the best objective is {full(self.nearest.objective)}"
        else:
            text = f"the rest is {self.nearest.status}"
        text = f"with the integers rounded, {text}"
        if self.repaired is None or self.repaired.objective is None:
            return text
        columns = self.gauge.problem.columns
        moves = [f"{columns[j].name} at {full(value)}" for j, value in self.paid.items()]
        more = f" and {len(moves) - _NAMED:,} more" * (len(moves) > _NAMED)
        cost = full(self.repaired.objective)
        return f"{text}; with {', '.join(moves[:_NAMED])}{more}, the objective is really {cost}"

    def _breaches(self) -> Iterator[Breach]:
        """The integers' terms count as part of the side, so a big M does not widen the scale."""
        gauge, point, tally = self.gauge, self.point, Tally(self.gauge, self.point)
        for j, value in self.whole.items():
            if missed := _missed(gauge.problem.columns[j], value):
                violation, _ = missed
                self.miss = max(self.miss, violation.amount)
                verdict = tally.weigh(violation.amount, {}, ZERO, point.radius(j))
                if verdict != "approximate":
                    yield Breach(violation, verdict)
        fixed = gauge.activities(Values(self.whole))
        for i, activity in enumerate(gauge.activities(point)):
            if missed := _missed(gauge.problem.rows[i], activity):
                violation, side = missed
                self.miss = max(self.miss, violation.amount)
                line = tally.row(i, violation.amount)
                rest = {j: a for j, a in line.items() if j not in self.integers}
                blur = sum((abs(line[j]) * point.radius(j) for j in line.keys() - rest), ZERO)
                verdict = tally.weigh(violation.amount, rest, side - fixed[i], blur)
                if verdict != "approximate":
                    yield Breach(violation, verdict, self._leak(i, side - activity))

    def _leak(self, i: int, lack: mpq) -> Leak | None:
        """The column to blame, if integers that are nearly whole can give what the row lacks.

        Some solvers round their integers as they print, so the fraction need not be in the file.
        """
        columns, reach, suspects = self.gauge.problem.columns, ZERO, []
        for j, entry in self.gauge.by_row[i].items():
            if j in self.integers:
                step, value = 1 if entry * lack > 0 else -1, self.whole[j]
                shown = max(ZERO, step * (self.given.entries.get(j, ZERO) - value))
                if shown or not _missed(columns[j], value + step * SLIP):
                    reach += abs(entry) * (SLIP + min(shown, _WIDEST_LEAK))
                    suspects.append((abs(entry) * shown, abs(entry), -j, step))
        if reach < abs(lack):
            return None
        eased, size, position, step = max(suspects)
        j, row = -position, self.gauge.problem.rows[i].name
        value = self.whole[j]
        if eased:
            condition = f"is {brief(eased / size)} off {full(value)}, which eases row {row}"
        else:
            hidden = brief(abs(lack) / size)
            condition = f"is given as {full(value)}, but {hidden} off that it eases row {row}"
        violation = Violation("column", columns[j].name, condition, eased or abs(lack))
        return Leak(j, value + step, violation)


def _missed(owner: Row | Column, value: mpq) -> tuple[Violation, mpq] | None:
    """The violation, and the side that is missed."""
    if owner.lower is not None and value < owner.lower:
        side, condition = owner.lower, "is then below its lower"
    elif owner.upper is not None and value > owner.upper:
        side, condition = owner.upper, "is then above its upper"
    else:
        return None
    if isinstance(owner, Row):
        return Violation("row", owner.name, f"{condition} side", abs(value - side)), side
    return Violation("column", owner.name, f"{condition} bound", abs(value - side)), side


def _fixed(problem: Problem, values: dict[int, mpq]) -> Problem:
    """The LP with these columns held. A value outside its bounds leaves them crossed."""
    columns = list(problem.columns)
    for j, value in values.items():
        name, cost, lower, upper, entries, _ = columns[j]
        lower = value if lower is None else max(lower, value)
        upper = value if upper is None else min(upper, value)
        columns[j] = Column(name, cost, lower, upper, entries)
    return problem._replace(columns=tuple(columns))
