"""A problem and a proof, not yet checked, from a certificate file or from a user's vectors."""

import warnings
from collections.abc import Iterable, Mapping, Sequence

from gmpy2 import mpq, mpz

from exactlp.arguments import in_rationals
from exactlp.errors import InputError, ReadWarning
from exactlp.files import Path
from exactlp.formats.certificate_writer import pieces
from exactlp.inputs import Inputs
from exactlp.numerals import quote
from exactlp.problem import Column, Problem, Row
from exactlp.proof import Crossed, Infeasible, Optimal, Proof, Unbounded, Values, Vector
from exactlp_check import lp
from exactlp_check.errors import Unusable
from exactlp_check.parse import parse
from exactlp_check.source import read_text


def from_file(path: Path) -> tuple[Problem, Proof]:
    """What the checker's own parser finds in a file."""
    try:
        return from_text(read_text(path, lambda message: warnings.warn(message, ReadWarning, 2)))
    except Unusable as error:
        raise InputError(str(error)) from None


def from_text(text: str) -> tuple[Problem, Proof]:
    """What the checker's own parser finds in the text of a certificate."""
    problem, proof = parse(text)
    return _problem(problem), _proof(proof)


def from_vectors(
    problem: Problem, x: Values | None, y: Values | None, farkas: Values | None, ray: Values | None
) -> tuple[Problem, Proof]:
    """The proof that these vectors make."""
    problem = in_rationals(problem)
    rows, columns = problem.rows, problem.columns
    proof: Proof
    if x is not None and y is not None and farkas is None and ray is None:
        point = _given(x, columns, "x")
        costs = (column.cost * v for column, v in zip(columns, point.numerators, strict=True))
        proof = Optimal(sum(costs, problem.constant), point, _given(y, rows, "y"))
    elif x is not None and ray is not None and farkas is None and y is None:
        proof = Unbounded(_given(x, columns, "x"), _given(ray, columns, "ray"))
    elif farkas is not None and x is None and y is None and ray is None:
        proof = Infeasible(_given(farkas, rows, "farkas"))
    else:
        raise InputError("give x and y, or farkas, or x and ray")
    # Through text, so that what is accepted here is accepted from a file too.
    return from_text("".join(pieces(problem, proof)))


def _given(values: Values, items: Sequence[Row | Column], what: str) -> Vector:
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise InputError(f"{what} must be a mapping or a sequence of numbers")
    if isinstance(values, Mapping):
        names = {item.name for item in items}
        for name in values:
            if name not in names:
                raise InputError(f"{what} has the unknown name {quote(str(name))}")
        values = [values.get(item.name, 0) for item in items]
    values, inputs = list(values), Inputs()
    if len(values) != len(items):
        raise InputError(f"{what} has {len(values)} entries, and needs {len(items)}")
    pairs = zip(items, values, strict=True)
    return Vector([inputs.number(v, f"{what}[{quote(item.name)}]") for item, v in pairs], mpz(1))


def _problem(problem: lp.Problem) -> Problem:
    rows = tuple(Row(name, _side(lower), _side(upper)) for name, lower, upper in problem.rows)
    columns = tuple(
        Column(name, mpq(cost), _side(lower), _side(upper), _entries(entries), integer)
        for name, cost, lower, upper, entries, integer in problem.columns
    )
    labels = problem.name, problem.objective_name
    return Problem(rows, columns, problem.maximize, mpq(problem.constant), *labels)


def _side(side: lp.Number | None) -> mpq | None:
    return None if side is None else mpq(side)


def _entries(entries: dict[int, lp.Number]) -> dict[int, mpq]:
    return {i: mpq(value) for i, value in entries.items() if value}


def _proof(proof: lp.Proof) -> Proof:
    match proof:
        case lp.Optimal(objective, x, y):
            return Optimal(mpq(objective), _vector(x), _vector(y))
        case lp.Farkas(farkas):
            return Infeasible(_vector(farkas))
        case lp.Crossed(kind, position):
            return Crossed("row" if kind == "row" else "column", position)
        case lp.Unbounded(x, ray):
            return Unbounded(_vector(x), _vector(ray))


def _vector(vector: lp.Vector) -> Vector:
    return Vector([value or mpz(0) for value in vector.numerators], mpz(vector.denominator))
