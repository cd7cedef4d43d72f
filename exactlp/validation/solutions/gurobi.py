"""The `.sol` and JSON solution files of Gurobi."""

from typing import Any

from exactlp.basis import AT_LOWER, AT_UPPER, AT_ZERO, BASIC
from exactlp.numerals import format_number
from exactlp.validation.claim import DOUBLE, USUAL_GAP, Claim, Status
from exactlp.validation.solutions import table
from exactlp.validation.solutions.sheet import Entry, Kind, Listing, Sheet
from exactlp.validation.solutions.statements import COMMENTED_OBJECTIVE
from exactlp.validation.start import with_nearest_sides

READINGS = ("negative-upper", "huge", "constant-column in lp")
RANGE_PREFIXES = ("Rg", "MPS_Rg")  # of the column that Gurobi makes of a row's range
_FOLDED = "Constant"
_CODES = {"0": BASIC, "-1": AT_LOWER, "-2": AT_UPPER, "-3": AT_ZERO}
# For Gurobi, "unbounded" means that there is a ray. It does not say that there is a point.
_STATUSES: dict[str, Status] = {
    "2": "optimal",
    "3": "infeasible",
    "4": "infeasible or unbounded",
    "5": "dual infeasible",
}


def read_sol(sheet: Sheet) -> Claim:
    lines = [(line, text) for line, text in sheet.lines if not sheet.is_comment(text)]
    entries = _as_in_the_model(sheet, "column", [sheet.pair(line, text) for line, text in lines])
    objectives = sum(bool(COMMENTED_OBJECTIVE.match(text)) for _, text in sheet.lines)
    said = sheet.find(r"#\s*objective\s+value\s*=\s*(\S+)")
    if not said or objectives > 1 or not all(map(sheet.is_plain, entries)):
        return table.read(sheet)  # a list or CSV that only borrows the comment
    columns = sheet.place("column", entries, complete=True)
    line, objective = said
    return Claim(
        objective=sheet.number(line, objective[1], DOUBLE),
        x=sheet.values(columns, 0, DOUBLE),
        readings=READINGS,
        allowance=USUAL_GAP,
    )


def read_json(sheet: Sheet, document: dict[str, Any]) -> Claim:
    """Every number in the document is still text."""
    info = document["SolutionInfo"]
    if not isinstance(info, dict) or not isinstance(code := info.get("Status"), str):
        raise sheet.error(1, "SolutionInfo has no Status")
    code = str(sheet.value(1, code.strip()))
    claim = Claim(_STATUSES.get(code, "limit"), wording=f"status {code}", readings=READINGS)
    claim = claim._replace(integer="MIPGap" in info, allowance=USUAL_GAP)
    if isinstance(info.get("ObjVal"), list) or "ObjNVal" in info:
        raise sheet.error(1, "it solves for several objectives, and only one can be judged")
    if not sheet.may_have_point(claim.status) or (claim.status == "limit" and not claim.integer):
        return claim
    if claim.integer:
        bound, gap = (
            sheet.reached(1, str(info.get(key, "inf")), DOUBLE) for key in ("ObjBound", "MIPGap")
        )
        claim = claim._replace(bound=bound, gap=gap)
    if claim.status == "limit" and info.get("SolCount", "0") == "0":
        return claim
    if "ObjVal" in info:
        claim = claim._replace(objective=sheet.number(1, str(info["ObjVal"]), DOUBLE))
    columns, whole = _listing(
        sheet, "column", document.get("Vars"), "VarName", "VTag", "X", "RC", "VBasis"
    )
    rows, _ = _listing(
        sheet, "row", document.get("Constrs"), "ConstrName", "CTag", "Slack", "Pi", "CBasis"
    )

    def given(kind: Kind, listing: Listing, field: int) -> bool:
        return all(k in listing and listing[k].fields[field] for k in sheet.binding(kind))

    if whole or given("column", columns, 0):
        claim = claim._replace(x=sheet.values(columns, 0, DOUBLE))
    if rows and given("row", rows, 1):
        d = sheet.values(columns, 1, DOUBLE) if given("column", columns, 1) else None
        claim = claim._replace(y=sheet.values(rows, 1, DOUBLE), reduced_costs=d)
    if claim.x is not None and given("column", columns, 2) and given("row", rows, 2):
        basis = sheet.basis(columns, rows, 2, _CODES)
        if (basis.columns + basis.rows).count(BASIC) == len(basis.rows):  # no range is basic
            claim = claim._replace(basis=with_nearest_sides(sheet.problem, basis, claim.x))
    return claim


def _listing(
    sheet: Sheet, kind: Kind, items: object, name: str, tag: str, *keys: str
) -> tuple[Listing, bool]:
    """The entries, and whether those left out are zero. If any is tagged, only those are listed."""
    if items is None:
        return {}, False
    if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
        raise sheet.error(1, f"the {kind}s are not a list of objects")
    entries = []
    for item in items:
        label = item.get(name, item.get(tag))
        label = label[0] if isinstance(label, list) and label else label
        entries.append(Entry(1, str(label), [str(item.get(key, "")) for key in keys]))
    tagged = any(tag in item for item in items)
    return sheet.place(kind, _as_in_the_model(sheet, kind, entries), complete=False), not tagged


def _as_in_the_model(sheet: Sheet, kind: Kind, entries: list[Entry]) -> list[Entry]:
    """The entries without the columns that Gurobi adds, and with the one that it takes away.

    It makes a column of each row's range, and of the objective's constant in an LP file. Its own LP
    files hold that constant as a column `Constant`, which it folds back on reading.
    """
    added = {prefix + name for name in sheet.names["row"] for prefix in RANGE_PREFIXES}
    added.add(format_number(abs(sheet.problem.constant)))
    added -= sheet.names["column"].keys() | sheet.names["row"].keys()
    entries = [entry for entry in entries if entry.name not in added]
    j = sheet.names["column"].get(_FOLDED)
    if kind == "column" and j is not None and all(entry.name != _FOLDED for entry in entries):
        _, cost, lower, upper, coefficients, _ = sheet.problem.columns[j]
        if lower == upper == 1 and not coefficients:
            entries.insert(0, Entry(1, _FOLDED, ["1", format_number(cost), "-1"]))
    return entries
