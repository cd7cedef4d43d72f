"""The claim in a solved Pyomo model, and in the results that its solver returned."""

from typing import Any

from exactlp.builder import Builder
from exactlp.hosts.pyomo import Reading
from exactlp.inputs import Inputs
from exactlp.problem import Problem, has_integers
from exactlp.validation.claim import USUAL_GAP, Claim, Status
from exactlp.validation.live.hosted import point
from exactlp.validation.objects import reached

# The termination conditions of Pyomo's three solver interfaces.
_STATUSES: dict[str, Status] = {
    "optimal": "optimal",
    "globallyOptimal": "optimal",
    "locallyOptimal": "optimal",
    "convergenceCriteriaSatisfied": "optimal",
    "infeasible": "infeasible",
    "provenInfeasible": "infeasible",
    "unbounded": "dual infeasible",
    "infeasibleOrUnbounded": "infeasible or unbounded",
}
_WITHOUT_POINT = ("intermediateNonInteger", "noSolution", "error", "solverFailure", "other")


def read(model: Any, problem: Problem, *, binary: bool, results: Any = None) -> Claim:
    """The model holds only values. Without `results`, they are taken to claim an optimum."""
    claim = Claim(origin="Pyomo", allowance=USUAL_GAP)
    if wording := _loaded(model) if results is None else _condition(results):
        claim = claim._replace(status=_STATUSES.get(wording, "limit"), wording=wording)
    stopped = claim.status == "limit" and wording not in _WITHOUT_POINT and has_integers(problem)
    if claim.status not in (None, "optimal") and not stopped:
        return claim
    variables = Reading(model, Builder(Inputs("binary")), costs=True).variables
    x = point({variable.name: variable.value for variable in variables}, problem, binary=binary)
    if x is None:
        return claim._replace(status="limit", wording="no solution is loaded")
    if results is not None:
        absolute = max(USUAL_GAP.absolute, *_spreads(results))
        claim = claim._replace(allowance=USUAL_GAP._replace(absolute=absolute))
    return claim._replace(x=x)


def _condition(results: Any) -> str:
    holder = results if hasattr(results, "termination_condition") else results.solver
    return str(holder.termination_condition.name)


def _loaded(model: Any) -> str:
    """The status that the oldest interface leaves with the values, if that says much."""
    solutions = getattr(getattr(model, "solutions", None), "solutions", [])
    wording = str(solutions[-1].status) if solutions else ""
    return wording if wording in ("optimal", "stoppedByLimit", "bestSoFar") else ""


def _spreads(results: Any) -> list[Any]:
    """The distance between the solver's two bounds. Their signs are too unsure to be judged."""
    pairs = (
        (results, "incumbent_objective", "objective_bound"),
        (results, "best_feasible_objective", "best_objective_bound"),
        (getattr(results, "problem", None), "lower_bound", "upper_bound"),
    )
    spreads = [USUAL_GAP.absolute]
    for holder, *keys in pairs:
        values = [getattr(holder, key, None) for key in keys]
        first, second = (
            reached(value, "a bound", binary=True) if isinstance(value, float) else None
            for value in values
        )
        if first is not None and second is not None:
            spreads.append(abs(abs(first.value) - abs(second.value)))
    return spreads
