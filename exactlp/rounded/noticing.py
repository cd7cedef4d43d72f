"""An answer is fragile if its proof has a thin margin, and doubles give another answer.

The margin alone is not enough: another proof of the same answer may have room to spare.
"""

from collections.abc import Sequence
from math import isfinite

from gmpy2 import context, mpq

from exactlp.basis import Opinion
from exactlp.caveats import Fragility
from exactlp.certificate import Certificate
from exactlp.doubles import looks_like_a_double, numbers_of
from exactlp.errors import TimeLimitError
from exactlp.exact.form import Form
from exactlp.guess.guesser import Guesser
from exactlp.monitor import Monitor
from exactlp.problem import Column, Problem, Row
from exactlp.proof import Crossed, LinearProof, Optimal, TreeProof, status_of
from exactlp.rounded.margins import MOVE, Margin, margin_of, objective_size
from exactlp.rounded.nearby import widened

THIN = 1e-9  # for a status: floating-point solvers' tolerances are no finer
THIN_OPTIMUM = 1e-13  # many a sound optimum could move by a millionth under more than this
ROUNDING = 1e-12  # what some thousands of operations in doubles may add up to
HEAVY = 1e-3  # of the heaviest weight


def fragility_of(
    certificate: Certificate, monitor: Monitor, opinion: Opinion | None = None
) -> Fragility | None:
    """None also for an integer program, for data beyond doubles, and if the time runs out.

    A solve that has the `opinion` of doubles at hand is spared nearly all the work.
    """
    problem, proof = certificate.problem, certificate.proof
    if isinstance(proof, TreeProof):
        return None
    try:
        if opinion is not None and _agrees(opinion, problem, proof):
            return None
        with monitor.stage("margin", polled=False), context():  # not the caller's, which may trap
            margin = margin_of(problem, proof)
            if not margin.relative < (THIN_OPTIMUM if isinstance(proof, Optimal) else THIN):
                return None
            opinion = opinion or _in_doubles(problem, proof, monitor)
            if _agrees(opinion, problem, proof):
                return None
            return _described(problem, proof, margin, opinion)
    except OverflowError:
        return None
    except TimeLimitError:
        monitor.resume()  # an answer, once proved, is not thrown away
        return None


def _in_doubles(problem: Problem, proof: LinearProof, monitor: Monitor) -> Opinion:
    """The simplex takes no crossed sides, where a solver's tolerance would let them meet."""
    if isinstance(proof, Crossed):
        problem = widened(problem, mpq(THIN))
        if Form.of(problem).crossed():
            return Opinion("infeasible")
    guesser = Guesser(problem, Monitor(None, lambda _: monitor.poll()))
    return guesser.opinion(guesser.guess(None))


def _agrees(opinion: Opinion, problem: Problem, proof: LinearProof) -> bool:
    if not isinstance(proof, Optimal) or opinion.objective is None:
        return opinion.belief == status_of(proof)
    move = abs(opinion.objective - float(proof.objective))
    return not move or move <= MOVE * objective_size(problem, proof.objective)


def _described(problem: Problem, proof: LinearProof, margin: Margin, opinion: Opinion) -> Fragility:
    if opinion.objective is not None and not isfinite(opinion.objective):
        opinion = Opinion("unknown")
    if isinstance(proof, Optimal) and opinion.objective is not None and margin.rows:
        margin = margin._replace(spare=abs(opinion.objective - float(proof.objective)))
    if opinion.belief == "optimal" and not any(column.cost for column in problem.columns):
        opinion = Opinion("feasible")
    rows = _names(problem.rows, _heavy(margin.rows))
    columns = _names(problem.columns, _heavy(margin.columns))
    rounded = margin.relative < ROUNDING and _rests_on_doubles(problem, margin)
    return Fragility(status_of(proof), margin.relative, rows, columns, rounded, *opinion)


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
