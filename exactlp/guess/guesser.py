"""The door to the floating-point work: a problem goes in, and bases and a hint come out."""

from math import nan

from exactlp.basis import Basis, Guess, Opinion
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

    def guess(self, start: Basis | None) -> Guess:
        if start is None:
            early = self._guess_presolved()
            if early is not None and early.belief == "infeasible":
                return early
            start = crash(self.model) if early is None else early.basis
        return self.simplex.solve(start)

    def opinion(self, latest: Guess) -> Opinion:
        if latest.belief != "optimal":
            return Opinion(latest.belief)
        points = zip(self.problem.columns, self.simplex.values(), self.units, strict=False)
        terms = (float(column.cost) * value * unit for column, value, unit in points if value)
        constant = self.problem.constant
        return Opinion("optimal", sum(terms, float(constant) if abs(constant) < 1e300 else nan))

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

    def correct(self, outlook: Outlook) -> Guess:
        """A better guess from the residuals of a basis. After this, `guess` is of no more use."""
        return correct(self.model, self.units, self.simplex, outlook)
