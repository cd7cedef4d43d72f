"""A problem and the kinds of proof about it, as SPEC.md defines them."""

from collections.abc import Iterable, Sequence
from typing import Any, Final, Literal, NamedTuple, TypeAlias

# An exact rational: int or Fraction, or gmpy2's mpz or mpq. They share no static type.
Number: TypeAlias = Any

REQUIRED: Final = "required"


class Row(NamedTuple):
    """The constraint `lower <= a.x <= upper`. `None` is an infinite side."""

    name: str
    lower: Number | None
    upper: Number | None


class Column(NamedTuple):
    """A variable. `entries` maps row positions to coefficients.

    It must be whole if `integer` is REQUIRED. True is only a label: declared so, but relaxed.
    """

    name: str
    cost: Number
    lower: Number | None
    upper: Number | None
    entries: dict[int, Number]
    integer: bool | Literal["required"] = False


class Problem(NamedTuple):
    """Minimise or maximise `c.x + constant` over x within the rows and the bounds."""

    rows: Sequence[Row]
    columns: Sequence[Column]
    maximize: bool
    constant: Number
    name: str
    objective_name: str


class Vector(NamedTuple):
    """Entry k is `numerators[k] / denominator`."""

    numerators: Sequence[Number]
    denominator: Number


class Optimal(NamedTuple):
    """The optimum, a point that attains it, and row multipliers that show it to be the best."""

    objective: Number
    x: Vector
    y: Vector


class Farkas(NamedTuple):
    """Row multipliers that add up to a contradiction."""

    farkas: Vector


class Crossed(NamedTuple):
    """A row or a column whose own sides contradict each other."""

    kind: str
    position: int


class Unbounded(NamedTuple):
    """A feasible point, and a direction in which the objective improves for ever."""

    x: Vector
    ray: Vector


# The parts that a proof of version 2 may have, by its status.
TREE_PARTS: Final[dict[str, list[tuple[str, ...]]]] = {
    "optimal": [("objective", "x")],
    "infeasible": [()],
    "unbounded": [("x", "ray")],
    "bounded": [("bound",), ("objective", "x"), ("bound", "objective", "x")],
}


class TreeProof(NamedTuple):
    """A proof of version 2. The parts that its status has no use for are None."""

    status: str
    objective: Number | None
    x: Vector | None
    ray: Vector | None
    bound: Number | None
    steps: Iterable[str]

    @property
    def cutoff(self) -> Number | None:
        """The objective value that no feasible point is said to beat."""
        return self.objective if self.status == "optimal" else self.bound

    @property
    def needs_refutation(self) -> bool:
        return self.status == "infeasible" or self.cutoff is not None


Proof: TypeAlias = Optimal | Farkas | Crossed | Unbounded | TreeProof
