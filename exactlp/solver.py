"""The one door to both solvers: that of LPs, and the search above it for integer programs."""

from collections.abc import Callable
from functools import partial
from typing import Any, cast

from exactlp import pipeline
from exactlp.arguments import (
    Modelled,
    as_gap,
    as_loosening,
    in_rationals,
    require_entries_in_rows,
    validate,
)
from exactlp.basis import Basis
from exactlp.converted import Numbers, in_numbers
from exactlp.errors import FragileWarning, warn
from exactlp.monitor import Monitor, Progress, reporting
from exactlp.options import GUESSES, RULES
from exactlp.problem import Problem, has_integers
from exactlp.proof import Values
from exactlp.result import Result
from exactlp.rounded.noticing import fragility_of
from exactlp.warm import Warm


def solve(
    problem: Problem | Modelled,
    *,
    basis: Basis | None = None,
    guess: str = GUESSES[0],
    rule: str = RULES[0],
    time_limit: float | None = None,
    progress: Callable[[Progress], object] | None = None,
    gap: object = 0,
    start: Values | None = None,
    loosen: object = None,
    numbers: Numbers = "mpq",
) -> Result:
    """Solve an LP or an integer program exactly. The result's proof has passed the checker.

    `basis` is where an LP starts; any will do. `guess="none"` leaves all the work to the exact
    simplex, and `rule="bland"` has that use Bland's rule throughout. After `time_limit` seconds
    this raises `TimeLimitError`. `progress` is called now and then; what it raises ends the solve.

    The search of an integer program tries the point `start` first. It may end as `bounded` once the
    relative `gap` between its best point and its bound is proved.

    An answer that hangs on the rounding errors of floats draws a `FragileWarning`. With `loosen`,
    such as 1e-10, a nearby model is solved, whose rows are wider by that share of their sides.

    `numbers` is "mpq", "fraction" or "float": the kind in which the result gives its numbers. Its
    `exact` has them as `gmpy2.mpq` in any case. A `Model` is solved as by its own `solve`.
    """
    options: dict[str, Any] = {"basis": basis, "guess": guess, "rule": rule}
    options |= {"gap": gap, "start": start, "loosen": loosen}
    if not isinstance(problem, Problem) and isinstance(problem, Modelled):
        options |= {"time_limit": time_limit, "progress": progress, "numbers": numbers}
        return cast(Result, problem.solve(**options))
    monitor = Monitor(time_limit, reporting(progress))
    return in_numbers(numbers, partial(answer, in_rationals(problem), monitor, **options))


def answer(
    problem: Problem,
    monitor: Monitor,
    *,
    basis: Basis | None = None,
    loosen: object = None,
    warm: Warm | None = None,
    **options: Any,
) -> Result:
    """As `run`, for a user's own model: loosened on request, and with a word if it is fragile."""
    warm = warm or Warm(lasting=False)

    def solved(model: Problem, start: Basis | None) -> Result:
        return run(model, monitor, basis=start, warm=warm, **options)

    if (tolerance := as_loosening(loosen)) is None:
        result = solved(problem, basis)
    else:
        from exactlp.rounded.loosening import solve_loosened

        result = solve_loosened(problem, tolerance, basis, solved)
    result.fragility = fragility_of(result.certificate, monitor, result._opinion)
    warm.is_sound = result.fragility is None
    if result.fragility is not None and result.fragility.rounded:
        warn(str(result.fragility), FragileWarning)
    return result


def run(
    problem: Problem,
    monitor: Monitor,
    *,
    basis: Basis | None = None,
    guess: str = GUESSES[0],
    rule: str = RULES[0],
    warm: Warm | None = None,
    gap: object = 0,
    start: Values | None = None,
) -> Result:
    exact_gap = as_gap(gap)
    if not has_integers(problem):
        return pipeline.run(problem, monitor, basis=basis, guess=guess, rule=rule, warm=warm)

    from exactlp.integer.pipeline import Options, prove

    validate(problem, basis, guess, rule)
    require_entries_in_rows(problem)
    return prove(problem, monitor, Options(guess, rule, exact_gap, start))
