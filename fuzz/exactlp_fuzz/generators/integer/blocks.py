"""Programs too large to enumerate, put together from ones that are not."""

from exactlp.problem import Problem
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.generators.case import INFEASIBLE, OPTIMAL, Case, Generator, renamed
from exactlp_fuzz.generators.integer import arithmetic, big_m, combinatorial
from exactlp_fuzz.generators.transforms import implied_row, shear

_BLOCKS: tuple[Generator, ...] = (
    combinatorial.knapsack,
    combinatorial.sets,
    arithmetic.parity,
    big_m.fixed_charge,
    big_m.either_or,
)


def blocks(dice: Dice, size: int) -> Case:
    """Their optima add up and their trees multiply. A shear and a redundant row hide the seams."""
    parts = [dice.pick(_BLOCKS)(dice, min(size, 5)) for _ in range(2 if size < 12 else 3)]
    problem = Problem((), ())
    for part in parts:
        problem = _beside(problem, part.problem)
    problem = renamed(implied_row(dice, problem, terms=3))
    optima = [part.objective for part in parts if part.objective is not None]
    if len(optima) < len(parts):
        return shear(dice, Case(problem, INFEASIBLE))
    return shear(dice, Case(problem, OPTIMAL, sum(optima, problem.constant)))


def _beside(first: Problem, second: Problem) -> Problem:
    columns = tuple(
        column._replace(entries={len(first.rows) + i: a for i, a in column.entries.items()})
        for column in second.columns
    )
    return Problem(first.rows + second.rows, first.columns + columns)
