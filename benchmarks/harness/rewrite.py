"""The one rewrite of a model that every solver gets: MPS on which no two readers differ.

It minimises, and has plain names, no constant and no free rows. It has no exponents either, since
SoPlex takes a power of ten through a double, which is why `exactlp convert` will not do.
"""

from collections.abc import Iterator
from functools import cache
from itertools import groupby
from pathlib import Path

from gmpy2 import mpq, mpz

from exactlp.problem import REQUIRED, Column, Problem, Row


def write_plain(problem: Problem, path: Path) -> None:
    """Column j is named `Cj`."""
    path.write_text("\n".join(_lines(problem)) + "\n")
    _number.cache_clear()


def plain_objective(problem: Problem, objective: mpq) -> mpq:
    """The rewrite's objective, given the model's."""
    return _sign(problem) * (objective - problem.constant)


def _sign(problem: Problem) -> int:
    return -1 if problem.maximize else 1


def _lines(problem: Problem) -> Iterator[str]:
    rows = {i: _kind(row) for i, row in enumerate(problem.rows)}
    bounded = {i: kind for i, kind in rows.items() if kind is not None}
    yield from ("NAME PLAIN", "ROWS", " N OBJ")
    yield from (f" {letter} R{i}" for i, (letter, _, _) in bounded.items())
    yield "COLUMNS"
    runs = groupby(enumerate(problem.columns), lambda pair: pair[1].integer == REQUIRED)
    for is_integer, run in runs:
        yield from [" M 'MARKER' 'INTORG'"] * is_integer
        for j, (_, cost, _, _, entries, _) in run:
            lines = [f" C{j} R{i} {_number(a)}" for i, a in entries.items() if i in bounded]
            if cost or not lines:
                yield f" C{j} OBJ {_number(_sign(problem) * cost)}"
            yield from lines
        yield from [" M 'MARKER' 'INTEND'"] * is_integer
    yield "RHS"
    yield from (f" RHS R{i} {_number(side)}" for i, (_, side, _) in bounded.items() if side)
    if ranges := [f" RNG R{i} {_number(width)}" for i, (_, _, width) in bounded.items() if width]:
        yield from ("RANGES", *ranges)
    yield "BOUNDS"
    for j, column in enumerate(problem.columns):
        yield from _bounds(f"C{j}", column)
    yield "ENDATA"


def _kind(row: Row) -> tuple[str, mpq, mpq | None] | None:
    """The row's type, right-hand side and range."""
    if row.lower is None:
        return None if row.upper is None else ("L", row.upper, None)
    if row.upper is None:
        return "G", row.lower, None
    return "E" if row.lower == row.upper else "G", row.lower, row.upper - row.lower


def _bounds(name: str, column: Column) -> Iterator[str]:
    lower, upper = column.lower, column.upper
    if lower is None:
        yield f" {'FR' if upper is None else 'MI'} BND {name}"
    elif lower == upper:
        yield f" FX BND {name} {_number(lower)}"
    elif lower or (upper is not None and upper < 0):
        yield f" LO BND {name} {_number(lower)}"
    if upper is not None and upper != lower:
        yield f" UP BND {name} {_number(upper)}"
    if upper is None and lower is not None and column.integer == REQUIRED:
        yield f" PL BND {name}"  # or it would be taken for a binary


@cache
def _number(value: mpq) -> str:
    """A decimal if there is one, or else `p/q`."""
    places = value.denominator.bit_length()
    scaled, rest = divmod(abs(value.numerator) * mpz(10) ** places, value.denominator)
    if rest:
        return str(value)
    digits = str(scaled).zfill(places + 1)
    text = f"{digits[:-places]}.{digits[-places:]}".rstrip("0").rstrip(".")
    return f"-{text}" if value < 0 else text
