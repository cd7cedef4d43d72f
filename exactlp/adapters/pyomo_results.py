"""An outcome as Pyomo's `SolverResults`."""

from math import inf
from typing import Any

from pyomo import core, opt  # type: ignore[import-untyped]

from exactlp.adapters.hosting import Outcome
from exactlp.doubles import nearest_double
from exactlp.problem import Problem

_ENDINGS = {  # the solver's status, its termination condition, and the status of a point
    "optimal": ("ok", "optimal", "optimal"),
    "infeasible": ("warning", "infeasible", None),
    "unbounded": ("warning", "unbounded", None),
    "bounded": ("ok", "feasible", "feasible"),
    "limit": ("aborted", "maxTimeLimit", "stoppedByLimit"),
}

Values = dict[str, list[tuple[Any, float]]]  # by kind: each variable or constraint, and its float


def results_of(problem: Problem, outcome: Outcome) -> Any:
    results, result = opt.SolverResults(), outcome.result
    status, condition, _ = _ENDINGS[outcome.ending]
    results.solver.name, results.solver.wallclock_time = "exactlp", outcome.monitor.elapsed
    results.solver.status = opt.SolverStatus[status]
    results.solver.termination_condition = opt.TerminationCondition[condition]
    results.solver.termination_message = outcome.limit or f"{outcome.ending}, proof checked"
    results.problem.name = problem.name
    results.problem.sense = core.maximize if problem.maximize else core.minimize
    results.problem.number_of_constraints = len(problem.rows)
    results.problem.number_of_variables = len(problem.columns)
    results.problem.number_of_nonzeros = problem.nonzeros
    ends = (None, None) if result is None else (result.bound, result.objective)
    lower, upper = ends[::-1] if problem.maximize else ends
    results.problem.lower_bound = -inf if lower is None else nearest_double(lower)
    results.problem.upper_bound = inf if upper is None else nearest_double(upper)
    return results


def attach(results: Any, values: Values, outcome: Outcome) -> None:
    """Put the answer where `model.solutions.load_from(results)` looks for it."""
    solution, symbols = opt.Solution(), core.SymbolMap(core.NumericLabeler("s"))
    solution.status = opt.SolutionStatus[_ENDINGS[outcome.ending][2]]
    for kind, pairs in values.items():
        table = solution.variable if kind in ("column", "rc") else solution.constraint
        for owner, value in pairs:
            entry = table.setdefault(symbols.getSymbol(owner), {})
            entry["Value" if kind == "column" else kind.capitalize()] = value
    results.solution.insert(solution)
    results._smap = symbols
