"""Optimality, a bound and a gap each claim a floor: that no point beats some objective value."""

from typing import NamedTuple

from gmpy2 import mpq

from exactlp.result import Result
from exactlp.validation.claim import ZERO, Gap, Precision
from exactlp.validation.figures import brief, full
from exactlp.validation.measure import ONE, Gauge, Room, judged
from exactlp.validation.verdicts import UNSETTLED, Part, Verdict

_UPHELD = ("exact", "approximate")


class Floor(NamedTuple):
    """No point beats `value` by more than `gap`. Rounding may have moved the value by `radius`.

    A `discrete` value comes from whole numbers alone. Its size then widens no tolerance, since a
    point that beats it is another choice of integers, and not the same one rounded otherwise.
    """

    value: mpq
    radius: mpq
    precision: Precision
    gap: Gap = Gap()
    discrete: bool = False

    def lead(self, gauge: Gauge, rival: mpq) -> mpq:
        """How much better the rival is than the value."""
        return gauge.sense * (self.value - rival)

    def excess(self, gauge: Gauge, rival: mpq) -> mpq:
        """Solvers divide a gap by either value, so the larger is taken."""
        return max(ZERO, self.lead(gauge, rival) - self.gap.at(max(abs(self.value), abs(rival))))

    def weigh(self, gauge: Gauge, error: mpq, rival: mpq) -> Verdict:
        scale = ONE if self.discrete else max(ONE, abs(rival))
        return gauge.weigh(error, Room(scale, self.radius), self.precision)

    def against(self, gauge: Gauge, rival: mpq) -> Verdict:
        return self.weigh(gauge, self.excess(gauge, rival), rival)

    def settle(self, gauge: Gauge, truth: Result | None) -> tuple[Verdict, mpq] | None:
        """The verdict, and the point's or the bound's value that decides it. None if neither."""
        if truth is None:
            return None
        best, bound = truth.objective, truth.bound
        if best is not None and (best == bound or self.against(gauge, best) == "refuted"):
            return self.against(gauge, best), best
        if bound is not None and (verdict := self.against(gauge, bound)) in _UPHELD:
            return verdict, bound
        return None

    def holds(self, gauge: Gauge, truth: Result | None) -> bool:
        settled = self.settle(gauge, truth)
        return settled is not None and settled[0] in _UPHELD

    def relative(self, gauge: Gauge, rival: mpq) -> mpq:
        """The gap to the rival, as `solve` measures one."""
        return max(ZERO, self.lead(gauge, rival)) / max(ONE, abs(self.value))


def judge_optimum(
    gauge: Gauge, floor: Floor, truth: Result | None, name: str, subject: str, fault: str
) -> Part:
    """Whether a value is the optimum, to within the gap that its solver was allowed."""
    if part := judge_attainable(gauge, floor, truth, name, subject, fault):
        return part
    if (settled := floor.settle(gauge, truth)) is None:
        return _unsettled(gauge, floor, truth, name)
    assert truth is not None
    (verdict, rival), is_optimum = settled, truth.status == "optimal"
    if not (lead := floor.lead(gauge, rival)) and is_optimum:
        return Part(name, "exact", f"{subject} is the optimum", error=ZERO)
    if is_optimum:
        how = "worse" if lead > 0 else "better"
        text = f"{subject} is {brief(abs(lead))} {how} than the optimum"
    elif verdict == "refuted":
        text = f"{subject} is {brief(lead)} worse than that of another point"
    else:
        text = f"{subject} is proved to be within {brief(abs(lead))} of the optimum"
    if floor.weigh(gauge, max(ZERO, lead), rival) not in _UPHELD:
        text += f", a gap of {brief(floor.relative(gauge, rival))}"
        if verdict == "refuted" and floor.gap.unstated:
            text += "; the solver stopped at a gap that it does not state, which --gap can give"
            return Part(name, "inconclusive", text, "no-claim", lead)
        if verdict in _UPHELD:
            text += ", which the solver was allowed"
        elif floor.gap.relative:
            text += f", where the solver was allowed {brief(floor.gap.relative)}"
    return judged(name, "approximate" if verdict == "exact" else verdict, text, fault, abs(lead))


def judge_attainable(
    gauge: Gauge, floor: Floor, truth: Result | None, name: str, subject: str, fault: str
) -> Part | None:
    """The fault of a value that is too good for any feasible point, if it is."""
    if truth is None or truth.bound is None or (lead := floor.lead(gauge, truth.bound)) >= 0:
        return None
    if (verdict := floor.weigh(gauge, -lead, truth.bound)) in _UPHELD:
        return None
    what = "the optimum" if truth.status == "optimal" else "the proved bound"
    return judged(name, verdict, f"{subject} is {brief(-lead)} better than {what}", fault, -lead)


def judge_stated(gauge: Gauge, floor: Floor, truth: Result | None, name: str, said: str) -> Part:
    """A stated `bound` or `gap` need not be tight."""
    fault = f"wrong-{name}"
    if truth is not None and truth.status == "infeasible":
        return Part(name, "exact", f"{said} holds, as no point is feasible", error=ZERO)
    if truth is not None and truth.status == "unbounded":
        return Part(name, "refuted", f"{said} is wrong: the model is unbounded", fault)
    if (settled := floor.settle(gauge, truth)) is None:
        return _unsettled(gauge, floor, truth, name)
    verdict, rival = settled
    excess = floor.excess(gauge, rival)
    if verdict in _UPHELD:
        text = f"{said} holds" + (f", to within {brief(excess)}" if excess else "")
    elif name == "bound":
        text = f"{said} is beaten by {brief(excess)}, by a point at {full(rival)}"
    else:
        text = f"{said} is too small: a point at {full(rival)} makes it "
        text += brief(floor.relative(gauge, rival))
    return judged(name, verdict, text, fault, excess)


def _unsettled(gauge: Gauge, floor: Floor, truth: Result | None, name: str) -> Part:
    if truth is None or truth.bound is None:
        return Part(name, "inconclusive", "not settled: no bound is proved", UNSETTLED)
    text = f"not settled: the proved bound is {full(truth.bound)}"
    if name != "bound":
        text += f", so the gap is at most {brief(floor.relative(gauge, truth.bound))}"
    return Part(name, "inconclusive", text, UNSETTLED, floor.lead(gauge, truth.bound))
