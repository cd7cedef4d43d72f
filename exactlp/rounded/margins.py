"""How much of the data's size a proof has to spare, estimated in doubles.

A proof adds up large terms to get a small result. The ratio of the result to the terms is about
the relative change in the data that would undo it. Values below 1 count as 1, since a sum that
should be 0 carries the rounding error of ordinary numbers.
"""

from collections.abc import Sequence
from math import ceil
from operator import attrgetter
from typing import NamedTuple, cast

from gmpy2 import mpfr, mpq, mpz

from exactlp.named import crossed_owner
from exactlp.problem import Column, Problem, Row
from exactlp.proof import Crossed, Infeasible, LinearProof, Optimal, Unbounded, Vector
from exactlp_check import lp
from exactlp_check.decide import combine_rows

MOVE = 1e-6  # of the optimum: a smaller change is not worth a word
LAST_DIGIT = 2.0**-53
RUNAWAY = 1e13  # a row's terms, against its sides


class Margin(NamedTuple):
    """`spare` is to be set against the sum of the weights, which are by position."""

    spare: float
    rows: dict[int, float]
    columns: dict[int, float]

    @property
    def relative(self) -> float:
        total = sum(self.rows.values()) + sum(self.columns.values())
        return self.spare / total if total else 1.0


def margin_of(problem: Problem, proof: LinearProof) -> Margin:
    """Raises OverflowError if the data are beyond doubles."""
    match proof:
        case Optimal(objective, x, y):
            point = _sizes(x)
            terms = _row_terms(problem, point)
            priced = {i: price * terms[i] for i, price in enumerate(_sizes(y)) if price}
            near = Margin(MOVE * objective_size(problem, objective), priced, {})
            return _of_a_far_point(problem, point, terms) or near
        case Unbounded(x, ray):
            point = _sizes(x)
            far = _of_a_far_point(problem, point, _row_terms(problem, point))
            return far or _of_a_ray(problem, ray)
        case Infeasible(farkas):
            return _of_farkas(problem, farkas)
        case Crossed(kind, position):
            owner = crossed_owner(problem, proof)
            assert owner.lower is not None and owner.upper is not None
            spare, weight = float(owner.lower - owner.upper), {position: _side_size(owner)}
            return Margin(spare, weight, {}) if kind == "row" else Margin(spare, {}, weight)


def objective_size(problem: Problem, objective: mpq) -> float:
    """That of the optimum without its constant; near 0, that of the costs, up to 1."""
    if (size := abs(float(objective - problem.constant))) >= 1:
        return size
    dearest = max(map(abs, filter(None, map(attrgetter("cost"), problem.columns))), default=0)
    return max(size, float(min(1, dearest))) or 1.0


def _of_farkas(problem: Problem, farkas: Vector) -> Margin:
    farkas = _normalised(farkas)
    combined, scale = combine_rows(cast(lp.Problem, problem), lp.Vector(*farkas))
    sides = _sides_for(problem.rows, farkas.numerators)
    bounds = _sides_for(problem.columns, [-entry for entry in combined])
    spare = _dot(farkas.numerators, sides) / farkas.denominator - _dot(combined, bounds) / scale
    terms = _row_terms(problem, [abs(float(bound)) for bound in bounds])
    weights = {i: weight * terms[i] for i, weight in enumerate(_sizes(farkas)) if weight}
    return Margin(float(spare), weights, {})


def _of_a_ray(problem: Problem, ray: Vector) -> Margin:
    """A column with no cost of its own may have one through the rows, so all count as dear."""
    ray, costs = _normalised(ray), [column.cost for column in problem.columns]
    rates = {j: rate for j, rate in enumerate(_sizes(ray)) if rate}
    dearest = float(max(abs(costs[j]) for j in rates))
    gain = abs(_dot(ray.numerators, costs)) / ray.denominator
    return Margin(float(gain), {}, {j: rate * dearest for j, rate in rates.items()})


def _of_a_far_point(problem: Problem, point: list[float], terms: list[float]) -> Margin | None:
    """Far out, the terms of a row may cancel to its side only by their last digits."""
    pairs = zip(terms, problem.rows, strict=True)
    cancelled = max((term / _side_size(row) for term, row in pairs if term > RUNAWAY), default=0.0)
    if not cancelled > RUNAWAY:
        return None
    return Margin(sum(point) * max(1 / cancelled, LAST_DIGIT), {}, dict(enumerate(point)))


def _row_terms(problem: Problem, point: list[float]) -> list[float]:
    """By row, the sum of the sizes of its terms at a point."""
    terms = [0.0] * len(problem.rows)
    sizes: dict[int, float] = {}  # by object: a reader shares one among equal numbers
    for column, value in zip(problem.columns, point, strict=True):
        value = max(value, 1.0)
        for i, entry in column.entries.items():
            if (size := sizes.get(id(entry))) is None:
                size = sizes[id(entry)] = abs(float(entry))
            terms[i] += size * value
    return [term or 1.0 for term in terms]


def _side_size(owner: Row | Column) -> float:
    return max(1.0, abs(float(owner.lower or 0)), abs(float(owner.upper or 0)))


def _sides_for(owners: Sequence[Row | Column], weights: Sequence[mpz | mpq]) -> list[mpq]:
    """The lower side for a positive weight, and the upper for a negative."""
    return [
        (weight and (owner.lower if weight > 0 else owner.upper)) or mpq(0)
        for owner, weight in zip(owners, weights, strict=True)
    ]


def _dot(left: Sequence[mpz | mpq], right: Sequence[mpq]) -> mpq:
    return sum((a * b for a, b in zip(left, right, strict=True) if b), mpq(0))


def _normalised(vector: Vector) -> Vector:
    """The same direction, with no entry above 1."""
    largest = max(abs(value) for value in vector.numerators)
    return Vector(vector.numerators, mpz(ceil(largest)))


def _sizes(vector: Vector) -> list[float]:
    denominator = mpfr(vector.denominator)
    return [abs(float(mpfr(value) / denominator)) if value else 0.0 for value in vector.numerators]
