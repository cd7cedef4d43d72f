"""What is true of models near this one: sides, bounds and costs moved, the matrix never.

Each answer of True rests on a checked proof about one such model.
"""

from collections.abc import Iterator
from itertools import product
from random import Random
from typing import TypeVar

from gmpy2 import mpq

from exactlp.problem import Column, Problem, Row, is_crossed
from exactlp.validation.claim import ZERO, Status, Values
from exactlp.validation.measure import ONE, Gauge, Tally

Owner = TypeVar("Owner", Row, Column)

_EVERY_CORNER_UP_TO = 4  # equations; past that, so many corners are drawn
_DRAWN = 4


def dual_of(gauge: Gauge) -> Problem:
    """The conditions on `y` for dual feasibility. The sides of its rows are the model's costs."""

    def unless(side: mpq | None, value: mpq) -> mpq | None:
        return value if side is None else None

    rows = tuple(
        Row(c.name, unless(c.lower, gauge.sense * c.cost), unless(c.upper, gauge.sense * c.cost))
        for c in gauge.problem.columns
    )
    columns = tuple(
        Column(row.name, ZERO, unless(row.upper, ZERO), unless(row.lower, ZERO), entries)
        for row, entries in zip(gauge.problem.rows, gauge.by_row, strict=True)
    )
    return Problem(rows, columns)


def is_feasible(problem: Problem, gauge: Gauge) -> bool:
    columns = tuple(column._replace(cost=ZERO) for column in problem.columns)
    return gauge.solve(problem._replace(columns=columns)).status == "optimal"


def could_be(status: Status, gauge: Gauge) -> bool:
    """Whether the status is true of some model within the tolerance."""
    primal, dual, tolerance = gauge.problem, dual_of(gauge), gauge.tolerance
    if status in ("optimal", "unbounded") and not is_feasible(widened(primal, tolerance), gauge):
        return False
    if status == "optimal":
        return is_feasible(widened(dual, tolerance, bounds=False), gauge)
    if status.startswith("infeasible") and _can_fail(primal, gauge, bounds=True):
        return True
    return status != "infeasible" and _can_fail(dual, gauge, bounds=False)


def could_be_optimal(x: Values, activities: list[mpq], gauge: Gauge) -> bool:
    """Whether the point lies within the tolerance, and its rounding, of a nearby model's optimum.

    The first solve finds duals for nearby costs that price only sides which the point nearly
    touches. The second finds a point close by, onto which those sides can be moved.
    """
    problem, tolerance, tally = gauge.problem, gauge.tolerance, Tally(gauge, x)
    point = [x.entries.get(j, ZERO) for j in range(len(problem.columns))]

    def touched(owner: Owner, value: mpq, line: dict[int, mpq]) -> Owner:
        lower, upper = (
            None
            if side is None or tally.weigh(abs(value - side), line, side) == "refuted"
            else side
            for side in (owner.lower, owner.upper)
        )
        return owner._replace(lower=lower, upper=upper)

    rows = tuple(map(touched, problem.rows, activities, gauge.by_row))
    columns = tuple(touched(c, point[j], {j: ONE}) for j, c in enumerate(problem.columns))
    local = Gauge(problem._replace(rows=rows, columns=columns), tolerance)
    duals = gauge.solve(widened(dual_of(local), tolerance, bounds=False))
    if duals.x is None or duals.activities is None:
        return False

    rows = tuple(_pinned(row, duals.x[row.name], tolerance) for row in problem.rows)
    boxed = []
    for column, value in zip(problem.columns, point, strict=True):
        price = gauge.sense * column.cost - duals.activities[column.name]
        absorbed = abs(price) <= tolerance * max(ONE, abs(column.cost))  # by moving the cost
        column = _pinned(column, ZERO if absorbed else price, tolerance)
        reach = tolerance * max(ONE, abs(value)) + x.precision.radius(value)
        lower = value - reach if column.lower is None else max(column.lower, value - reach)
        upper = value + reach if column.upper is None else min(column.upper, value + reach)
        boxed.append(column._replace(lower=lower, upper=upper))
    return is_feasible(problem._replace(rows=rows, columns=tuple(boxed)), gauge)


def _pinned(owner: Owner, price: mpq, tolerance: mpq) -> Owner:
    """The values that are within the tolerance of both sides' span, and of the side priced."""
    outer, inner = _moved(owner, -tolerance, tolerance), _moved(owner, tolerance, -tolerance)
    if price > 0 and inner.lower is not None:
        return outer._replace(upper=min(s for s in (inner.lower, outer.upper) if s is not None))
    if price < 0 and inner.upper is not None:
        return outer._replace(lower=max(s for s in (inner.upper, outer.lower) if s is not None))
    return outer


def widened(problem: Problem, tolerance: mpq, *, bounds: bool = True) -> Problem:
    """The model with every side, and every bound unless `bounds` is off, moved outwards."""
    rows = tuple(_moved(row, -tolerance, tolerance) for row in problem.rows)
    if not bounds:
        return problem._replace(rows=rows)
    columns = tuple(_moved(column, -tolerance, tolerance) for column in problem.columns)
    return problem._replace(rows=rows, columns=columns)


def _moved(owner: Owner, lower_by: mpq, upper_by: mpq) -> Owner:
    lower, upper = owner.lower, owner.upper
    return owner._replace(
        lower=None if lower is None else lower + lower_by * max(ONE, abs(lower)),
        upper=None if upper is None else upper + upper_by * max(ONE, abs(upper)),
    )


def _can_fail(problem: Problem, gauge: Gauge, *, bounds: bool) -> bool:
    """Whether moving the sides inwards can make the model infeasible.

    A side of zero stays where it is: no arithmetic rounds it, and a row such as `0 <= 0` would
    otherwise excuse anything. An equation stays one, and may move either way. To try every way is
    exponential, so only some are tried when there are many.
    """
    tolerance = gauge.tolerance

    def tightened(owner: Owner) -> Owner:
        return _moved(
            owner, tolerance if owner.lower else ZERO, -tolerance if owner.upper else ZERO
        )

    def is_thin(owner: Owner) -> bool:
        return is_crossed(tightened(owner))

    def can_shift(owner: Owner) -> bool:
        return bool(owner.lower and owner.upper) and is_thin(owner)

    def narrowed(owner: Owner, shifts: Iterator[mpq]) -> Owner:
        if can_shift(owner):
            shift = next(shifts) * tolerance
            return _moved(owner, shift, shift)
        return owner if is_thin(owner) else tightened(owner)

    rows, columns = problem.rows, problem.columns
    count = sum(map(can_shift, rows)) + (sum(map(can_shift, columns)) if bounds else 0)
    for shifts in map(iter, _corners(count)):
        moved = problem._replace(rows=tuple(narrowed(row, shifts) for row in rows))
        if bounds:
            moved = moved._replace(columns=tuple(narrowed(column, shifts) for column in columns))
        if not is_feasible(moved, gauge):
            return True
    return False


def _corners(count: int) -> Iterator[tuple[mpq, ...]]:
    if count <= _EVERY_CORNER_UP_TO:
        yield from product((ONE, -ONE), repeat=count)
        return
    draw = Random(0)
    for _ in range(_DRAWN):  # uneven sizes, so that dependent equations come to disagree
        yield tuple(mpq(draw.choice((1, -1)) * draw.randint(900, 1000), 1000) for _ in range(count))
