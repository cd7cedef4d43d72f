"""A proof as other people's formats want it: by rows, with a multiplier for each bound too."""

from typing import NamedTuple, cast

from gmpy2 import lcm, mpq, mpz

from exactlp.problem import REQUIRED, Column, Problem, Row
from exactlp.proof import Crossed, Infeasible, Optimal, Vector
from exactlp_check import decide, lp

Form = list[tuple[mpq, int]]  # coefficients, and the positions of their columns


class Step(NamedTuple):
    """A multiple of one side of a row or a bound."""

    weight: mpq
    item: Row | Column
    position: int
    on_lower: bool

    @property
    def side(self) -> mpq:
        """The side's value, which is finite in a checked proof."""
        return cast(mpq, self.item.lower if self.on_lower else self.item.upper)


def steps(problem: Problem, proof: Optimal | Infeasible | Crossed) -> list[Step]:
    """Multiples whose left sides add up to `c.x` if the proof is optimal, and otherwise to 0.

    Their sum is an upper bound for a maximum, and in every other case a lower bound.
    """
    if isinstance(proof, Crossed):
        item = (problem.rows if proof.kind == "row" else problem.columns)[proof.position]
        return [Step(mpq(sign), item, proof.position, sign > 0) for sign in (1, -1)]
    optimal = isinstance(proof, Optimal)
    y = proof.y if isinstance(proof, Optimal) else proof.farkas
    combined, scale = decide.combine_rows(cast(lp.Problem, problem), lp.Vector(*y))
    reduced = [
        (column.cost * scale if optimal else 0) - total
        for column, total in zip(problem.columns, combined, strict=True)
    ]
    from_above = optimal and problem.maximize
    return [
        Step(weight, items[k], k, (weight > 0) != from_above)
        for items, weights in ((problem.rows, y), (problem.columns, Vector(reduced, mpz(scale))))
        for k, weight in enumerate(values(weights))
        if weight
    ]


def total_side(used: list[Step]) -> mpq:
    """The right side of their sum."""
    return sum((step.weight * step.side for step in used), mpq(0))


def whole_ray(problem: Problem, ray: Vector) -> Vector:
    """The ray, stretched until a step along it keeps the integer columns whole."""
    entries = values(ray)
    whole = (v for v, c in zip(entries, problem.columns, strict=True) if c.integer == REQUIRED)
    stretch = lcm(1, *(v.denominator for v in whole))
    return Vector([v * stretch for v in entries], mpz(1))


def activity(form: Form, vector: Vector) -> mpq:
    return sum((a * vector.numerators[j] for a, j in form), mpq(0)) / vector.denominator


def values(vector: Vector) -> list[mpq]:
    """Each entry in lowest terms."""
    return [mpq(numerator, vector.denominator) for numerator in vector.numerators]


def row_forms(problem: Problem) -> list[Form]:
    """The left side of each row."""
    forms: list[Form] = [[] for _ in problem.rows]
    for j, column in enumerate(problem.columns):
        for i, coefficient in column.entries.items():
            forms[i].append((coefficient, j))
    return forms


def cost_form(problem: Problem) -> Form:
    """The objective without its constant."""
    return [(column.cost, j) for j, column in enumerate(problem.columns) if column.cost]


def spelled(name: str, reserved: str = "") -> str:
    r"""A name with unprintable and `reserved` characters as `\u{hex}`. Names stay distinct."""
    return "".join(
        char if char.isprintable() and char not in f"\\{reserved}" else f"\\u{{{ord(char):x}}}"
        for char in name
    )
