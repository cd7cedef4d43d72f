"""The door to the floating-point work: a problem goes in, and bases and a hint come out."""

from contextlib import suppress
from functools import cached_property

from gmpy2 import mpq

from exactlp.basis import Basis, Guess, Opinion
from exactlp.changes import Changes
from exactlp.doubles import is_made_of_doubles
from exactlp.guess.corrector import Outlook, correct
from exactlp.guess.crash import crash
from exactlp.guess.model import rounded
from exactlp.guess.scaling import scale
from exactlp.guess.simplex.driver import Simplex
from exactlp.monitor import Monitor
from exactlp.problem import Problem

PRESOLVE_ROWS = 100  # a smaller LP is solved in the time that presolving it would take


class Guesser:
    """Holds a scaled copy of a problem in doubles. Raises OverflowError if they cannot hold it."""

    def __init__(self, problem: Problem, monitor: Monitor) -> None:
        self.problem, self.monitor = problem, monitor
        self.model = rounded(problem)
        self.units = scale(self.model)
        self.simplex = Simplex(self.model, monitor)
        self.latest: Basis | None = None  # where `guess` left the simplex, with its factors

    @cached_property
    def is_made_of_doubles(self) -> bool:
        return is_made_of_doubles(self.problem)

    def guess(self, start: Basis | None) -> Guess:
        if start is None:
            early = self._guess_presolved()
            if early is not None and early.belief == "infeasible":
                return early
            start = crash(self.model) if early is None else early.basis
        self.latest, latest = None, self.latest
        guess = self.simplex.resume() if start == latest else self.simplex.solve(start)
        self.latest = guess.basis
        return guess

    def opinion(self, latest: Guess) -> Opinion:
        if latest.belief != "optimal":
            return Opinion(latest.belief)
        cost = self.simplex.objective() * self.model.cost_unit
        return Opinion.of_optimum(-cost if self.problem.maximize else cost, self.problem.constant)

    def follow(self, problem: Problem, changes: Changes, monitor: Monitor) -> bool:
        """Take up a changed problem, and say whether that could be done."""
        from exactlp.guess.following import follow

        self.problem, self.monitor, self.simplex.monitor = problem, monitor, monitor
        try:
            follow(self.model, self.units, changes)
        except OverflowError:
            return False
        return True

    def _guess_presolved(self) -> Guess | None:
        if self.model.m < PRESOLVE_ROWS:
            return None
        from exactlp.guess.presolve.passes import presolve

        with self.monitor.stage("presolve"):
            reduced = presolve(self.model, self.monitor.poll)
            if reduced is None:
                return None
            model = reduced.model()
        simplex = Simplex(model, self.monitor)
        guess = simplex.solve(crash(model))
        with self.monitor.stage("presolve"):
            return reduced.restore(guess, simplex.reduced_costs(guess))

    def separated(self, faulty: set[int]) -> "Guesser | None":
        """One for the same LP without the near dependences that involve a faulty variable, if any.

        The others may well be exact, and are harmless.
        """
        from exactlp.guess import dependence, separation

        n, units = len(self.problem.columns), list(self.units)
        equations = {
            own - n: {j - n: mpq(weight * units[own] / units[j]) for j, weight in weights.items()}
            for own, weights in dependence.among_equations(self.simplex).items()
            if len(weights) > 1 and not faulty.isdisjoint(weights)
        }
        columns = {
            own: {j: mpq(weight * units[j] / units[own]) for j, weight in weights.items()}
            for own, weights in dependence.among_free_columns(self.simplex).items()
            if len(weights) > 1 and not faulty.isdisjoint(weights)
        }
        if not (equations or columns):
            return None
        self.monitor.count("near dependences", len(equations) + len(columns))
        problem = separation.with_equations(self.problem, equations)
        with suppress(OverflowError):
            return Guesser(separation.with_free_columns(problem, columns), self.monitor)
        return None

    def correct(self, outlook: Outlook) -> Guess:
        """A better guess from the residuals of a basis. After this, `guess` is of no more use."""
        return correct(self.model, self.units, self.simplex, outlook)
