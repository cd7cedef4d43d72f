"""An answer that the checker has accepted."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Literal, cast

from gmpy2 import mpq

from exactlp.basis import Basis, Opinion
from exactlp.caveats import Fragility, Loosened
from exactlp.certificate import Certificate
from exactlp.problem import Column, Problem, Row
from exactlp.proof import (
    Infeasible,
    Optimal,
    Proof,
    Status,
    Vector,
    bound_of,
    gap_of,
    objective_of,
    point_of,
    ray_of,
    status_of,
)
from exactlp_check import lp
from exactlp_check.decide import combine_rows, multiply


class ByName(dict[Any, mpq]):
    """Numbers by name. A variable or a constraint, ours or a host's, stands for its name."""

    def __missing__(self, key: object) -> mpq:
        name = getattr(key, "name", None)
        if not isinstance(name, str):
            raise KeyError(key)
        return self[name]

    def __contains__(self, key: object) -> bool:
        return super().__contains__(getattr(key, "name", key))

    def get(self, key: object, default: Any = None, /) -> Any:
        return super().get(getattr(key, "name", key), default)


class Result:
    """What was proved about a problem. All of it is read from `certificate`.

    The vectors map every column's or row's name to an exact number, and are `None` where the status
    has no use for them. A variable or constraint serves as a key too. `basis` is where the solve
    ended, and can start another. An integer program has no `y`, its `basis` is only the slack one,
    and `nodes` counts the cases whose LP its search solved.

    If `loosened` is set, all of this is about the loosened model. `fragility` is set if an LP's
    answer hangs on digits that doubles do not carry; it is a hint, and no part of the proof.
    """

    def __init__(self, certificate: Certificate, basis: Basis, nodes: int | None = None) -> None:
        self.certificate = certificate
        self.basis = basis
        self.nodes = nodes
        self.loosened: Loosened | None = None
        self.fragility: Fragility | None = None
        self._opinion: Opinion | None = None
        self._floats: Literal["decimal", "binary"] = "decimal"  # in a host's expressions

    @property
    def exact(self) -> "Result":
        """The same answer in `gmpy2.mpq`: this result itself, unless `numbers` asked for others."""
        return self

    @property
    def status(self) -> Status:
        """What the certificate proves."""
        return status_of(self.certificate.proof)

    @property
    def objective(self) -> mpq | None:
        """The optimal value, with the model's constant; if `bounded`, that of the best point."""
        return objective_of(self.certificate.proof)

    @property
    def bound(self) -> mpq | None:
        """An objective value that no feasible point beats."""
        return bound_of(self.certificate.proof)

    @property
    def gap(self) -> mpq | None:
        """`|objective - bound| / max(1, |objective|)`."""
        return gap_of(self.certificate.proof)

    @cached_property
    def x(self) -> ByName | None:
        """An optimal point, the best one found, or the feasible point from which the ray starts."""
        x = point_of(self.certificate.proof)
        return x and _named(self.certificate.problem.columns, x)

    @cached_property
    def y(self) -> ByName | None:
        """The rows' shadow prices, in the model's own sense."""
        problem, proof = self.certificate.problem, self.certificate.proof
        return _named(problem.rows, proof.y) if isinstance(proof, Optimal) else None

    @cached_property
    def farkas(self) -> ByName | None:
        """Row multipliers that prove infeasibility; `None` if one row's or column's sides cross."""
        problem, proof = self.certificate.problem, self.certificate.proof
        return _named(problem.rows, proof.farkas) if isinstance(proof, Infeasible) else None

    @cached_property
    def ray(self) -> ByName | None:
        """A direction from `x` that stays feasible and improves the objective without end."""
        ray = ray_of(self.certificate.proof)
        return ray and _named(self.certificate.problem.columns, ray)

    @cached_property
    def reduced_costs(self) -> ByName | None:
        """`c - Aᵀy`: how the optimum changes as a column's active bound rises."""
        problem, proof = self.certificate.problem, self.certificate.proof
        if not isinstance(proof, Optimal):
            return None
        combined, scale = combine_rows(cast(lp.Problem, problem), lp.Vector(*proof.y))
        pairs = zip(problem.columns, combined, strict=True)
        return _named(problem.columns, Vector([c.cost * scale - g for c, g in pairs], scale))

    @cached_property
    def activities(self) -> ByName | None:
        """`Ax`: the value of each row at `x`."""
        problem, x = self.certificate.problem, point_of(self.certificate.proof)
        if x is None:
            return None
        return _named(problem.rows, Vector(*multiply(cast(lp.Problem, problem), lp.Vector(*x))))

    def value(self, expression: object) -> Any:
        """The value at `x` of a variable or expression of a `Model`, or of an adapter's host."""
        if self.x is None:
            cause = "no point is known" if self.status == "bounded" else "the problem is infeasible"
            raise ValueError(f"{cause}, so nothing has a value")
        if hasattr(expression, "_at"):
            return expression._at(self.x)

        from exactlp.hosts.values import value_at

        return value_at(expression, self.x, self._floats)

    def __repr__(self) -> str:
        from exactlp.display.decimals import shortened_fraction

        value = (
            "" if self.objective is None else f", objective {shortened_fraction(self.objective)}"
        )
        notes = f", {self.loosened}" * bool(self.loosened) + ", fragile" * bool(self.fragility)
        return f"<Result: {self.status}{value}{notes}>"

    def __str__(self) -> str:
        from exactlp.display.sections import as_text

        return as_text(self._sections())

    def _repr_html_(self) -> str:
        from exactlp.display.sections import as_html

        return as_html(self._sections())

    def _sections(self) -> Any:
        from exactlp.summary import answer_sections

        problem, proof = self.certificate.problem, self.certificate.proof
        return answer_sections(problem, proof, self.loosened, self.fragility)

    def __reduce__(self) -> tuple[Any, ...]:
        problem, proof = self.certificate.problem, self.certificate.proof
        caveats = {"loosened": self.loosened, "fragility": self.fragility, "_floats": self._floats}
        return _checked_again, (problem, proof, self.basis, self.nodes), caveats


def _checked_again(
    problem: Problem, proof: Proof, basis: Basis, nodes: int | None = None
) -> Result:
    """Pickles name this function."""
    return Result(Certificate(problem, proof), basis, nodes)


def _named(owners: Sequence[Row | Column], vector: Vector) -> ByName:
    values = (mpq(numerator, vector.denominator) for numerator in vector.numerators)
    return ByName(zip((owner.name for owner in owners), values, strict=True))
