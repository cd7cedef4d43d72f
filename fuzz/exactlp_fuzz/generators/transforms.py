"""Rewritings of a model whose effect on the answer is known.

All but `negate` keep the optimal value, and all but `dualise` keep the status. Whole points stay
whole, and no others become so.
"""

from collections.abc import Callable

from gmpy2 import mpq

from exactlp.problem import Problem, Row
from exactlp_fuzz import edits
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.edits import Sides
from exactlp_fuzz.generators.case import ANY, ONE, ZERO, Case, Entries, added, assemble, renamed

_DUAL_STATUSES = {
    "optimal": ("optimal",),
    "unbounded": ("infeasible",),
    "infeasible": ("infeasible", "unbounded"),
}


def permute(dice: Dice, case: Case) -> Case:
    problem = edits.only_rows(case.problem, dice.shuffled(range(len(case.problem.rows))))
    return _same(case, problem._replace(columns=tuple(dice.shuffled(problem.columns))))


def scale(dice: Dice, case: Case) -> Case:
    return rescaled(case, lambda: dice.factor() * dice.sign())


def rescaled(case: Case, factor: Callable[[], mpq]) -> Case:
    """An integer column takes only the sign of its factor."""
    rows = [factor() for _ in case.problem.rows]
    drawn = [(column, factor()) for column in case.problem.columns]
    columns = [unit / abs(unit) if column.integer else unit for column, unit in drawn]
    return _same(case, edits.scaled(case.problem, rows, columns))


def shift(dice: Dice, case: Case) -> Case:
    """Move the origin. The constant makes up for it."""
    rows, columns, constant = case.problem.rows, [], case.problem.constant
    for column in case.problem.columns:
        step = mpq(dice.between(-4, 4))
        rows = edits.shifted_rows(rows, column.entries, step)
        constant -= column.cost * step
        lower, upper = edits.shifted_sides(column, step)
        columns.append(column._replace(lower=lower, upper=upper))
    return _same(case, case.problem._replace(rows=rows, columns=tuple(columns), constant=constant))


def negate(dice: Dice, case: Case) -> Case:
    """Turn the sense and the sign of the objective."""
    objective = None if case.objective is None else -case.objective
    return Case(edits.scaled_objective(case.problem, -ONE), case.statuses, objective)


def dualise(dice: Dice, case: Case) -> Case:
    """The dual: a row for each column, and a multiplier for each finite side and nonzero bound."""
    if case.problem.maximize:
        return negate(dice, dualise(dice, negate(dice, case)))
    problem = case.problem
    costs: list[mpq] = []
    matrix: list[Entries] = []
    bounds: list[Sides] = []

    def multipliers(lower: mpq | None, upper: mpq | None, entries: Entries) -> None:
        signs: list[tuple[mpq | None, Sides]] = [(lower, (ZERO, None)), (upper, (None, ZERO))]
        for side, sign in [(lower, (None, None))] if lower == upper else signs:
            if side is not None:
                costs.append(side)
                matrix.append(entries)
                bounds.append(sign)

    for i, row in enumerate(problem.rows):
        multipliers(row.lower, row.upper, edits.row_entries(problem, i))
    sides: list[Sides] = []
    for j, (_, cost, lower, upper, *_) in enumerate(problem.columns):
        # The multiplier of a bound of zero costs nothing, so it is the slack of the dual's row.
        sides.append((None if lower == 0 else cost, None if upper == 0 else cost))
        multipliers(lower or None, upper or None, {j: ONE})
    dual = assemble(costs, matrix, sides, bounds)._replace(maximize=True, constant=problem.constant)
    statuses = tuple(s for s in ANY if any(s in _DUAL_STATUSES[old] for old in case.statuses))
    return Case(dual, statuses, case.objective)


def shear(dice: Dice, case: Case, bounded: bool = True) -> Case:
    """Put `x + w y` for `x`, where `w` is whole, and `y` is integer if `x` is.

    The bounds of `x` become a row. With `bounded`, it gets new ones, which that row implies.
    """
    problem, n = case.problem, len(case.problem.columns)
    j = dice.between(0, n - 1) if n else 0
    partners = [
        k
        for k, column in enumerate(problem.columns)
        if k != j and (column.integer or not problem.columns[j].integer)
    ]
    if not partners:
        return case
    k, weight = dice.pick(partners), mpq(dice.nonzero(3))
    bounds = problem.columns[j].lower, problem.columns[j].upper
    problem = edits.with_row(problem, Row("", *bounds), {j: ONE})
    x, y = problem.columns[j], problem.columns[k]
    entries = y.entries
    for i, entry in x.entries.items():
        entries = added(entries, i, weight * entry)
    implied = edits.summed_sides(bounds, edits.scaled_sides(y, -weight))
    lower, upper = implied if bounded else (None, None)
    problem = edits.with_column(problem, j, x._replace(lower=lower, upper=upper))
    y = y._replace(cost=y.cost + weight * x.cost, entries=entries)
    return _same(case, renamed(edits.with_column(problem, k, y)))


def add_redundant_rows(dice: Dice, case: Case) -> Case:
    problem = case.problem
    for _ in dice.several(3) if problem.rows else ():
        problem = implied_row(dice, problem, terms=dice.between(1, 3))
    return _same(case, renamed(problem))


def implied_row(dice: Dice, problem: Problem, terms: int) -> Problem:
    """The LP with a combination of its rows added: a duplicate, if that has one term."""
    gap = mpq(dice.pick((0, 0, 1)))
    sides: Sides = -gap, gap
    entries: Entries = {}
    for _ in range(terms):
        i, weight = dice.between(0, len(problem.rows) - 1), mpq(dice.nonzero(2))
        sides = edits.summed_sides(sides, edits.scaled_sides(problem.rows[i], weight))
        for j, entry in edits.row_entries(problem, i).items():
            entries[j] = entries.get(j, ZERO) + weight * entry
    return edits.with_row(problem, Row("", *sides), entries)


def _same(case: Case, problem: Problem) -> Case:
    return Case(problem, case.statuses, case.objective)  # a cycle does not carry over


TRANSFORMS: dict[str, Callable[[Dice, Case], Case]] = {
    "permute": permute,
    "negate": negate,
    "scale": scale,
    "shift": shift,
    "redundant": add_redundant_rows,
    "dualise": dualise,
    "shear": shear,
}
