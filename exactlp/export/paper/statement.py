"""The claim of a printed proof, and the problem that it is about."""

from collections import defaultdict
from collections.abc import Iterator

from gmpy2 import mpq

from exactlp.export.argument import cost_form, row_forms
from exactlp.export.paper.document import (
    Block,
    Datum,
    Display,
    Line,
    Linear,
    Paragraph,
    Piece,
    RowName,
    column,
    formula,
    listed,
)
from exactlp.problem import REQUIRED, Column, Problem, Row
from exactlp.proof import Proof, bound_of, objective_of, status_of


def statement(problem: Problem, proof: Proof) -> Iterator[Block]:
    yield Paragraph(["Consider the problem"])
    lines = [Line("maximise" if problem.maximize else "minimise", objective(problem))]
    for row, form in zip(problem.rows, row_forms(problem), strict=True):
        lines += [Line(RowName(row.name), Linear(form), *side) for side in _sides(row)]
    yield Display(lines)
    if conditions := _conditions(problem):
        yield Paragraph(["with ", *conditions, "."])
    if problem.relaxed:
        yield Paragraph(["This is a relaxation: some variables need no longer be integers."])
    yield Paragraph(_claim(problem, proof), "Claim.")


def objective(problem: Problem) -> Linear:
    return Linear(cost_form(problem), problem.constant)


def _conditions(problem: Problem) -> list[Piece]:
    """The bounds and the integrality, with the variables that share them named together."""
    groups: defaultdict[tuple[object, ...], list[int]] = defaultdict(list)
    for j, each in enumerate(problem.columns):
        groups[each.lower, each.upper, each.integer == REQUIRED].append(j)
    pieces: list[Piece] = []
    for *others, last in groups.values():
        pieces += ["; "] * bool(pieces)
        pieces += [piece for j in others for piece in (formula(column(j)), ", ")]
        pieces += _condition(problem.columns[last], last)
    return pieces


def _condition(each: Column, j: int) -> list[Piece]:
    sides = _sides(each)
    words: list[Piece]
    if not sides:
        words = [formula(column(j)), " free"]
    elif len(sides) == 1:
        words = [formula(column(j), *sides[0])]
    else:
        words = [formula(column(j)), " in [", *listed(formula(side) for _, side in sides), "]"]
    return [*words, " and integer"] if each.integer == REQUIRED else words


def _sides(owner: Row | Column) -> list[tuple[str, Datum]]:
    if owner.lower is not None and owner.lower == owner.upper:
        return [("=", Datum(owner.lower))]
    sides = ((">=", owner.lower), ("<=", owner.upper))
    return [(relation, Datum(side)) for relation, side in sides if side is not None]


def _claim(problem: Problem, proof: Proof) -> list[Piece]:
    status, value, bound = status_of(proof), objective_of(proof), bound_of(proof)
    best, past = ("maximum", "above") if problem.maximize else ("minimum", "below")
    if status == "infeasible":
        return ["No point is feasible."]
    if status == "unbounded":
        return [f"The objective is unbounded {past}."]
    if status == "optimal":
        return _about(f"The {best} is ", value)
    claims = _about(f"No feasible point has an objective {past} ", bound)
    attained = _about("Some feasible point has the objective ", value)
    return claims + [" "] * bool(claims and attained) + attained


def _about(words: str, value: mpq | None) -> list[Piece]:
    return [] if value is None else [words, formula(value), "."]
