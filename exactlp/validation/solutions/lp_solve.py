"""What lp_solve prints, at any level of detail from `-S1` up."""

import re

from gmpy2 import mpq

from exactlp.validation.claim import Claim, Gap, Precision
from exactlp.validation.solutions import table
from exactlp.validation.solutions.cells import leading_name
from exactlp.validation.solutions.sheet import Entry, Sheet

READINGS = ("constant-sign", "marked-open in mps")
_PRINTED = Precision.of(digits=6, places=10)
_OBJECTIVE = Precision.of(digits=12, places=8)
_GAP = Gap(mpq(1, 10**9), mpq(1, 10**11))
_INFINITE = 10**30
_AT_INFINITY = r"\S+\s+-?1e\+0?30"
_HEADINGS = (
    r"actual\s+values\s+of\s+the\s+\w+:|objective\s+function\s+limits:|dual\s+values\s+with.*"
    r"|(primal|dual)\s+objective:|cpu\s+time.*|dual\s+value"
    r"|tableau\s+at.*|(improved|presolved)\s+solution.*"
)
_STOPPED = (
    r"this\s+problem\s+is\s+\w+|the\s+model\s+(is|failed).*|accuracy\s+error|timeout"
    r"|lp_solve\s+failed|suboptimal\s+solution|out\s+of\s+memory|user\s+aborted|the\s+b&b\s.*"
)


def read(sheet: Sheet) -> Claim:
    if _is_a_table(sheet):
        return table.read(sheet)
    claim = Claim("optimal", readings=READINGS, allowance=_GAP)
    if said := sheet.find(_STOPPED):
        wording = said[1][0]
        proved = wording.lower().endswith(("infeasible", "unbounded"))
        status = sheet.status(said[0], wording) if proved else "limit"
        claim = claim._replace(status=status, wording=wording)
        if not (sheet.is_integer and re.search("(?i)sub-?optimal", wording)):
            return claim
    # With `-i` the solutions found on the way come first, and `-ia` leaves zeros out.
    starts = [k for k, (_, text) in enumerate(sheet.lines) if re.match(r"(?i)value\s+of\s", text)]
    sheet.lines, several = sheet.lines[max(starts, default=0) :], len(starts) > 1
    line, found = sheet.need(r"value\s+of\s+objective\s+function:\s*(\S+)", "the objective value")
    objective = sheet.number(line, found[1], _OBJECTIVE)
    # Its way of saying "unbounded" when a column is in no row. The cost may be of any size.
    if abs(objective.value) >= _INFINITE or (objective.value and sheet.find(_AT_INFINITY)):
        return Claim("unbounded", readings=READINGS)

    claim = claim._replace(objective=objective)
    sections = sheet.sections(_HEADINGS)
    if sections and sections[-1][0] == "objective function limits:":
        raise sheet.cut_short("the dual values")
    for heading, block in sections:
        if heading.endswith("variables:"):
            columns = sheet.place("column", _entries(sheet, block, 1), complete=not several)
            claim = claim._replace(x=sheet.values(columns, 0, _PRINTED), open_ended=several)
        elif heading.endswith("constraints:"):
            rows = sheet.place("row", _entries(sheet, block, 1), complete=False)
            claim = claim._replace(activities=sheet.values(rows, 0, _PRINTED))
        elif heading.startswith("dual values with"):
            claim = _with_duals(sheet, claim, _entries(sheet, block[1:], 3))
    return claim


def _is_a_table(sheet: Sheet) -> bool:
    """Whether the file ends in a column's value, but has none of lp_solve's headings over it."""
    last = sheet.lines[-1][1]
    return leading_name(sheet, last) in sheet.names["column"] and not sheet.find(_HEADINGS)


def _entries(sheet: Sheet, block: list[tuple[int, str]], count: int) -> list[Entry]:
    return [sheet.entry(line, text, count) for line, text in block]


def _with_duals(sheet: Sheet, claim: Claim, entries: list[Entry]) -> Claim:
    """One table holds the rows and then the columns, less those that presolve removed.

    The columns' figures belong to its sensitivity analysis, and are not always reduced costs.
    """
    binding, columns = sheet.binding("row"), len(sheet.problem.columns)
    if claim.activities is not None and len(claim.activities.entries) < len(binding):
        return claim
    if len(entries) < len(binding) + columns:
        raise sheet.cut_short("the dual value of every row and column")
    rows = sheet.place("row", entries[: len(entries) - columns], complete=True)
    return claim._replace(y=sheet.values(rows, 0, _PRINTED))
