"""The double nearest a number, and whether a number was computed in doubles or meant as written."""

from collections.abc import Iterator
from itertools import islice
from math import inf
from typing import Any

from gmpy2 import mpq

from exactlp.problem import Column, Problem, Row

_SHORT_BITS = 40  # a numerator of twelve digits or fewer was typed
_SAMPLE = 100
_LONG_FORMATS = (".14e", ".15e", ".16e", ".17e", ".18e")  # from a spreadsheet's to NumPy's


def nearest_double(value: Any) -> float:
    """Past their range it is infinite."""
    try:
        return float(value)
    except OverflowError:
        return inf if value > 0 else -inf


def looks_like_a_double(number: mpq) -> bool:
    """Whether it is a double that uses nearly all its bits, or one printed to 15 to 19 digits."""
    top = number.numerator
    if top.bit_length() <= _SHORT_BITS or not 1e-300 < abs(number) < 1e300:
        return False
    double = float(number)
    if mpq(f"{double:.13e}") == number:
        return False
    if mpq(double) == number:
        return number.denominator > 1  # so that the long numerator is odd
    return any(mpq(format(double, digits)) == number for digits in _LONG_FORMATS)


def has_doubles(problem: Problem) -> bool:
    owners: list[Row | Column] = [*problem.rows, *problem.columns]
    return any(looks_like_a_double(number) for owner in owners for number in numbers_of(owner))


def is_made_of_doubles(problem: Problem) -> bool:
    """Whether they are common in the matrix, as a sample of it shows."""
    sample = problem.columns[:: 1 + len(problem.columns) // _SAMPLE]
    entries = (entry for column in sample for entry in islice(column.entries.values(), _SAMPLE))
    return any(map(looks_like_a_double, entries))


def numbers_of(owner: Row | Column) -> Iterator[mpq]:
    yield from (side for side in (owner.lower, owner.upper) if side is not None)
    if isinstance(owner, Column):
        yield owner.cost
        yield from owner.entries.values()
