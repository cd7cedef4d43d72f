"""Presolve bait for integer programs: that of LPs, and what only integrality makes removable."""

from math import floor

from gmpy2 import gcd, mpq

from exactlp.problem import REQUIRED, Column, Problem, Row
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.edits import Sides, row_entries, scaled_sides, with_column, with_row, with_sides
from exactlp_fuzz.generators import bait
from exactlp_fuzz.generators.case import ONE, ZERO, Case, Generator
from exactlp_fuzz.generators.integer import arithmetic, big_m, combinatorial

_CORES: tuple[Generator, ...] = (
    combinatorial.unplanned,
    combinatorial.mixed,
    combinatorial.knapsack,
    combinatorial.sets,
    arithmetic.parity,
    big_m.fixed_charge,
)


def presolve_bait(dice: Dice, size: int) -> Case:
    return bait.baited(dice, size, _CORES, _BAITS)


def _loose_bounds(dice: Dice, problem: Problem) -> Problem:
    """An integer column's bounds move out, short of the next whole numbers."""
    j = _any_integer(dice, problem)
    column, room = problem.columns[j], mpq(dice.between(1, 3), 4)
    lower, upper = _loosened(column, ONE, room)
    return with_column(problem, j, column._replace(lower=lower, upper=upper))


def _loose_sides(dice: Dice, problem: Problem) -> Problem:
    """A row's sides move out, short of the next values that its integers can give it."""
    i = dice.between(0, len(problem.rows) - 1)
    if not (step := _step(problem, i)):
        return problem
    return with_sides(problem, i, _loosened(problem.rows[i], step, mpq(dice.between(1, 3), 4)))


def _integer_slack(dice: Dice, problem: Problem) -> Problem:
    """A row of integers becomes an equation, with a slack that counts its steps."""
    i = dice.between(0, len(problem.rows) - 1)
    if not (step := _step(problem, i)):
        return problem
    slack = Column("", ZERO, *scaled_sides(problem.rows[i], 1 / step), {i: -step}, REQUIRED)
    return bait.appended(with_sides(problem, i, (ZERO, ZERO)), slack)


def _idle_switch(dice: Dice, problem: Problem) -> Problem:
    """A row holds only while a new binary is 1. Two more rows see to that, once it is probed."""
    i, switch = dice.between(0, len(problem.rows) - 1), len(problem.columns)
    row, big = problem.rows[i], mpq(dice.huge())
    if row.upper is None or row.lower is not None:
        return problem
    problem = with_sides(problem, i, (None, row.upper + big))
    problem = bait.appended(problem, Column("", ZERO, ZERO, ONE, {i: big}, REQUIRED))
    problem = bait.appended(problem, Column("", ZERO, ZERO, ONE, {}, REQUIRED))
    problem = with_row(problem, Row("", ONE, None), {switch: ONE, switch + 1: ONE})
    return with_row(problem, Row("", ZERO, None), {switch: ONE, switch + 1: -ONE})


def _any_integer(dice: Dice, problem: Problem) -> int:
    return dice.pick([j for j, column in enumerate(problem.columns) if column.integer])


def _step(problem: Problem, i: int) -> mpq:
    """What every value of the row is a multiple of, or zero if that is not plain."""
    entries = row_entries(problem, i)
    if all(problem.columns[j].integer and a.denominator == 1 for j, a in entries.items()):
        return mpq(gcd(0, *(entry.numerator for entry in entries.values())))
    return ZERO


def _loosened(item: Row | Column, step: mpq, part: mpq) -> Sides:
    """Sides that hold the same multiples of the step, and lie so much of a step beyond them."""
    lower = None if item.lower is None else -step * (floor(-item.lower / step) + part)
    upper = None if item.upper is None else step * (floor(item.upper / step) + part)
    return lower, upper


_BAITS = (*bait.BAITS, *(_loose_bounds, _loose_sides, _integer_slack, _idle_switch) * 2)
