"""Weighing an error against the tolerance, and against the digits that were printed."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from heapq import nlargest
from typing import NamedTuple

from gmpy2 import mpq

from exactlp import pipeline
from exactlp.basis import Basis
from exactlp.monitor import Monitor
from exactlp.options import GUESSES, RULES
from exactlp.problem import Column, Problem, Row
from exactlp.result import Result
from exactlp.validation.claim import ZERO, Precision, Values
from exactlp.validation.figures import brief
from exactlp.validation.verdicts import SEVERITY, Part, Verdict, Violation

ONE = mpq(1)
LISTED = 5
TOO_FEW_DIGITS = "too-few-digits"

# Rounding up to this many tolerances is simply allowed for: by default, six digits will do.
_FINE_ROUNDING = 10


class Room(NamedTuple):
    """The size of the numbers in a condition, and how far their rounding could move it."""

    scale: mpq
    radius: mpq


class Gauge:
    """A model, a tolerance, and the monitor under which any solve for them runs."""

    def __init__(self, problem: Problem, tolerance: mpq, monitor: Monitor | None = None) -> None:
        self.problem, self.tolerance, self.monitor = problem, tolerance, monitor or Monitor()
        self.sense = -1 if problem.maximize else 1
        self.owners: list[Column | Row] = [*problem.columns, *problem.rows]
        self.by_column = [column.entries for column in problem.columns]

    @cached_property
    def by_row(self) -> list[dict[int, mpq]]:
        rows: list[dict[int, mpq]] = [{} for _ in self.problem.rows]
        for j, entries in enumerate(self.by_column):
            for i, entry in entries.items():
                rows[i][j] = entry
        return rows

    @cached_property
    def costs(self) -> dict[int, mpq]:
        return {j: column.cost for j, column in enumerate(self.problem.columns) if column.cost}

    def activities(self, x: Values) -> list[mpq]:
        totals = [ZERO] * len(self.problem.rows)
        for j, value in x.entries.items():
            if value:
                for i, entry in self.by_column[j].items():
                    totals[i] += entry * value
        return totals

    def combination(self, y: Values) -> list[mpq]:
        """The sum of the rows, each times its multiplier."""
        weights: list[mpq | None] = [None] * len(self.problem.rows)
        for i, value in y.entries.items():
            weights[i] = value or None
        totals = []
        for entries in self.by_column:
            total = ZERO
            for i, entry in entries.items():
                if (weight := weights[i]) is not None:
                    total += entry * weight
            totals.append(total)
        return totals

    def solve(self, problem: Problem, basis: Basis | None = None) -> Result:
        return pipeline.run(problem, self.monitor, basis=basis, guess=GUESSES[0], rule=RULES[0])

    def weigh(self, error: mpq, room: Room, precision: Precision) -> Verdict:
        if not error:
            return "exact"
        allowed = self.tolerance * room.scale
        if error <= allowed:
            return "approximate"
        if error > allowed + room.radius:
            return "refuted"
        fine = max(precision) <= _FINE_ROUNDING * self.tolerance
        return "approximate" if fine else "inconclusive"


def dot(line: Mapping[int, mpq], values: Mapping[int, mpq]) -> mpq:
    return sum([entry * values[k] for k, entry in line.items() if k in values], ZERO)


def room_of(line: Mapping[int, mpq], vector: Values, *sizes: mpq) -> Room:
    """The room in a sum of products. Its scale is its largest term, or one of `sizes`."""
    scale, radius = max(map(abs, sizes), default=ZERO), ZERO
    for k, entry in line.items():
        value = vector.entries.get(k, ZERO)
        scale = max(scale, abs(entry * value))
        radius += abs(entry) * vector.radius(k)
    return Room(scale, radius)


def largest(violations: Sequence[Violation]) -> tuple[Violation, ...]:
    return tuple(nlargest(LISTED, violations, key=lambda violation: violation.amount))


class Tally:
    """The failed conditions of one vector. `unit` is the least scale that any of them has."""

    def __init__(self, gauge: Gauge, vector: Values, unit: mpq = ONE) -> None:
        self.gauge, self.vector, self.unit = gauge, vector, unit
        self.verdict: Verdict = "exact"
        self.error = ZERO
        self.violations: list[Violation] = []  # only those as bad as the verdict
        self._negligible = gauge.tolerance * unit

    def weigh(self, amount: mpq, line: Mapping[int, mpq], size: mpq, blur: mpq = ZERO) -> Verdict:
        """Weigh a miss of `line . vector` against a number of this size, itself `blur` wide."""
        if amount <= self._negligible:  # nearly always so, which spares a pass over the line
            return "approximate" if amount else "exact"
        scale, radius = room_of(line, self.vector, self.unit, size)
        return self.gauge.weigh(amount, Room(scale, radius + blur), self.vector.precision)

    def row(self, i: int, amount: mpq) -> dict[int, mpq]:
        """A row's line, if `weigh` will look at it. Most claims never need the matrix by rows."""
        return self.gauge.by_row[i] if amount > self._negligible else {}

    def add(self, violation: Violation, verdict: Verdict) -> None:
        self.error = max(self.error, violation.amount)
        if SEVERITY[verdict] > SEVERITY[self.verdict]:
            self.verdict, self.violations = verdict, []
        if verdict == self.verdict:
            self.violations.append(violation)

    def part(self, name: str, fault: str, holds: str, fails: str) -> Part:
        """The judgement, in the words `holds` or `fails`."""
        if self.verdict == "exact":
            return Part(name, "exact", holds, error=ZERO)
        listed = largest(self.violations)
        if self.verdict == "approximate":
            text = f"{holds}, to within {brief(self.error)}"
            return Part(name, "approximate", text, None, self.error, listed)
        count = len(self.violations)
        text = f"{fails} in {count:,} place{'s' * (count > 1)}, by up to {brief(listed[0].amount)}"
        return judged(name, self.verdict, text, fault, self.error, listed)


def judged(
    name: str,
    verdict: Verdict,
    text: str,
    fault: str,
    error: mpq | None = None,
    violations: tuple[Violation, ...] = (),
) -> Part:
    """A part that has the fault if it is refuted, and says so if rounding hides the answer."""
    if verdict == "inconclusive":
        text += "; too few digits are printed to tell this from rounding"
        return Part(name, verdict, text, TOO_FEW_DIGITS, error, violations)
    return Part(name, verdict, text, fault if verdict == "refuted" else None, error, violations)
