"""The answers that the fuzzer needs for itself."""

from exactlp import solver
from exactlp.arguments import in_rationals
from exactlp.monitor import Monitor
from exactlp.options import GUESSES
from exactlp.problem import Problem
from exactlp.result import Result


def solve(problem: Problem, time_limit: float | None = None, guess: str = GUESSES[0]) -> Result:
    """As `exactlp.solve`, with no word about thin margins: these models are built to have them."""
    return solver.run(in_rationals(problem), Monitor(time_limit), guess=guess)
