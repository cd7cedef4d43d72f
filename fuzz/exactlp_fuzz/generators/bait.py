"""Presolve bait: rows and columns that a presolver will remove, added to a planted LP.

No addition changes the answer, so whatever does is the presolver's doing.
"""

from collections.abc import Callable, Sequence
from functools import partial

from gmpy2 import mpq

from exactlp.problem import Column, Problem, Row
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.edits import shifted_rows, with_column, with_row, with_sides
from exactlp_fuzz.generators import planted
from exactlp_fuzz.generators.case import ONE, ZERO, Case, Generator, added, renamed
from exactlp_fuzz.generators.transforms import implied_row

Bait = Callable[[Dice, Problem], Problem]

_CORES: tuple[Generator, ...] = (
    planted.optimal,
    partial(planted.optimal, primal=40, dual=40),
    planted.infeasible,
    planted.unbounded,
)


def presolve_bait(dice: Dice, size: int) -> Case:
    return baited(dice, size, _CORES, BAITS)


def baited(dice: Dice, size: int, cores: Sequence[Generator], baits: Sequence[Bait]) -> Case:
    case = dice.pick(cores)(dice, max(1, size // 2))
    problem = case.problem
    for _ in dice.several(max(1, size - size // 2)):
        problem = dice.pick(baits)(dice, problem)
    return case._replace(problem=renamed(problem))


def _empty_row(dice: Dice, problem: Problem) -> Problem:
    lower, upper = dice.pick([(ZERO, ZERO), (None, ONE), (-ONE, ONE), (ZERO, None)])
    return with_row(problem, Row("", lower, upper), {})


def _free_row(dice: Dice, problem: Problem) -> Problem:
    return with_row(problem, Row("", None, None), dice.sparse(len(problem.columns)))


def _singleton_row(dice: Dice, problem: Problem) -> Problem:
    """A column's bounds move into a row of their own."""
    j, weight = dice.between(0, len(problem.columns) - 1), mpq(dice.between(1, 4))
    column = problem.columns[j]
    lower, upper = (None if b is None else weight * b for b in (column.lower, column.upper))
    freed = with_column(problem, j, column._replace(lower=None, upper=None))
    return with_row(freed, Row("", lower, upper), {j: weight})


def _empty_column(dice: Dice, problem: Problem) -> Problem:
    cost = mpq(dice.between(0, 3))
    lower = ZERO if cost else dice.pick((ZERO, None))
    return appended(problem, Column("", cost, lower, dice.pick((None, ONE)), {}))


def _fixed_column(dice: Dice, problem: Problem) -> Problem:
    value, entries = mpq(dice.between(-3, 3)), dice.sparse(len(problem.rows))
    rows = shifted_rows(problem.rows, entries, value)
    return appended(problem._replace(rows=rows), Column("", ZERO, value, value, entries))


def _singleton_column(dice: Dice, problem: Problem) -> Problem:
    """A row becomes an equation, and its sides the bounds of a slack column."""
    i = dice.between(0, len(problem.rows) - 1)
    row = problem.rows[i]
    return appended(with_sides(problem, i, (ZERO, ZERO)), Column("", ZERO, *row[1:], {i: -ONE}))


def _parallel_column(dice: Dice, problem: Problem) -> Problem:
    """A multiple of a column, at the same price or dearer, where that column could go as well."""
    column = dice.pick(problem.columns)
    weight = dice.between(1, 3) * (1 if column.upper is None else -1)
    entries = {i: weight * entry for i, entry in column.entries.items()}
    room = None if column.upper is None or column.lower is None else ZERO
    cost = weight * column.cost + dice.between(0, 1)
    return appended(problem, Column("", cost, ZERO, room, entries, column.integer))


def _dependent_column(dice: Dice, problem: Problem) -> Problem:
    """The sum of two columns that are free to grow."""
    growing = [column for column in problem.columns if column.upper is None]
    if not growing:
        return problem
    first, second = dice.pick(growing), dice.pick(growing)
    entries = first.entries
    for i, entry in second.entries.items():
        entries = added(entries, i, entry)
    cost, integer = first.cost + second.cost, first.integer or second.integer
    return appended(problem, Column("", cost, ZERO, None, entries, integer))


def _doubleton_equation(dice: Dice, problem: Problem) -> Problem:
    """A free copy of a column takes over its cost and entries."""
    j, i = dice.between(0, len(problem.columns) - 1), len(problem.rows)
    column, weight = problem.columns[j], mpq(dice.nonzero(4))
    problem = with_column(problem, j, column._replace(cost=ZERO, entries={i: weight}))
    copy = Column("", column.cost, None, None, column.entries | {i: -weight})
    return appended(problem._replace(rows=(*problem.rows, Row("", ZERO, ZERO))), copy)


def _forcing_row(dice: Dice, problem: Problem) -> Problem:
    """A tempting column that a new row holds at its bound."""
    entries = dice.sparse(len(problem.rows)) | {len(problem.rows): mpq(dice.between(1, 4))}
    problem = problem._replace(rows=(*problem.rows, Row("", None, ZERO)))
    return appended(problem, Column("", mpq(-dice.between(1, 9)), ZERO, None, entries))


def appended(problem: Problem, column: Column) -> Problem:
    return with_column(problem, len(problem.columns), column)


BAITS: tuple[Bait, ...] = (
    _empty_row,
    _free_row,
    _singleton_row,
    partial(implied_row, terms=1),
    partial(implied_row, terms=2),
    _empty_column,
    _fixed_column,
    _singleton_column,
    _parallel_column,
    _dependent_column,
    _doubleton_equation,
    _forcing_row,
)
