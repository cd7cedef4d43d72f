"""A claimed status against what is proved of an integer program, which may be only a part."""

from exactlp.result import Result
from exactlp.validation.claim import Status
from exactlp.validation.verdicts import UNSETTLED, Part

_TRUE_OF: dict[Status, set[str]] = {
    "optimal": {"optimal"},
    "infeasible": {"infeasible"},
    "unbounded": {"unbounded"},
    "infeasible or unbounded": {"infeasible", "unbounded"},
}
_IN_WORDS = {
    "optimal": "the model has an optimum",
    "infeasible": "the model is infeasible",
    "unbounded": "the model is unbounded",
    "infeasible or optimal": "the objective has a bound",
    "optimal or unbounded": "the model is feasible",
    "infeasible or optimal or unbounded": "nothing is proved yet",
}


def judge_status(status: Status, implied: bool, truth: Result | None) -> Part:
    said, possible = f"{status} (implied)" if implied else status, _possible(truth)
    known = _IN_WORDS[" or ".join(sorted(possible))]
    if possible <= _TRUE_OF[status]:
        text = f"{said}: {known}" if status == "optimal" else f"{said} is right"
        return Part("status", "exact", text)
    if not possible & _TRUE_OF[status]:
        return Part("status", "refuted", f"{said} is wrong: {known}", "wrong-status")
    return Part("status", "inconclusive", f"{said} is not settled: {known}", UNSETTLED)


def _possible(truth: Result | None) -> set[str]:
    """As the data are rational, a point and a bound together show that there is an optimum."""
    if truth is not None and truth.status != "bounded":
        return {truth.status}
    possible = {"optimal"}
    if truth is None or truth.x is None:
        possible.add("infeasible")
    if truth is None or truth.bound is None:
        possible.add("unbounded")
    return possible
