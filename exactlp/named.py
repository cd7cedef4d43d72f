"""The parts of a proof, with the names of the rows and columns that they speak of."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gmpy2 import mpz

from exactlp.problem import Column, Problem, Row
from exactlp.proof import Crossed, Infeasible, Optimal, Proof, Unbounded, Vector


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
        case Unbounded(x, ray):
            return [
                NamedVector("x", "Feasible point", columns, x),
                NamedVector("ray", "Improving ray", columns, ray),
            ]
        case Crossed():
            return []


def crossed_owner(problem: Problem, proof: Crossed) -> Row | Column:
    return (problem.rows if proof.kind == "row" else problem.columns)[proof.position]
