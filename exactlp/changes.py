"""How a problem differs from an earlier one with the same matrix."""

from collections.abc import Iterator, Sequence
from itertools import compress, count
from operator import is_not
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.problem import Problem


class Changes(NamedTuple):
    """Variables are numbered columns first, then rows, and costs are those of a minimum."""

    turned: bool  # from a minimum to a maximum or back, which negates the other costs
    costs: dict[int, mpq]
    bounds: dict[int, tuple[mpq | None, mpq | None]]


def changes_between(old: Problem, new: Problem) -> Changes | None:
    """None if the matrices or the integer columns differ. What the two share costs little."""
    n = len(new.columns)
    if (len(old.columns), len(old.rows)) != (n, len(new.rows)):
        return None
    changes = Changes(old.maximize != new.maximize, {}, {})
    for j in replaced(old.columns, new.columns):
        before, after = old.columns[j], new.columns[j]
        if before.integer != after.integer or not (
            before.entries is after.entries or before.entries == after.entries
        ):
            return None
        if before.cost != after.cost:
            changes.costs[j] = -after.cost if new.maximize else after.cost
        if (before.lower, before.upper) != (after.lower, after.upper):
            changes.bounds[j] = after.lower, after.upper
    for i in replaced(old.rows, new.rows):
        if old.rows[i][1:] != new.rows[i][1:]:
            changes.bounds[n + i] = new.rows[i].lower, new.rows[i].upper
    return changes


def replaced(old: Sequence[object], new: Sequence[object]) -> Iterator[int]:
    """The positions at which the two hold different objects."""
    return compress(count(), map(is_not, old, new))
