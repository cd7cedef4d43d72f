"""What SoPlex prints or writes for `-x`, `-y`, `-X` and `-Y`: its log, or any of those files."""

import re

from exactlp.validation.claim import EXACT, ZERO, Claim, Precision, Values
from exactlp.validation.dual import judge_farkas
from exactlp.validation.judge import TOLERANCE
from exactlp.validation.measure import Gauge
from exactlp.validation.solutions.sheet import Entry, Kind, Sheet
from exactlp.validation.verdicts import SEVERITY

READINGS = ("no-constant",)  # in an exact solve
_PRINTED = Precision.of(digits=15, places=15)
_VECTORS: dict[str, Kind] = {
    "primal solution": "column",
    "primal ray": "column",
    "reduced costs": "column",
    "dual solution": "row",
    "dual ray": "row",
}


def read(sheet: Sheet) -> Claim:
    vectors = {}
    for heading, block in sheet.sections(r"[a-z\s]{1,40}\(name,\s*value\):"):
        title = heading.partition(" (")[0]
        if title in _VECTORS:
            vectors[title] = _vector(sheet, _VECTORS[title], block)
    farkas = vectors.get("dual ray")
    if farkas is not None and sheet.problem.maximize:
        farkas = _oriented(sheet, farkas)
    claim = Claim(ray=vectors.get("primal ray"), farkas=farkas, readings=READINGS)
    if said := sheet.find(r"soplex\s+status\s*:\s*(.+)"):
        claim = claim._replace(status=sheet.status(said[0], said[1][1]), wording=said[1][1])
    elif not vectors:
        return claim._replace(status="limit", wording="no solution available")
    if claim.status == "optimal":
        line, objective = sheet.need(r"objective\s+value\s*:\s*(\S+)", "the objective value")
        claim = claim._replace(objective=sheet.number(line, objective[1], Precision.of(digits=9)))
    if (d := vectors.get("reduced costs")) is not None:
        d = d._replace(entries=dict.fromkeys(range(len(sheet.problem.columns)), ZERO) | d.entries)
    return claim._replace(
        x=vectors.get("primal solution"), y=vectors.get("dual solution"), reduced_costs=d
    )


def _oriented(sheet: Sheet, farkas: Values) -> Values:
    """Of a maximum, an exact solve negates the multipliers, and the file does not say if it was."""
    gauge = Gauge(sheet.problem, TOLERANCE)
    negated = farkas._replace(entries={i: -value for i, value in farkas.entries.items()})
    return min(farkas, negated, key=lambda y: SEVERITY[judge_farkas(gauge, y).verdict])


def _vector(sheet: Sheet, kind: Kind, block: list[tuple[int, str]]) -> Values:
    entries: list[Entry] = []
    for line, text in block:
        if re.match(r"all\s+other\s", text, re.IGNORECASE):
            precision = _PRINTED if "within" in text.lower() else EXACT
            return sheet.values(sheet.place(kind, entries, complete=False), 0, precision)
        entries.append(sheet.entry(line, text, 1))
    raise sheet.cut_short("the line 'All other ... are zero'")
