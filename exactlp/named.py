"""The parts of a proof, with the names of the rows and columns that they speak of."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gmpy2 import mpq, mpz

from exactlp.problem import Column, Problem, Row
from exactlp.proof import (
    Crossed,
    Infeasible,
    Optimal,
    Proof,
    TreeProof,
    Unbounded,
    Vector,
    objective_of,
    status_of,
)


class NamedVector(NamedTuple):
    """One vector of a proof, with the rows or columns that it speaks of."""

    key: str
    title: str
    owners: Sequence[Row | Column]
    vector: Vector

    def nonzeros(self) -> Iterator[tuple[str, mpz, mpz]]:
        """Each name with its numerator and denominator, not in lowest terms."""
        common = self.vector.denominator
        for owner, value in zip(self.owners, self.vector.numerators, strict=True):
            if value:
                own = value.denominator
                yield owner.name, value.numerator, own * common if own > 1 else common


def vectors(problem: Problem, proof: Proof) -> list[NamedVector]:
    rows, columns = problem.rows, problem.columns
    match proof:
        case Optimal(_, x, y):
            return [
                NamedVector("x", "Values", columns, x),
                NamedVector("y", "Shadow prices", rows, y),
            ]
        case Infeasible(farkas):
            return [NamedVector("farkas", "Farkas multipliers", rows, farkas)]
        case Unbounded(x, ray) | TreeProof(x=Vector() as x, ray=Vector() as ray):
            return [
                NamedVector("x", "Feasible point", columns, x),
                NamedVector("ray", "Improving ray", columns, ray),
            ]
        case TreeProof(x=Vector() as x):
            return [NamedVector("x", "Values", columns, x)]
        case _:
            return []


def figures(problem: Problem, proof: Proof) -> Iterator[tuple[str, str, mpq]]:
    """The objective and the bound, as far as they say something: a key, a meaning and a value."""
    objective, best = objective_of(proof), "maximum" if problem.maximize else "minimum"
    if objective is not None:
        yield "objective", best if status_of(proof) == "optimal" else "best found", objective
    if isinstance(proof, TreeProof) and proof.bound is not None:
        yield "bound", f"no point is {'above' if problem.maximize else 'below'} it", proof.bound


def crossed_owner(problem: Problem, proof: Crossed) -> Row | Column:
    return (problem.rows if proof.kind == "row" else problem.columns)[proof.position]
