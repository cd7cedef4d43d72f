"""Files with no closing line. One that is the beginning of a right answer accuses nobody."""

import re
from contextlib import suppress

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.numerals import parse_number, quote
from exactlp.validation.claim import ZERO, Claim, Values
from exactlp.validation.figures import full
from exactlp.validation.measure import ONE, Gauge
from exactlp.validation.nearby import widened
from exactlp.validation.report import Validation


def refuse_if_cut_short(gauge: Gauge, claim: Claim, report: Validation) -> None:
    """Raise if the refuted claim could be what is left of a right one."""
    if report.objective is not None and (cause := _cause(gauge, claim, report, report.objective)):
        raise InputError(f"{claim.origin}: it seems to be cut short: {cause}")


def _cause(gauge: Gauge, claim: Claim, report: Validation, optimum: mpq) -> str | None:
    word, faults = claim.last_word, {part.name: part for part in report.faults}
    mid_number = f"it ends in {quote(word)} with no line end, and that number alone is wrong"
    if claim.objective is not None and "objective" in faults:
        return mid_number if _is_stump(word, claim.objective.value, optimum) else None
    for name, stated in (("activities", claim.activities), ("reduced-costs", claim.reduced_costs)):
        if stated is not None and faults.keys() == {name} and len(faults[name].violations) == 1:
            k, wrong = max(stated.entries), faults[name].violations[0]
            owners = gauge.problem.rows if wrong.kind == "row" else gauge.problem.columns
            value = stated.entries[k]
            trues = value + wrong.amount, value - wrong.amount
            if owners[k].name == wrong.name and any(_is_stump(word, value, true) for true in trues):
                return mid_number

    x, columns = claim.x, gauge.problem.columns
    if x is None or not claim.open_ended or not faults.keys() & {"point", "optimality"}:
        return None
    end = max(x.entries, default=-1) + 1
    if end < len(columns) and _completion(gauge, x, end, optimum):
        return (
            "its values are the beginning of an optimal point, but stop before column "
            f"{quote(columns[end].name)}; if the rest are zero, list them"
        )
    point = _completion(gauge, x, end - 1, optimum) if word and end else None
    return mid_number if point and _is_stump(word, x.entries[end - 1], point[end - 1]) else None


def _is_stump(word: str, stated: mpq, true: mpq) -> bool:
    """Whether the word is the number stated, and is also the first digits of the true one."""
    digits, whole = (re.sub(r"[~.+-]|e.*", "", text).lstrip("0") for text in (word, full(true)))
    with suppress(InputError):
        return parse_number(word) == stated and bool(digits) and whole.startswith(digits)
    return False


def _completion(gauge: Gauge, x: Values, count: int, optimum: mpq) -> list[mpq] | None:
    """A nearly optimal point that begins with so many of these values, if there is one."""
    columns = list(gauge.problem.columns)
    for j in range(count):
        value = x.entries.get(j, ZERO)
        radius = x.precision.radius(value)
        columns[j] = columns[j]._replace(lower=value - radius, upper=value + radius)
    best = gauge.solve(
        widened(gauge.problem._replace(columns=tuple(columns)), gauge.tolerance, bounds=False)
    )
    if best.x is None or best.objective is None:
        return None
    near = gauge.sense * (best.objective - optimum) <= gauge.tolerance * max(ONE, abs(optimum))
    return list(best.x.values()) if near else None
