"""The report that `glpsol -o` writes, and HiGHS in its style."""

import re

from exactlp.numerals import quote
from exactlp.validation.claim import Claim, Precision
from exactlp.validation.solutions.glpk import READINGS, has_point, require_same_model, with_numbers
from exactlp.validation.solutions.sheet import Entry, Kind, Listing, Sheet

_PRINTED = Precision.of(digits=6, places=8)  # anything under 1e-9 is shown as zero
_CELL = 14  # the width of each number's place in a table
_NAME = re.compile(r"\s*[0-9]+ (\S+)(.*)")
_REST = re.compile(r"\s+(?:(B|N[LUFS])\s+|\*\s+)?(\S+)(.*)", re.IGNORECASE)


def read(sheet: Sheet) -> Claim:
    line, said = sheet.need(r"status:\s*(.+)", "the status")
    wording = said[1].lower()
    status = sheet.status(line, said[1].replace("EMPTY", "infeasible"))
    status = "limit" if "intermediate" in wording else status
    claim = Claim(status, wording=said[1], readings=READINGS, integer="integer" in wording)
    line, objective = sheet.need(r"objective:(?:.{0,300}=)?\s*(\S+)\s+\(\w+\)", "the objective")
    if status != "optimal" and line == sheet.lines[-1][0]:  # HiGHS, when it has no point
        require_same_model(sheet, "")
        return claim

    sheet.need(r"end\s+of\s+output", "the line 'End of output'")
    heading = sheet.need(r"no\.\s+column\s+name\s.*", "the columns")[1][0].lower().split()
    method = "mip" if claim.integer else "bas" if "st" in heading else "ipt"
    columns, rows = (_table(sheet, kind) for kind in ("column", "row"))
    require_same_model(sheet, "")
    claim = with_numbers(sheet, claim, columns, rows, _PRINTED, method)
    if not has_point(sheet, claim):
        return claim
    return claim._replace(objective=sheet.number(line, objective[1], Precision.of(digits=10)))


def _table(sheet: Sheet, kind: Kind) -> Listing:
    """Cells may be blank, so those after the activity are known by their distance from it."""
    heading = sheet.need(rf"no\.\s+{kind}\s+name\s.*", f"the {kind}s")[0]
    lines = [(n, text) for n, text in sheet.source.lines() if n > heading and text.strip()]
    entries: list[Entry] = []
    following = iter(lines[1:])
    for line, text in following:
        if not (named := _NAME.fullmatch(text.expandtabs())):
            break
        name, rest = named.groups()
        if not rest.strip():  # a long name has a line to itself
            line, rest = next(following, (line, ""))
        if not (found := _REST.fullmatch(rest.expandtabs())):
            raise sheet.error(line, f"{kind} {quote(name)} has no activity")
        status, value, cells = found.groups("")
        lower, upper, dual = (cells[k * _CELL : (k + 1) * _CELL].strip() for k in range(3))
        dual = "0" if dual.lower() == "< eps" or status.lower() == "b" else dual
        entries.append(Entry(line, name, [status, value, dual, lower, upper.replace("=", lower)]))
    listing = sheet.place(kind, entries, complete=True)
    sheet.require_same_sides(kind, listing, 3)
    return listing
