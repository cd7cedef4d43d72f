"""The search in doubles as the pipeline runs it, and its end at a limit."""

from math import isfinite

from exactlp.errors import TimeLimitError
from exactlp.integer.presolve.bounds import round_bounds
from exactlp.integer.program.loading import load
from exactlp.integer.proving.task import Task
from exactlp.integer.tree.frontier import frontier
from exactlp.integer.tree.node import Node
from exactlp.integer.tree.prover import MARGIN, OutOfReach, Prover
from exactlp.integer.tree.search import Search

GRACE = 0.5  # seconds to spend on closing the open nodes, and a thirtieth of the time so far


class BranchAndCut:
    """Raises OutOfReach, at any time, if the problem is one for the search in rationals."""

    def __init__(self, task: Task) -> None:
        self.task = task
        self.prover: Prover | None = None

    def run(self) -> None:
        try:
            if self._load():
                self.search.run()
        except OverflowError:
            raise OutOfReach from None

    def _load(self) -> bool:
        """Return False if the bounds alone have closed the tree."""
        task = self.task
        with task.monitor.stage("presolve"):
            program = load(task.problem, task.monitor)
        prover = self.prover = Prover(task, program)
        self.search = Search(prover, task.options.techniques)
        if round_bounds(program) < 0:
            return True
        prover.record(Node(0.0, b""), [])
        return False

    def wind_up(self) -> bool:
        if self.prover is None and not self._load():
            return True
        assert self.prover is not None
        monitor = self.task.monitor
        grace = GRACE + monitor.elapsed / 30
        self.prover.program.transcript.abandon()
        self.prover.is_winding_up = True
        if left_open := [node for _, _, node in self.search.open]:
            rate = self.search.nodes / sum(
                monitor.seconds.get(name, 1e-3) for name in ("search", "check")
            )
            monitor.resume(2 * grace)
            try:
                if self._close(frontier(left_open, max(int(grace * rate / 2), 50))):
                    return True
            except TimeLimitError:
                pass
            finally:
                monitor.resume()
        return self.prover.close_at_root(self.search.starting)

    def _close(self, nodes: list[Node]) -> bool:
        prover, plunger = self.prover, self.search.plunger
        assert prover is not None
        if not isfinite(nodes[0].bound):
            return False
        prover.cut_off(prover.objective.safe_bound(nodes[0].bound, MARGIN))
        for node in nodes:
            self.task.monitor.poll()
            if plunger.enter(node):
                prover.settle(node, plunger)
            prover.record(node, [])
        return True
