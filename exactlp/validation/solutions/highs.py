"""The files of HiGHS: raw, sparse and pretty, and its basis files."""

import re
from itertools import takewhile

from exactlp.basis import AT_LOWER, AT_UPPER, AT_ZERO, BASIC, Basis
from exactlp.formats.highs_basis import parse_highs
from exactlp.formats.source import Source
from exactlp.numerals import quote
from exactlp.validation.claim import USUAL_GAP, Claim, Precision
from exactlp.validation.solutions.digits import precision_of
from exactlp.validation.solutions.sheet import Entry, Kind, Listing, Sheet

READINGS = ("huge",)
_RAW = Precision.of(digits=15, places=12)
_PRETTY = Precision.of(digits=6)
_CODES = {
    "bs": BASIC,
    "lb": AT_LOWER,
    "fx": AT_LOWER,
    "nb": AT_LOWER,
    "ub": AT_UPPER,
    "fr": AT_ZERO,
}
# An index, a status, two bounds, a value, a dual value, a type and a name. Three may be blank.
_PRETTY_LINE = re.compile(
    r"[0-9]+\s+(?:([a-z]{2})\s+)?(\S+)\s+(\S+)\s+(\S+)\s+(?:(-?[0-9]\S*)\s+)?"
    r"(?:(?:continuous|integer|impliedint|semi-\w+)\s+)?(.+)",
    re.IGNORECASE,
)
_COUNT = re.compile(r"#\s+(columns|rows)\s+[0-9]+", re.IGNORECASE)
_BOUND = re.compile(r"objective[\s_]+bound[\s:]+(\S+)", re.IGNORECASE)
_GAP = re.compile(r"mip[\s_]+rel[\s_]+gap[\s:]+(\S+)", re.IGNORECASE)

Block = list[tuple[int, str]]


def read_raw(sheet: Sheet) -> Claim:
    blocks = dict(sheet.sections(r"model\s+status|#\s*(primal|dual)\s+solution\s+values|#\s*basis"))
    primal, dual = blocks.get("# primal solution values"), blocks.get("# dual solution values")
    if not blocks.get("model status"):
        raise sheet.error(sheet.lines[0][0], "expected 'Model status', and the status below it")
    if not primal:
        raise sheet.cut_short("the primal solution values")
    line, wording = blocks["model status"][0]
    claim = Claim(sheet.status(line, wording), wording=wording, readings=READINGS)
    state = primal[0][1].lower()
    has_use = claim.status == "unbounded" or sheet.may_have_point(claim.status)
    if state == "none" or not (claim.status == "optimal" or (has_use and state == "feasible")):
        return claim

    line, objective = sheet.need(r"objective\s+(\S+)", "the objective")
    columns, sparse = _listing(sheet, primal, "column")
    claim = claim._replace(x=sheet.values(columns, 0, _RAW))
    if claim.status == "unbounded":
        return claim
    claim = claim._replace(objective=sheet.number(line, objective[1], _RAW))
    claim = _with_search(sheet, claim, list(takewhile(lambda pair: pair[1][0] != "#", primal)))
    if sparse:
        return claim
    claim = claim._replace(activities=sheet.values(_listing(sheet, primal, "row")[0], 0, _RAW))
    if not dual:
        raise sheet.cut_short("the dual solution values")
    if dual[0][1].lower() == "none":
        claim = claim._replace(integer=True)
    else:
        claim = claim._replace(
            reduced_costs=sheet.values(_listing(sheet, dual, "column")[0], 0, _RAW),
            y=sheet.values(_listing(sheet, dual, "row")[0], 0, _RAW),
        )
    return claim._replace(basis=_basis(sheet, blocks.get("# basis", [])))


def _with_search(sheet: Sheet, claim: Claim, block: Block) -> Claim:
    """The bound and the gap, where the file has them."""
    claim = claim._replace(allowance=USUAL_GAP)
    for line, text in block:
        if found := _BOUND.fullmatch(text):
            claim = claim._replace(bound=sheet.reached(line, found[1], _RAW), integer=True)
        elif found := _GAP.fullmatch(text):
            precision = precision_of([found[1].removesuffix("%")])
            claim = claim._replace(gap=sheet.reached(line, found[1], precision))
    return claim


