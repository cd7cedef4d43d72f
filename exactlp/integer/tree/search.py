"""Branch and cut: presolve, cuts and heuristics at the root, and then the tree.

The node with the least bound is taken next, and a plunge goes on from it while that looks good.
"""

from heapq import heappop, heappush
from itertools import count
from math import inf

from exactlp.integer.cuts.loop import rounds
from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.presolve.passes import presolve
from exactlp.integer.techniques import Techniques
from exactlp.integer.tree.branching import PseudoCosts
from exactlp.integer.tree.guessing import Guessing
from exactlp.integer.tree.keeper import Keeper
from exactlp.integer.tree.node import Node
from exactlp.integer.tree.plunge import Plunger
from exactlp.integer.tree.trunk import Trunk

CUT_ROUNDS = 50
TRIAL_PIVOTS = 20_000  # for strong branching, on top of its share
REACH = 0.4  # how far from the least bound towards the limit a plunge may go
YOUNG = 3000  # nodes; an older tree is worth more than a restart


class Search:
    """With a budget of pivots it is a heuristic's own search, which takes less trouble."""

    def __init__(self, keeper: Keeper, techniques: Techniques, budget: float = inf) -> None:
        self.keeper, self.program, self.techniques = keeper, keeper.program, techniques
        self.monitor, self.budget, self.is_sketch = self.program.monitor, budget, budget < inf
        self.costs = PseudoCosts(self.program.box.n)
        self.open: list[tuple[float, int, Node]] = []  # the one being worked on stays until done
        self.arrivals = count(0, -1)
        self.trunk: Trunk | None = None
        self.earlier: Relaxation | None = None  # an LP much like the next one
        self.starting: Relaxation | None = None  # the latest whose first solve was begun
        self.nodes = self.root_pivots = self.trees = 0

    def run(self) -> None:
        while True:
            self.open = []
            with self.monitor.stage("presolve"):
                presolve(self.program, self.techniques)
            if self.program.refuted:
                self.keeper.record(Node(-inf, b""), [])
                return
            guessing = self._root()
            if guessing is not None and self._tree(guessing):
                return

    def _root(self) -> Guessing | None:
        """Returns None to start again."""
        keeper, stage, is_first = self.keeper, self.monitor.stage, self.trunk is None
        keeper.renew()
        with stage("root LP"):
            lp = self._relaxation(leaning=not self.is_sketch)
            trunk = self.trunk = Trunk(keeper, self.techniques, lp)
        self.root_pivots = self.root_pivots or 500 + trunk.lp.pivots()
        with stage("heuristics"):
            if is_first:
                Guessing(trunk, self.root_pivots, self._subsearch).quickly(1)
            trunk.fix_by_prices()
        if trunk.is_open() and not trunk.has_shrunk():
            with stage("cuts"):
                for lp in rounds(trunk.lp, self.techniques, 5 if self.is_sketch else CUT_ROUNDS):
                    trunk.adopt(lp)
                trunk.fix_by_prices()
        with stage("heuristics"):
            guessing = Guessing(trunk, self.root_pivots, self._subsearch)
            guessing.quickly(4 if is_first and not self.is_sketch else 1)
            guessing.thoroughly()
        return None if trunk.has_shrunk() and trunk.is_open() else guessing

    def _relaxation(self, leaning: bool) -> Relaxation:
        lp = self.starting = Relaxation(self.program, leaning)
        earlier = self.trunk.lp if self.trunk else self.earlier
        lp.start(earlier)
        if leaning and lp.is_unbounded():  # perhaps only by the lean of its costs
            return self._relaxation(leaning=False)
        return lp

    def _tree(self, guessing: Guessing) -> bool:
        """Returns False to start again."""
        trunk, keeper = guessing.trunk, self.keeper
        plunger = Plunger(trunk.leaves, guessing.propagator, self.costs, self.techniques)
        plunger.trial_budget = 0 if self.is_sketch else TRIAL_PIVOTS // (1 + self.trees)
        self.trees += 1
        self.plunger, earlier = plunger, self.nodes
        self._push([Node(trunk.cost, trunk.basis)])
        with self.monitor.stage("heuristics" if self.is_sketch else "search"):
            while self.open:
                node = self.open[0][2]
                keeper.watch(node, self.nodes)
                if self.is_sketch and plunger.pivots + 10 * self.nodes > self.budget:
                    break
                pivots = plunger.pivots + plunger.brancher.pivots
                if guessing.is_due(pivots) and node.bound < self.program.allowance():
                    self._guess_at(node, guessing)
                left_open = self._work_on(node)
                keeper.record(node, left_open)
                heappop(self.open)
                self._push(left_open)
                self.nodes = earlier + plunger.nodes
                trunk.accept()
                if self.open and plunger.nodes < YOUNG and trunk.has_shrunk():
                    self.program.box.undo(0)
                    return False
        keeper.count(self.nodes, trunk.lp)
        return True

    def _work_on(self, node: Node) -> list[Node]:
        plunger, limit = self.plunger, self.program.limit()
        if not plunger.enter(node):
            return []
        if node.is_hard:
            return self.keeper.settle(node, plunger)
        worst = inf if limit == inf or self.is_sketch else node.bound + REACH * (limit - node.bound)
        return plunger.plunge(node, worst if self.techniques.plunging else -inf)

    def _guess_at(self, node: Node, guessing: Guessing) -> None:
        with self.monitor.stage("heuristics"):
            if self.plunger.enter(node):
                guessing.at_node()
            self.program.transcript.abandon()

    def _subsearch(self, keeper: Keeper, budget: int) -> int:
        counts = self.monitor.counts
        before = counts["float pivots"]
        search = Search(keeper, self.techniques.for_a_sketch(), budget)
        search.earlier = self.trunk.lp if self.trunk else None
        search.run()
        return counts["float pivots"] - before

    def _push(self, nodes: list[Node]) -> None:
        for node in reversed(nodes):
            heappush(self.open, (node.bound, next(self.arrivals), node))
