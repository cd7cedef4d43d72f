"""Steps as text, from exact numbers. Section 6 of certificates/SPEC.md says what each means."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from gmpy2 import gcd, lcm, mpq, mpz

from exactlp.problem import Problem
from exactlp.proof import Crossed, Infeasible, Optimal

Exact = int | mpz | mpq
Terms = Iterable[tuple[int, Exact]]


class Numbers(NamedTuple):
    """How a proof refers to the two sides of a row.

    A row of the problem has one number, and a negative weight selects its upper side. Any other
    upper side is a row of its own, negated.
    """

    lower: int
    upper: int

    def weighted(self, weight: Exact) -> tuple[int, Exact]:
        if weight > 0 or self.upper == self.lower:
            return self.lower, weight
        return self.upper, -weight


def scratch_number(problem: Problem) -> int:
    """For rows that are needed only for a step or two. It follows that of the cutoff row."""
    return len(problem.rows) + 1


def pairs(terms: Terms) -> str:
    return "".join([f" {position}:{mpz(value)}" for position, value in terms if value])


def leaf(weights: Terms) -> str:
    """A leaf proves the same at any scale, so its weights may be given as fractions."""
    weights = [(number, mpq(weight)) for number, weight in weights if weight]
    scale = mpq(lcm(1, *(w.denominator for _, w in weights)))
    scale /= gcd(0, *(w.numerator for _, w in weights)) or 1
    return f"leaf{pairs((number, weight * scale) for number, weight in weights)}\n"


def split(number: int, terms: Terms, side: Exact) -> str:
    return f"split {number}{pairs(terms)} >= {mpz(side)}\n"


def lemma(number: int, terms: Terms, side: Exact) -> str:
    return f"lemma {number}{pairs(terms)} >= {mpz(side)}\n"


def closing(
    case: Problem,
    proof: Optimal | Infeasible | Crossed,
    numbers: Sequence[Numbers],
    goal: int,
    scratch: int,
    positions: Sequence[int] | None = None,
) -> str:
    """The steps that close a case, given the answer to its LP.

    An optimum does so once the row `goal` has reached it. `positions` are the columns'.
    """
    if isinstance(proof, Crossed):
        k = proof.position
        if proof.kind == "row":
            return leaf([numbers[k].weighted(1), numbers[k].weighted(-1)])
        bound = case.columns[k].lower
        assert bound is not None
        term = positions[k] if positions else k, bound.denominator
        return lemma(scratch, [term], bound.numerator) + 2 * leaf([(scratch, 1)])
    if isinstance(proof, Infeasible):
        return leaf(map(Numbers.weighted, numbers, proof.farkas.numerators))
    prices = [-y for y in proof.y.numerators] if case.maximize else proof.y.numerators
    return leaf([*map(Numbers.weighted, numbers, prices), (goal, proof.y.denominator)])