def refuse_old_raw(sheet: Sheet) -> Claim:
    cause = "the old raw style of HiGHS has no status and no names"
    raise sheet.error(sheet.lines[0][0], f"{cause}: use write_solution_style 0")


def read_basis(sheet: Sheet) -> Claim:
    basis = _basis(sheet, sheet.lines)
    return (
        Claim("limit", wording="no basis")
        if basis is None
        else Claim(basis=basis, readings=READINGS)
    )


def _basis(sheet: Sheet, block: Block) -> Basis | None:
    if len(block) < 2:
        raise sheet.cut_short("the basis")
    if block[1][1].lower() == "none":
        return None
    lines = [""] * block[-1][0]  # each stays in its place, so that errors name the right line
    for line, text in block:
        lines[line - 1] = " ".join(text.split()).title() if _COUNT.fullmatch(text) else text
    lines[block[0][0] - 1] = f"HiGHS {block[0][1].lower().split()[-1]}"
    statuses = parse_highs(Source(sheet.source.name, "\n".join(lines)), sheet.problem)
    return Basis(*map(bytes, statuses))


def _listing(sheet: Sheet, block: Block, kind: Kind) -> tuple[Listing, bool]:
    """The lines under `# Columns n` or `# Rows m`. A negative count marks the sparse style."""
    heading = re.compile(rf"#\s*{kind}s\s+(-?)([0-9]{{1,9}})(\s+sparse)?", re.IGNORECASE)
    for at, (_, text) in enumerate(block):
        if found := heading.fullmatch(text):
            sparse, count = bool(found[1] or found[3]), int(found[2])
            lines = block[at + 1 : at + 1 + count]
            if len(lines) < count:
                raise sheet.cut_short(f"all {count:,} {kind}s")
            entries = [sheet.entry(line, text, 1 + sparse) for line, text in lines]
            return sheet.place(kind, entries, complete=not sparse), sparse
    raise sheet.cut_short(f"the {kind}s")


def read_pretty(sheet: Sheet) -> Claim:
    line, wording = sheet.need(r"model\s+status\s*:\s*(.+)", "the model status")
    claim = Claim(sheet.status(line, wording[1]), wording=wording[1], readings=READINGS)
    if not sheet.may_have_point(claim.status):
        return claim
    claim = _with_search(sheet, claim, [pair for pair in sheet.lines if pair[0] > line])
    if claim.status == "limit" and claim.gap is None:  # only a gap shows that it had a point
        return claim
    line, objective = sheet.need(r"objective\s+value\s*:\s*(\S+)", "the objective value")
    blocks = dict(sheet.sections(r"columns|rows|model\s+status\s*:.*"))
    columns, rows = (_table(sheet, blocks.get(f"{kind}s", []), kind) for kind in ("column", "row"))
    claim = claim._replace(
        objective=sheet.number(line, objective[1], _RAW),
        x=sheet.values(columns, 3, _PRETTY),
        activities=sheet.values(rows, 3, _PRETTY),
    )
    entries = (*columns.values(), *rows.values())
    if not all(entry.fields[4] for entry in entries):  # only branch and bound leaves no duals
        return claim._replace(integer=True)
    has_basis = all(entry.fields[0] for entry in entries)
    return claim._replace(
        reduced_costs=sheet.values(columns, 4, _PRETTY),
        y=sheet.values(rows, 4, _PRETTY),
        basis=sheet.basis(columns, rows, 0, _CODES) if has_basis else None,
    )


def _table(sheet: Sheet, block: Block, kind: Kind) -> Listing:
    entries = []
    for line, text in block[1:]:
        if not (found := _PRETTY_LINE.fullmatch(text)):
            cause = f"expected an index, two bounds, two values and a name, but found {quote(text)}"
            raise sheet.error(line, cause)
        *fields, name = found.groups("")
        entries.append(Entry(line, name, fields))
    listing = sheet.place(kind, entries, complete=True)
    sheet.require_same_sides(kind, listing, 1)
    return listing
