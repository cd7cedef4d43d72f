"""The files of `glpsol -w`, which know rows and columns only by their numbers."""

import re

from gmpy2 import mpq

from exactlp.numerals import quote
from exactlp.validation.claim import Claim, Precision, Status, Values
from exactlp.validation.measure import Gauge
from exactlp.validation.solutions.glpk import (
    READINGS,
    has_point,
    require_columns,
    require_same_model,
    with_numbers,
)
from exactlp.validation.solutions.sheet import Entry, Listing, Sheet

_WRITTEN = Precision.of(digits=15, places=12)  # HiGHS writes this format too, to fewer places
# In a file from HiGHS the letters say only whether its last point is feasible, so these count.
_COMMENTED: dict[str, Status] = {
    "optimal": "optimal",
    "infeasible (final)": "infeasible",
    "unbounded": "unbounded",
    "feasible": "limit",
    "undefined": "limit",
}
_UNCOMMENTED = {("mip", "f"): "integer non-optimal"}
_RECORD = re.compile(r"([0-9]{1,9})\s+(?:([a-z])\s+)?(\S+)(?:\s+(\S+))?", re.IGNORECASE)
_CLOSE = mpq(1, 10**6)
_TRIED = 4  # rows that might be the objective


def read(sheet: Sheet) -> Claim:
    pattern = r"s\s+(bas|ipt|mip)\s+([0-9]{1,9})\s+([0-9]{1,9})\s+(\w(?:\s+\w)?)\s+(\S+)"
    line, head = sheet.need(pattern, "the solution line")
    method, letters = head[1].lower(), "".join(head[4].lower().split())
    said = sheet.find(r"c\s+status:\s*(.+)")
    wording = said[1][1] if said else _UNCOMMENTED.get((method, letters), letters)
    claim = Claim(_status(letters, wording), wording=wording, readings=READINGS)
    problem = sheet.problem
    require_columns(sheet, line, int(head[3]))
    require_same_model(sheet, r"c\s+")
    if claim.status != "optimal" and line == sheet.lines[-1][0] and set(letters) <= {"u", "n"}:
        return claim._replace(integer=method == "mip")  # HiGHS, when it has no point

    sheet.need(r"e(\s.*)?", "the line 'e o f'")
    columns = dict(enumerate(_records(sheet, "j", int(head[3]))))
    objective = sheet.number(line, head[5], _WRITTEN)
    fits = _alignments(sheet, _records(sheet, "i", int(head[2])), objective.value)
    if not fits:
        raise sheet.foreign(line, f"it has {head[2]} rows, and the model has {len(problem.rows)}")
    rows = (
        fits[0] if len(fits) == 1 else _likeliest(sheet, fits, sheet.values(columns, 1, _WRITTEN))
    )
    claim = with_numbers(sheet, claim, columns, rows, _WRITTEN, method)
    return claim._replace(objective=objective) if has_point(sheet, claim) else claim


def _status(letters: str, wording: str) -> Status:
    """From the primal and dual letters: f is feasible, n is proved to have no feasible point."""
    if letters[0] == "n":
        return "infeasible"
    if letters[-1] == "n":
        return "unbounded" if letters == "fn" else "dual infeasible"
    return _COMMENTED.get(wording.lower(), "optimal" if letters in ("ff", "o") else "limit")


def _records(sheet: Sheet, letter: str, count: int) -> list[Entry]:
    """The lines of the rows or of the columns, which may come in any order."""
    entries: dict[int, Entry] = {}
    for line, text in sheet.lines:
        first, *rest = text.split(None, 1)
        if first.lower() == "e":
            break
        if first.lower() == letter:
            if not (found := _RECORD.fullmatch("".join(rest))):
                raise sheet.error(line, f"expected a number and values, but found {quote(text)}")
            number, *fields = found.groups("")
            if not 1 <= (k := int(number)) <= count or k in entries:
                raise sheet.error(line, f"'{letter} {k}' is given twice, or is out of range")
            entries[k] = Entry(line, number, fields)
    if len(entries) != count:
        raise sheet.cut_short(f"all {count:,} lines that begin with '{letter}'")
    return [entries[k] for k in sorted(entries)]


def _alignments(sheet: Sheet, rows: list[Entry], objective: mpq) -> list[Listing]:
    """The ways in which the rows could be the model's.

    Free rows may have been dropped, and HiGHS and MathProg list the objective among the rest.
    """
    fits = []
    everything, binding = list(range(len(sheet.problem.rows))), list(sheet.binding("row"))
    constant = sheet.problem.constant
    for positions in [everything] + [binding] * (binding != everything):
        if len(rows) == len(positions):
            fits.append(dict(zip(positions, rows, strict=True)))
        elif len(rows) == len(positions) + 1:
            values = (sheet.value(row.line, row.fields[1]) for row in rows)
            alike = [
                k
                for k, value in enumerate(values)
                if any(_close(value + shift, objective) for shift in (mpq(0), constant, -constant))
            ]
            for k in dict.fromkeys(alike[-1:] + alike[:_TRIED]):
                fits.append(dict(zip(positions, rows[:k] + rows[k + 1 :], strict=True)))
    return fits


def _likeliest(sheet: Sheet, fits: list[Listing], x: Values) -> Listing:
    activities = Gauge(sheet.problem, _CLOSE).activities(x)

    def mismatches(rows: Listing) -> int:
        stated = sheet.values(rows, 1, _WRITTEN).entries
        return sum(not _close(value, activities[i]) for i, value in stated.items())

    return min(fits, key=mismatches)


def _close(first: mpq, second: mpq) -> bool:
    return abs(first - second) <= _CLOSE * max(mpq(1), abs(second))
