"""When each heuristic runs, and for how long. All budgets are in pivots, and none in seconds."""

from collections.abc import Callable, Sequence

from exactlp.integer.heuristics.diving import Diver
from exactlp.integer.heuristics.neighbourhood import neighbourhood
from exactlp.integer.heuristics.walk import Walk
from exactlp.integer.presolve.propagation import Propagator
from exactlp.integer.tree.keeper import Keeper
from exactlp.integer.tree.trunk import Trunk

SHARE = 0.15  # of the tree's own pivots
Subsearch = Callable[[Keeper, int], int]  # given a budget, it returns the pivots that it took


class Guessing:
    """The heuristics on one LP of the trunk. `budget` is about what that LP took to solve."""

    def __init__(self, trunk: Trunk, budget: int, subsearch: Subsearch) -> None:
        self.trunk, self.lp, self.techniques = trunk, trunk.lp, trunk.techniques
        self.keeper, self.budget, self.subsearch = trunk.keeper, budget, subsearch
        self.propagator = Propagator(trunk.program)
        self.diver = Diver(self.lp, self.propagator)
        self.spent = self.turns = 0

    def quickly(self, dives: int) -> None:
        if self.techniques.local_search and self.keeper.best is None and self.trunk.is_open():
            self._walk()
        for _ in range(dives):
            if self.spent < self.budget and self._is_worthwhile():
                self._dive()

    def thoroughly(self) -> None:
        keeper = self.keeper
        if self._is_worthwhile():
            self._search_around(None)
        if keeper.best is not None and self._is_worthwhile():
            self._search_around(keeper.best)
        self.spent = 0

    def is_due(self, pivots: int) -> bool:
        return self.spent + 200 < SHARE * pivots

    def at_node(self) -> None:
        """From the current case."""
        self.spent, self.turns = self.spent + 50, self.turns + 1
        if not self.trunk.is_open():
            return
        if self.turns % 2 or self.keeper.best is None:
            self._dive()
        else:
            self.trunk.program.box.undo(0)
            self._search_around(self.keeper.best)

    def _is_worthwhile(self) -> bool:
        return not self.trunk.has_shrunk() and self.trunk.is_open()

    def _walk(self) -> None:
        program, scaled = self.trunk.program, self.lp.scaled
        if program.box.free_integers() == len(scaled.columns):
            Walk(program).run(min(2 * self.budget * (len(scaled.rows) + len(scaled.columns)), 5e7))
            self.trunk.accept()

    def _dive(self) -> None:
        if self.techniques.diving:
            before = self.lp.pivots()
            self.diver.dive(self.budget, self.keeper.best or self.lp.x)  # type: ignore[arg-type]
            self._account(self.lp.pivots() - before)

    def _search_around(self, best: Sequence[float] | None) -> None:
        program = self.trunk.program
        if self.techniques.neighbourhood_search and (near := neighbourhood(self.lp, best)):
            keeper = Keeper(near)
            pivots = 300 + self.subsearch(keeper, max(6 * self.budget, self.spent // 4))
            program.candidate, program.candidate_cost = keeper.best, keeper.best_cost
            self._account(pivots)

    def _account(self, pivots: int) -> None:
        """A heuristic that succeeds is not charged."""
        if not self.trunk.accept():
            self.spent += pivots
