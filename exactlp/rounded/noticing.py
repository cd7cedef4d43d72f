"""An answer is fragile if its proof has a thin margin, and doubles give another answer.

The margin alone is not enough: another proof of the same answer may have room to spare.
"""

from collections.abc import Sequence

from gmpy2 import mpq

from exactlp.caveats import Fragility
from exactlp.certificate import Certificate
from exactlp.doubles import looks_like_a_double, numbers_of
from exactlp.errors import TimeLimitError
from exactlp.guess.guesser import Guesser
from exactlp.monitor import Monitor
from exactlp.problem import Column, Problem, Row
from exactlp.proof import Crossed, Optimal, TreeProof, status_of
from exactlp.rounded.margins import MOVE, Margin, margin_of, objective_size
from exactlp.rounded.nearby import is_crossed, widened

THIN = 1e-9  # for a status: floating-point solvers' tolerances are no finer
THIN_OPTIMUM = 1e-13  # many a sound optimum could move by a millionth under more than this
ROUNDING = 1e-12  # what some thousands of operations in doubles may add up to
HEAVY = 1e-3  # of the heaviest weight


def fragility_of(certificate: Certificate, monitor: Monitor) -> Fragility | None:
    """None also for an integer program, for data beyond doubles, and if the time runs out."""
    try:
        with monitor.stage("margin", polled=False):
            return _fragility(certificate, monitor)
    except (OverflowError, TimeLimitError):
        monitor.resume()  # an answer, once proved, is not thrown away
        return None


def _fragility(certificate: Certificate, monitor: Monitor) -> Fragility | None:
    problem, proof = certificate.problem, certificate.proof
    if isinstance(proof, TreeProof):
        return None
    margin, status = margin_of(problem, proof), status_of(proof)
    if not margin.relative < (THIN_OPTIMUM if isinstance(proof, Optimal) else THIN):
        return None
    uncrossed = widened(problem, mpq(THIN)) if isinstance(proof, Crossed) else problem
    belief, objective = _in_doubles(uncrossed, monitor)
    if isinstance(proof, Optimal) and objective is not None:
        move = abs(objective - float(proof.objective))
        if move <= MOVE * objective_size(problem, proof.objective):
            return None
        if margin.rows:
            margin = margin._replace(spare=move)
    elif belief == status:
        return None
    if belief == "optimal" and not any(column.cost for column in problem.columns):
        belief, objective = "feasible", None
    rows, columns = _heavy(margin.rows), _heavy(margin.columns)
    rounded = margin.relative < ROUNDING and _rests_on_doubles(problem, margin)
    names = _names(problem.rows, rows), _names(problem.columns, columns)
    return Fragility(status, margin.relative, *names, rounded, belief, objective)


def _in_doubles(problem: Problem, monitor: Monitor) -> tuple[str, float | None]:
    if any(map(is_crossed, problem.rows)) or any(map(is_crossed, problem.columns)):
        return "infeasible", None
    guesser = Guesser(problem, Monitor(None, lambda _: monitor.poll()))
    belief = guesser.guess(None).belief
    if belief != "optimal":
        return belief, None
    terms = zip(problem.columns, guesser.point(), strict=True)
    return belief, sum((float(column.cost) * x for column, x in terms), float(problem.constant))


def _heavy(weights: dict[int, float]) -> list[int]:
    least = HEAVY * max(weights.values(), default=0.0)
    return sorted((k for k in weights if weights[k] >= least), key=lambda k: -weights[k])


def _rests_on_doubles(problem: Problem, margin: Margin) -> bool:
    """Look at the numbers of the heavy rows and columns, and the bounds of those rows' columns."""
    rows = set(_heavy(margin.rows))
    numbers = [number for i in rows for number in numbers_of(problem.rows[i])]
    numbers += [number for j in _heavy(margin.columns) for number in numbers_of(problem.columns[j])]
    for column in problem.columns:
        if shared := rows.intersection(column.entries):
            numbers += [column.entries[i] for i in shared]
            numbers += filter(None, (column.lower, column.upper))
    return any(map(looks_like_a_double, numbers))


def _names(owners: Sequence[Row | Column], positions: list[int]) -> tuple[str, ...]:
    return tuple(owners[k].name for k in positions)
