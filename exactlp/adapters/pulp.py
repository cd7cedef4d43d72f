"""A solver for PuLP: `problem.solve(ExactSolver())`."""

from typing import Any

import pulp  # type: ignore[import-untyped]
from gmpy2 import mpq

from exactlp.adapters.hosting import Outcome, attempt, double, restart
from exactlp.arguments import as_gap, as_loosening
from exactlp.errors import InputError
from exactlp.hosts.pulp import build
from exactlp.inputs import Floats, Inputs
from exactlp.monitor import Monitor
from exactlp.result import Result

__all__ = ["ExactSolver"]

_STATUSES = {
    "optimal": (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
    "infeasible": (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
    "unbounded": (pulp.LpStatusUnbounded, pulp.LpSolutionUnbounded),
    "bounded": (pulp.LpStatusOptimal, pulp.LpSolutionIntegerFeasible),  # within `gapRel`
}


class ExactSolver(pulp.LpSolver):  # type: ignore[misc]
    """Gives PuLP floats with the signs that CBC gives them, and keeps the exact `result`.

    With `mip=False` an integer model's relaxation is solved. A search may end once the relative
    gap `gapRel` is proved, and with `warmStart` it first tries the variables' present values.
    `loosen` is as for `exactlp.solve`. `msg` is accepted for PuLP's sake, and nothing is printed.
    """

    name = "EXACTLP"
    loosen: mpq | None = None  # a solver in an older pickle has none

    def __init__(
        self,
        mip: bool = True,
        msg: bool = False,
        timeLimit: float | None = None,
        *,
        gapRel: float | None = None,
        warmStart: bool = False,
        floats: Floats = "decimal",
        loosen: object = None,
    ) -> None:
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit, gapRel=gapRel, warmStart=warmStart)
        self.floats, self.loosen = Inputs(floats).floats, as_loosening(loosen)
        self.result: Result | None = None

    def available(self) -> bool:
        """Always true: there is no program to look for."""
        return True

    def copy(self) -> "ExactSolver":
        """A solver with the same options, and no result."""
        twin = ExactSolver(
            self.mip, self.msg, self.timeLimit, floats=self.floats, loosen=self.loosen
        )
        twin.optionsDict = dict(self.optionsDict)
        return twin

    def actualSolve(self, lp: Any) -> int:
        """Solve from the last result's basis, and fill in `lp`. PuLP calls this."""
        last, self.result = self.result, None
        try:
            problem = build(lp, self.floats, relax=not self.mip)
            gap = as_gap(self.optionsDict.get("gapRel") or 0)
            start = _values(lp) if self.optionsDict.get("warmStart") else None
            monitor, basis = Monitor(self.timeLimit), restart(problem, last)
            outcome = attempt(
                problem, monitor, basis=basis, gap=gap, start=start, loosen=self.loosen
            )
        except InputError as error:
            raise pulp.PulpSolverError(f"exactlp: {error}") from None
        self.result = outcome.result
        _fill(lp, outcome)
        status, solution_status = _statuses(outcome)
        lp.assignStatus(status, solution_status)
        return status

    actualResolve = actualSolve


def _values(lp: Any) -> dict[str, Any]:
    return {v.name: v.varValue for v in lp.variables() if v.varValue is not None}


def _statuses(outcome: Outcome) -> tuple[int, int]:
    """PuLP's `status` and `sol_status`."""
    if outcome.result is not None and outcome.limit is None:
        return _STATUSES[outcome.result.status]
    if outcome.point is None:
        return pulp.LpStatusNotSolved, pulp.LpSolutionNoSolutionFound
    return pulp.LpStatusNotSolved, pulp.LpSolutionIntegerFeasible


def _fill(lp: Any, outcome: Outcome) -> None:
    """What the outcome lacks becomes None, so that nothing is left from an earlier solve."""
    for variable in lp.variables():
        variable.varValue = variable.dj = None
    for constraint in lp._constraints.values():
        constraint.pi = constraint.slack = None
    result = outcome.result
    if result is None or outcome.point is None or (activities := result.activities) is None:
        return
    for assign, values in [
        (lp.assignVarsVals, outcome.point),
        (lp.assignVarsDj, result.reduced_costs),
        (lp.assignConsPi, result.y),
    ]:
        assign({name: double(value) for name, value in (values or {}).items()})
    for name, lower, upper in result.certificate.problem.rows:
        if (side := upper if lower is None else lower) is not None:
            lp._constraints[name].slack = double(side - activities[name])
    if lp.dummyVar is not None:  # which stands in an objective that has no variable
        lp.dummyVar.varValue = 0.0
