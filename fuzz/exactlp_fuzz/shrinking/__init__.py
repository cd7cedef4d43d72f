"""Shrinking: keep each simplification under which the same fault remains, until none does."""

from exactlp.problem import Problem, has_integers
from exactlp_fuzz.carrying import carries
from exactlp_fuzz.edits import has_unbounded_integers, numbers
from exactlp_fuzz.generators.case import Case, renamed
from exactlp_fuzz.shrinking.moves import PASSES, weight
from exactlp_fuzz.targets.target import Judgement, Options
from exactlp_fuzz.trials import Bench, Observation, Trial

RUNS = 4000  # of the solver, for one finding; a count, so that the result is the same every time
_BEYOND_DOUBLES = 2**1023
_HASTY_SECONDS = 0.3  # what passes for a hang at first; the time limit has the last word


def shrink(
    bench: Bench, trial: Trial, seen: Observation, *, rename: bool
) -> tuple[Trial, Observation]:
    """The simplest trial found that has the fault. With `rename`, its names may close ranks.

    An excused finding turns into a clear one if what excused it is shrunk away.
    """
    limit = bench.setup.seconds
    hasty = seen.judgement.kind.startswith("hang") and limit > _HASTY_SECONDS
    for seconds in (_HASTY_SECONDS, limit) if hasty else (limit,):
        shrinker = _Shrinker(bench, trial, seen.judgement, seconds)
        while shrinker.simplify_options() | shrinker.simplify_problem():
            pass
        if rename:
            shrinker.attempt(renamed(shrinker.problem), shrinker.options)
        small = Trial(Case(shrinker.problem), shrinker.options)
        bench.sandbox.stop()  # a finding must not lean on what earlier runs left behind
        if (again := bench.run_one(small)).judgement.shows(seen.judgement):
            return small, again
    return trial, seen


class _Shrinker:
    def __init__(self, bench: Bench, trial: Trial, fault: Judgement, seconds: float) -> None:
        self.bench, self.fault, self.seconds = bench, fault, seconds
        self.problem, self.options = trial.case.problem, trial.options
        self.tried: set[int] = set()

    def simplify_options(self) -> bool:
        before = self.options
        simpler = self.bench.target.simpler
        while any(self.attempt(self.problem, options) for options in simpler(self.options)):
            pass
        return self.options != before

    def simplify_problem(self) -> bool:
        before = self.problem
        for moves_of in PASSES:
            moves, position, best = list(moves_of(self.problem)), 0, weight(self.problem)
            while position < len(moves) and len(self.tried) < RUNS:
                simpler = self._fit(moves[position]())
                if simpler and weight(simpler) < best and self.attempt(simpler, self.options):
                    moves, best = list(moves_of(simpler)), weight(simpler)
                else:
                    position += 1
        return self.problem is not before

    def attempt(self, problem: Problem, options: Options) -> bool:
        key = hash(repr((tuple(problem), options)))
        if key in self.tried or len(self.tried) >= RUNS:
            return False
        self.tried.add(key)
        judgement, _ = self.bench.run_one(Trial(Case(problem), options), self.seconds)
        if kept := judgement.shows(self.fault):
            self.problem, self.options, self.fault = problem, options, judgement
        return kept

    def _fit(self, problem: Problem) -> Problem | None:
        """A user's model may have numbers that no generator would give; others may replace them."""
        if not _is_of_a_class(problem, self.problem):
            return None
        shaped, kind = self.bench.target.shaped(problem), self.bench.setup.numbers
        if shaped is None or carries(kind, shaped):
            return shaped
        rounded = self.bench.target.rounded
        given = all(abs(v) < _BEYOND_DOUBLES and rounded(v) == v for v in numbers(shaped))
        return shaped if given and not carries(kind, self.problem) else None


def _is_of_a_class(simpler: Problem, problem: Problem) -> bool:
    """An integer program stays one. Bounded integers stay so, or the search might never end."""
    return has_integers(simpler) == has_integers(problem) and (
        has_unbounded_integers(problem) or not has_unbounded_integers(simpler)
    )
