"""MPS basis files. They hold no status, and any values in them are ignored."""

from exactlp.basis import BASIC, Basis
from exactlp.formats.basis_file import is_ranged, parse_basis
from exactlp.formats.source import Source
from exactlp.problem import Column, Problem
from exactlp.validation.claim import ZERO, Claim
from exactlp.validation.solutions.sheet import Sheet

_GUROBI = r"name(?:\s.*)?\s([0-9]{1,9})\s+variables\s+([0-9]{1,9})\s+constraints"
_CPLEX = r"name\s.*\srows\s+([0-9]{1,9})\s+cols\s+[0-9]+"
_WHICH_SIDE = (
    "a basis from Gurobi does not say at which side a ranged row rests, and this one fails as "
    "read; give its JSON solution, written with JSONSolDetail=1"
)


def read(sheet: Sheet) -> Claim:
    from_clp = sheet.find(r"name\s.*values") is not None
    readings = ("negative-upper", "no-sense in mps") if from_clp else ("negative-upper",)
    gurobi = sheet.find(_GUROBI)
    if stated := gurobi or sheet.find(_CPLEX):
        count, ours = int(stated[1].groups()[-1]), len(sheet.problem.rows)
        if count not in (ours, len(sheet.binding("row"))):
            raise sheet.foreign(stated[0], f"it has {count:,} rows, and the model has {ours:,}")
    problem = _with_their_names(sheet, from_gurobi=gurobi is not None)
    if gurobi is not None and int(gurobi[1][1]) > len(problem.columns):
        basis = _with_ranges_as_columns(sheet.source, problem)
        return Claim(basis=basis, readings=readings, doubt=_WHICH_SIDE)
    return Claim(basis=parse_basis(sheet.source, problem), readings=readings)


def _with_their_names(sheet: Sheet, *, from_gurobi: bool) -> Problem:
    """The model under the names that the file uses.

    CLP drops the spaces in a name. Each program numbers unnamed rows in its own way.
    """
    words = set(sheet.source.text.split())
    problem = sheet.problem
    taken = {row.name for row in problem.rows} | {column.name for column in problem.columns}

    def as_written(name: str, *made_up: str) -> str:
        others = (other for other in (name.replace(" ", ""), *made_up) if other in words)
        other = next(others, name)
        return name if other in taken else other

    rows = []
    for i, row in enumerate(problem.rows):
        made_up = [f"R{i}"] if from_gurobi else [f"cons{i}", f"C{i + 1}", f"C{i + 1:07}"]
        rows.append(row._replace(name=as_written(row.name, *made_up * sheet.is_unnamed(i))))
    columns = (c._replace(name=as_written(c.name)) for c in problem.columns)
    return problem._replace(rows=tuple(rows), columns=tuple(columns))


def _with_ranges_as_columns(source: Source, problem: Problem) -> Basis:
    """Gurobi makes a ranged row an equation, with a column for its distance from one side.

    That is the lower side only for a row of type G, and a `Problem` does not keep the type.
    """
    ranged = [i for i, row in enumerate(problem.rows) if is_ranged(row)]
    added = (Column(f"MPS_Rg{problem.rows[i].name}", ZERO, ZERO, ZERO, {}) for i in ranged)
    basis = parse_basis(source, problem._replace(columns=(*problem.columns, *added)))
    n, rows = len(problem.columns), bytearray(basis.rows)
    for i, status in zip(ranged, basis.columns[n:], strict=True):
        if rows[i] != BASIC:
            rows[i] = status
    return Basis(basis.columns[:n], bytes(rows))
