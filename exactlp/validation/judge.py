"""From a claim to a verdict: find the truth, judge each part, then look for an innocent cause."""

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.result import Result
from exactlp.validation.claim import Claim
from exactlp.validation.figures import outcome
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
) -> Validation:
    """Judge a claim. A caller that has solved the problem already may pass that as `truth`."""
    if claim.implied_status is None and claim.basis is None:
        raise InputError(f"{claim.origin}: it claims nothing: no status, numbers or basis")
    if truth is not None and truth.certificate.problem != problem:
        raise InputError("truth: it is the result of another problem")
    gauge = Gauge(problem, tolerance, monitor)
    ours = _against(gauge, claim, truth)
    if ours.verdict != "refuted":
        return ours
    refuted = [(gauge, ours)]
    for difference, other in other_readings(problem, claim.readings):
        basis = claim.basis if len(other.columns) == len(problem.columns) else None
        gauge = Gauge(other, tolerance, monitor)
        theirs = _against(gauge, claim._replace(basis=basis), None)
        if theirs.verdict != "refuted":
            reading = f"that solver {difference}; read so, the model is {outcome(theirs.truth)}"
            return theirs._replace(truth=ours.truth, reading=reading)
        refuted.append((gauge, theirs))
    if claim.integer and problem.relaxed:
        raise InputError(f"{claim.origin}: it solves the integer model, and not its relaxation")
    if claim.doubt:
        raise InputError(f"{claim.origin}: {claim.doubt}")
    for gauge, report in refuted:
        refuse_if_cut_short(gauge, claim, report)
    return ours


def _against(gauge: Gauge, claim: Claim, truth: Result | None) -> Validation:
    start = None
    if truth is None:
        truth, start = find_truth(gauge, claim)
    with gauge.monitor.stage("judge"):
        return Validation(truth, tuple(judge_parts(gauge, claim, truth)), start)
