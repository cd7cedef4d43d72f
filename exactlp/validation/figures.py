"""Errors, values and answers as a validation words them."""

from decimal import Decimal

from gmpy2 import mpq

from exactlp.display.decimals import ROUNDED, decimal
from exactlp.result import Result


def brief(error: mpq) -> str:
    """The size of an error, in three digits."""
    return f"{Decimal(full(error).removeprefix(ROUNDED)):.3g}"


def full(value: mpq) -> str:
    return decimal(value.numerator, value.denominator)


def outcome(truth: Result | None) -> str:
    if truth is None:
        return "not settled"
    best, bound = truth.objective, truth.bound
    if truth.status != "bounded":
        return truth.status if best is None else f"optimal at {full(best)}"
    if best is None:
        return "not settled" if bound is None else f"no better than {full(bound)}"
    if bound is None:
        return f"feasible, with a point at {full(best)}"
    return f"optimal between {full(min(best, bound))} and {full(max(best, bound))}"
