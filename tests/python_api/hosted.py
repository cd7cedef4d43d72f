"""Seeded LPs for every host to build in its own way."""

from random import Random
from typing import NamedTuple

from exactlp.monitor import Monitor

SEEDS = range(40)


class Lp(NamedTuple):
    maximize: bool
    costs: list[float]
    constant: float
    bounds: list[tuple[float | None, float | None]]
    rows: list[tuple[list[float], str, float]]
    status: str


def seeded(seed: int) -> Lp:
    """Each sense with each status. The data are in general position, so the duals are unique."""
    random = Random(seed)
    maximize = seed % 2 == 1
    status = ["optimal", "optimal", "infeasible", "unbounded"][seed // 2 % 4]

    def numbers(count):
        return [round(random.uniform(0.5, 5), 3) * random.choice([-1, 1]) for _ in range(count)]

    bounds = [(-9, 9), (0, 7), (-8, 1.5), (None, None), (0, 6)]
    rows = [(numbers(5), "==", 0.25)]
    for sense in ("<=", ">=", "<=", ">="):
        rows.append(
            (numbers(5), sense, random.randint(100, 1500) / (100 if sense == "<=" else -100))
        )
    costs = numbers(5)
    if status == "infeasible":
        rows.append((rows[1][0], ">=", 16))
    if status == "unbounded":
        costs[4], bounds[4] = 1 if maximize else -1, (0, None)
        for entries, sense, _ in rows:
            entries[4] = {"==": 0, "<=": -1, ">=": 1}[sense]
    return Lp(maximize, costs, 2.5, bounds, rows, status)


def dot(numbers, variables):
    return sum(a * x for a, x in zip(numbers, variables, strict=True))


def related(left, sense, right):
    return left <= right if sense == "<=" else left >= right if sense == ">=" else left == right


def knapsack() -> tuple[list[int], list[int], int]:
    """Values, weights and the room. The first two items are worth 19, and the last three 21."""
    return [8, 11, 6, 4], [5, 7, 4, 3], 14


def stop_after_the_start(monkeypatch) -> None:
    """Have time run out as soon as a search has a point."""
    poll = Monitor.poll

    def hurried(monitor):
        if monitor.time_limit is not None and monitor.counts["incumbents"]:
            monitor.time_limit = 0
        poll(monitor)

    monkeypatch.setattr(Monitor, "poll", hurried)
