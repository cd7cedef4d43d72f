"""Integer programs whose answers hang on their last digits."""

from gmpy2 import mpq

from exactlp_fuzz.dice import Dice
from exactlp_fuzz.generators.case import Case, dot
from exactlp_fuzz.generators.integer import combinatorial
from exactlp_fuzz.generators.integer.draft import Draft
from exactlp_fuzz.generators.integer.enumeration import enumerated


def near_integral(dice: Dice, size: int) -> Case:
    """Bounds, sides and entries that just miss whole numbers, one way or the other."""
    margin = dice.tiny()

    def near(value: mpq | int, percent: int) -> mpq:
        return mpq(value) + (dice.sign() * margin if dice.chance(percent) else 0)

    draft, point = Draft(), []
    for _ in dice.several(min(size, 6)):
        width = dice.between(1, 3)
        draft.integer(dice.between(-9, 9), near(0, 10), near(width, 10))
        point.append(dice.between(0, width))
    for _ in dice.several(max(1, size // 2)):
        terms = dice.sparse(len(point), 4)
        side = near(dot(terms, point), 80)
        lower, upper = dice.pick([(None, side), (side, None)] * 4 + [(side, side)])
        draft.row(lower, {j: near(entry, 15) for j, entry in terms.items()}, upper)
    return enumerated(draft.problem())


def huge_costs(dice: Dice, size: int) -> Case:
    """Many points tie in the leading digits of their cost, and the last digit decides."""
    core = dice.pick((combinatorial.sets, combinatorial.knapsack, combinatorial.unplanned))
    problem, huge = core(dice, size).problem, dice.huge()
    columns = tuple(
        column._replace(cost=mpq(huge * (1 if column.cost > 0 else -1) + dice.between(0, 5)))
        for column in problem.columns
    )
    return enumerated(problem._replace(columns=columns))


def huge_entries(dice: Dice, size: int) -> Case:
    """Rows of huge entries, which a point meets or misses by a unit."""
    draft, huge = Draft(), dice.huge()
    point = [dice.between(0, 1) for _ in dice.several(min(size, 9))]
    for _ in point:
        draft.binary(dice.between(-9, 9))
    for _ in dice.several(max(1, size // 2)):
        terms = {j: a * huge + dice.between(-2, 2) for j, a in dice.sparse(len(point), 3).items()}
        side = dot(terms, point) + dice.between(-1, 1)
        lower, upper = dice.pick([(None, side), (side, None)])
        draft.row(lower, terms, upper)
    return enumerated(draft.problem())
