"""Build a large model beside PuLP, and solve an LP again after one side has changed.

Times are medians of processor time, from runs made in turn in one process.

example:
  python benchmarks/python_api.py ../shared/data/netlib/25fv47.mps.gz
"""

import gc
import sys
from collections.abc import Callable
from functools import partial
from random import Random
from statistics import median
from time import process_time

import pulp  # type: ignore[import-untyped]
from gmpy2 import mpq

import exactlp
from harness.arguments import parser_for
from harness.markdown import table, target
from harness.measure import hardware

Rows = list[list[tuple[int, float]]]

WIDTH = 100  # terms in a row
COEFFICIENTS: dict[str, Callable[[Random], float]] = {
    "integers": lambda random: random.randint(1, 999),
    "two decimal places": lambda random: random.randint(1, 9999) / 100,
    "random doubles": Random.random,
}


def main() -> None:
    parser = parser_for(__doc__)
    parser.add_argument("model", help="the LP to solve again")
    parser.add_argument("--terms", type=int, default=100_000, help="(default: %(default)s)")
    parser.add_argument("--runs", type=int, default=5, help="of each build (default: %(default)s)")
    parser.add_argument("--sides", type=int, default=30, help="to change (default: %(default)s)")
    arguments = parser.parse_args()
    print(hardware(), end="\n\n")
    _building(arguments.terms, arguments.runs)
    _solving_again(exactlp.read(arguments.model), arguments.sides)


def _building(terms: int, runs: int) -> None:
    random, columns = Random(0), max(terms // 10, WIDTH)
    lines, worst = [], 0.0
    for kind, draw in COEFFICIENTS.items():
        rows = [
            [(j, draw(random)) for j in random.sample(range(columns), WIDTH)]
            for _ in range(terms // WIDTH)
        ]
        builds = [partial(build, columns, rows) for build in (_build_ours, _build_in_pulp)]
        samples = [[_seconds(build) for build in builds] for _ in range(runs)]
        ours, theirs = (median(times) for times in zip(*samples, strict=True))
        lines.append([kind, f"{ours:.3f}", f"{theirs:.3f}", f"{ours / theirs:.2f}"])
        worst = max(worst, ours / theirs)
    print(*table(["coefficients", "exactlp, s", "PuLP, s", "ratio"], lines), sep="\n")
    aim = f"A model with {terms:,} terms builds no slower than in PuLP"
    print(target(worst <= 1, aim, f"at worst {worst:.2f} times its time"), end="\n\n")


def _build_ours(columns: int, rows: Rows) -> object:
    model = exactlp.Model()
    x = [model.variable(f"x{j}") for j in range(columns)]
    for row in rows:
        model.add(sum(a * x[j] for j, a in row) <= 100)
    return model.to_problem()


def _build_in_pulp(columns: int, rows: Rows) -> object:
    model = pulp.LpProblem()
    x = [model.add_variable(f"x{j}", 0) for j in range(columns)]
    for row in rows:
        model += pulp.lpSum(a * x[j] for j, a in row) <= 100
    return model


def _solving_again(problem: exactlp.Problem, sides: int) -> None:
    """Each change raises by 1% a side that has a shadow price, and so moves the optimum."""
    prices = exactlp.solve(problem).y or sys.exit("the LP has no optimum")
    names = [row.name for row in problem.rows if prices[row.name] and (row.lower or row.upper)]
    times: dict[str, list[tuple[float, float]]] = {"basis kept": [], "basis changed": []}
    for name in Random(0).sample(names, min(sides, len(names))):
        model = exactlp.Model.from_problem(problem)
        before, row = model.solve().basis, model.rows[name]
        row.lower, row.upper = (side and side * mpq(101, 100) for side in (row.lower, row.upper))
        cold = _seconds(exactlp.Model.from_problem(model.to_problem()).solve)
        warm = _seconds(model.solve)
        times["basis kept" if model.solve().basis == before else "basis changed"].append(
            (cold, warm)
        )
    times["all"] = [*times["basis kept"], *times["basis changed"]]
    lines = [
        [
            kind,
            str(len(pairs)),
            *(f"{median(part):.3f}" for part in zip(*pairs, strict=True)),
            f"{_ratio(pairs):.2f}",
        ]
        for kind, pairs in times.items()
        if pairs
    ]
    print(*table(["changes", "count", "cold, s", "again, s", "ratio"], lines), sep="\n")
    aim = f"Solving {problem.name} again after one changed side takes at most a tenth of the time"
    ratio = _ratio(times["all"])
    print(target(ratio <= 1 / 10, aim, f"{ratio:.2f} of it in the median"))


def _ratio(pairs: list[tuple[float, float]]) -> float:
    return median(warm / cold for cold, warm in pairs)


def _seconds(work: Callable[[], object]) -> float:
    gc.collect()
    started = process_time()
    work()
    return process_time() - started


if __name__ == "__main__":
    main()
