"""A conflict as the caller sees it, with the points that show each member to be needed."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from gmpy2 import mpq, mpz

from exactlp.analysis.conflict.members import Kind, Member, Side, only
from exactlp.analysis.conflict.text import conflict_lines
from exactlp.analysis.solving import ZERO, along, nonzeros
from exactlp.caveats import Fragility
from exactlp.certificate import Certificate
from exactlp.problem import Column, Problem, Row
from exactlp.proof import Infeasible, Vector

_NIL = mpz(0)


class Witness(NamedTuple):
    """A point, zeros left out, that satisfies all of a conflict but this side of a row or bound."""

    kind: Kind
    name: str
    side: Side
    x: dict[str, mpq]


class Point(NamedTuple):
    """A witness as `origin + step * edge`. Written out, a dense row's would fill the memory."""

    variable: int  # columns first, then rows
    side: Side
    origin: Vector
    edge: Mapping[int, mpz | mpq] = {}
    step: mpq = ZERO

    def vector(self) -> Vector:
        edge = [self.edge.get(k, _NIL) for k in range(len(self.origin.numerators))]
        return along(self.origin, Vector(edge, mpz(1)), self.step)

    def rest_of(self, problem: Problem) -> Problem:
        """What this point must meet: the problem without one side of one variable."""
        rows, columns, j = list(problem.rows), list(problem.columns), self.variable
        other: Side = "upper" if self.side == "lower" else "lower"
        if j < len(columns):
            columns[j] = only(columns[j], other)
        else:
            rows[j - len(columns)] = only(rows[j - len(columns)], other)
        return problem._replace(rows=tuple(rows), columns=tuple(columns))


class Conflict:
    """`rows` and `bounds` map names to "lower", "upper" or "both".

    `problem` is the conflict as a model, with no other side or bound, and `certificate` proves it
    infeasible. `farkas` holds the multipliers of that proof, unless sides cross or it is about
    integers. `unsettled` lists the members that were kept only for want of time.
    `fragility` is as for a `Result`, and about the conflict alone.
    """

    unsettled: tuple[Member, ...] = ()
    fragility: Fragility | None = None

    def __init__(
        self, certificate: Certificate, points: list[Point], unsettled: Sequence[Member] = ()
    ) -> None:
        problem, proof = certificate.problem, certificate.proof
        self.problem, self.certificate, self._points = problem, certificate, points
        self.rows, self.bounds = _finite_sides(problem.rows), _finite_sides(problem.columns)
        self.unsettled = tuple(unsettled)
        self.farkas = (
            nonzeros(problem.rows, proof.farkas) if isinstance(proof, Infeasible) else None
        )

    def witnesses(self) -> Iterator[Witness]:
        """One for each member that is not `unsettled`. The checker has accepted them all."""
        rows, columns = self.problem.rows, self.problem.columns
        for point in self._points:
            j, x = point.variable, nonzeros(columns, point.vector())
            if j < len(columns):
                yield Witness("bound", columns[j].name, point.side, x)
            else:
                yield Witness("row", rows[j - len(columns)].name, point.side, x)

    def __repr__(self) -> str:
        doubt = f", {len(self.unsettled)} sides unsettled" if self.unsettled else ""
        return f"<Conflict: {len(self.rows)} rows, {len(self.bounds)} bounds{doubt}>"

    def __str__(self) -> str:
        lines = list(conflict_lines(self.problem, self.farkas, self.unsettled))
        if self.fragility is not None:
            lines += ["\nNote", *(f"  {line}" for line in self.fragility.lines())]
        return "\n".join(lines)


def _finite_sides(owners: Sequence[Row | Column]) -> dict[str, str]:
    return {
        owner.name: "upper" if owner.lower is None else "lower" if owner.upper is None else "both"
        for owner in owners
        if owner.lower is not None or owner.upper is not None
    }
