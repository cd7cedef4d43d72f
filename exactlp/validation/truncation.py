"""Files with no closing line. One that is the beginning of a right answer accuses nobody."""

import re
from contextlib import suppress
from functools import partial

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.numerals import parse_number, quote
from exactlp.problem import Problem
from exactlp.validation.claim import ZERO, Claim, Number, Values
from exactlp.validation.figures import full
from exactlp.validation.integer.clock import MOMENT, Clock
from exactlp.validation.measure import ONE, Gauge
from exactlp.validation.nearby import widened
from exactlp.validation.primal import is_objective_at
from exactlp.validation.report import Validation

_WIDENING = 10  # tolerances, by which widened rows may improve an objective


def refuse_if_cut_short(
    gauge: Gauge, claim: Claim, report: Validation, clock: Clock | None
) -> None:
    """Raise if the refuted claim could be what is left of a right one."""
    if report.objective is None:
        return
    if cause := _cause(gauge, claim, report, report.objective, clock):
        raise InputError(f"{claim.origin}: it seems to be cut short: {cause}")


def _cause(
    gauge: Gauge, claim: Claim, report: Validation, optimum: mpq, clock: Clock | None
) -> str | None:
    word, faults = claim.last_word, {part.name: part for part in report.faults}
    mid_number = f"it ends in {quote(word)} with no line end, and that number alone is wrong"
    if claim.objective is not None and "objective" in faults:
        if _is_stump(word, claim.objective.value, optimum):
            return mid_number
        if clock is None:
            return None
    for name, stated in (("activities", claim.activities), ("reduced-costs", claim.reduced_costs)):
        if stated is not None and faults.keys() == {name} and len(faults[name].violations) == 1:
            k, wrong = max(stated.entries), faults[name].violations[0]
            owners = gauge.problem.rows if wrong.kind == "row" else gauge.problem.columns
            value = stated.entries[k]
            trues = value + wrong.amount, value - wrong.amount
            if owners[k].name == wrong.name and any(_is_stump(word, value, true) for true in trues):
                return mid_number

    x, columns = claim.x, gauge.problem.columns
    if x is None or not claim.open_ended:
        return None
    if clock is None and faults.keys() & {"point", "optimality"}:
        completion, what = partial(_optimal_completion, gauge, x, optimum), "an optimal point"
    elif (
        clock is not None
        and claim.objective is not None
        and ("point" in faults or not is_objective_at(gauge, claim.objective, x))
    ):
        completion = partial(_stated_completion, gauge, x, claim.objective, clock)
        what = "a point with the objective that it states"
    else:
        return None
    end = max(x.entries, default=-1) + 1
    if end < len(columns) and completion(end):
        return (
            f"its values are the beginning of {what}, but stop before column "
            f"{quote(columns[end].name)}; if the rest are zero, list them"
        )
    point = completion(end - 1) if word and end else None
    return mid_number if point and _is_stump(word, x.entries[end - 1], point[end - 1]) else None


def _is_stump(word: str, stated: mpq, true: mpq) -> bool:
    """Whether the word is the number stated, and is also the first digits of the true one."""
    digits, whole = (re.sub(r"[~.+-]|e.*", "", text).lstrip("0") for text in (word, full(true)))
    with suppress(InputError):
        return parse_number(word) == stated and bool(digits) and whole.startswith(digits)
    return False


def _beginning_with(gauge: Gauge, x: Values, count: int) -> Problem:
    """The model, a little widened, with so many of its first columns held at these values."""
    columns = list(gauge.problem.columns)
    for j in range(count):
        value = x.entries.get(j, ZERO)
        radius = x.precision.radius(value)
        columns[j] = columns[j]._replace(lower=value - radius, upper=value + radius)
    return widened(gauge.problem._replace(columns=tuple(columns)), gauge.tolerance, bounds=False)


def _stated_completion(
    gauge: Gauge, x: Values, stated: Number, clock: Clock, count: int
) -> list[mpq] | None:
    """An integer program's best point that begins so, if its objective is the one stated."""
    best = clock.search(_beginning_with(gauge, x, count), None, ZERO, seconds=MOMENT)
    if best is None or best.x is None or best.objective is None:
        return None
    room = _WIDENING * gauge.tolerance * max(ONE, abs(stated.value))
    near = abs(best.objective - stated.value) <= room + stated.precision.radius(stated.value)
    return list(best.x.values()) if near else None


def _optimal_completion(gauge: Gauge, x: Values, optimum: mpq, count: int) -> list[mpq] | None:
    """A nearly optimal point that begins so, if there is one."""
    best = gauge.solve(_beginning_with(gauge, x, count))
    if best.x is None or best.objective is None:
        return None
    near = gauge.sense * (best.objective - optimum) <= gauge.tolerance * max(ONE, abs(optimum))
    return list(best.x.values()) if near else None
