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


Status = Literal["optimal", "infeasible", "unbounded", "bounded"]


class TreeProof(NamedTuple):
    """A proof of version 2: about an integer program, or of a bound. `steps` are lines of text."""

    status: Status
    objective: mpq | None = None
    x: Vector | None = None
    ray: Vector | None = None
    bound: mpq | None = None
    steps: Iterable[str] = ()


LinearProof = Optimal | Infeasible | Crossed | Unbounded
Proof = LinearProof | TreeProof


def status_of(proof: Proof) -> Status:
    if isinstance(proof, TreeProof):
        return proof.status
    if isinstance(proof, Optimal):
        return "optimal"
    return "unbounded" if isinstance(proof, Unbounded) else "infeasible"


def objective_of(proof: Proof) -> mpq | None:
    return proof.objective if isinstance(proof, Optimal | TreeProof) else None


def point_of(proof: Proof) -> Vector | None:
    return proof.x if isinstance(proof, Optimal | Unbounded | TreeProof) else None


def ray_of(proof: Proof) -> Vector | None:
    return proof.ray if isinstance(proof, Unbounded | TreeProof) else None


def bound_of(proof: Proof) -> mpq | None:
    """The objective value that no feasible point beats."""
    if isinstance(proof, TreeProof) and proof.status == "bounded":
        return proof.bound
    return objective_of(proof)


def gap_of(proof: Proof) -> mpq | None:
    objective, bound = objective_of(proof), bound_of(proof)
    if objective is None or bound is None:
        return None
    return abs(objective - bound) / max(mpq(1), abs(objective))
