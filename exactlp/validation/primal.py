"""Judging the numbers that belong to columns: a point, its objective, and a ray."""

from gmpy2 import mpq

from exactlp.result import Result
from exactlp.validation.claim import ZERO, Number, Values
from exactlp.validation.figures import brief, full
from exactlp.validation.measure import ONE, Gauge, Room, Tally, dot, judged, largest, room_of
from exactlp.validation.verdicts import Part, Violation


def judge_point(gauge: Gauge, x: Values, activities: list[mpq]) -> Part:
    tally = _outside(Tally(gauge, x), activities, ray=False)
    return tally.part("point", "infeasible-point", "feasible", "infeasible")


def outside(gauge: Gauge, x: Values) -> Tally:
    """The bounds and sides that a point misses."""
    return _outside(Tally(gauge, x), gauge.activities(x), ray=False)


def judge_ray(gauge: Gauge, ray: Values) -> Part:
    """A ray has no length of its own, so its largest entry is the unit."""
    unit = max(map(abs, ray.entries.values()), default=ZERO)
    if not unit:
        return Part("ray", "refuted", "it is zero", "not-improving")
    tally = _outside(Tally(gauge, ray, unit), gauge.activities(ray), ray=True)
    rate = gauge.sense * dot(gauge.costs, ray.entries)
    if rate >= 0 and tally.verdict != "refuted":
        hidden = 0 < rate < room_of(gauge.costs, ray).radius
        text = (
            f"the objective worsens by {brief(rate)} a step" if rate else "the objective is level"
        )
        return judged("ray", "inconclusive" if hidden else "refuted", text, "not-improving", rate)
    return tally.part("ray", "blocked-ray", "improves, and nothing blocks it", "blocked")


def _outside(tally: Tally, activities: list[mpq], *, ray: bool) -> Tally:
    """Tally the violated bounds and sides. For a ray, every finite one counts as zero."""
    gauge, entries = tally.gauge, tally.vector.entries
    n = len(gauge.problem.columns)
    values = [entries.get(j, ZERO) for j in range(n)] + activities
    for k, owner in enumerate(gauge.owners):
        value = values[k]
        if owner.lower is not None and value < (side := ZERO if ray else owner.lower):
            condition = "heads for its lower" if ray else "is below its lower"
        elif owner.upper is not None and value > (side := ZERO if ray else owner.upper):
            condition = "heads for its upper" if ray else "is above its upper"
        else:
            continue
        amount = abs(value - side)
        if k < n:
            violation = Violation("column", owner.name, f"{condition} bound", amount)
            line = {k: ONE}
        else:
            violation = Violation("row", owner.name, f"{condition} side", amount)
            line = tally.row(k - n, amount)
        tally.add(violation, tally.weigh(amount, line, side))
    return tally


def judge_activities(gauge: Gauge, x: Values, activities: list[mpq], claimed: Values) -> Part:
    tally = Tally(gauge, x._replace(precision=max(x.precision, claimed.precision)))
    for i, value in claimed.entries.items():
        name, lower, upper = gauge.problem.rows[i]
        # A solver that gives a free row a side of 1e30 loses its activity in rounding.
        if (lower, upper) != (None, None) and (amount := abs(value - activities[i])):
            line = tally.row(i, amount)
            violation = Violation("row", name, "is misstated", amount)
            tally.add(violation, tally.weigh(amount, line, value, claimed.precision.radius(value)))
    return tally.part("activities", "mismatch", "those of the point", "not those of the point")


def judge_objective(gauge: Gauge, claimed: Number, optimum: mpq, x: Values | None) -> Part:
    error = abs(claimed.value - optimum)
    radius = claimed.precision.radius(claimed.value)
    if x is not None and error > gauge.tolerance:  # large terms may have cancelled in doubles
        radius += room_of(gauge.costs, x).scale / 10**14 if any(x.precision) else ZERO
    verdict = gauge.weigh(error, Room(max(ONE, abs(optimum)), radius), claimed.precision)
    text = full(claimed.value) + (f" is off by {brief(error)}" if error else " is the optimum")
    return judged("objective", verdict, text, "wrong-objective", error)


def judge_optimality(gauge: Gauge, x: Values, activities: list[mpq], truth: Result) -> Part:
    """Any point whose objective is the optimum will do, vertex or not."""
    assert truth.objective is not None
    loss = gauge.sense * (objective_at(gauge, x) - truth.objective)
    room = Room(max(ONE, abs(truth.objective)), ZERO)
    if abs(loss) > gauge.tolerance * room.scale:
        room = room._replace(radius=room_of(gauge.costs, x).radius)
    verdict = gauge.weigh(abs(loss), room, x.precision)
    text = "the point attains the optimum"
    if loss:
        how = "worse" if loss > 0 else "better"
        text = f"the point's objective is {brief(abs(loss))} {how} than the optimum"
    places = _losses(gauge, x, activities, truth) if verdict == "refuted" and loss > 0 else ()
    return judged("optimality", verdict, text, "not-optimal", abs(loss), places)


def objective_at(gauge: Gauge, x: Values) -> mpq:
    return dot(gauge.costs, x.entries) + gauge.problem.constant


def is_objective_at(gauge: Gauge, claimed: Number, x: Values) -> bool:
    """Whether a value is the point's objective, within the tolerance and the rounding of both."""
    value = objective_at(gauge, x)
    radius = claimed.precision.radius(claimed.value) + room_of(gauge.costs, x).radius
    return abs(claimed.value - value) <= gauge.tolerance * max(ONE, abs(value)) + radius


def _losses(gauge: Gauge, x: Values, activities: list[mpq], truth: Result) -> tuple[Violation, ...]:
    """Where the objective is lost: each true price times the distance from the side it prices."""
    assert truth.y is not None
    problem, prices = gauge.problem, list(truth.y.values())
    combination = gauge.combination(Values(dict(enumerate(prices))))
    reduced = [c.cost - total for c, total in zip(problem.columns, combination, strict=True)]
    values = [x.entries.get(j, ZERO) for j in range(len(reduced))] + activities
    losses = []
    for k, (owner, price) in enumerate(zip(gauge.owners, reduced + prices, strict=True)):
        which, side = ("lower", owner.lower) if gauge.sense * price > 0 else ("upper", owner.upper)
        if side is not None and (loss := gauge.sense * price * (values[k] - side)) > 0:
            column = k < len(reduced)
            condition = (
                f"is off its {which} {'bound' if column else 'side'}, worsening the objective"
            )
            losses.append(Violation("column" if column else "row", owner.name, condition, loss))
    return largest(losses)
