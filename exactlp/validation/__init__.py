"""Judging what another solver said about a model.

solution ─► claim ─► truth, from its basis ─► one judged line for each part ─► verdict
"""

import os

from gmpy2 import mpq

from exactlp.arguments import in_rationals, require_linear
from exactlp.errors import InputError
from exactlp.formats import read
from exactlp.inputs import Floats, Inputs
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.validation.claim import Claim
from exactlp.validation.judge import judge
from exactlp.validation.live import from_highs, from_scipy, is_a, model_of_highs
from exactlp.validation.objects import from_object, number
from exactlp.validation.readings import claim_in_doubles, in_format_of, model_in_doubles
from exactlp.validation.report import Validation
from exactlp.validation.solutions import read_solution


def validate(
    model: object,
    solution: object,
    *,
    tolerance: object = "1e-6",
    as_doubles: bool = False,
    floats: Floats = "decimal",
    time_limit: float | None = None,
) -> Validation:
    """Judge each part of a claimed solution against an answer that the checker has accepted.

    `model` is a `Problem`, a path, or a `highspy.Highs`. `solution` is a path, a `highspy.Highs`, a
    SciPy `OptimizeResult`, a point, or a mapping with any of the keys `status`, `objective`, `x`,
    `y`, `ray`, `farkas` and `basis`. `as_doubles` judges against the model as rounded to doubles,
    and implies `floats="binary"`, which takes a float in `solution` at its binary value.

    Raises InputError for a solution that is damaged, or is not one of this model.
    """
    monitor, exact_tolerance = Monitor(time_limit), parse_tolerance(tolerance)
    path = os.fspath(model) if isinstance(model, str | os.PathLike) else None
    binary = Inputs(floats).floats == "binary"
    problem = _problem(model, floats) if path is None else read(path)
    require_linear(problem, "validate")
    if binary:
        solution = read_claim(solution, problem, binary=True)
    return run(problem, path, solution, exact_tolerance, as_doubles, monitor)


def run(
    problem: Problem,
    path: str | None,
    solution: object,
    tolerance: mpq,
    as_doubles: bool,
    monitor: Monitor,
) -> Validation:
    """Validate against an LP, which was read from `path` if that is given."""
    with monitor.stage("read"):
        claim = read_claim(solution, problem, as_doubles)
        if path is not None:
            claim = claim._replace(readings=in_format_of(path, problem, claim.readings))
        if as_doubles:
            problem, claim = model_in_doubles(problem), claim_in_doubles(claim)
    return judge(problem, claim, tolerance, monitor=monitor)


def parse_tolerance(tolerance: object) -> mpq:
    value = number(tolerance, "tolerance", binary=False).value
    if not 0 <= value < 1:
        raise InputError(f"tolerance: expected at least 0 and less than 1, not {tolerance}")
    return value


def _problem(model: object, floats: Floats) -> Problem:
    if isinstance(model, Problem):
        return in_rationals(model, floats)
    if is_a(model, "highspy", "Highs"):
        return model_of_highs(model)
    raise TypeError(f"model: expected a Problem, a path or a Highs, not {type(model).__name__}")


def read_claim(solution: object, problem: Problem, binary: bool) -> Claim:
    if isinstance(solution, Claim):
        return solution
    if isinstance(solution, str | os.PathLike):
        return read_solution(solution, problem)
    if is_a(solution, "highspy", "Highs"):
        return from_highs(solution, problem)
    if is_a(solution, "scipy", "OptimizeResult"):
        return from_scipy(solution, problem)
    return from_object(solution, problem, binary=binary)
