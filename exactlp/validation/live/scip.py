"""The claim in a solved `pyscipopt.Model`."""

from typing import Any

from exactlp.hosts.scip import variables
from exactlp.problem import Problem, has_integers
from exactlp.validation.claim import Claim, Status
from exactlp.validation.live.hosted import allowance
from exactlp.validation.objects import number, vector

_STATUSES: dict[str, Status] = {
    "optimal": "optimal",
    "gaplimit": "optimal",
    "infeasible": "infeasible",
    "unbounded": "unbounded",
    "inforunbd": "infeasible or unbounded",
}


def read(model: Any, problem: Problem, *, binary: bool) -> Claim:
    wording, is_integer = model.getStatus(), has_integers(problem)
    status = _STATUSES.get(wording, "limit")
    if wording == "gaplimit" and not is_integer:
        status = "limit"
    if status == "infeasible" and not model.isInfinity(abs(model.getObjlimit())):
        status, wording = "limit", "nothing beats its objective limit"
    claim = Claim(status, origin="SCIP", wording=wording, readings=("huge",))
    if wording == "unknown" or not (status == "optimal" or (status == "limit" and is_integer)):
        return claim
    by_name = variables(model)
    gaps = (model.getParam(f"limits/{name}") for name in ("gap", "absgap"))
    claim = claim._replace(
        allowance=allowance("SCIP", *gaps),
        integer=any(variable.vtype() in ("BINARY", "INTEGER") for variable in by_name.values()),
    )
    if is_integer and not model.isInfinity(abs(bound := model.getDualbound())):
        claim = claim._replace(bound=number(bound, "the dual bound", binary=True))
    if not model.getNSols():
        return claim
    best = model.getBestSol()
    values = {name: model.getSolVal(best, variable) for name, variable in by_name.items()}
    return claim._replace(
        objective=number(model.getSolObjVal(best), "the objective", binary=True),
        x=vector(values, problem.columns, "the solution", binary=True),
    )
