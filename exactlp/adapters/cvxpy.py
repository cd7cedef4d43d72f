"""A solver for CVXPY: `problem.solve(solver=ExactSolver())`."""

from functools import cached_property
from typing import Any

import numpy as np
from cvxpy import settings
from cvxpy.error import SolverError
from cvxpy.reductions.solution import Solution, failure_solution
from cvxpy.reductions.solvers import utilities
from cvxpy.reductions.solvers.conic_solvers.conic_solver import ConicSolver
from gmpy2 import mpq

from exactlp.adapters import arrays
from exactlp.adapters.hosting import History, Outcome, last_point
from exactlp.arguments import as_loosening
from exactlp.builder import Builder
from exactlp.doubles import nearest_double
from exactlp.hosts.cvxpy import add_columns
from exactlp.inputs import Floats, Inputs
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.result import Result

__all__ = ["ExactSolver"]


class ExactSolver(ConicSolver):
    """Gives CVXPY floats, and keeps the exact `result`, which is also `solver_stats.extra_stats`.

    That result is about the program that CVXPY compiles, in doubles and always as a minimum.
    The methods are those that CVXPY calls. It refuses non-linear models itself.
    """

    BOUNDED_VARIABLES = True
    MIP_CAPABLE = True
    MI_SUPPORTED_CONSTRAINTS = ConicSolver.SUPPORTED_CONSTRAINTS
    loosen: mpq | None = None  # a solver in an older pickle has none

    def __init__(self, *, floats: Floats = "decimal", loosen: object = None) -> None:
        super().__init__()
        self.floats, self.loosen = Inputs(floats).floats, as_loosening(loosen)
        self.result: Result | None = None

    def name(self) -> str:
        """The name in CVXPY's messages."""
        return "EXACTLP"

    def import_solver(self) -> None:
        """There is nothing more to import."""

    def cite(self, data: Any) -> str:
        """A BibTeX entry."""
        return "@misc{exactlp, title = {exactlp: linear programming with checked proofs}}"

    def solve_via_data(
        self, data: Any, warm_start: bool, verbose: bool, solver_opts: Any, solver_cache: Any = None
    ) -> Outcome:
        """Solve the compiled program. The options are `time_limit`, `gap` and `loosen`."""
        last, self.result = self.result, None
        if unknown := sorted(solver_opts.keys() - {"time_limit", "gap", "loosen", "use_quad_obj"}):
            raise SolverError(f"EXACTLP has no option {', '.join(unknown)}")
        problem = _problem(data, self._history.builder(self.floats))
        monitor = Monitor(solver_opts.get("time_limit"))
        last, gap = last if warm_start else None, solver_opts.get("gap", 0)
        start, loosen = last_point(problem, last), solver_opts.get("loosen", self.loosen)
        outcome = self._history.solve(problem, monitor, last, gap=gap, start=start, loosen=loosen)
        self.result = outcome.result
        if outcome.limit is not None and outcome.point is None:
            failure = "proved nothing" if outcome.result is None else "found no point"
            raise SolverError(f"EXACTLP {failure}: {outcome.limit}")
        return outcome

    def apply(self, problem: Any) -> tuple[Any, Any]:
        """CVXPY's data for the program, with the objective's constant added."""
        data, inverse = super().apply(problem)  # type: ignore[no-untyped-call]
        data[settings.OFFSET] = inverse[settings.OFFSET]
        return data, inverse

    def invert(self, solution: Outcome, inverse_data: Any) -> Any:
        """The answer in terms of CVXPY's variables and constraints."""
        result, limit, monitor = solution
        assert result is not None
        stats = {
            settings.SOLVE_TIME: monitor.elapsed,
            settings.NUM_ITERS: monitor.pivots,
            settings.EXTRA_STATS: result,
        }
        duals, recall = {}, self._history.recall
        if multipliers := result.y or result.farkas:
            values = np.array([recall.hand(-y, ("y", name)) for name, y in multipliers.items()])
            rows = inverse_data[self.EQ_CONSTR] + inverse_data[self.NEQ_CONSTR]
            duals = utilities.get_dual_values(values, utilities.extract_dual_value, rows)
        if result.objective is None or result.x is None:
            return failure_solution(result.status, stats, duals)  # CVXPY has the same words
        x = np.array([recall.hand(value, ("column", name)) for name, value in result.x.items()])
        problem = result.certificate.problem
        costs = np.array([nearest_double(column.cost) for column in problem.columns])
        with np.errstate(all="ignore"):
            recall.hand_objective(result, costs @ x + nearest_double(problem.constant))
        short = settings.USER_LIMIT if limit else settings.OPTIMAL_INACCURATE
        status = settings.OPTIMAL if result.status == "optimal" else short
        return Solution(
            status, nearest_double(result.objective), {inverse_data[self.VAR_ID]: x}, duals, stats
        )

    @cached_property
    def _history(self) -> History:
        return History()


def _problem(data: Any, builder: Builder) -> Problem:
    """The data say `A x = b` in the first rows and `A x <= b` in the others."""
    builder.set_objective(maximize=False, constant=data[settings.OFFSET])
    add_columns(builder, data, data[settings.C])
    equations = data[ConicSolver.DIMS].zero
    if len(data[settings.B]):
        rows = arrays.matrix(data[settings.A], "A", len(builder.columns), builder.inputs)
        for i, (row, side) in enumerate(zip(rows, data[settings.B].tolist(), strict=True)):
            if i < equations:
                builder.add_row(f"eq{i}", side, side, row.items())
            else:
                builder.add_row(f"ub{i - equations}", None, side, row.items())
    return builder.problem()
