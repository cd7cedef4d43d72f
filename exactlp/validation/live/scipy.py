"""The claim in a result of SciPy's `linprog`, `milp` or `minimize`, or of ours that mirror them."""

from typing import Any

from gmpy2 import mpq

from exactlp.problem import Problem, has_integers
from exactlp.validation.claim import EXACT, USUAL_GAP, Claim, Gap, Number, Status, Values
from exactlp.validation.objects import number, reached, vector

_STATUSES: dict[int, Status] = {0: "optimal", 2: "infeasible", 3: "unbounded"}


def read(result: Any, problem: Problem, *, binary: bool) -> Claim:
    """SciPy minimises, and knows no constant."""
    wording, sense = str(result.get("message", "")), -1 if problem.maximize else 1

    def as_objective(figure: Number) -> Number:
        return figure._replace(value=sense * figure.value + problem.constant)

    claim = Claim(_status(result, wording.lower()), origin="the OptimizeResult", wording=wording)
    # For an LP, `linprog` gives 0 as both the bound and the gap.
    bound, gap = result.get("mip_dual_bound"), result.get("mip_gap")
    searched = has_integers(problem) and bool(bound or gap)
    stopped = claim.status == "limit" and searched and result.get("x") is not None
    if claim.status != "optimal" and not stopped:
        return claim
    claim = claim._replace(
        objective=as_objective(number(result.get("fun"), "fun", binary=True)),
        x=vector(result.get("x"), problem.columns, "x", binary=True),
        allowance=Gap() if "exact" in result else USUAL_GAP,
    )
    if searched and (figure := reached(bound, "mip_dual_bound", binary=True)):
        return claim._replace(bound=as_objective(figure))
    return claim._replace(y=_marginals(result, problem, sense))


def _status(result: Any, wording: str) -> Status:
    """Each method of `minimize` has codes of its own: for trust-constr, 0 is a limit."""
    if "nfev" in result or "status" not in result:
        ran_out = "maximum number" in wording or "requested number" in wording  # and still succeeds
        return "optimal" if result.get("success") and not ran_out else "limit"
    if "model error" in wording:  # which has the code of "infeasible"
        return "limit"
    if "unbounded or infeasible" in wording:
        return "infeasible or unbounded"
    status = _STATUSES.get(result["status"], "limit")
    return "limit" if status == "optimal" and not result.get("success", True) else status


def _marginals(result: Any, problem: Problem, sense: int) -> Values | None:
    """They can be placed if the model's rows are those of `A_ub` and `A_eq`, each in order."""
    upper = [i for i, row in enumerate(problem.rows) if row.lower is None]
    equal = [
        i for i, row in enumerate(problem.rows) if row.lower is not None and row.lower == row.upper
    ]
    y: dict[int, mpq] = {}
    precision = EXACT
    for positions, key in ((upper, "ineqlin"), (equal, "eqlin")):
        marginals = result[key].get("marginals") if key in result else None
        if marginals is None or len(marginals) != len(positions):
            return None
        for i, given in zip(positions, marginals, strict=True):
            value, precision = number(given, f"{key}.marginals", binary=True)
            y[i] = sense * value
    return Values(y, precision) if len(y) == len(problem.rows) else None
