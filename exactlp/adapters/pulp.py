"""A solver for PuLP: `problem.solve(ExactSolver())`."""

from typing import Any

import pulp  # type: ignore[import-untyped]

from exactlp.adapters.hosting import double, restart
from exactlp.builder import Builder
from exactlp.errors import InputError, TimeLimitError
from exactlp.inputs import Floats, Inputs
from exactlp.problem import Problem
from exactlp.result import Result
from exactlp.solver import solve

__all__ = ["ExactSolver"]

_STATUSES = {
    "optimal": pulp.LpStatusOptimal,
    "infeasible": pulp.LpStatusInfeasible,
    "unbounded": pulp.LpStatusUnbounded,
}


class ExactSolver(pulp.LpSolver):  # type: ignore[misc]
    """Gives PuLP floats with the signs that CBC gives them, and keeps the exact `result`.

    With `mip=False` an integer model's relaxation is solved; otherwise such a model is refused.
    `msg` is accepted for PuLP's sake, and nothing is printed.
    """

    name = "EXACTLP"

    def __init__(
        self,
        mip: bool = True,
        msg: bool = False,
        timeLimit: float | None = None,
        *,
        floats: Floats = "decimal",
    ) -> None:
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit)
        self.floats = Inputs(floats).floats
        self.result: Result | None = None

    def available(self) -> bool:
        """Always true: there is no program to look for."""
        return True

    def copy(self) -> "ExactSolver":
        """A solver with the same options, and no result."""
        return ExactSolver(self.mip, self.msg, self.timeLimit, floats=self.floats)

    def actualSolve(self, lp: Any) -> int:
        """Solve from the last result's basis, and fill in `lp`. PuLP calls this."""
        last, self.result = self.result, None
        try:
            problem = self._problem(lp)
        except InputError as error:
            raise pulp.PulpSolverError(f"exactlp: {error}") from None
        try:
            self.result = solve(problem, basis=restart(problem, last), time_limit=self.timeLimit)
        except TimeLimitError:
            status: int = pulp.LpStatusNotSolved
        else:
            status = _STATUSES[self.result.status]
        _fill(lp, self.result)
        lp.assignStatus(status)
        return status

    actualResolve = actualSolve

    def _problem(self, lp: Any) -> Problem:
        if lp.sos1 or lp.sos2:
            raise InputError("special ordered sets are not part of a linear program")
        builder = Builder(Inputs(self.floats), Problem((), (), name=lp.name))
        objective = lp.objective or pulp.LpAffineExpression()
        builder.set_objective(maximize=lp.sense == pulp.LpMaximize, constant=objective.constant)
        for variable in lp.variables():
            name, cost = variable.name, objective.get(variable, 0)
            j = builder.add_column(name, variable.lowBound, variable.upBound, cost)
            if variable.cat == pulp.LpInteger:
                if self.mip:
                    raise InputError(
                        f"{name} is integer; ExactSolver(mip=False) solves the relaxation"
                    )
                builder.columns[j] = builder.columns[j]._replace(integer=True)
        for name, row in lp._constraints.items():
            entries = ((builder.column_at[v.name], value) for v, value in row.items())
            builder.add_row(name, row.getLb(), row.getUb(), entries)
        return builder.problem()


def _fill(lp: Any, result: Result | None) -> None:
    """Without an optimum every value is None, so that none is left from an earlier solve."""
    for variable in lp.variables():
        variable.varValue = variable.dj = None
    for constraint in lp._constraints.values():
        constraint.pi = constraint.slack = None
    if result is None:
        return
    x, y, reduced, activities = result.x, result.y, result.reduced_costs, result.activities
    if x is None or y is None or reduced is None or activities is None:
        return
    for assign, values in [
        (lp.assignVarsVals, x),
        (lp.assignVarsDj, reduced),
        (lp.assignConsPi, y),
    ]:
        assign({name: double(value) for name, value in values.items()})
    for name, lower, upper in result.certificate.problem.rows:
        if (side := upper if lower is None else lower) is not None:
            lp._constraints[name].slack = double(side - activities[name])
    if lp.dummyVar is not None:  # which stands in an objective that has no variable
        lp.dummyVar.varValue = 0.0
