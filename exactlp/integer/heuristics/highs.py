"""A first point from HiGHS, where that is installed. Only its integers are used."""

from typing import Any

from exactlp.guess.highs import rounded, run
from exactlp.monitor import Monitor
from exactlp.problem import REQUIRED, Problem

NODES = 200  # a limit on its work and not on its time, so that the point is the same in every run


class Highs:
    def __init__(self) -> None:
        import highspy  # after exactlp.guess.highs, which says how to install it

        self.library: Any = highspy
        self.highs = self.library.Highs()
        for name, value in ("output_flag", False), ("mip_max_nodes", NODES), ("mip_rel_gap", 0.0):
            self.highs.setOptionValue(name, value)

    def search(self, problem: Problem, monitor: Monitor) -> None:
        try:
            lp = rounded(problem)
        except OverflowError:
            return
        kinds = self.library.HighsVarType.kContinuous, self.library.HighsVarType.kInteger
        lp.integrality_ = [kinds[column.integer == REQUIRED] for column in problem.columns]
        if self.highs.passModel(lp) != self.library.HighsStatus.kError:
            run(self.highs, monitor)

    def point(self) -> list[float] | None:
        """The best so far, even if the search was stopped."""
        solution = self.highs.getSolution()
        return list(solution.col_value) if solution.value_valid else None
