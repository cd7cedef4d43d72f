"""A problem and a proof, not yet checked, from a certificate file or from a user's vectors."""

import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import cast

from gmpy2 import mpq, mpz

from exactlp.arguments import Modelled, in_rationals
from exactlp.errors import InputError, ReadWarning
from exactlp.files import Path
from exactlp.formats.certificate_writer import pieces
from exactlp.formats.vector_proofs import by_farkas, by_prices, by_ray
from exactlp.inputs import Inputs
from exactlp.numerals import quote
from exactlp.problem import Column, Problem, Row
from exactlp.proof import (
    Crossed,
    Infeasible,
    Optimal,
    Proof,
    Status,
    TreeProof,
    Unbounded,
    Values,
    Vector,
)
from exactlp_check import lp
from exactlp_check.errors import Unusable
from exactlp_check.parse import parse
from exactlp_check.source import read_certificate


@contextmanager
def usable() -> Iterator[None]:
    try:
        yield
    except Unusable as error:
        raise InputError(str(error)) from None


def from_file(path: Path) -> tuple[Problem, Proof]:
    """What the checker's own parser finds in a file."""
    return from_text(*read_certificate(path, lambda text: warnings.warn(text, ReadWarning, 2)))


def from_text(text: str, more: Iterable[str] = ()) -> tuple[Problem, Proof]:
    """What the checker's own parser finds in the text of a certificate."""
    problem, proof = parse(text, more)
    return _problem(problem), _proof(proof)


def from_vectors(
    problem: Problem | Modelled,
    x: Values | None,
    y: Values | None,
    farkas: Values | None,
    ray: Values | None,
) -> tuple[Problem, Proof]:
    """The proof that these vectors make."""
    problem = in_rationals(problem)
    rows, columns, inputs = problem.rows, problem.columns, Inputs()
    point = None if x is None else given(x, columns, "x", inputs)
    proof: Proof
    if y is not None and farkas is None and ray is None:
        proof = by_prices(problem, point, given(y, rows, "y", inputs))
    elif point is not None and ray is not None and farkas is None and y is None:
        proof = by_ray(problem, point, given(ray, columns, "ray", inputs))
    elif farkas is not None and x is None and y is None and ray is None:
        proof = by_farkas(problem, given(farkas, rows, "farkas", inputs))
    else:
        raise InputError("give x and y, or y alone, or farkas, or x and ray")
    # Through text, so that what is accepted here is accepted from a file too.
    return from_text("".join(pieces(problem, proof)))


def given(values: Values, items: Sequence[Row | Column], what: str, inputs: Inputs) -> Vector:
    """A caller's vector, by names or in order."""
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise InputError(f"{what} must be a mapping or a sequence of numbers")
    if isinstance(values, Mapping):
        values = {getattr(key, "name", key): value for key, value in values.items()}
        names = {item.name for item in items}
        for name in values:
            if name not in names:
                raise InputError(f"{what} has the unknown name {quote(str(name))}")
        values = [values.get(item.name, 0) for item in items]
    values = list(values)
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
        case lp.TreeProof(status, objective, point, direction, bound, steps):
            from exactlp.spool import Recording

            vectors = point and _vector(point), direction and _vector(direction)
            claim = cast(Status, status), _side(objective), *vectors, _side(bound)
            return TreeProof(*claim, Recording(steps))


def _vector(vector: lp.Vector) -> Vector:
    return Vector([value or mpz(0) for value in vector.numerators], mpz(vector.denominator))
