"""Seeded small integer programs, and their answers by enumeration."""

import itertools
import math
import random

from gmpy2 import mpq

import exactlp
from exactlp.problem import Column, Problem, Row

NUMBERS = {
    "small": lambda dice: mpq(dice.randint(-6, 6)),
    "knapsack": lambda dice: mpq(dice.randint(0, 60)),
    "fractions": lambda dice: mpq(dice.randint(-30, 30), dice.choice([1, 2, 3, 7, 10])),
    "big-M": lambda dice: mpq(dice.randint(-3, 3) * dice.choice([1, 1, 1, 10**6, 10**9])),
    "near ties": lambda dice: dice.randint(-3, 3) + mpq(dice.randint(-1, 1), 10**10),
    "long": lambda dice: mpq(dice.randint(-3, 3) * 10**21 + dice.randint(-2, 2)),
}


def program(seed, integers=5, others=0, kind=None):
    """Its rows pass near a point of the box, so that it is feasible more often than not."""
    dice = random.Random(seed)
    number = NUMBERS[kind or dice.choice(sorted(NUMBERS))]
    n, m = dice.randint(1, integers), dice.randint(1, 1 + integers)
    columns, point = [], []
    for j in range(n + dice.randint(min(others, 1), others)):
        lower = mpq(dice.choice([0, 0, 0, -1, 1]))
        upper = lower + (dice.choice([1, 1, 2, 3]) if n < 7 else 1)
        point.append(lower + dice.randint(0, int(upper - lower)))
        if dice.random() < 0.1:
            lower, upper = lower - mpq(1, 2), upper + mpq(dice.randint(-2, 2), 3)
        if j >= n:
            lower, upper = dice.choice([(lower, upper), (lower, None), (lower, None), (None, None)])
        entries = {i: a for i in range(m) if dice.random() < 0.7 and (a := number(dice))}
        integer = "required" if j < n else False
        columns.append(Column(f"x{j}", number(dice), lower, upper, entries, integer))
    rows = []
    for i in range(m):
        value = sum(c.entries.get(i, 0) * x for c, x in zip(columns, point, strict=True))
        low, high = (value + way * mpq(dice.randint(-1, 8), 2) for way in (-1, 1))
        sides = dice.choice([(low, None), (None, high)] * 3 + [(low, high), (value, value)])
        rows.append(Row(f"r{i}", *(None if side is None else mpq(side) for side in sides)))
    return Problem(tuple(rows), tuple(columns), dice.random() < 0.5, mpq(dice.randint(-2, 2), 2))


def enumerated(problem):
    """The status and the optimum, from every choice of the integers."""
    ranges = [
        range(math.ceil(c.lower), math.floor(c.upper) + 1) if c.integer else [None]
        for c in problem.columns
    ]
    values = []
    for point in itertools.product(*ranges):
        status, value = _completed(problem, point)
        if status == "unbounded":
            return status, None
        if status == "optimal":
            values.append(value)
    if not values:
        return "infeasible", None
    return "optimal", max(values) if problem.maximize else min(values)


def _completed(problem, point):
    pairs = list(zip(problem.columns, point, strict=True))
    if None in point:
        columns = (
            c if x is None else c._replace(lower=mpq(x), upper=mpq(x), integer=False)
            for c, x in pairs
        )
        result = exactlp.solve(problem._replace(columns=tuple(columns)))
        return result.status, result.objective
    for i, (_, lower, upper) in enumerate(problem.rows):
        value = sum(c.entries.get(i, 0) * x for c, x in pairs)
        if (lower is not None and value < lower) or (upper is not None and value > upper):
            return "infeasible", None
    return "optimal", problem.constant + sum(c.cost * x for c, x in pairs)
