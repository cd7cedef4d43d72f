"""A solver for PuLP 3 and 4: `problem.solve(ExactSolver())`."""

from functools import cached_property
from math import nan
from typing import Any

import pulp  # type: ignore[import-untyped]
from gmpy2 import mpq

from exactlp.adapters.hosting import History, Outcome
from exactlp.adapters.recall import Recall
from exactlp.arguments import as_gap, as_loosening
from exactlp.doubles import nearest_double
from exactlp.errors import InputError
from exactlp.hosts.pulp import IS_VERSION_4, build, constraints
from exactlp.inputs import Floats, Inputs
from exactlp.monitor import Monitor
from exactlp.result import Result

__all__ = ["ExactSolver"]

_STOPS = {  # the members of PuLP 4's `LpSolveStatus`
    "optimal": "Optimal",
    "infeasible": "Infeasible",
    "unbounded": "Unbounded",
    "bounded": "GapLimit",
    "limit": "TimeLimit",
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

    def actualSolve(self, lp: Any) -> Any:
        """Solve from the last result's basis, and fill in `lp`. PuLP calls this."""
        last, self.result = self.result, None
        started = pulp.apis.core.clocks() if IS_VERSION_4 else None
        try:
            problem = build(lp, self._history.builder(self.floats, lp.name), relax=not self.mip)
            gap = as_gap(self.optionsDict.get("gapRel") or 0)
            start = _values(lp) if self.optionsDict.get("warmStart") else None
            outcome = self._history.solve(
                problem, Monitor(self.timeLimit), last, gap=gap, start=start, loosen=self.loosen
            )
        except InputError as error:
            raise pulp.PulpSolverError(f"exactlp: {error}") from None
        self.result = outcome.result
        _fill(lp, outcome, self._history.recall)
        if not IS_VERSION_4:
            status, solution_status = _statuses(outcome)
            lp.assignStatus(status, solution_status)
            return status
        bound = None if self.result is None or self.result.nodes is None else self.result.bound
        return self.buildStats(
            lp,
            pulp.LpSolveStatus[_STOPS[outcome.ending]],
            outcome.point is not None,
            start=started,
            best_bound=None if bound is None else nearest_double(bound),
        )

    actualResolve = actualSolve

    @cached_property
    def _history(self) -> History:
        return History()


def _values(lp: Any) -> dict[str, Any]:
    return {v.name: v.varValue for v in lp.variables() if v.varValue is not None}


def _statuses(outcome: Outcome) -> tuple[int, int]:
    """The `status` and `sol_status` of PuLP 3."""
    stopped = pulp.LpSolutionNoSolutionFound
    if outcome.point is not None:
        stopped = pulp.LpSolutionIntegerFeasible
    return {
        "optimal": (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
        "infeasible": (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
        "unbounded": (pulp.LpStatusUnbounded, pulp.LpSolutionUnbounded),
        "bounded": (pulp.LpStatusOptimal, stopped),
        "limit": (pulp.LpStatusNotSolved, stopped),
    }[outcome.ending]


def _fill(lp: Any, outcome: Outcome, recall: Recall) -> None:
    """What the outcome lacks is cleared, so that nothing is left from an earlier solve."""
    rows = constraints(lp)
    for variable in lp.variables():
        variable.varValue = None
        _clear(variable, "dj")
    for row in rows.values():
        _clear(row, "pi")
        _clear(row, "slack")
    result = outcome.result
    if result is None or outcome.point is None or (activities := result.activities) is None:
        return
    for assign, kind, values in [
        (lp.assignVarsVals, "column", outcome.point),
        (lp.assignVarsDj, "dj", result.reduced_costs),
        (lp.assignConsPi, "pi", result.y),
    ]:
        assign({name: recall.hand(value, (kind, name)) for name, value in (values or {}).items()})
    for name, lower, upper in result.certificate.problem.rows:
        if (side := upper if lower is None else lower) is not None:
            rows[name].slack = recall.hand(side - activities[name], ("slack", name))
    if lp.dummyVar is not None:  # which stands in an objective that has no variable
        lp.dummyVar.varValue = 0.0
    recall.hand_objective(result, pulp.value(lp.objective))


def _clear(owner: Any, field: str) -> None:
    """PuLP 4 ignores a None here, so an old value gives way to NaN."""
    if getattr(owner, field) is not None:
        setattr(owner, field, nan if IS_VERSION_4 else None)
