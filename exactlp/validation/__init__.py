"""Judging what another solver said about a model.

solution ─► claim ─► truth, from its basis or point ─► one judged line for each part ─► verdict
"""

import os
from collections.abc import Callable
from typing import Any, NamedTuple

from gmpy2 import mpq

from exactlp.arguments import as_gap
from exactlp.errors import InputError
from exactlp.hosts import host_of, is_a
from exactlp.hosts.models import problem_of
from exactlp.inputs import Floats, Inputs
from exactlp.monitor import Monitor
from exactlp.problem import Problem, has_integers
from exactlp.rounded.noticing import fragility_of
from exactlp.validation.claim import Claim
from exactlp.validation.integer.clock import Clock
from exactlp.validation.judge import judge
from exactlp.validation.live import live_claim
from exactlp.validation.objects import from_object, number
from exactlp.validation.readings import claim_in_doubles, in_format_of, model_in_doubles
from exactlp.validation.report import Validation
from exactlp.validation.solutions import read_solution

_PYOMO_RESULTS = ("SolverResults", "Results")


class Terms(NamedTuple):
    """How a claim is judged. `gap` takes the place of the solver's own."""

    tolerance: mpq
    as_doubles: bool
    gap: mpq | None
    time_limit: float | None


def validate(
    model: object,
    solution: object = None,
    *,
    tolerance: object = "1e-6",
    gap: object = None,
    as_doubles: bool = False,
    floats: Floats = "decimal",
    time_limit: float | None = None,
) -> Validation:
    """Judge each part of a claimed solution against an answer that the checker has accepted.

    `model` is a `Problem`, a `Model`, a path, or a model of PuLP, Pyomo, CVXPY, PySCIPOpt or
    highspy. One of the last five that has been solved needs no `solution`. That is otherwise such a
    model, a path, a result of SciPy, Pyomo, PuLP 4 or exactlp, a point, or a mapping with any of
    the keys `status`, `objective`, `x`, `y`, `ray`, `farkas`, `basis`, `bound` and `gap`.

    `gap` is the relative gap at which the solver of an integer program was allowed to stop.
    `as_doubles` judges against the model as rounded to doubles, and implies `floats="binary"`,
    which takes a float in `solution` at its binary value.

    Raises InputError for a solution that is damaged, or is not one of this model. For an integer
    program the time limit raises nothing: the report says what is settled.
    """
    monitor = Monitor(time_limit)
    exact_gap = None if gap is None else as_gap(gap)
    terms = Terms(parse_tolerance(tolerance), as_doubles, exact_gap, monitor.time_limit)
    binary = Inputs(floats).floats == "binary" or as_doubles
    if solution is None:
        model, solution = _model_in(model), model
    problem = problem_of(model, "model", floats)
    if host_of(model) == "pyomo" and any(is_a(solution, "pyomo", name) for name in _PYOMO_RESULTS):
        from exactlp.validation.live import pyomo

        solution = pyomo.read(model, problem, binary=binary, results=solution)
    elif host_of(model) == "pulp" and is_a(solution, "pulp", "LpSolveStats"):
        from exactlp.validation.live import pulp

        solution = pulp.read(model, problem, binary=binary, results=solution)
    elif binary:
        solution = read_claim(solution, problem, binary=True)
    path = os.fspath(model) if isinstance(model, str | os.PathLike) else None
    return run(problem, path, solution, terms, monitor)


def run(
    problem: Problem,
    path: str | None,
    solution: object,
    terms: Terms,
    monitor: Monitor,
    on_long_search: Callable[[], None] | None = None,
) -> Validation:
    """Validate against a problem, which was read from `path` if that is given."""
    clock = Clock(monitor, terms.time_limit, on_long_search) if has_integers(problem) else None
    if clock is None:
        monitor.time_limit = terms.time_limit
    with monitor.stage("read"):
        claim = read_claim(solution, problem, terms.as_doubles)
        if path is not None:
            claim = in_format_of(path, problem, claim)
        if terms.as_doubles:
            problem, claim = model_in_doubles(problem), claim_in_doubles(claim)
    if clock is not None:
        claim = claim.allowing(terms.gap)
    report = judge(problem, claim, terms.tolerance, monitor=monitor, clock=clock)
    return _with_fragility(report, monitor)


def _with_fragility(report: Validation, monitor: Monitor) -> Validation:
    truth = report.truth
    if truth is None or (fragility := fragility_of(truth.certificate, monitor)) is None:
        return report
    truth.fragility = fragility
    return report._having(hints=(*report.hints, f"as to the truth, {fragility}".rstrip(".")))


def parse_tolerance(tolerance: object) -> mpq:
    value = number(tolerance, "tolerance", binary=False).value
    if not 0 <= value < 1:
        raise InputError(f"tolerance: expected at least 0 and less than 1, not {tolerance}")
    return value


def read_claim(solution: object, problem: Problem, binary: bool) -> Claim:
    if isinstance(solution, Claim):
        return solution
    if isinstance(solution, str | os.PathLike):
        return read_solution(solution, problem)
    claim = live_claim(solution, problem, binary=binary)
    return from_object(solution, problem, binary=binary) if claim is None else claim


def _model_in(solved: Any) -> object:
    """The model of an object that holds a solution too."""
    if host_of(solved):
        return solved
    result = solved["exact"] if is_a(solved, "exactlp", "LinprogResult") else solved
    if is_a(result, "exactlp", "Result"):
        return result.certificate.problem
    raise TypeError(
        f"a {type(solved).__name__} does not hold both a model and its solution; "
        "call validate(model, solution)"
    )
