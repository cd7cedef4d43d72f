"""Gomory's mixed-integer cuts, from the rows of the tableau."""

import cython
from cython.cimports.libc.math import floor

from exactlp.integer.cuts.rounding import MixedIntegerRounding
from exactlp.integer.cuts.separator import Separator
from exactlp.integer.program.program import Program
from exactlp.integer.program.weights import Weights

LONGEST = 40  # entries: longer ones slow the LP and the checker by more than they gain


class Gomory(Separator):
    def __init__(self, program: Program) -> None:
        super().__init__(program)
        self.rounding, self.weights = MixedIntegerRounding(program), Weights()

    def search(self) -> cython.void:
        """The most fractional columns first, and of those the ones with short rows."""
        lp, state, rounding = self.lp, self.lp.state, self.rounding
        places = []
        place: cython.int
        for place in range(state.m):
            if state.basic[place] < state.model.n:
                j = lp.scaled.columns[state.basic[place]]
                fraction = lp.x[j] - floor(lp.x[j])
                if self.box.integer[j] and 0.01 < fraction < 0.99:
                    places.append((fraction * (fraction - 1.0) / state.weight[place], place))
        work: float = 0.0
        for _, place in sorted(places)[:200]:
            lp.tableau_row(self.weights, place)
            if rounding.load(self.weights, lp.x, True):
                best = scale = 0.0
                for trial in (1.0, -1.0, 2.0, -2.0, 3.0, -3.0):
                    score = rounding.score(trial)
                    if score > 1.05 * best:
                        best, scale = score, trial
                if best > 0.0:
                    self.keep(rounding.cut(scale, LONGEST))
            work += rounding.count
            if work > 2e5 and 20 * len(self.found) < work / rounding.count:
                break
