"""Integer programs that turn on divisibility, of which a relaxation knows nothing."""

from math import gcd

from gmpy2 import mpq

from exactlp.problem import Problem
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.generators.case import INFEASIBLE, OPTIMAL, UNBOUNDED, Case, dot
from exactlp_fuzz.generators.integer import combinatorial
from exactlp_fuzz.generators.integer.draft import Draft
from exactlp_fuzz.generators.integer.enumeration import enumerated
from exactlp_fuzz.generators.transforms import shear


def knapsack_equation(dice: Dice, size: int) -> Case:
    """Weights that must add up exactly, to the sum of a planted point or to one more."""
    draft, heaviest = Draft(), dice.pick((30, 1000, 10**5, 10**7))
    most = dice.pick((1, 1, 3))
    point = [dice.between(0, most) for _ in range(dice.count(min(size, 8 if most == 1 else 4)))]
    for _ in point:
        draft.integer(dice.between(-9, 9), 0, most)
    for _ in dice.several(2):
        weights = {j: mpq(dice.between(heaviest // 3, heaviest)) for j in range(len(point))}
        side = dot(weights, point) + dice.chance(20)
        draft.row(side, weights, side)
    return enumerated(draft.problem())


def parity(dice: Dice, size: int) -> Case:
    """Congruences: sums of binaries, less a multiple of the modulus. Or Jeroslow's odd half."""
    draft, n = Draft(), dice.count(min(size, 8))
    for _ in range(n):
        draft.binary(dice.between(-9, 9))
    if dice.chance(20):
        odd = 2 * (n // 2) + 1
        slack = {draft.binary(50): 1} if dice.chance(50) else {}
        draft.row(odd, dict.fromkeys(range(n), 2) | slack, odd)
        return enumerated(draft.problem())
    for _ in dice.several(min(n, 4)):
        modulus = dice.pick((2, 2, 3))
        terms = dict.fromkeys(dice.shuffled(range(n))[: dice.count(n)], 1)
        quotient = draft.integer(0, 0, len(terms) // modulus)
        remainder = dice.between(0, modulus - 1)
        draft.row(remainder, terms | {quotient: -modulus}, remainder)
    return enumerated(draft.problem())


def unbounded_integers(dice: Dice, size: int) -> Case:
    """Integer columns that lack bounds. Branching on one column at a time may never end."""
    return dice.pick((_strip, _multiples, _coins, _askew, _askew))(dice, size)


def _strip(dice: Dice, size: int) -> Case:
    """An endless strip, which holds no whole point unless it has a multiple of the divisor."""
    divisor, (a, b) = dice.between(2, 6), (dice.between(1, 5), dice.between(1, 5))
    lower = dice.between(0, 12)
    upper = lower + dice.between(0, divisor - 1)
    draft, cost = Draft(), dice.between(-1, 0)
    x, y = draft.integer(cost), draft.integer(0)
    draft.row(lower, {x: divisor * a, y: -divisor * b}, upper)
    if all(value % (divisor * gcd(a, b)) for value in range(lower, upper + 1)):
        return Case(draft.problem(), INFEASIBLE)
    return Case(draft.problem(), UNBOUNDED) if cost else Case(draft.problem(), OPTIMAL, mpq(0))


def _multiples(dice: Dice, size: int) -> Case:
    """Free integers combine the weights to every multiple of their divisor, and to nothing else."""
    factor, least = dice.between(1, 4), dice.between(-20, 20)
    weights = [factor * dice.nonzero(12) for _ in dice.several(min(size, 3))]
    draft, divisor = Draft(), gcd(*weights)
    draft.row(least, {draft.integer(weight, None, None): weight for weight in weights}, None)
    return Case(draft.problem(), OPTIMAL, mpq(least + -least % divisor))


def _coins(dice: Dice, size: int) -> Case:
    """The fewest coins that pay an amount, which may be one that they cannot pay."""
    coins = [dice.between(7, 60) for _ in dice.several(min(size, 4))]
    amount = dice.between(1, 300)

    def program(most: int | None) -> Problem:
        draft = Draft()
        draft.row(amount, {draft.integer(1, 0, most): coin for coin in coins}, amount)
        return draft.problem()

    return enumerated(program(amount // min(coins)))._replace(problem=program(None))


def _askew(dice: Dice, size: int) -> Case:
    """A bounded program in other coordinates, where only rows hold the columns."""
    case = combinatorial.unplanned(dice, min(size, 5))
    for _ in dice.several(4):
        case = shear(dice, case, bounded=False)
    return case
