"""Anything may guess; only the checker decides.

guess ─► confirm ─► check ─► answer and certificate
  ▲         │
  └─ repair ┘   refine in doubles, change the units, guess in 256 bits and in more, pivot exactly
"""

from contextlib import suppress

from exactlp.arguments import validate
from exactlp.basis import Basis
from exactlp.certificate import certify
from exactlp.monitor import Monitor
from exactlp.options import GUESSES, RULES
from exactlp.problem import Problem
from exactlp.proof import Crossed, point_of
from exactlp.result import Result
from exactlp.rungs import Rungs
from exactlp.warm import Warm
from exactlp_check import Rejected

# What each kind of guess tries before exact pivots, cheapest first.
_GENERAL = (Rungs.in_doubles, Rungs.in_other_units, Rungs.in_256_bits, Rungs.in_more_bits)
LADDERS = {
    "auto": (Rungs.on_a_tree_if_it_pays, *_GENERAL),
    "network": (Rungs.on_a_tree, *_GENERAL),
    "simplex": _GENERAL,
    "highs": (Rungs.by_highs, *_GENERAL),
    "barrier": (Rungs.by_barrier, *_GENERAL),
    "precise": (Rungs.in_more_bits,),
    "none": (),
}


def run(
    problem: Problem,
    monitor: Monitor,
    *,
    basis: Basis | None = None,
    guess: str = GUESSES[0],
    rule: str = RULES[0],
    warm: Warm | None = None,
) -> Result:
    """Solve an LP. Its result's proof has passed the independent checker."""
    validate(problem, basis, guess, rule)
    warm = warm or Warm(lasting=False)
    with monitor.stage("confirm"):
        form = warm.take_up(problem, monitor)
    if isinstance(form, Crossed):
        slack = Basis.slack(len(problem.rows), len(problem.columns))
        result = Result(certify(problem, form), basis or slack)
    else:
        rungs = Rungs(problem, form, basis, monitor, warm)
        result = _climb(rungs, guess, rule)
        result._opinion = rungs.opinion
        warm.memory.accepted(point_of(result.certificate.proof))
    monitor.proved(result.status)
    return result


def _climb(rungs: Rungs, guess: str, rule: str) -> Result:
    problem, monitor = rungs.problem, rungs.monitor
    for attempt in LADDERS[guess]:
        for proof in attempt(rungs):
            with monitor.stage("check"), suppress(Rejected):
                return Result(certify(problem, proof, rungs.warm.checker), rungs.basis)

    proof = rungs.pivot_exactly(rule)
    with monitor.stage("check"):
        return Result(certify(problem, proof), rungs.basis)
