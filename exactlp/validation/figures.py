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


def outcome(truth: Result) -> str:
    if truth.objective is None:
        return truth.status
    return f"optimal at {full(truth.objective)}"
