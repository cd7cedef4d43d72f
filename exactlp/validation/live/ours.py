"""The claim in one of our own results, which may be judged against any model."""

from exactlp.problem import Problem, has_integers
from exactlp.result import Result
from exactlp.validation.claim import Claim
from exactlp.validation.objects import from_object


def read(result: Result, problem: Problem, *, binary: bool) -> Claim:
    keys = ["status", "objective", "x", "y", "ray", "farkas"]
    keys += ["bound"] * (result.status == "bounded" and has_integers(problem))
    claim = from_object({key: getattr(result.exact, key) for key in keys}, problem, binary=binary)
    return claim._replace(integer=has_integers(result.certificate.problem))
