"""Judging a claim about an integer program.

point ─► round its integers, solve the rest ─► search from there, while the verdict is open
"""

from gmpy2 import mpq

from exactlp.result import Result
from exactlp.validation.claim import ZERO, Claim, Values
from exactlp.validation.integer.case import Case
from exactlp.validation.integer.clock import MOMENT, Clock
from exactlp.validation.integer.rounding import Rounding
from exactlp.validation.measure import Gauge
from exactlp.validation.parts import judge_limit
from exactlp.validation.primal import is_objective_at
from exactlp.validation.report import Validation

_ONLY_INTEGERS = "the solution lists only integer columns, so the others were solved for"


def judge_integer(gauge: Gauge, claim: Claim, clock: Clock, truth: Result | None) -> Validation:
    claim = _without_leftovers(claim)
    if claim.implied_status == "limit" and claim.x is None and claim.bound is None:
        truth = truth or clock.search(gauge.problem, None, ZERO, seconds=MOMENT)
        return Validation(truth, (judge_limit(claim),))
    hints: tuple[str, ...] = ()
    rounding = None if claim.x is None else Rounding(gauge, claim.x, clock)
    if rounding is not None and (x := _completed(gauge, claim, rounding)):
        rounding, hints = Rounding(gauge, x, clock), (_ONLY_INTEGERS,)
    elif rounding is not None and rounding.nearest is None and claim.only_integers:
        rounding = None  # there was no time to find the rest of the point
    case = Case(gauge, claim, rounding, clock)
    truth = truth or _search(case, clock, None if rounding is None else rounding.best())
    report = Validation(truth, case.parts(truth))
    return report._having(
        rounded=rounding and rounding.nearest,
        repaired=rounding and rounding.repaired,
        better=case.better_point(truth),
        hints=hints,
    )


def _without_leftovers(claim: Claim) -> Claim:
    """What a solver leaves in these when it finds no optimum is no claim."""
    if (status := claim.implied_status) in ("optimal", "limit"):
        return claim
    x = claim.x if status == "unbounded" else None
    return claim._replace(x=x, objective=None, bound=None, gap=None)


def _completed(gauge: Gauge, claim: Claim, rounding: Rounding) -> Values | None:
    """The whole point, if a file says that it gives only the integers, or fits no other reading."""
    x, rest, stated = rounding.given, rounding.nearest, claim.objective
    if rest is None or rest.objective is None or rest.x is None:
        return None
    if len(rounding.integers) == len(rest.x) or not x.entries.keys() <= rounding.integers:
        return None
    whole = Values(dict(enumerate(rest.x.values())) | rounding.whole | x.entries)
    if claim.only_integers:
        return whole
    if not claim.open_ended or stated is None:
        return None
    fits_as_given = not rounding.breaches and is_objective_at(gauge, stated, x)
    return whole if not fits_as_given and is_objective_at(gauge, stated, whole) else None


def _search(case: Case, clock: Clock, truth: Result | None) -> Result | None:
    """Prove as much as the verdict needs. If that is quick, spend a moment on the whole truth."""
    problem, quick = case.gauge.problem, clock.monitor.elapsed + MOMENT
    gap: mpq | None = None
    while Validation(truth, case.parts(truth)).unsettled and clock.has_time():
        needed = case.gap_needed(truth)
        gap = ZERO if needed == gap else needed  # a better point calls for a narrower gap
        truth = clock.search(problem, truth, gap, enough=case.is_refuted_by)
    is_whole = truth is not None and truth.status != "bounded"
    if is_whole or clock.monitor.elapsed >= quick or not clock.has_time():
        return truth
    more = clock.search(problem, truth, ZERO, seconds=MOMENT)
    is_weaker = more is not None and more.status == "bounded" and truth and truth.bound is not None
    return truth if is_weaker else more
