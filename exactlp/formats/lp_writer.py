"""Writing a CPLEX LP file, in the part of the syntax that other programs read too."""

import re
from collections.abc import Iterable, Iterator

from gmpy2 import mpq

from exactlp.formats.lp_tokens import HEADING, is_name
from exactlp.formats.names import NameRules, with_writable_names
from exactlp.formats.output import Output
from exactlp.formats.rules import INFINITY_WORDS, ZERO
from exactlp.problem import Column, Problem, Row, unused_name

_WIDTH = 100
_RESERVED = {*INFINITY_WORDS, "subject", "such", "lazy", "user"}  # these begin two-word headings
_LABEL = re.compile(r"[^ :<>=\\]+")
# CPLEX takes `e`, `e1` and `eel` for exponents; HiGHS takes a leading `inf` or `nan` for a number.
_MISTAKEN = r"(?i:e[0-9.e]|inf|nan|(?:e|free|scenario)$)"
_PORTABLE = re.compile(rf"(?!{_MISTAKEN})[A-Za-z0-9!\"#$%&(),.;?@_`'{{}}~]{{1,255}}")
_CONSTANT = (
    "Gurobi takes the objective's constant for a column, CLP may negate it, SoPlex drops it, "
    "and GLPK and QSopt_ex refuse it; all read the cost of a column that is fixed at 1"
)


def lp_lines(problem: Problem, output: Output) -> Iterator[str]:
    rules = NameRules("an LP file", _is_label, _is_variable, _is_portable)
    problem = with_writable_names(problem, rules, output)
    if problem.name:
        yield f"\\ Problem name: {problem.name}\n"
    yield "Maximize\n" if problem.maximize else "Minimize\n"
    # Every column is here, even at no cost: the first mention fixes its place.
    objective = [_term(column.cost, column.name, output) for column in problem.columns]
    if problem.constant:
        output.notes["constant"] = _CONSTANT
    if problem.constant or not objective:
        objective.append(_term(problem.constant, "", output))
    yield from _wrapped([f"{problem.objective_name}:", *objective])
    yield "Subject To\n"
    yield from _constraints(problem, output)
    if bounds := [line for column in problem.columns if (line := _bound(column, output))]:
        yield "Bounds\n"
        yield from bounds
    if any(column.integer for column in problem.columns):
        yield "Generals\n"
        yield from _wrapped(column.name for column in problem.columns if column.integer)
    yield "End\n"


def _is_label(name: str) -> bool:
    return _LABEL.fullmatch(name) is not None


def _is_variable(name: str) -> bool:
    """Some words are headings only at the margin, where no name is written."""
    return is_name(name) and name.lower() not in _RESERVED and not HEADING.fullmatch(f" {name}")


def _is_portable(name: str) -> bool:
    return _PORTABLE.fullmatch(name) is not None and _is_variable(name)


def _term(value: mpq, name: str, output: Output) -> str:
    text = output.number(value)
    sign, size = ("-", text[1:]) if text[0] == "-" else ("+", text)
    return f"{sign} {name}" if size == "1" and name else f"{sign} {size} {name}".rstrip()


def _wrapped(pieces: Iterable[str]) -> Iterator[str]:
    """Lines of the pieces. A label is never left alone, where it could pass for a heading."""
    line = ""
    for count, piece in enumerate(pieces):
        if count > 1 and len(line) + len(piece) >= _WIDTH:
            yield line + "\n"
            line = "  "
        line += " " + piece
    yield line + "\n"


def _constraints(problem: Problem, output: Output) -> Iterator[str]:
    sums: list[list[str]] = [[] for _ in problem.rows]
    for column in problem.columns:
        for index, value in column.entries.items():
            sums[index].append(_term(value, column.name, output))
    nothing = [_term(ZERO, problem.columns[0].name if problem.columns else "", output)]
    taken = {problem.objective_name, *(row.name for row in problem.rows)}
    for row, terms in zip(problem.rows, sums, strict=True):
        first, *second = _relations(row, output)
        yield from _wrapped([f"{row.name}:", *(terms or nothing), first])
        if second:
            # Few programs read `l <= sum <= u`. The comment has our reader join the rows again.
            twin = unused_name(f"{row.name}_upper", taken)
            taken.add(twin)
            yield f"\\ range: {row.name} {twin}\n"
            yield from _wrapped([f"{twin}:", *(terms or nothing), *second])


def _relations(row: Row, output: Output) -> list[str]:
    if row.lower is not None and row.lower == row.upper:
        return [f"= {output.side(row.lower)}"]
    sides = ((">=", row.lower), ("<=", row.upper))
    finite = [f"{relation} {output.side(side)}" for relation, side in sides if side is not None]
    return finite or [">= -1e30"]  # GLPK does not read `-inf` here


def _bound(column: Column, output: Output) -> str:
    name, lower, upper = column.name, column.lower, column.upper
    if upper is None:
        if lower is None:
            return f" {name} free\n"
        return f" {output.side(lower)} <= {name}\n" if lower else ""  # QSopt_ex reads no `>=` here
    if lower == upper:
        return f" {name} = {output.side(upper)}\n"
    return f" {'-inf' if lower is None else output.side(lower)} <= {name} <= {output.side(upper)}\n"
