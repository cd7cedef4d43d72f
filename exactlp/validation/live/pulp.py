"""The claim in a solved `pulp.LpProblem`."""

from typing import Any

import pulp  # type: ignore[import-untyped]

from exactlp.hosts.pulp import IS_VERSION_4
from exactlp.problem import Problem, has_integers
from exactlp.validation.claim import Claim, Status
from exactlp.validation.live.hosted import allowance, point

# Most of PuLP's solvers say "unbounded" when they have a ray, with or without a point.
_STATUSES: dict[str, Status] = {
    "Optimal": "optimal",
    "Infeasible": "infeasible",
    "Unbounded": "dual infeasible",
}


def read(lp: Any, problem: Problem, *, binary: bool, results: Any = None) -> Claim:
    """In PuLP 4 the model holds only values. Without `results`, they are taken to be optimal."""
    wording, stopped = _ending_in_4(lp, results) if IS_VERSION_4 else _ending_in_3(lp)
    status = _STATUSES.get(wording, "limit")
    options, name = getattr(lp.solver, "optionsDict", {}), getattr(lp.solver, "name", "")
    relative, absolute = (
        options.get(key, getattr(lp.solver, key, None)) for key in ("gapRel", "gapAbs")
    )
    claim = Claim(status, origin="PuLP", wording=wording)
    claim = claim._replace(allowance=allowance(name.upper(), relative, absolute))
    if status != "optimal" and not (stopped and has_integers(problem)):
        return claim
    known = {column.name for column in problem.columns}
    variables = (v for v in lp.variables() if v is not lp.dummyVar or v.name in known)
    return claim._replace(x=point({v.name: v.varValue for v in variables}, problem, binary=binary))


def _ending_in_3(lp: Any) -> tuple[str, bool]:
    """A search that stopped with a point has the status "Optimal", and only `sol_status` tells."""
    stopped = lp.sol_status == pulp.LpSolutionIntegerFeasible
    return pulp.LpSolution[lp.sol_status] if stopped else pulp.LpStatus[lp.status], stopped


def _ending_in_4(lp: Any, stats: Any) -> tuple[str, bool]:
    if stats is not None:
        return stats.status.name, stats.has_solution and stats.status.name not in _STATUSES
    has_values = any(variable.varValue is not None for variable in lp.variables())
    return "Optimal" if has_values else "NotSolved", False
