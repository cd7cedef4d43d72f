"""What the two solution formats of GLPK share."""

from gmpy2 import mpq

from exactlp.basis import AT_LOWER, AT_UPPER, AT_ZERO, BASIC
from exactlp.validation.claim import USUAL_GAP, Claim, Precision
from exactlp.validation.solutions.sheet import Listing, Sheet

READINGS = ("constant-sign in mps", "marked-binary in mps")
_CODES = {"b": BASIC, "l": AT_LOWER, "s": AT_LOWER, "u": AT_UPPER, "f": AT_ZERO}
_CODES |= {f"n{code}": status for code, status in _CODES.items()}
_DROPPED = mpq(1, 10**9)  # a solver may have read a smaller entry as zero


def require_same_model(sheet: Sheet, prefix: str) -> None:
    problem = sheet.problem
    if sense := sheet.find(prefix + r"objective:.*\((max|min)imum\)"):
        word = sense[1][1].lower()
        if (word == "max") != problem.maximize:
            raise sheet.foreign(sense[0], f"the objective was {word}imised, against the model")
    if stated := sheet.find(prefix + r"columns:\s*([0-9]{1,12})(\s.*)?"):
        require_columns(sheet, stated[0], int(stated[1][1]))
    if stated := sheet.find(prefix + r"non-zeros:\s*([0-9]{1,12})"):
        count, ours = int(stated[1][1]), problem.nonzeros
        most = ours + len(problem.columns)  # with the costs
        if count != ours and not _fewest(sheet) <= count <= most:
            cause = f"it has {count:,} nonzeros, and the model has {ours:,}"
            raise sheet.foreign(stated[0], cause)


def require_columns(sheet: Sheet, line: int, count: int) -> None:
    if count != (ours := len(sheet.problem.columns)):
        raise sheet.foreign(line, f"it has {count:,} columns, and the model has {ours:,}")


def _fewest(sheet: Sheet) -> int:
    kept = set(sheet.binding("row"))
    entries = (entry for column in sheet.problem.columns for entry in column.entries.items())
    return sum(i in kept and abs(value) > _DROPPED for i, value in entries)


def has_point(sheet: Sheet, claim: Claim) -> bool:
    """Whether the file holds an optimum, or the best point of a search that stopped."""
    stopped = claim.wording.lower().split() == ["integer", "non-optimal"]
    return claim.status == "optimal" or (stopped and sheet.is_integer)


def with_numbers(
    sheet: Sheet, claim: Claim, columns: Listing, rows: Listing, precision: Precision, method: str
) -> Claim:
    """Each entry's fields are its basis status, value and dual value. Two may be blank."""
    claim = claim._replace(integer=method == "mip")
    if method == "ipt" and claim.status == "infeasible":  # it shows only that no optimum exists
        return claim._replace(status="infeasible or unbounded")
    if claim.status == "unbounded" or has_point(sheet, claim):
        claim = claim._replace(x=sheet.values(columns, 1, precision))
    if not has_point(sheet, claim):
        return claim
    if (stated := sheet.find(r"(?:c\s+)?rows:\s*([0-9]{1,12})")) and int(stated[1][1]) > len(rows):
        claim = claim._replace(allowance=USUAL_GAP)  # HiGHS counts the objective as a row
    claim = claim._replace(activities=sheet.values(rows, 1, precision))
    entries = (*columns.values(), *rows.values())
    if not all(entry.fields[2] for entry in entries):
        return claim
    has_basis = all(entry.fields[0] for entry in entries)
    return claim._replace(
        y=sheet.values(rows, 2, precision),
        reduced_costs=sheet.values(columns, 2, precision),
        basis=sheet.basis(columns, rows, 0, _CODES) if has_basis else None,
    )
