"""Market split (Cornuéjols and Dawande): tiny integer programs that need huge trees."""

from random import Random

from gmpy2 import mpq

from exactlp.problem import REQUIRED, Column, Problem, Row


def market_split(products: int, retailers: int, seed: int) -> Problem:
    """Choose retailers who together take half the demand for each product, or nearly.

    The objective is the total miss. Every choice is feasible, and the relaxation misses nothing.
    """
    dice, zero, one = Random(seed), mpq(0), mpq(1)
    demands = [[dice.randint(1, 99) for _ in range(products)] for _ in range(retailers)]
    halves = [mpq(sum(demand[i] for demand in demands) // 2) for i in range(products)]
    columns = [
        Column(f"take{j}", zero, zero, one, dict(enumerate(map(mpq, demand))), REQUIRED)
        for j, demand in enumerate(demands)
    ]
    for i in range(products):
        columns.append(Column(f"short{i}", one, zero, None, {i: one}))
        columns.append(Column(f"over{i}", one, zero, None, {i: -one}))
    rows = (Row(f"product{i}", half, half) for i, half in enumerate(halves))
    return Problem(tuple(rows), tuple(columns), name="market-split")
