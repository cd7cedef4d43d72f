"""What holds for the whole tree: the root's LP, its prices, and the best point."""

from math import inf

from exactlp.integer.lp.leaves import Leaves, fix_by_prices
from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.techniques import Techniques
from exactlp.integer.tree.keeper import Keeper

RESTART = 0.85  # the share of the integers, at most, that must be left for a restart to pay


class Trunk:
    def __init__(self, keeper: Keeper, techniques: Techniques, lp: Relaxation) -> None:
        self.keeper, self.program, self.techniques = keeper, keeper.program, techniques
        self.free = self.left = self.program.box.free_integers()
        self.adopt(lp)

    def adopt(self, lp: Relaxation) -> None:
        """Take an LP that has just been solved for the first time."""
        self.lp, self.leaves = lp, Leaves(lp)
        solved = lp.is_solved() and lp.optimise()
        self.basis, self.cost = lp.save(), lp.cost if solved else -inf
        self.prices = self.leaves.prices() if solved else None
        self.keeper.adopt(lp, self.prices)

    def is_open(self) -> bool:
        """Solve the current case again, and return whether cuts or heuristics could gain on it."""
        lp = self.lp
        if self.prices is None or not lp.optimise():
            return False
        return lp.fractional > 0 and lp.cost <= self.program.allowance()

    def has_shrunk(self) -> bool:
        """Whether so many columns are now fixed that presolve should run again."""
        return self.techniques.restarts and self.left < RESTART * self.free

    def accept(self) -> bool:
        """Try the candidate, if there is one. A better point takes the box back to the trunk."""
        program = self.program
        if program.candidate is None:
            return False
        point, cost = program.candidate, program.candidate_cost
        program.candidate, program.candidate_cost = None, inf
        if not self.keeper.accept(point, cost):
            return False
        program.box.undo(0)
        self.fix_by_prices()
        return True

    def fix_by_prices(self) -> None:
        program = self.program
        if self.prices is not None and self.techniques.reduced_cost_fixing:
            fix_by_prices(program, self.prices, 1)
            program.transcript.settle()
            program.box.commit()
            self.left = program.box.free_integers()
