"""What every part of one search shares: the problem, the best point and the log."""

from collections.abc import Mapping
from typing import NamedTuple

from gmpy2 import mpq, mpz

from exactlp import pipeline
from exactlp.basis import Basis
from exactlp.certificate import Certificate
from exactlp.integer.proving.incumbent import Incumbent
from exactlp.integer.proving.log import Log
from exactlp.integer.proving.phrases import scratch_number
from exactlp.integer.techniques import Techniques
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.proof import TreeProof, Values
from exactlp.result import Result


class Options(NamedTuple):
    guess: str
    rule: str
    gap: mpq
    start: Values | None
    techniques: Techniques = Techniques()


class Task:
    """A *cost* is an objective value with the sign that makes less better."""

    def __init__(self, problem: Problem, monitor: Monitor, options: Options) -> None:
        self.problem, self.monitor, self.options = problem, monitor, options
        self.sign = -1 if problem.maximize else 1
        self.scratch = scratch_number(problem)
        self.log = Log(problem, monitor)
        self.incumbent = Incumbent(problem, self.solve_exactly)
        self.cutoff: mpq | None = None  # the cost that the steps assume to be beaten

    def solve_exactly(self, lp: Problem, basis: Basis | None) -> Result:
        guess = self.options.guess if self.options.guess in ("precise", "none") else "simplex"
        self.monitor.counts["exact LPs"] += 1
        with self.monitor.stage("exact LPs"):
            return pipeline.run(
                lp, self.monitor.subordinate(), basis=basis, guess=guess, rule=self.options.rule
            )

    def offer(self, integers: Mapping[int, int | mpz]) -> bool:
        """Try a point, and return whether it is the new incumbent."""
        if not self.incumbent.offer(integers):
            return False
        assert self.incumbent.value is not None
        self.monitor.counts["incumbents"] += 1
        self.cut_off(self.sign * self.incumbent.value)
        return True

    def cut_off(self, cost: mpq) -> None:
        if self.cutoff is None or cost < self.cutoff:
            self.cutoff = cost
            self.log.cut_off(self.sign * cost)

    def good_enough(self) -> mpq | None:
        """The least bound on the cost that would meet the gap."""
        value = self.incumbent.value
        if value is None:
            return None
        return self.sign * value - self.options.gap * max(mpq(1), abs(value))

    def show(self, bound: float) -> None:
        """Tell whoever is watching how far the search believes itself to be."""
        self.monitor.standing = self.incumbent.value, self.sign * bound

    def conclusion(self) -> Certificate:
        """What is proved once every case is closed."""
        value, x = self.incumbent.value, self.incumbent.x
        if self.cutoff is None:
            return self.log.certify(TreeProof("infeasible"))
        if self.sign * self.cutoff == value:
            return self.log.certify(TreeProof("optimal", value, x))
        return self.log.certify(TreeProof("bounded", value, x, bound=self.sign * self.cutoff))
