"""The XML solution files of CPLEX."""

import re
from xml.parsers import expat

from exactlp.basis import AT_LOWER, AT_UPPER, AT_ZERO, BASIC
from exactlp.validation.claim import DOUBLE, USUAL_GAP, Claim, Status
from exactlp.validation.solutions.sheet import Entry, Kind, Listing, Sheet
from exactlp.validation.start import with_nearest_sides

READINGS = ("negative-upper", "huge")
_CODES = {"bs": BASIC, "ll": AT_LOWER, "ul": AT_UPPER, "sb": AT_ZERO, "fr": AT_ZERO}
# For CPLEX, "unbounded" means that there is a ray. It does not say that there is a point.
_STATUSES: dict[str, Status] = {
    "1": "optimal",
    "2": "dual infeasible",
    "3": "infeasible",
    "4": "infeasible or unbounded",
    "101": "optimal",
    "102": "optimal",  # within its gap
    "103": "infeasible",
    "118": "dual infeasible",
    "119": "infeasible or unbounded",
}

Element = tuple[int, dict[str, str]]


def read(sheet: Sheet) -> Claim:
    elements = _elements(sheet)
    if len(elements["header"]) != 1:
        raise sheet.error(1, f"expected one solution, but found {len(elements['header'])} headers")
    line, header = elements["header"][0]
    wording = header.get("solutionstatusstring", "")
    claim = Claim(_status(sheet, line, header), wording=wording, readings=READINGS)
    allowance = USUAL_GAP._replace(unstated=header.get("solutionstatusvalue") == "102")
    claim = claim._replace(integer="mipnodes" in header, allowance=allowance)
    # The levels are 1 for all, 2 for integer columns, 3 for nonzeros and 4 for nonzero integers.
    level = header.get("writelevel", "1")
    is_feasible = claim.status != "limit" or (claim.integer and header.get("primalfeasible") == "1")
    has_point = sheet.may_have_point(claim.status) and is_feasible
    complete = has_point and level in ("0", "1")
    variables = _entries(sheet, "column", elements["variable"], "value", "reducedcost")
    constraints = _entries(sheet, "row", elements["constraint"], "slack", "dual")
    columns = sheet.place("column", variables, complete=complete)
    rows = sheet.place("row", constraints, complete=complete and bool(constraints))
    if not has_point:
        return claim
    if "objectivevalue" in header:
        claim = claim._replace(objective=sheet.number(line, header["objectivevalue"], DOUBLE))
    if (only_integers := level in ("2", "4")) and not sheet.is_integer:
        return claim
    x = sheet.values(columns, 0, DOUBLE)
    claim = claim._replace(x=x, only_integers=only_integers)
    if rows and _all_have(rows, 1):
        d = sheet.values(columns, 1, DOUBLE) if _all_have(columns, 1) else None
        claim = claim._replace(y=sheet.values(rows, 1, DOUBLE), reduced_costs=d)
    if complete and rows and _all_have(rows, 2) and _all_have(columns, 2):
        basis = with_nearest_sides(sheet.problem, sheet.basis(columns, rows, 2, _CODES), x)
        claim = claim._replace(basis=basis)
    return claim


def _status(sheet: Sheet, line: int, header: dict[str, str]) -> Status | None:
    wording = header.get("solutionstatusstring")
    coded = _STATUSES.get(header.get("solutionstatusvalue", ""), "limit")
    if "solutionstatusvalue" not in header:
        return None if wording is None else sheet.status(line, wording)
    if wording and wording.lower() in ("optimal", "infeasible", "unbounded"):
        worded = sheet.status(line, wording)
        return "dual infeasible" if worded == "unbounded" else worded
    return coded


def _elements(sheet: Sheet) -> dict[str, list[Element]]:
    """The line and the attributes of each element that matters."""
    found: dict[str, list[Element]] = {"header": [], "variable": [], "constraint": []}
    text = sheet.source.text
    skipped = text.count("\n", 0, len(text) - len(text.lstrip()))
    parser = expat.ParserCreate()

    def start(name: str, attributes: dict[str, str]) -> None:
        if name.lower() in found:
            lowered = {key.lower(): value for key, value in attributes.items()}
            found[name.lower()].append((parser.CurrentLineNumber + skipped, lowered))

    def refuse(*_: object) -> None:
        cause = "a DOCTYPE is refused: CPLEX writes none, and entities are never expanded"
        raise sheet.error(parser.CurrentLineNumber + skipped, cause)

    parser.StartElementHandler, parser.StartDoctypeDeclHandler = start, refuse
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        cause = f"the XML is damaged or cut short: {expat.ErrorString(error.code)}"
        raise sheet.error(error.lineno + skipped, cause) from None
    return found


def _entries(sheet: Sheet, kind: Kind, elements: list[Element], *keys: str) -> list[Entry]:
    entries = []
    for line, given in elements:
        name, index = given.get("name", ""), given.get("index", "")
        if not name and re.fullmatch("[0-9]{1,9}", index):
            name = sheet.name_at(kind, line, int(index))
        entries.append(Entry(line, name, [given.get(key, "").strip() for key in (*keys, "status")]))
    return entries


def _all_have(listing: Listing, field: int) -> bool:
    return all(entry.fields[field] for entry in listing.values())
