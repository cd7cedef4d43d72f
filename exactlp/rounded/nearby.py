"""The two models that `--loosen` may solve. Certificates rest on this recipe, so it is fixed."""

from typing import TypeVar, cast

from gmpy2 import mpq

from exactlp.caveats import Loosened
from exactlp.doubles import has_doubles
from exactlp.problem import Column, Problem, Row, has_integers, is_crossed
from exactlp.proof import Optimal, Proof
from exactlp_check import lp
from exactlp_check.decide import combine_rows

ONE, CAP = mpq(1), mpq(10**9)
NOISE = mpq(1, 10**14)  # the most pressure that is put down to rounding

Owner = TypeVar("Owner", Row, Column)


def widened(problem: Problem, tolerance: mpq) -> Problem:
    """Each side of a row moves outwards by so much of its size, or of 1. So do crossed bounds."""
    rows = tuple(_wider(row, tolerance) for row in problem.rows)
    columns = tuple(
        _wider(column, tolerance) if is_crossed(column) else column for column in problem.columns
    )
    return problem._replace(rows=rows, columns=columns)


def capped(problem: Problem) -> Problem:
    columns = (
        column._replace(
            lower=-CAP if column.lower is None else column.lower,
            upper=CAP if column.upper is None else column.upper,
        )
        for column in problem.columns
    )
    return problem._replace(columns=tuple(columns))


def nearby(problem: Problem, how: Loosened) -> Problem:
    """The loosened model, under a name that says so."""
    wide = widened(problem, how.tolerance)._replace(name=f"{problem.name} ({how})".lstrip())
    return wide if how.cap is None else capped(wide)


def may_be_capped(problem: Problem) -> bool:
    is_open = any(column.lower is None or column.upper is None for column in problem.columns)
    return is_open and not has_integers(problem) and has_doubles(problem)


def holds_back_only_noise(problem: Problem, proof: Proof) -> bool:
    """Whether a proof about the capped model is of an optimum that leans on caps, but barely."""
    return isinstance(proof, Optimal) and 0 < max(_pressures(problem, proof), default=0) <= NOISE


def _pressures(problem: Problem, proof: Optimal) -> list[mpq]:
    """For each missing bound that the proof leans on: the reduced cost, against its terms.

    Changing the column's cost by that share of them would make the same point optimal with no cap.
    """
    combined, scale = combine_rows(cast(lp.Problem, problem), lp.Vector(*proof.y))
    prices, denominator = proof.y
    shares = []
    for (_, cost, lower, upper, entries, _), total in zip(problem.columns, combined, strict=True):
        reduced = cost * scale - total
        if reduced and (upper if (reduced > 0) == problem.maximize else lower) is None:
            terms = sum((abs(entry * prices[i]) for i, entry in entries.items()), mpq(0))
            shares.append(abs(reduced) / scale / (abs(cost) + terms / denominator))
    return shares


def _wider(owner: Owner, tolerance: mpq) -> Owner:
    lower, upper = owner.lower, owner.upper
    return owner._replace(
        lower=None if lower is None else lower - tolerance * max(ONE, abs(lower)),
        upper=None if upper is None else upper + tolerance * max(ONE, abs(upper)),
    )
