"""Integer programs with small numbers, whose relaxations are weak."""

from itertools import combinations

from gmpy2 import mpq

from exactlp.problem import REQUIRED
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.edits import Sides
from exactlp_fuzz.generators import planted
from exactlp_fuzz.generators.case import INFEASIBLE, OPTIMAL, ZERO, Case, Generator, dot
from exactlp_fuzz.generators.integer.draft import Draft
from exactlp_fuzz.generators.integer.enumeration import enumerated

_PLANTED: tuple[Generator, ...] = (planted.optimal, planted.infeasible, planted.unbounded)


def unplanned(dice: Dice, size: int) -> Case:
    """Rows of one-digit data that pass near a point of a small box."""
    draft, point = Draft(), []
    for _ in dice.several(min(size, 7)):
        lower, width = dice.pick((0, 0, -1, 1)), dice.between(1, 3)
        draft.integer(dice.between(-9, 9), lower, lower + width)
        point.append(lower + dice.between(0, width))
    _rows_through(dice, draft, point, size)
    return enumerated(draft.problem())


def mixed(dice: Dice, size: int) -> Case:
    """The same, with few integers, and continuous columns that may lack bounds."""
    draft, point = Draft(), []
    for j in dice.several(min(size, 3)):
        width = 1 if j else dice.between(1, 2)
        draft.integer(dice.between(-9, 9), 0, width)
        point.append(dice.between(0, width))
    for _ in dice.several(max(1, size // 2)):
        draft.continuous(dice.between(-4, 9), *dice.pick([(0, 4), (0, None), (None, None)]))
        point.append(dice.between(0, 4))
    _rows_through(dice, draft, point, size)
    return enumerated(draft.problem())


def _rows_through(dice: Dice, draft: Draft, point: list[int], size: int) -> None:
    """Most of these rows hold at the point."""
    for _ in dice.several(size):
        terms = {j: mpq(dice.nonzero()) for j in range(len(point)) if not dice.chance(30)}
        value = dot(terms, point)
        low, high = value - dice.between(-1, 6), value + dice.between(1, 6)
        shapes: list[Sides] = [(None, high), (low, None)]
        lower, upper = dice.pick([*shapes * 3, (low, high), (value, value)])
        draft.row(lower, terms, upper)


def vertex(dice: Dice, size: int) -> Case:
    """A planted LP. Its planted point is whole, so any of its columns can be integer."""
    case = dice.pick(_PLANTED)(dice, min(size, 12))
    columns = tuple(
        column if j and dice.chance(30) else column._replace(integer=REQUIRED)
        for j, column in enumerate(case.problem.columns)
    )
    return case._replace(problem=case.problem._replace(columns=columns))


def knapsack(dice: Dice, size: int) -> Case:
    """Profits follow the weights closely, so the ratios tell little."""
    draft, sacks = Draft(), dice.between(1, min(size, 3))
    items = []
    for _ in range(dice.count(min(2 * size, 13 - sacks))):
        weights = [dice.between(5, 40) for _ in range(sacks)]
        draft.binary(-sum(weights) - dice.between(0, 10))
        items.append(weights)
    for sack in zip(*items, strict=True):
        draft.row(None, dict(enumerate(sack)), sum(sack) * dice.between(3, 7) // 10)
    return enumerated(draft.problem())


def sets(dice: Dice, size: int) -> Case:
    """Set packing, covering or partitioning, with rows that are mostly the edges of a graph."""
    draft, n = Draft(), 2 + dice.count(min(size + 2, 12))
    lower, upper, sign = dice.pick([(None, 1, -1), (1, None, 1)])
    for _ in range(n):
        draft.binary(sign * dice.between(7, 9))
    for _ in range(dice.count(2 * n)):
        members = dice.shuffled(range(n))[: dice.pick((2, 2, 2, 3, 4))]
        is_equation = dice.chance(5)
        draft.row(
            1 if is_equation else lower, dict.fromkeys(members, 1), 1 if is_equation else upper
        )
    return enumerated(draft.problem())


def symmetric(dice: Dice, size: int) -> Case:
    """Bins, holes or colours that are all alike."""
    return dice.pick((_bin_packing, _pigeonholes, _colouring))(dice, min(size, 8))


def _bin_packing(dice: Dice, size: int) -> Case:
    """The items are cut from full bins, so they need just so many."""
    full, capacity = dice.count(1 + size // 4), dice.between(10, 30)
    items: list[int] = []
    for _ in range(full):
        cut = dice.between(1, capacity - 1)
        items += cut, capacity - cut
    draft = Draft()
    used = [draft.binary(1) for _ in range(full + dice.between(0, 1))]
    places = _assignment(draft, len(items), len(used))
    for k, is_used in enumerate(used):
        load = {place[k]: item for place, item in zip(places, items, strict=True)}
        draft.row(None, load | {is_used: -capacity}, 0)
    return Case(draft.problem(), OPTIMAL, mpq(full))


def _pigeonholes(dice: Dice, size: int) -> Case:
    """No two pigeons share a hole. Said pair by pair, that lets the relaxation house them all."""
    holes = dice.count(1 + size // 3)
    draft, pigeons = Draft(), holes + dice.between(0, 1)
    for first, second in combinations(_assignment(draft, pigeons, holes), 2):
        for k in range(holes):
            draft.row(None, {first[k]: 1, second[k]: 1}, 1)
    problem = draft.problem()
    return Case(problem, INFEASIBLE) if pigeons > holes else Case(problem, OPTIMAL, ZERO)


def _colouring(dice: Dice, size: int) -> Case:
    """A cycle needs two colours, or three if it is odd."""
    draft, length = Draft(), 2 + dice.count(1 + size // 2)
    used = [draft.binary(1) for _ in range(3)]
    colours = _assignment(draft, length, len(used))
    for v in range(length):
        for k, is_used in enumerate(used):
            draft.row(None, {colours[v - 1][k]: 1, colours[v][k]: 1, is_used: -1}, 0)
    return Case(draft.problem(), OPTIMAL, mpq(2 + length % 2))


def _assignment(draft: Draft, items: int, places: int) -> list[list[int]]:
    """For each item, a binary for each place, of which it takes one."""
    choices = [[draft.binary() for _ in range(places)] for _ in range(items)]
    for choice in choices:
        draft.row(1, dict.fromkeys(choice, 1), 1)
    return choices
