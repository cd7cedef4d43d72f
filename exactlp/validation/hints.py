"""Likely innocent causes of a refutation. A hint never changes the verdict."""

from collections.abc import Iterator

from exactlp.problem import has_integers
from exactlp.validation.claim import ZERO, Claim
from exactlp.validation.figures import brief
from exactlp.validation.measure import ONE, Gauge
from exactlp.validation.primal import is_objective_at, objective_at
from exactlp.validation.report import Validation


def hints_for(gauge: Gauge, claim: Claim, report: Validation) -> Iterator[str]:
    problem, x = gauge.problem, claim.x
    faults = {part.name: part.fault for part in report.faults}
    if faults.keys() - {"bound"} == {"objective"} and (hint := _constant(gauge, claim, report)):
        yield hint
    if x is None:
        return
    if has_integers(problem):
        has_duals = claim.y is not None or claim.reduced_costs is not None
        if "integrality" in faults and has_duals and not claim.integer:
            yield "this looks like a solution of the LP relaxation, which --relax judges"
        is_stated = claim.status is not None and (claim.gap or claim.bound) is not None
        if "optimality" in faults and report.better is not None and not is_stated:
            yield "if the solver was allowed to stop at a gap, give that with --gap"
    elif problem.relaxed and "optimality" in faults and "point" not in faults:
        values = (x.entries.get(j, ZERO) for j, c in enumerate(problem.columns) if c.integer)
        if all(abs(value - round(value)) <= gauge.tolerance for value in values):
            yield "the integer columns are whole: without --relax, it is judged as such a solution"


def _constant(gauge: Gauge, claim: Claim, report: Validation) -> str | None:
    """Only the objective's value is wrong, as it is when one side has lost the constant."""
    stated, constant = claim.objective, gauge.problem.constant
    true = report.objective if claim.x is None else objective_at(gauge, claim.x)
    if stated is None or true is None:
        return None
    if claim.x is not None and is_objective_at(gauge, stated, claim.x):
        return None
    room = gauge.tolerance * max(ONE, abs(true)) + stated.precision.radius(stated.value)
    if constant and abs(stated.value + constant - true) <= room:
        cause = f"the objective is right but for the model's constant of {brief(constant)}"
    elif not constant and claim.x is not None and stated.value:  # 0 is python-mip's placeholder
        missing = brief(stated.value - true)
        cause = f"the point holds, so the model may have lost a constant of {missing}"
    else:
        return None
    return f"{cause}. PuLP leaves the objective's constant out of the files that it writes"
