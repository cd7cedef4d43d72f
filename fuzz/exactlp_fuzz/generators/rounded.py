"""LPs that came through doubles. Rounding may change the answer, so nothing is planted."""

from functools import partial

from exactlp.problem import Problem
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.families.units import in_other_units
from exactlp_fuzz.generators import planted, structured
from exactlp_fuzz.generators.case import ZERO, Case, Generator, renamed
from exactlp_fuzz.generators.transforms import add_redundant_rows

_SOURCES: tuple[Generator, ...] = (
    partial(planted.optimal, primal=70, dual=70),
    partial(planted.optimal, primal=60),
    structured.transport,
    structured.assignment,
    planted.infeasible,
    planted.unbounded,
)


def rounded(dice: Dice, size: int) -> Case:
    """A last digit makes its dependent rows independent, and gives its idle directions a cost."""
    problem = before_rounding(dice, size).problem
    return Case(in_other_units(problem, dice.pick, binary=not dice.exact or dice.chance(25)))


def before_rounding(dice: Dice, size: int) -> Case:
    case = dice.pick(_SOURCES)(dice, size)
    if dice.chance(50):
        case = add_redundant_rows(dice, case)
    return case._replace(problem=_split(case.problem)) if dice.chance(50) else case


def _split(problem: Problem) -> Problem:
    """Each free column as the difference of two that are not negative."""
    columns = []
    for column in problem.columns:
        if column.lower is None and column.upper is None:
            column = column._replace(lower=ZERO)
            opposite = {i: -entry for i, entry in column.entries.items()}
            columns.append(column._replace(cost=-column.cost, entries=opposite))
        columns.append(column)
    return renamed(problem._replace(columns=tuple(columns)))
