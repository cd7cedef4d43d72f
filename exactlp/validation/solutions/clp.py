"""The files of `clp -solution` and `cbc -solution`."""

import re
from itertools import takewhile

from exactlp.numerals import quote
from exactlp.validation.claim import CBC_GAP, Claim, Precision
from exactlp.validation.solutions.sheet import Entry, Kind, Sheet

READINGS = ("negative-upper", "no-sense in mps", "constant-sign in lp", "no-constant in lp")
_PRINTED = Precision.of(digits=8, places=7)  # a value under 1e-8 may be left out
_OBJECTIVE = Precision.of(digits=8, places=8)  # CLP prints the first, and CBC the second
_NO_POINT = 10**50
_INDEX = re.compile(r"(?:\*\*)?\s*([0-9]{1,9})\s+(.+)")
_MADE_UP = re.compile(r"cons[0-9]+")


def read(sheet: Sheet) -> Claim:
    line, head = sheet.need(r"(.{1,200}?)\s-\s+objective\s+value\s+(\S+)", "the objective value")
    status = sheet.status(line, head[1])
    # "Unbounded" is how the file spells the status that CLP's log and API call dual infeasible.
    status = "dual infeasible" if status == "unbounded" else status
    integer = "integer" in head[1].lower() or "gap" in head[1].lower()
    claim = Claim(status, wording=head[1], readings=READINGS, integer=integer, allowance=CBC_GAP)
    row_entries, column_entries = _split(sheet, line)
    rows = sheet.place("row", row_entries, complete=False)
    columns = sheet.place("column", column_entries, complete=False)
    if not sheet.may_have_point(status) or "no integer solution" in head[1].lower():
        return claim
    objective = sheet.number(line, head[2], _OBJECTIVE)
    if status == "limit" and abs(objective.value) == _NO_POINT:
        return claim
    every_row = bool(rows) and rows.keys() >= set(sheet.binding("row"))
    return claim._replace(
        objective=objective,
        x=sheet.values(columns, 0, _PRINTED),
        activities=sheet.values(rows, 0, _PRINTED) if rows else None,
        y=sheet.values(rows, 1, _PRINTED) if every_row else None,
        reduced_costs=sheet.values(columns, 1, _PRINTED),
        open_ended=True,
    )


def _split(sheet: Sheet, head: int) -> tuple[list[Entry], list[Entry]]:
    """The rows, if they were asked for, and the columns. The index restarts between them."""
    lines = [(line, text) for line, text in sheet.lines if line > head]
    nameless = all(len(text.lstrip("* ").split(None, 3)) == 3 for _, text in lines)
    records = [_record(sheet, line, text, nameless) for line, text in lines]
    start = next((k for k in range(1, len(records)) if records[k][0] <= records[k - 1][0]), 0)
    if not start:
        start = len([*takewhile(lambda record: _is_row(sheet, record[1].name), records)])
    return _named(sheet, "row", records[:start]), _named(sheet, "column", records[start:])


def _is_row(sheet: Sheet, name: str) -> bool:
    could_be = name in sheet.names["row"] or _MADE_UP.fullmatch(name) is not None
    return could_be and name not in sheet.names["column"]


def _record(sheet: Sheet, line: int, text: str, nameless: bool) -> tuple[int, Entry]:
    if not (found := _INDEX.fullmatch(text)):
        raise sheet.error(line, f"expected an index and a name, but found {quote(text)}")
    if nameless and len(words := found[2].split(None, 2)) == 2:
        return int(found[1]), Entry(line, "", words)
    return int(found[1]), sheet.entry(line, found[2], 2)


def _named(sheet: Sheet, kind: Kind, records: list[tuple[int, Entry]]) -> list[Entry]:
    """Under `-keepNames off`, or where CLP has made a name up, the index tells which is meant."""
    return [
        entry._replace(name=sheet.name_at(kind, entry.line, index))
        if not entry.name
        or (_MADE_UP.fullmatch(entry.name) and entry.name not in sheet.names[kind])
        else entry
        for index, entry in records
    ]
