"""When a solver's tolerances explain a wrong "optimal" for an integer program.

The reading is generous, so that what is left is clearly a fault. Some solvers round their integers
as they print, so the point that is excused need only be near the one that was given.
"""

from gmpy2 import mpq

from exactlp.problem import Column, Problem, Row
from exactlp.result import Result
from exactlp.validation.claim import Claim
from exactlp.validation.judge import TOLERANCE
from exactlp_fuzz.edits import Sides, row_entries
from exactlp_fuzz.generators.case import ONE, ZERO, dot
from exactlp_fuzz.truth import solve

SLIP = mpq(1, 10**5)  # the most by which any of the known solvers lets an integer miss


def is_excusable(problem: Problem, claim: Claim, truth: Result) -> bool:
    if claim.implied_status != "optimal" or claim.x is None:
        return False
    x, reach = [], []
    for j, column in enumerate(problem.columns):
        value, radius = claim.x.entries.get(j, ZERO), claim.x.precision.radius
        if column.integer and abs(value - round(value)) > SLIP + radius(value):
            return False
        x.append(mpq(round(value)) if column.integer else value)
        reach.append(SLIP if column.integer else radius(value) + _margin(value))
    return (
        _has_its_objective(problem, claim, x, reach)
        and _is_good_enough(problem, x, truth)
        and _is_nearly_feasible(problem, x, reach)
    )


def _has_its_objective(problem: Problem, claim: Claim, x: list[mpq], reach: list[mpq]) -> bool:
    if claim.objective is None:
        return True
    stated, costs = claim.objective.value, dict(enumerate(c.cost for c in problem.columns))
    room = _margin(stated) + dot({j: abs(cost) for j, cost in costs.items()}, reach)
    return abs(problem.constant + dot(costs, x) - stated) <= room


def _is_good_enough(problem: Problem, x: list[mpq], truth: Result) -> bool:
    """Whether the optimum does not beat the point, once each cost may move by the tolerance."""
    if truth.status != "optimal" or truth.x is None:
        return truth.status == "infeasible"
    loss = room = ZERO
    for column, value, best in zip(problem.columns, x, truth.x.values(), strict=True):
        loss += column.cost * (best - value if problem.maximize else value - best)
        room += _margin(column.cost) * abs(value - best)
    return loss <= room


def _is_nearly_feasible(problem: Problem, x: list[mpq], reach: list[mpq]) -> bool:
    """Whether some point within reach of `x` meets the widened rows and bounds."""
    rows, columns = [], []
    for i, row in enumerate(problem.rows):
        terms = (entry * x[j] for j, entry in row_entries(problem, i).items())
        rows.append(Row(row.name, *_widened(row, _margin(*terms))))
    for column, value, room in zip(problem.columns, x, reach, strict=True):
        lower, upper = _widened(column, room)
        lower = value - room if lower is None else max(lower, value - room)
        upper = value + room if upper is None else min(upper, value + room)
        columns.append(Column(column.name, ZERO, lower, upper, column.entries))
    return solve(Problem(tuple(rows), tuple(columns))).status == "optimal"


def _widened(item: Row | Column, least: mpq) -> Sides:
    lower = None if item.lower is None else item.lower - max(least, _margin(item.lower))
    upper = None if item.upper is None else item.upper + max(least, _margin(item.upper))
    return lower, upper


def _margin(*values: mpq) -> mpq:
    return TOLERANCE * max([ONE, *map(abs, values)])
