"""The claim in a solved `cvxpy.Problem`."""

from typing import Any

import numpy as np

from exactlp import solver
from exactlp.errors import InputError
from exactlp.hosts.cvxpy import Reading
from exactlp.monitor import Monitor
from exactlp.problem import Column, Problem, has_integers, unused_name
from exactlp.validation.claim import ZERO, Claim, Status, Values
from exactlp.validation.live.hosted import allowance
from exactlp.validation.measure import ONE
from exactlp.validation.objects import reached, vector

# A conic solver says "unbounded" when it has a ray, with or without a point.
_STATUSES: dict[str, Status] = {
    "optimal": "optimal",
    "infeasible": "infeasible",
    "unbounded": "dual infeasible",
    "infeasible_or_unbounded": "infeasible or unbounded",
}


def read(solved: Any, problem: Problem, *, binary: bool) -> Claim:
    wording, stats = solved.status or "not solved", solved.solver_stats
    claim = Claim(_STATUSES.get(wording, "limit"), origin="CVXPY", wording=wording)
    stopped = wording in ("optimal_inaccurate", "user_limit") and has_integers(problem)
    if claim.status != "optimal" and not stopped:
        return claim
    if stats is not None:
        gap = reached(_gap(stats.extra_stats), "the gap", binary=True)
        claim = claim._replace(allowance=allowance(stats.solver_name))
        claim = claim._replace(gap=gap if has_integers(problem) else None)
    reading, values = Reading(solved, "binary", costs=True), {}
    if len(reading.problem.columns) != len(problem.columns):
        raise InputError("CVXPY: the problem that was solved has other columns than the model")
    for variable in solved.variables():
        if variable.value is None:
            return claim._replace(status="limit", wording=f"{variable.name()} has no value")
        if variable.id not in reading.starts and variable.size:
            cause = "is symmetric, diagonal, sparse or complex, and CVXPY has replaced it"
            raise InputError(f"CVXPY: the variable {variable.name()} {cause}")
        for k, value in enumerate(np.ravel(variable.value, order="F").tolist()):
            values[problem.columns[reading.starts[variable.id] + k].name] = value
    x = vector(values, problem.columns, "the solution", binary=binary)
    return claim._replace(x=_with_atoms(problem, x))


def _gap(stats: Any) -> Any:
    """That of HiGHS, SciPy or exactlp."""
    if isinstance(stats, dict):
        return stats.get("mip_gap")
    return getattr(stats, "mip_gap", getattr(stats, "gap", None))


def _with_atoms(problem: Problem, x: Values) -> Values:
    """CVXPY keeps no values for the columns that it adds, so the best ones are solved for.

    The point may be a little infeasible, so each of their rows first gets the least slack it needs.
    """
    atoms = [j for j in range(len(problem.columns)) if j not in x.entries]
    if not atoms:
        return x
    rows, taken = list(problem.rows), {column.name for column in problem.columns}
    for j, value in x.entries.items():
        for i, entry in problem.columns[j].entries.items():
            _, lower, upper = rows[i]
            lower, upper = (None if s is None else s - entry * value for s in (lower, upper))
            rows[i] = rows[i]._replace(lower=lower, upper=upper)
    free = [problem.columns[j] for j in atoms]
    slacks = [
        Column(unused_name(f"slack{i}{sign:+}", taken), ONE, ZERO, None, {i: sign * ONE})
        for i in range(len(rows))
        for sign in (1, -1)
    ]
    costless = (column._replace(cost=ZERO) for column in free)
    least = solver.run(Problem(tuple(rows), (*costless, *slacks)), Monitor()).x
    assert least is not None
    held = (s._replace(cost=ZERO, upper=least[s.name]) for s in slacks if least[s.name])
    best = solver.run(Problem(tuple(rows), (*free, *held), problem.maximize), Monitor()).x
    assert best is not None
    return x._replace(entries=x.entries | {j: best[problem.columns[j].name] for j in atoms})
