"""Reading and writing MPS basis files.

An MPS basis lists how it differs from the slack basis. `XU` and `XL` make a column basic and put
a row's activity at its upper or lower side; `UL` and `LL` put a column at a bound. CLP's `BS`
marks a column that is superbasic, or one basic too many: no row makes way, so it stays nonbasic.
Xpress spells that `SB`, and its `XU` and `XL` give the side of the slack, which is the other one.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from exactlp.basis import AT_LOWER, AT_UPPER, AT_ZERO, BASIC, Basis
from exactlp.errors import InputError
from exactlp.formats.dialects import unescaped
from exactlp.formats.highs_basis import parse_highs
from exactlp.formats.mps_layout import join_fixed, split_fixed
from exactlp.formats.names import is_text
from exactlp.formats.source import Source
from exactlp.numerals import quote
from exactlp.problem import Column, Problem, Row

_WIDE_GAP = re.compile(r"\s{2,}|\t")
# Xpress gives no name, but pads its title to 64 characters and leaves a space after ENDATA.
_XPRESS_TITLE = re.compile(r"^NAME {10}(?:.{64}|\S{65,}+) *+$", re.MULTILINE)
_XPRESS_END = re.compile(r"^ENDATA {1,8}+$", re.MULTILINE)


def _settled(item: Row | Column, status: int) -> int:
    """`status`, moved off an infinite bound. Programs differ on the side of a one-sided row."""
    if status == BASIC or (item.lower is not None and item.upper is not None):
        return AT_LOWER if status == AT_ZERO else status
    if item.upper is not None:
        return AT_UPPER
    return AT_ZERO if item.lower is None else AT_LOWER


def is_ranged(row: Row) -> bool:
    return row.lower is not None and row.upper is not None and row.lower != row.upper


def _indices(items: Sequence[Row | Column]) -> dict[str, int]:
    """Xpress escapes more names in its LP file than in its basis."""
    exact = {item.name: index for index, item in enumerate(items)}
    return {unescaped(name): index for name, index in exact.items() if "@" in name} | exact


class _Names:
    """Finds a record's column and row. Knowing the names is what tells the layout."""

    def __init__(self, problem: Problem) -> None:
        self.columns, self.rows = _indices(problem.columns), _indices(problem.rows)

    def record(self, line: str) -> tuple[str, int, int | None]:
        """The type, column and row of a record. Further fields (CLP's values) are ignored."""
        kind, *words = line.split()
        kind = kind.upper()
        if kind not in ("XU", "XL", "UL", "LL", "BS"):
            raise InputError(f"expected XU, XL, UL, LL or BS, but found {quote(kind)}")
        count = 2 if kind[0] == "X" else 1
        readings = [_WIDE_GAP.split(line.strip()[2:].strip()), words]
        if "@" in line:
            readings.append([*map(unescaped, words)])
        with suppress(InputError):
            readings.insert(0, split_fixed(line)[1:])
        for names in readings:
            if len(names) < count or names[0] not in self.columns:
                continue
            if count == 1 or names[1] in self.rows:
                return kind, self.columns[names[0]], self.rows[names[1]] if count == 2 else None
        if len(words) < count:
            raise InputError(f"{kind} needs a column{' and a row' * (count - 1)}")
        what, name = ("row", words[1]) if words[0] in self.columns else ("column", words[0])
        raise InputError(f"the model has no {what} {quote(name)}")


def parse_basis(source: Source, problem: Problem) -> Basis:
    parse = parse_highs if source.text.lstrip().startswith("HiGHS") else _parse_mps
    columns, rows = parse(source, problem)
    return Basis(
        bytes(map(_settled, problem.columns, columns)), bytes(map(_settled, problem.rows, rows))
    )


def _parse_mps(source: Source, problem: Problem) -> tuple[list[int], list[int]]:
    names = _Names(problem)
    columns, rows = [AT_LOWER] * len(problem.columns), [BASIC] * len(problem.rows)
    from_xpress = _XPRESS_TITLE.search(source.text) and _XPRESS_END.search(source.text)
    number = 1
    for number, line in source.lines():
        first = (line.split(None, 1) or ["*"])[0].upper()
        if first == "ENDATA":
            return columns, rows
        if first == "NAME" or first.startswith("*"):
            continue
        if from_xpress and first == "SB":
            line = line.replace("SB", "BS", 1)
        try:
            kind, column, row = names.record(line)
        except InputError as error:
            raise source.error(number, str(error)) from None
        if columns[column] == BASIC or (row is not None and rows[row] != BASIC):
            raise source.error(number, "an earlier record has already placed this column or row")
        if kind == "BS":
            message = f"the BS column {quote(problem.columns[column].name)} is left nonbasic"
            source.note(number, "superbasic", message)
        side = AT_UPPER if "U" in kind else AT_LOWER
        if row is None:
            columns[column] = side
            continue
        if from_xpress and is_ranged(problem.rows[row]):
            side = AT_LOWER if side == AT_UPPER else AT_UPPER
            message = f"{kind} is read as Xpress means it: the side of the slack of "
            message += f"{quote(problem.rows[row].name)}, and so the other side of that row"
            source.note(number, "slack", message)
        columns[column], rows[row] = BASIC, side
    raise source.error(number, "the file is cut short: it ends without ENDATA")


def basis_lines(basis: Basis, problem: Problem) -> Iterator[str]:
    if (len(basis.columns), len(basis.rows)) != (len(problem.columns), len(problem.rows)):
        raise InputError("the basis is not of the problem's size")
    if max(basis.columns + basis.rows, default=BASIC) > AT_ZERO:
        raise InputError("the basis holds an unknown status")
    if (basic := (basis.columns + basis.rows).count(BASIC)) != len(problem.rows):
        raise InputError(f"the basis has {basic} basic variables for {len(problem.rows)} rows")
    names = _Names(problem)
    nonbasic_rows = (index for index, status in enumerate(basis.rows) if status != BASIC)
    yield f"NAME          {problem.name if is_text(problem.name) else ''}".rstrip() + "\n"
    for index, (column, status) in enumerate(zip(problem.columns, basis.columns, strict=True)):
        if status == BASIC:
            partner = next(nonbasic_rows)
            row = problem.rows[partner]
            kind = "XU" if _settled(row, basis.rows[partner]) == AT_UPPER else "XL"
            yield _checked(names, (kind, index, partner), column.name, row.name)
        elif _settled(column, status) == AT_UPPER:
            # CLP skips a record that has no second name.
            yield _checked(names, ("UL", index, None), column.name, "_dummy_")
    yield "ENDATA\n"


def _checked(names: _Names, record: tuple[str, int, int | None], *fields: str) -> str:
    """The line for a record, if it reads back as that record."""
    line = join_fixed(record[0], *fields)
    with suppress(InputError):
        if all(map(is_text, fields)) and names.record(line) == record:
            return line
    raise InputError(f"a basis file cannot hold {' beside '.join(map(quote, fields))}")
