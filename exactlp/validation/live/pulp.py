"""The claim in a solved `pulp.LpProblem`."""

from typing import Any

import pulp  # type: ignore[import-untyped]

from exactlp.problem import Problem, has_integers
from exactlp.validation.claim import Claim, Status
from exactlp.validation.live.hosted import allowance, point

# Most of PuLP's solvers say "unbounded" when they have a ray, with or without a point.
_STATUSES: dict[int, Status] = {
    pulp.LpStatusOptimal: "optimal",
    pulp.LpStatusInfeasible: "infeasible",
    pulp.LpStatusUnbounded: "dual infeasible",
}


def read(lp: Any, problem: Problem, *, binary: bool) -> Claim:
    """A search that stopped with a point has the status "Optimal", and only `sol_status` tells."""
    stopped = lp.sol_status == pulp.LpSolutionIntegerFeasible
    status = "limit" if stopped else _STATUSES.get(lp.status, "limit")
    wording = pulp.LpSolution[lp.sol_status] if stopped else pulp.LpStatus[lp.status]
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
