"""The solution files of Xpress: .slx, the printed .prt, and the comma-separated .asc."""

import re

from exactlp.formats.dialects import unescaped
from exactlp.numerals import quote
from exactlp.validation.claim import DOUBLE, USUAL_GAP, ZERO, Claim, Precision, Values
from exactlp.validation.solutions.sheet import Entry, Kind, Listing, Sheet

_CLAIM = Claim(readings=("huge",), allowance=USUAL_GAP)
_PRINTED = Precision.of(digits=10, places=6)
_WITH_EXPONENT = Precision.of(digits=6, places=6)  # as a very large number is printed
_PRINTED_LINE = re.compile(r"([NLGERC])\s+[0-9]+\s+(.+?)\s+(?:BS|LL|UL|EQ|SB|\*\*)\s+(.+)", re.I)
_ASCII_LINE = re.compile(r'[0-9]+, ?"(.*?) *+","([NLGERC])","..",(.+)', re.IGNORECASE)


def read_slx(sheet: Sheet) -> Claim:
    """Records of type C hold values, S slacks, D duals and R reduced costs."""
    end, _ = sheet.need("endata", "ENDATA")
    records: dict[str, list[Entry]] = {kind: [] for kind in "CSDR"}
    start = (sheet.find(r"name\b.*") or [end])[0]
    for line, text in sheet.lines:
        if start < line < end and not text.startswith("*"):
            kind, *rest = text.split(None, 1)
            if kind.upper() not in records or not rest:
                raise sheet.error(
                    line, f"expected C, S, D or R and a name, but found {quote(text)}"
                )
            entry = sheet.entry(line, rest[0], 1)
            name = entry.name if sheet.has_name(entry.name) else unescaped(entry.name)
            records[kind.upper()].append(entry._replace(name=name))
    if not records["C"]:
        raise sheet.error(end, "the file holds no values, as when Xpress has no solution to write")

    def listing(letter: str, kind: Kind) -> Listing:
        return sheet.place(kind, records[letter], complete=bool(records[letter]))

    slacks, duals, reduced_costs = listing("S", "row"), listing("D", "row"), listing("R", "column")
    return _CLAIM._replace(
        x=sheet.values(listing("C", "column"), 0, DOUBLE),
        activities=_activities(sheet, sheet.values(slacks, 0, DOUBLE)) if slacks else None,
        y=sheet.values(duals, 0, DOUBLE) if duals else None,
        reduced_costs=sheet.values(reduced_costs, 0, DOUBLE) if reduced_costs else None,
    )


def _activities(sheet: Sheet, slacks: Values) -> Values:
    """A slack is the distance below a row's upper side, or if it has none, below its lower."""
    entries = {}
    for i, slack in slacks.entries.items():
        row = sheet.problem.rows[i]
        if (side := row.lower if row.upper is None else row.upper) is not None:
            entries[i] = side - slack
    radius = max(map(slacks.radius, entries), default=ZERO)
    return Values(entries, DOUBLE._replace(absolute=radius))


def read_printed(sheet: Sheet) -> Claim:
    line, found = sheet.need(r"objective\s+function\s+value\s+is\s+(\S+)", "the objective value")
    precision = _WITH_EXPONENT if re.search(r"[0-9]E\+[0-9]", sheet.source.text) else _PRINTED
    objective = sheet.number(line, found[1], precision)
    line, found = sheet.need(r"(.+?)\s+after\s+[0-9]+\s+iterations", "the status")
    status = sheet.status(line, found[1])
    if not sheet.may_have_point(status):
        return _CLAIM._replace(status=status, wording=found[1])
    records = [
        (record[1], Entry(line, record[2], record[3].split()))
        for line, text in sheet.lines
        if (record := _PRINTED_LINE.fullmatch(text))
    ]
    claim = _from_records(sheet, records, precision, dual=2)
    return claim._replace(status=status, wording=found[1], objective=objective)


def read_ascii(sheet: Sheet) -> Claim:
    records = []
    for line, text in sheet.lines:
        if not (record := _ASCII_LINE.fullmatch(text)):
            raise sheet.error(line, f"expected a row or a column, but found {quote(text)}")
        records.append((record[2], Entry(line, record[1], record[3].replace(",", " ").split())))
    return _from_records(sheet, records, DOUBLE, dual=4)


def refuse_header(sheet: Sheet) -> Claim:
    raise sheet.error(1, "this is only the header of a solution from Xpress; give its .asc file")


def _from_records(
    sheet: Sheet, records: list[tuple[str, Entry]], precision: Precision, dual: int
) -> Claim:
    """A record is a type and its numbers: the value first, and the dual value at `dual`."""
    entries: dict[Kind, list[Entry]] = {"row": [], "column": []}
    for kind, entry in records:
        if len(entry.fields) <= dual:
            raise sheet.error(entry.line, f"the line of {quote(entry.name)} is cut short")
        entries["column" if kind in "Cc" else "row"].append(entry)
    rows = sheet.place("row", entries["row"], complete=True)
    columns = sheet.place("column", entries["column"], complete=True)
    claim = _CLAIM._replace(
        x=sheet.values(columns, 0, precision), activities=sheet.values(rows, 0, precision)
    )
    if sheet.is_integer:  # its dual values are zeros that stand for nothing
        return claim
    return claim._replace(
        y=sheet.values(rows, dual, precision), reduced_costs=sheet.values(columns, dual, precision)
    )
