"""Writing an MPS file. Where names and numbers fit, the file is both fixed and free."""

from collections.abc import Iterator

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.formats.mps_layout import NAME_WIDTH, NUMBER_WIDTH, join_fixed
from exactlp.formats.names import NameRules, with_writable_names
from exactlp.formats.output import Output
from exactlp.numerals import quote
from exactlp.problem import Column, Problem, Row

# HiGHS takes these names for a set or for a heading, wherever they stand.
_SETS = {"RHS", "BND"}
_HEADINGS = {"NAME", "OBJSENSE", "QSECTION", "QCMATRIX", "CSECTION"}
_CONSTANT = (
    "GLPK and lp_solve read the objective's constant with the opposite sign, "
    "and SoPlex and QSopt_ex drop it"
)


def mps_lines(problem: Problem, format: str, output: Output) -> Iterator[str]:
    """The lines of the file. The format `mps` is free unless a name has a space."""
    if format == "fixed-mps":
        rules = NameRules("fixed MPS", _fits_fixed, _fits_fixed, _is_portable)
    elif format == "mps" and not output.rename and _has_spaces(problem):
        form = "fixed MPS, which names with spaces call for,"
        rules = NameRules(form, _fits_fixed, _fits_fixed, _is_portable)
    else:
        rules = NameRules("free MPS", _fits_free, _fits_free, _is_portable)
    if rules.holds_row is _fits_fixed:
        output.width = NUMBER_WIDTH
    problem = with_writable_names(problem, rules, output)

    yield f"NAME          {problem.name}".rstrip() + "\n"
    if problem.maximize:
        output.notes["sense"] = "GLPK refuses the OBJSENSE section, and CLP minimises regardless"
        yield "OBJSENSE\n    MAX\n"
    yield "ROWS\n"
    yield join_fixed("N", problem.objective_name)
    for row in problem.rows:
        yield join_fixed(_row_type(row), row.name)
    yield "COLUMNS\n"
    yield from _columns(problem, output)
    yield "RHS\n"
    yield from _right_hand_sides(problem, output)
    ranges = [
        join_fixed("", "RNG", row.name, output.side(row.upper - row.lower))
        for row in problem.rows
        if row.lower is not None and row.upper is not None and row.lower != row.upper
    ]
    if ranges:
        yield "RANGES\n"
        yield from ranges
    bounds = [
        join_fixed(kind, "BND", column.name, "" if value is None else output.side(value))
        for column in problem.columns
        for kind, value in _bounds(column)
    ]
    if bounds:
        yield "BOUNDS\n"
        yield from bounds
    yield "ENDATA\n"


def _has_spaces(problem: Problem) -> bool:
    names = [row.name for row in problem.rows] + [column.name for column in problem.columns]
    return any(" " in name for name in (problem.objective_name, *names))


def _fits_free(name: str) -> bool:
    return " " not in name


def _fits_fixed(name: str) -> bool:
    return len(name) <= NAME_WIDTH and not name.startswith("* ")


def _is_portable(name: str) -> bool:
    if name in _SETS or name.upper() in _HEADINGS or name == "'MARKER'":
        return False
    return name.isascii() and len(name) <= 255 and name[0] not in "$*"


def _row_type(row: Row) -> str:
    if row.lower is None:
        return "N" if row.upper is None else "L"
    if row.upper is not None and row.lower > row.upper:
        raise InputError(
            f"the sides of row {quote(row.name)} cross, which MPS cannot express; write an LP file"
        )
    return "E" if row.lower == row.upper else "G"


def _marker(start: bool) -> str:
    return f"    MARKER    'MARKER'                 '{'INTORG' if start else 'INTEND'}'\n"


def _columns(problem: Problem, output: Output) -> Iterator[str]:
    rows = [f"{row.name:8}  " for row in problem.rows]
    marked = False
    for column in problem.columns:
        if bool(column.integer) != marked:
            marked = not marked
            yield _marker(marked)
        if column.cost or not column.entries:
            yield join_fixed("", column.name, problem.objective_name, output.number(column.cost))
        start = f"    {column.name:8}  "
        for index, value in column.entries.items():
            yield f"{start}{rows[index]}{output.number(value):>12}\n"
    if marked:
        yield _marker(False)


def _right_hand_sides(problem: Problem, output: Output) -> Iterator[str]:
    if problem.constant:
        output.notes["constant"] = _CONSTANT
        yield join_fixed("", "RHS", problem.objective_name, output.number(-problem.constant))
    for row in problem.rows:
        if side := row.upper if row.lower is None else row.lower:
            yield join_fixed("", "RHS", row.name, output.side(side))


def _bounds(column: Column) -> Iterator[tuple[str, mpq | None]]:
    """Records that leave nothing to a default on which readers differ."""
    lower, upper = column.lower, column.upper
    if lower == upper:
        yield "FR" if lower is None else "FX", lower
        return
    if column.integer and lower and upper is not None:
        yield from [("LO", lower), ("UP", upper)]  # at LO, SCIP drops an integer's upper bound
        return
    if lower is None:
        yield "MI", None
    if upper is not None:
        yield "UP", upper
    elif column.integer:
        yield "PL", None
    # After UP, because some readers drop the lower bound on meeting a negative upper one.
    if lower is not None and (lower or (upper is not None and upper < 0)):
        yield "LO", lower
