"""The solution files of SCIP, which list the nonzero values."""

import re

from exactlp.validation.claim import DOUBLE, Claim, Precision
from exactlp.validation.solutions import table
from exactlp.validation.solutions.sheet import Entry, Sheet

READINGS = ("huge",)
_PRINTED = Precision.of(digits=15, places=8)  # a value under 1e-9 is left out
_COST = re.compile(r"\(obj:([^()]*)\)$", re.IGNORECASE)
_HEADINGS = re.compile(r"(solution\s+status|objective\s+value)\s*:", re.IGNORECASE)


def read(sheet: Sheet) -> Claim:
    if _is_a_table(sheet):
        return table.read(sheet)
    claim = Claim(readings=READINGS)
    if said := sheet.find(r"solution\s+status\s*:\s*(.+)"):
        claim = claim._replace(status=sheet.status(said[0], said[1][1]), wording=said[1][1])
    if not sheet.may_have_point(claim.status):
        return claim
    if sheet.find(r"no\s+solution\s+available"):
        wording = claim.wording if claim.status == "limit" else "no solution available"
        return claim._replace(status=claim.status or "limit", wording=wording)
    line, objective = sheet.need(r"objective\s+value\s*:\s*(\S+)", "the objective value")
    if objective[1].lower().endswith("infinity"):
        return claim._replace(status="unbounded")

    entries = [
        _entry(sheet, line, text)
        for line, text in sheet.lines
        if not _HEADINGS.match(text) and not sheet.is_comment(text)
    ]
    columns = sheet.place("column", entries, complete=False)
    for j, entry in columns.items():
        sheet.require_same(entry, "cost", entry.fields[1], sheet.problem.columns[j].cost)
    return claim._replace(
        objective=sheet.number(line, objective[1], DOUBLE),
        x=sheet.values(columns, 0, _PRINTED),
        open_ended=True,
    )


def _is_a_table(sheet: Sheet) -> bool:
    """Whether the file is a list or CSV that only borrows a heading of SCIP's."""
    if sheet.find(r"no\s+solution\s+available|.*\(obj:.*"):
        return False
    lines = [(line, text) for line, text in sheet.lines if not sheet.is_comment(text)]
    headings = [text.split()[0].lower() for _, text in lines if _HEADINGS.match(text)]
    entries = [sheet.pair(line, text) for line, text in lines if not _HEADINGS.match(text)]
    is_scips = sorted(headings) == ["objective", "solution"] and all(map(sheet.is_plain, entries))
    return bool(entries) and not is_scips and not sheet.find(r"objective.*infinity")


def _entry(sheet: Sheet, line: int, text: str) -> Entry:
    cost = _COST.search(text)
    entry = sheet.entry(line, text[: cost.start()] if cost else text, 1)
    return entry._replace(fields=[*entry.fields, cost[1] if cost else ""])
