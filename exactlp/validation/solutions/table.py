"""Plain lists of names and values, and CSV as people and spreadsheets save it."""

import re
from collections import defaultdict
from collections.abc import Iterator

from exactlp.errors import InputError
from exactlp.numerals import quote
from exactlp.validation.claim import Claim, Number, Values
from exactlp.validation.solutions.cells import Record, is_numeral, split_lines
from exactlp.validation.solutions.digits import precision_of
from exactlp.validation.solutions.layout import (
    Layout,
    find_table,
    has_a_value,
    require_title,
    too_wide,
)
from exactlp.validation.solutions.sheet import Entry, Kind, Sheet
from exactlp.validation.solutions.statements import OUTCOME, Subject, statement_in, subject_of

Part = Kind | Subject

_EMPTY = "the table is empty: it has a header, but no values"
_THOUSANDS = re.compile(r"[+\-\u2212]?[1-9][0-9]{0,2}[,.][0-9]{3}")
_SEPARATORS = {"": "spaces", "\t": "tabs", ",": "commas", ";": "semicolons", "|": "bars"}


def read(sheet: Sheet) -> Claim:
    records, delimiter = split_lines(sheet)
    if delimiter and len(records) == 1 and _is_only_words(sheet, records[0]):
        raise sheet.error(records[0].line, _EMPTY)
    above, layout, body = find_table(sheet, records, delimiter)
    parts: dict[Part, list[Entry]] = defaultdict(list)
    for previous, record in zip([None, *above], above, strict=False):
        if said := statement_in(sheet, record.text):
            parts[said.subject].append(Entry(record.line, said.subject, [said.text]))
        else:
            require_title(sheet, record, previous)
    for record in body:
        for part, name, text in _contents(sheet, record, layout, delimiter):
            parts[part].append(Entry(record.line, name, [text]))
    if not parts and len(above) < len(records):
        raise sheet.error(records[-1].line, _EMPTY)
    if not parts:
        line, text = sheet.lines[0]
        raise sheet.error(line, f"no solution format that is known begins with {quote(text)}")

    numbers = [*parts["column"], *parts["row"], *parts["objective"], *parts["bound"], *parts["gap"]]
    doubt = _doubt(numbers, delimiter)
    _with_points(sheet, numbers, delimiter)
    claim = Claim(
        objective=_objective(sheet, parts["objective"]),
        x=_vector(sheet, "column", parts["column"]),
        y=_vector(sheet, "row", parts["row"]),
        bound=_reached(sheet, "bound", parts["bound"]),
        gap=_reached(sheet, "gap", parts["gap"]),
        open_ended=True,
        doubt=doubt,
    )
    return _with_status(sheet, claim, parts["status"])


def _is_only_words(sheet: Sheet, record: Record) -> bool:
    """Whether a line is a header in words of its own, or a row of the columns' names."""
    cells = record.cells
    if len(cells) < 2 or any(map(is_numeral, cells)) or statement_in(sheet, record.text):
        return False
    return len({cell in sheet.names["column"] for cell in cells}) == 1


def _contents(
    sheet: Sheet, record: Record, layout: Layout, delimiter: str
) -> Iterator[tuple[Part, str, str]]:
    """What a line of the body gives: the part of the claim, a name and a value."""
    name = record.cell(layout.name)
    part = _part_named(sheet, name, layout)
    places = layout.duals if part == "row" else layout.values
    is_free = part is None or (part not in ("column", "row") and len(record.cells) <= 2)
    if is_free and (said := statement_in(sheet, record.text)):
        yield said.subject, name, said.text
        return
    if part is None:
        raise _misfit(sheet, record, layout, delimiter)
    if len(record.cells) > layout.width:
        raise too_wide(sheet, record.line, len(record.cells), layout.width, delimiter)
    yield part, name, _only_value(sheet, record, name, places)
    for k in layout.statuses:  # a basis status there claims nothing
        if OUTCOME.fullmatch(record.cell(k)):
            yield "status", name, record.cell(k)


def _part_named(sheet: Sheet, name: str, layout: Layout) -> Part | None:
    if name in sheet.names["column"]:
        return "column"
    return "row" if layout.duals and name in sheet.names["row"] else subject_of(sheet, name)


