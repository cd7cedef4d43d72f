"""A generated model, with what its construction says of the answer."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.problem import Column, Problem, Row
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.edits import Sides
from exactlp_fuzz.families.instance import Instance

Entries = dict[int, mpq]

ZERO, ONE = mpq(0), mpq(1)
OPTIMAL, INFEASIBLE, UNBOUNDED = ("optimal",), ("infeasible",), ("unbounded",)
ANY = OPTIMAL + INFEASIBLE + UNBOUNDED


class Cycle(NamedTuple):
    """After `lead` pivots from the slack basis, these return to a basis: (entering, leaving)."""

    rule: str
    ties: str
    lead: int
    pivots: tuple[tuple[str, str], ...]


class Case(NamedTuple):
    """The true status is one of `statuses`, and the optimum is `objective` unless that is None."""

    problem: Problem
    statuses: tuple[str, ...] = ANY
    objective: mpq | None = None
    cycle: Cycle | None = None

    @classmethod
    def of(cls, instance: Instance) -> "Case":
        return cls(instance.problem, (instance.status,), instance.objective)

    def admits(self, status: str, objective: mpq | None) -> bool:
        return status in self.statuses and self.objective in (None, objective)

    def lies_between(self, bound: mpq | None, objective: mpq | None) -> bool:
        """Whether the answer allows such a bound on the optimum, and a point of that objective."""
        if self.objective is None:
            refuted = INFEASIBLE * (objective is not None) + UNBOUNDED * (bound is not None)
            return any(status not in refuted for status in self.statuses)
        chain = [value for value in (bound, self.objective, objective) if value is not None]
        return chain == sorted(chain, reverse=self.problem.maximize)


Generator = Callable[[Dice, int], Case]


def assemble(
    costs: Sequence[mpq], matrix: Sequence[Entries], sides: Sequence[Sides], bounds: Sequence[Sides]
) -> Problem:
    """The minimisation with these columns of the matrix."""
    rows = tuple(Row(f"r{i}", *pair) for i, pair in enumerate(sides))
    parts = enumerate(zip(costs, bounds, matrix, strict=True))
    return Problem(rows, tuple(Column(f"x{j}", c, *pair, a) for j, (c, pair, a) in parts))


def renamed(problem: Problem) -> Problem:
    """The same LP, with names that follow the order."""
    rows = tuple(Row(f"r{i}", *row[1:]) for i, row in enumerate(problem.rows))
    columns = tuple(Column(f"x{j}", *column[1:]) for j, column in enumerate(problem.columns))
    return problem._replace(rows=rows, columns=columns)


def times(matrix: Sequence[Entries], vector: Sequence[mpq | int], rows: int) -> list[mpq]:
    totals = [ZERO] * rows
    for entries, value in zip(matrix, vector, strict=True):
        if value:
            for i, entry in entries.items():
                totals[i] += entry * value
    return totals


def dot(entries: Entries, vector: Sequence[mpq | int]) -> mpq:
    return sum([entry * vector[i] for i, entry in entries.items()], ZERO)


def added(entries: Entries, i: int, amount: mpq) -> Entries:
    """The entries with an amount added to one of them. No zero is kept."""
    result = dict(entries)
    if total := result.pop(i, ZERO) + amount:
        result[i] = total
    return result
