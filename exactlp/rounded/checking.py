"""Checking that a certificate is about a user's model as `--loosen` loosens it."""

from collections.abc import Iterable
from typing import cast

from gmpy2 import mpq

from exactlp.caveats import Loosened
from exactlp.formats.certificate_reader import from_text
from exactlp.problem import Problem
from exactlp.proof import Proof
from exactlp.rounded.nearby import CAP, holds_back_only_noise, may_be_capped, nearby
from exactlp_check import Rejected, lp
from exactlp_check.verdict import judge


def judge_loosened(
    text: str, more: Iterable[str], model: Problem, tolerance: mpq
) -> tuple[int, str]:
    """As the checker's `judge`. Caps pass only where the solver may keep them."""
    claim = _capped_claim(text) if may_be_capped(model) else None
    how = Loosened(tolerance, None if claim is None else CAP)
    status, report = judge(text, more, cast(lp.Problem, nearby(model, how)))
    if status:
        return status, report
    if claim is not None and not holds_back_only_noise(_uncapped(claim[0], model), claim[1]):
        return 1, "INVALID: the proof caps missing bounds, and not just against rounding errors"
    return 0, f"{report}, {how}"


def _capped_claim(text: str) -> tuple[Problem, Proof] | None:
    try:
        problem, proof = from_text(text)
    except Rejected:
        return None  # the checker will say why
    is_boxed = all(c.lower is not None and c.upper is not None for c in problem.columns)
    return (problem, proof) if is_boxed else None


def _uncapped(proved: Problem, model: Problem) -> Problem:
    """The model's bounds, in the certificate's order."""
    own = {column.name: column for column in model.columns}
    columns = (c._replace(lower=own[c.name].lower, upper=own[c.name].upper) for c in proved.columns)
    return proved._replace(columns=tuple(columns))
