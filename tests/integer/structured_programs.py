"""Small programs of the kinds that cuts and heuristics are made for. Each takes a `Random`."""

from itertools import combinations, product

import exactlp


def knapsacks(dice):
    model = exactlp.Model()
    x = [model.variable(f"x{j}", binary=True) for j in range(16)]
    for _ in range(3):
        model.add(sum(dice.randint(10, 90) * item for item in x) <= 300)
    model.maximize(sum(dice.randint(10, 90) * item for item in x))
    return model.to_problem()


def lot_sizing(dice):
    model, stock, cost = exactlp.Model(), 0, 0
    for t in range(10):
        made, left = model.variable(f"made{t}", lower=0), model.variable(f"left{t}", lower=0)
        runs = model.variable(f"runs{t}", binary=True)
        model.add(stock + made - left == dice.randint(5, 40))
        model.add(made <= 90 * runs)
        stock, cost = left, cost + dice.randint(1, 3) * left + dice.randint(50, 120) * runs
    model.minimize(cost)
    return model.to_problem()


def facilities(dice):
    model, sites, clients = exactlp.Model(), range(5), range(7)
    is_open = [model.variable(f"open{i}", binary=True) for i in sites]
    share = {
        (i, j): model.variable(f"share{i}_{j}", lower=0, upper=1)
        for i, j in product(sites, clients)
    }
    for j in clients:
        model.add(sum(share[i, j] for i in sites) == 1)
    for i in sites:
        model.add(sum(share[i, j] for j in clients) <= 7 * is_open[i])
    costs = [dice.randint(20, 40) * y for y in is_open]
    model.minimize(sum(costs + [dice.randint(1, 30) * x for x in share.values()]))
    return model.to_problem()


def stable_set(dice):
    model = exactlp.Model()
    x = [model.variable(f"x{j}", binary=True) for j in range(14)]
    for a, b in combinations(x, 2):
        if dice.random() < 0.45:
            model.add(a + b <= 1)
    model.maximize(sum(dice.randint(5, 9) * node for node in x))
    return model.to_problem()


def lights_out(dice, side=3):
    """Pressing a button toggles its light and those beside it."""
    model, cells = exactlp.Model(), list(product(range(side), repeat=2))
    pressed = {(r, c): model.variable(f"press{r}_{c}", binary=True) for r, c in cells}
    for r, c in cells:
        near = [pressed[a, b] for a, b in cells if abs(a - r) + abs(b - c) <= 1]
        pairs = model.variable(f"pairs{r}_{c}", lower=0, integer=True)
        model.add(sum(near) - 2 * pairs == dice.randint(0, 1))
    model.minimize(sum(pressed.values()))
    return model.to_problem()


FAMILIES = [knapsacks, lot_sizing, facilities, stable_set, lights_out]