def _misfit(sheet: Sheet, record: Record, layout: Layout, delimiter: str) -> InputError:
    """Why a line of the body names nothing: the name is unknown, or the line is split otherwise."""
    name, count = record.cell(layout.name), len(record.cells)
    in_shape = count <= layout.width and any(is_numeral(record.cell(k)) for k in layout.values)
    if in_shape and not name:
        return sheet.error(record.line, "a value has no name")
    if in_shape or sheet.has_name(name) or (count > 1 and not has_a_value(sheet, record.text)):
        return sheet.foreign(record.line, f"the model has no column {quote(name)}")
    shape = f"a name and a value, separated by {_SEPARATORS[delimiter]} as on the last line"
    return sheet.error(record.line, f"expected {shape}, but found {quote(record.text)}")


def _only_value(sheet: Sheet, record: Record, name: str, places: tuple[int, ...]) -> str:
    """The value in the cells whose headings could each mean it."""
    texts = list(dict.fromkeys(record.cell(k) for k in places if record.cell(k)))
    texts = [text for text in texts if is_numeral(text)] or texts
    if not texts:
        raise sheet.error(record.line, f"{quote(name)} has no value")
    if len(texts) > 1:
        cause = f"by the header, {quote(name)} may be {quote(texts[0])} or {quote(texts[1])}"
        raise sheet.error(record.line, f"{cause}; rename or remove the heading that is not meant")
    return texts[0]


def _doubt(entries: list[Entry], delimiter: str) -> str:
    """Where semicolons separate cells, points often separate thousands."""
    points = [entry for entry in entries if "." in entry.fields[0]]
    if delimiter != ";" or not points or not all(_THOUSANDS.fullmatch(e.fields[0]) for e in points):
        return ""
    line, _, (text,) = points[0]
    cause = f"the point in {quote(text)} on line {line} may be a decimal mark or separate thousands"
    return f"{cause}; write no separators, or put commas between cells"


def _with_points(sheet: Sheet, entries: list[Entry], delimiter: str) -> None:
    """Turn decimal commas into points, unless they could be separating thousands."""
    commas = [entry for entry in entries if "," in entry.fields[0]]
    points = any("." in entry.fields[0] for entry in entries)
    unsure = delimiter != ";" and all(_THOUSANDS.fullmatch(entry.fields[0]) for entry in commas)
    if commas and (points or unsure):
        line, _, (text,) = commas[0]
        cause = f"the comma in {quote(text)} may be a decimal mark or separate thousands"
        raise sheet.error(line, f"{cause}; write decimal points and no separators")
    for entry in entries:
        entry.fields[0] = entry.fields[0].replace(",", ".").replace("\u2212", "-")


def _vector(sheet: Sheet, kind: Kind, entries: list[Entry]) -> Values | None:
    """A list that spells out a zero does not skip zeros, and so must be complete."""
    if not entries:
        return None
    complete = any(not sheet.value(entry.line, entry.fields[0]) for entry in entries)
    listing = sheet.place(kind, entries, complete=complete)
    return sheet.values(listing, 0, precision_of(entry.fields[0] for entry in entries))


def _objective(sheet: Sheet, entries: list[Entry]) -> Number | None:
    """The objective may be repeated, even rounded. The most precise statement is judged."""
    numbers = [sheet.number(line, text, precision_of([text])) for line, _, (text,) in entries]
    best = min(numbers, key=lambda number: number.precision.radius(number.value), default=None)
    for entry, (value, precision) in zip(entries, numbers, strict=True):
        if best and abs(value - best.value) > precision.radius(value):
            raise _contradiction(sheet, "objective", entry, entries[numbers.index(best)])
    return best


def _reached(sheet: Sheet, subject: Subject, entries: list[Entry]) -> Number | None:
    if other := next((entry for entry in entries if entry.fields != entries[0].fields), None):
        raise _contradiction(sheet, subject, entries[0], other)
    if not entries:
        return None
    line, _, (text,) = entries[0]
    return sheet.reached(line, text, precision_of([text.removesuffix("%")]))


def _with_status(sheet: Sheet, claim: Claim, entries: list[Entry]) -> Claim:
    for entry in entries:
        status = sheet.status(entry.line, entry.fields[0])
        if claim.status not in (None, status):
            raise _contradiction(sheet, "status", entry, entries[0])
        claim = claim._replace(status=status, wording=entry.fields[0])
    return claim


def _contradiction(sheet: Sheet, subject: str, *entries: Entry) -> InputError:
    first, second = sorted(entries)
    there = f"{quote(first.fields[0])} on line {first.line}"
    return sheet.error(second.line, f"the {subject} is {quote(second.fields[0])} here, but {there}")
