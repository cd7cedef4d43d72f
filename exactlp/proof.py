"""What the solver claims, before the checker has seen it. certificates/SPEC.md says what holds."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from gmpy2 import mpq, mpz

Values = Mapping[str, object] | Iterable[object]  # a vector as a caller gives it


class Vector(NamedTuple):
    """A dense rational vector over one positive denominator, not in lowest terms."""

    numerators: Sequence[mpz | mpq]
    denominator: mpz


class Optimal(NamedTuple):
    """A feasible point, and shadow prices in the model's own sense whose bound it attains."""

    objective: mpq
    x: Vector
    y: Vector


class Infeasible(NamedTuple):
    """Farkas multipliers: positive on a row's lower side, negative on its upper."""

    farkas: Vector


class Crossed(NamedTuple):
    """One row or column whose lower side lies above its upper."""

    kind: Literal["row", "column"]
    position: int


class Unbounded(NamedTuple):
    """A feasible point, and a ray along which the objective improves."""

    x: Vector
    ray: Vector


Proof = Optimal | Infeasible | Crossed | Unbounded
Status = Literal["optimal", "infeasible", "unbounded"]


def status_of(proof: Proof) -> Status:
    if isinstance(proof, Optimal):
        return "optimal"
    return "unbounded" if isinstance(proof, Unbounded) else "infeasible"
