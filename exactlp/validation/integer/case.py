"""One judged line for each part of a claim about an integer program, given what is proved."""

from collections.abc import Iterator

from gmpy2 import mpq

from exactlp.problem import relaxation
from exactlp.result import Result
from exactlp.validation import dual, primal
from exactlp.validation.claim import ZERO, Claim, Gap, Number, Values
from exactlp.validation.figures import brief, full
from exactlp.validation.integer.clock import Clock
from exactlp.validation.integer.floors import Floor, judge_attainable, judge_optimum, judge_stated
from exactlp.validation.integer.points import beyond
from exactlp.validation.integer.rounding import SLIP, Rounding
from exactlp.validation.integer.status import judge_status
from exactlp.validation.measure import ONE, Gauge, Room, judged, room_of
from exactlp.validation.nearby import dual_of
from exactlp.validation.verdicts import UNSETTLED, Part

_ANY_POINT = mpq(10**30)  # as a gap
_WRONG = "wrong-objective"


class Case:
    """What needs no search is judged once, here. `parts` adds what depends on the truth."""

    def __init__(self, gauge: Gauge, claim: Claim, rounding: Rounding | None, clock: Clock) -> None:
        self.gauge, self.claim, self.status = gauge, claim, claim.implied_status
        self.x = None if rounding is None else rounding.given
        self.at_once = list(self._judge_numbers(rounding))
        self.is_tolerable = rounding is not None and self._is_tolerable(rounding)
        self.of_relaxation = self._judge_dual(clock) if self.status == "dual infeasible" else None
        self.value = self._value(rounding)
        self.floors = dict(self._floors())

    def parts(self, truth: Result | None) -> tuple[Part, ...]:
        gauge, floors = self.gauge, self.floors
        parts = [self._judge_status(truth)]
        if self.claim.objective is not None and parts[0].fault != "no-claim":
            parts.append(self._judge_objective(self.claim.objective, truth))
        parts += self.at_once
        may_have_optimum = truth is None or truth.status in ("optimal", "bounded")
        if "optimality" in floors and self.x is not None and may_have_optimum:
            words = "optimality", "the point's objective", "not-optimal"
            parts.append(judge_optimum(gauge, floors["optimality"], truth, *words))
        if self.claim.bound is not None:
            said = full(self.claim.bound.value)
            parts.append(judge_stated(gauge, floors["bound"], truth, "bound", said))
        if self.claim.gap is not None and "gap" in floors:
            said = brief(self.claim.gap.value)
            parts.append(judge_stated(gauge, floors["gap"], truth, "gap", said))
        return tuple(part._replace(excused=self._is_excused(part, truth)) for part in parts)

    def is_refuted_by(self, objective: mpq) -> bool:
        """Whether a feasible point with this objective would refute the claim."""
        floors = (floor for floor in self.floors.values() if not floor.gap.unstated)
        beaten = any(floor.against(self.gauge, objective) == "refuted" for floor in floors)
        return beaten or self.status == "infeasible"

    def gap_needed(self, truth: Result | None) -> mpq:
        """The widest gap from the best point so far that, once proved, settles every floor."""
        if not self.floors:
            return _ANY_POINT
        if truth is None or (best := truth.objective) is None:
            return ZERO
        room = min(f.gap.at(abs(f.value)) - f.lead(self.gauge, best) for f in self.floors.values())
        return max(ZERO, room) / max(ONE, abs(best))

    def better_point(self, truth: Result | None) -> Result | None:
        """A feasible point that beats the claim's own, or that shows up its "infeasible"."""
        if truth is None or truth.x is None:
            return None
        if self.status in ("infeasible", "infeasible or unbounded"):
            return truth if self._judge_status(truth).verdict == "refuted" else None
        if self.value is None or self.status not in ("optimal", "limit"):
            return None
        if truth.objective is None:
            return beyond(self.gauge, truth, self.value.value)
        lead = self.value.lead(self.gauge, truth.objective)
        is_noise = lead <= self.value.radius and self.x is not None and any(self.x.precision)
        return truth if lead > 0 and not is_noise else None

    def _judge_numbers(self, rounding: Rounding | None) -> Iterator[Part]:
        gauge, claim = self.gauge, self.claim
        if rounding is not None:
            x, activities = rounding.given, gauge.activities(rounding.given)
            yield (whole := rounding.judge_integrality())
            yield (point := primal.judge_point(gauge, x, activities))
            yield rounding.judge(is_exact=whole.verdict == point.verdict == "exact")
            # A row's value may come from the integers as they were before they were rounded.
            if claim.activities is not None and not rounding.breaches:
                blurred = x._replace(exact=frozenset())
                yield primal.judge_activities(gauge, blurred, activities, claim.activities)
        if claim.ray is not None:
            yield primal.judge_ray(gauge, claim.ray)
        if claim.farkas is not None:
            yield dual.judge_farkas(gauge, claim.farkas)

    def _value(self, rounding: Rounding | None) -> Floor | None:
        """The objective of the claim's point, or failing a point the one that it states."""
        if rounding is None:
            return self.claim.objective and _floor(self.claim.objective)
        gauge, is_whole = self.gauge, self.at_once[0].verdict != "refuted"
        discrete = is_whole and gauge.costs.keys() <= rounding.given.exact
        x = rounding.point if discrete else rounding.given
        radius = room_of(gauge.costs, x).radius
        return Floor(primal.objective_at(gauge, x), radius, x.precision, discrete=discrete)

    def _floors(self) -> Iterator[tuple[str, Floor]]:
        claim = self.claim
        if self.value is not None and self.status == "optimal":
            yield "optimality", self.value._replace(gap=claim.allowance)
        if claim.bound is not None:
            yield "bound", _floor(claim.bound)
        if self.value is not None and claim.gap is not None:
            gap = claim.gap.value + claim.gap.precision.radius(claim.gap.value)
            yield "gap", self.value._replace(gap=Gap(gap, gap), discrete=False)

    def _judge_status(self, truth: Result | None) -> Part:
        claim = self.claim
        if self.of_relaxation is not None:
            return self.of_relaxation
        if self.status is None or self.status == "limit":
            said = f" ({claim.wording})" if claim.wording else ""
            return Part("status", "exact", f"no optimum is claimed{said}")
        is_lone_point = claim.status is None and self.status == "optimal" and self.x is not None
        if is_lone_point and truth is not None and truth.status == "unbounded":
            text = "none is stated, and the model is unbounded: this may be where a run stopped"
            return Part("status", "inconclusive", text, "no-claim")
        return judge_status(self.status, claim.status is None, truth)

    def _judge_dual(self, clock: Clock) -> Part:
        """Of an integer program, "dual infeasible" speaks of the relaxation."""
        relaxed = Gauge(relaxation(self.gauge.problem), self.gauge.tolerance)
        if (duals := clock.solve(dual_of(relaxed))) is None:
            return Part("status", "inconclusive", "dual infeasible is not settled", UNSETTLED)
        if duals.status == "infeasible":
            return Part("status", "exact", "dual infeasible is right of the relaxation")
        text = "dual infeasible is wrong: the relaxation's dual is feasible"
        return Part("status", "refuted", text, "wrong-status")

    def _judge_objective(self, claimed: Number, truth: Result | None) -> Part:
        """It must be that of the point, and then it shares the point's faults."""
        gauge, said = self.gauge, full(claimed.value)
        own = None if self.x is None else self._against_point(claimed, self.x)
        if own is not None and own.verdict == "refuted":
            return own
        status = None if truth is None else truth.status
        if status == "infeasible" or (status, self.status) == ("unbounded", "optimal"):
            cause = "no point is feasible" if status == "infeasible" else "there is no optimum"
            return Part("objective", "refuted", cause, _WRONG)
        floor = self.value or _floor(claimed)
        if self.status == "optimal":
            part = judge_optimum(gauge, self.floors["optimality"], truth, "objective", said, _WRONG)
        elif fault := judge_attainable(gauge, floor, truth, "objective", said, _WRONG):
            part = fault
        else:
            part = Part("objective", "inconclusive", f"{said} comes with no point", "no-claim")
        return part if own is None or part.verdict == "refuted" else own

    def _against_point(self, claimed: Number, x: Values) -> Part:
        gauge, value = self.gauge, primal.objective_at(self.gauge, x)
        error, (largest_term, radius) = abs(claimed.value - value), room_of(gauge.costs, x)
        radius += claimed.precision.radius(claimed.value)
        radius += largest_term / 10**14 if any(x.precision) else ZERO  # terms cancel in doubles
        precision = max(claimed.precision, x.precision)
        verdict = gauge.weigh(error, Room(max(ONE, abs(value)), radius), precision)
        text = f"{full(claimed.value)} is that of the point"
        if verdict not in ("exact", "approximate"):
            text = f"{full(claimed.value)} is off by {brief(error)}: the point's is {full(value)}"
        elif error:
            text += f", to within {brief(error)}"
        return judged("objective", verdict, text, _WRONG, error)

    def _is_tolerable(self, rounding: Rounding) -> bool:
        """Whether the point meets the tolerance, if each integer may be a slip off whole."""
        whole, point, *_ = self.at_once
        if (whole.error or ZERO) > max(SLIP, self.gauge.tolerance):
            return False
        leaky = {breach.violation[:2] for breach in rounding.breaches if breach.leak}
        if point.verdict != "refuted":
            return True
        faults = primal.outside(self.gauge, rounding.given).violations
        return all(fault[:2] in leaky for fault in faults)

    def _is_excused(self, part: Part, truth: Result | None) -> bool:
        """A tolerable point excuses its own faults, and an objective too good or all but right."""
        if part.verdict != "refuted" or not self.is_tolerable:
            return False
        if part.name in ("integrality", "point", "rounding"):
            return True
        claimed = self.claim.objective
        assert self.x is not None and self.value is not None
        if part.name == "objective" and claimed is not None:
            if self._against_point(claimed, self.x).verdict == "refuted":
                return False
        elif part.name not in ("status", "optimality"):
            return False
        if truth is None or truth.bound is None:
            return truth is not None and truth.status == "infeasible" and self.status != "unbounded"
        if part.name == "status":
            return False
        scaled = self.value._replace(gap=self.claim.allowance, discrete=False)
        return scaled.holds(self.gauge, truth)


def _floor(number: Number) -> Floor:
    return Floor(number.value, number.precision.radius(number.value), number.precision)
