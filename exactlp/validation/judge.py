"""From a claim to a verdict: find the truth, judge each part, then look for an innocent cause."""

from gmpy2 import mpq

from exactlp.errors import InputError, Interrupted
from exactlp.monitor import Monitor
from exactlp.problem import Problem, has_integers
from exactlp.result import Result
from exactlp.validation.claim import Claim
from exactlp.validation.figures import outcome
from exactlp.validation.hints import hints_for
from exactlp.validation.integer import judge_integer
from exactlp.validation.integer.clock import Clock
from exactlp.validation.measure import Gauge
from exactlp.validation.parts import judge_parts
from exactlp.validation.readings import other_readings
from exactlp.validation.report import Validation
from exactlp.validation.start import find_truth
from exactlp.validation.truncation import refuse_if_cut_short

TOLERANCE = mpq(1, 10**6)


def judge(
    problem: Problem,
    claim: Claim,
    tolerance: mpq = TOLERANCE,
    *,
    truth: Result | None = None,
    monitor: Monitor | None = None,
    clock: Clock | None = None,
) -> Validation:
    """Judge a claim. A caller that has solved the problem already may pass that as `truth`.

    After Ctrl-C in the search of an integer program, the exception carries what is settled.
    """
    if claim.implied_status is None and claim.basis is None:
        raise InputError(f"{claim.origin}: it claims nothing: no status, numbers or basis")
    if truth is not None and truth.certificate.problem != problem:
        raise InputError("truth: it is the result of another problem")
    gauge = Gauge(problem, tolerance, monitor)
    if not has_integers(problem):
        return _with_a_cause(gauge, claim, truth, None)
    if claim.implied_status is None:
        cause = "a basis claims nothing about an integer program"
        raise InputError(f"{claim.origin}: {cause}; --relax judges it against the relaxation")
    clock = clock or Clock(gauge.monitor, gauge.monitor.time_limit)
    report = _with_a_cause(gauge, claim, truth, clock)
    if clock.interrupted:
        stop = Interrupted()
        stop.result = report
        raise stop
    return report


def _with_a_cause(
    gauge: Gauge, claim: Claim, truth: Result | None, clock: Clock | None
) -> Validation:
    problem, ours = gauge.problem, _against(gauge, claim, truth, clock)
    if ours.verdict != "refuted":
        return ours
    refuted = [(gauge, ours)]
    for difference, other in other_readings(problem, claim):
        basis = claim.basis if len(other.columns) == len(problem.columns) else None
        as_read = Gauge(other, gauge.tolerance, gauge.monitor)
        theirs = _against(as_read, claim._replace(basis=basis), None, clock)
        if theirs.verdict != "refuted":
            reading = f"that solver {difference}; read so, the model is {outcome(theirs.truth)}"
            return theirs._replace(truth=ours.truth, reading=reading)
        refuted.append((as_read, theirs))
    if claim.integer and problem.relaxed:
        cause = "it solves the integer model, and not its relaxation"
        raise InputError(f"{claim.origin}: {cause}; leave out --relax")
    if claim.doubt:
        raise InputError(f"{claim.origin}: {claim.doubt}")
    for as_read, report in refuted:
        refuse_if_cut_short(as_read, claim, report, clock)
    return ours._having(hints=(*ours.hints, *hints_for(gauge, claim, ours)))


def _against(gauge: Gauge, claim: Claim, truth: Result | None, clock: Clock | None) -> Validation:
    if clock is not None:
        return judge_integer(gauge, claim, clock, truth)
    start = None
    if truth is None:
        truth, start = find_truth(gauge, claim)
    with gauge.monitor.stage("judge"):
        return Validation(truth, tuple(judge_parts(gauge, claim, truth)), start)
