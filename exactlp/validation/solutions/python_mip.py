"""The .sol and .mst files of python-mip: each column's number, name, value and cost."""

from exactlp.numerals import quote
from exactlp.validation.claim import DOUBLE, Claim
from exactlp.validation.solutions.sheet import Entry, Sheet

_PLACEHOLDER = (
    "python-mip writes the objective 0.0 whatever it found; "
    "put the model's objective_value in its place to have that upheld"
)


def read(sheet: Sheet) -> Claim:
    head, found = sheet.need(r"(feasible\s+solution)\s+-\s+objective\s+(\S+)", "the objective")
    objective = sheet.number(head, found[2], DOUBLE)
    if not objective.value:
        sheet.source.note(head, "objective", _PLACEHOLDER)
    entries = [_entry(sheet, line, text) for line, text in sheet.lines if line > head]
    columns = sheet.place("column", entries, complete=False)
    return Claim(
        "limit" if sheet.is_integer else None,  # a search's point is only said to be feasible
        objective,
        x=sheet.values(columns, 0, DOUBLE),
        wording=found[1] if sheet.is_integer else "",
        open_ended=True,
    )


def _entry(sheet: Sheet, line: int, text: str) -> Entry:
    number, *rest = text.split(None, 1)
    if not number.isdigit() or not rest:
        raise sheet.error(line, f"expected an index and a name, but found {quote(text)}")
    return sheet.entry(line, rest[0], 2)
