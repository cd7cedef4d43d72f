"""The model as other solvers see it: read by their rules, or rounded to doubles."""

import os
from collections.abc import Callable, Iterator
from itertools import combinations
from typing import TypeVar

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.formats.detect import detect
from exactlp.formats.rules import HUGE
from exactlp.formats.source import load
from exactlp.problem import Column, Problem, Row, has_integers, unused_name
from exactlp.validation.claim import ZERO, Claim, Number, Reading, Values
from exactlp.validation.markers import MARKED, marked_reading

Owner = TypeVar("Owner", Row, Column)


def _constant_as_column(problem: Problem) -> Problem:
    if not (constant := problem.constant):
        return problem
    name = unused_name("constant", {column.name for column in problem.columns})
    column = Column(name, constant / abs(constant), ZERO, None, {})
    return problem._replace(columns=(*problem.columns, column), constant=ZERO)


def _without_zero_lower_bounds(problem: Problem) -> Problem:
    columns = (
        c._replace(lower=None) if c.lower == 0 and c.upper is not None and c.upper < 0 else c
        for c in problem.columns
    )
    return problem._replace(columns=tuple(columns))


def _with_sides(problem: Problem, change: Callable[[mpq], mpq | None]) -> Problem:
    def changed(owner: Owner) -> Owner:
        lower, upper = (side and change(side) for side in (owner.lower, owner.upper))
        return owner._replace(lower=lower, upper=upper)

    rows = tuple(changed(row) for row in problem.rows)
    return problem._replace(rows=rows, columns=tuple(changed(c) for c in problem.columns))


READINGS = {
    "constant-sign": Reading(
        "gives the objective's constant the opposite sign",
        lambda problem: problem._replace(constant=-problem.constant),
    ),
    "no-constant": Reading(
        "leaves out the objective's constant", lambda problem: problem._replace(constant=ZERO)
    ),
    "negative-upper": Reading(
        "drops the lower bound of 0 under a negative upper bound", _without_zero_lower_bounds
    ),
    "no-sense": Reading(
        "ignores OBJSENSE, and minimises", lambda problem: problem._replace(maximize=False)
    ),
    "constant-column": Reading(
        "takes the objective's constant for the name of a column", _constant_as_column
    ),
    "huge": Reading(
        "takes a side or bound of 1e20 or more for infinite",
        lambda problem: _with_sides(problem, lambda side: side if abs(side) < HUGE else None),
    ),
}


def _reading(name: str) -> Reading:
    """A name may end in " in mps" or " in lp", if only files of that format are read so."""
    return READINGS[name.partition(" in ")[0]]


def in_format_of(path: str, problem: Problem, claim: Claim) -> Claim:
    """Keep the readings that can happen to this file. It is opened again only if that matters."""

    def matters(name: str) -> bool:
        if name in MARKED:
            return has_integers(problem)
        return " in " in name and _reading(name).apply(problem) != problem

    if not any(map(matters, claim.readings)) or not os.path.isfile(path):
        return claim
    source = load(path)
    format = "lp" if detect(source) == "lp" else "mps"
    names = tuple(name for name in claim.readings if name.partition(" in ")[2] in ("", format))
    of_file = tuple(marked_reading(name, source.text) for name in names if name in MARKED)
    return claim._replace(readings=names, of_file=of_file)


def other_readings(problem: Problem, claim: Claim) -> Iterator[tuple[str, Problem]]:
    """Each different model that these readings can give, the least changed first."""
    named = (_reading(name) for name in claim.readings if name not in MARKED)
    effective = [
        reading for reading in (*named, *claim.of_file) if reading.apply(problem) != problem
    ]
    for count in range(1, len(effective) + 1):
        for chosen in combinations(effective, count):
            other = problem
            for reading in chosen:
                other = reading.apply(other)
            yield " and ".join(reading.text for reading in chosen), other


def _double(value: mpq) -> mpq:
    try:
        return mpq(float(value))
    except OverflowError:
        raise InputError(
            "a number is too large for a double, so it cannot be rounded to one"
        ) from None


def model_in_doubles(problem: Problem) -> Problem:
    columns = (
        column._replace(
            cost=_double(column.cost),
            entries={i: near for i, a in column.entries.items() if (near := _double(a))},
        )
        for column in problem.columns
    )
    problem = problem._replace(columns=tuple(columns), constant=_double(problem.constant))
    return _with_sides(problem, _double)


def claim_in_doubles(claim: Claim) -> Claim:
    """The doubles that were printed. Numbers that are given exactly stay as they are."""

    def rounded(part: Values | None) -> Values | None:
        if part is None or not any(part.precision):
            return part
        return part._replace(entries={k: _double(value) for k, value in part.entries.items()})

    def near(number: Number | None) -> Number | None:
        if number is None or not any(number.precision):
            return number
        return number._replace(value=_double(number.value))

    return claim._replace(
        objective=near(claim.objective),
        bound=near(claim.bound),
        x=rounded(claim.x),
        y=rounded(claim.y),
        ray=rounded(claim.ray),
        farkas=rounded(claim.farkas),
        activities=rounded(claim.activities),
        reduced_costs=rounded(claim.reduced_costs),
    )
