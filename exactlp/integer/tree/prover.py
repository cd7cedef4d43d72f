"""The keeper of the real search: it tries points exactly, and sends every step to the checker."""

from array import array
from collections.abc import Mapping
from functools import partial
from math import floor, isfinite

from gmpy2 import mpq, mpz

from exactlp.integer.lp.leaves import Leaves, bound_by_prices, close_by_prices, no_prices
from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.program.objective import Objective
from exactlp.integer.program.program import Program
from exactlp.integer.program.weights import Weights
from exactlp.integer.proving.log import ROOT
from exactlp.integer.proving.task import Task
from exactlp.integer.tree.keeper import Keeper
from exactlp.integer.tree.node import Node
from exactlp.integer.tree.plunge import Plunger

TYPE_CHECKING = False
if TYPE_CHECKING:
    from exactlp.integer.lp.exact import ExactRelaxation

DRIFT = 60  # splits towards infinity on one path, after which the search may never end
MARGIN = 1e-7  # by which a bound in doubles is lowered, so that leaves bear it out


class OutOfReach(Exception):
    """Doubles and splits on single columns will not do for this problem."""


class Prover(Keeper):
    def __init__(self, task: Task, program: Program) -> None:
        super().__init__(program)
        self.task, self.model_rows = task, program.rows[:]
        self.lp: Relaxation | None = None
        self.exact: ExactRelaxation | None = None
        self.root: tuple[Objective, Weights] | None = None  # the latest prices on the trunk
        self.is_finite = False  # whether splits on single columns are known to come to an end
        self.is_winding_up = False

    def accept(self, point: "array[float]", cost: float) -> bool:
        return self._offer({j: int(point[j]) for j in self.task.incumbent.integers if point[j]})

    def record(self, node: Node, left_open: list[Node]) -> None:
        self._flush()
        first = self.task.log.add_piece(node.ticket, self.program.transcript.take(), len(left_open))
        for ticket, child in enumerate(left_open, first):
            child.ticket, child.parent = ticket, node

    def settle(self, node: Node, plunger: Plunger) -> list[Node]:
        if plunger.close(node):
            return []
        exact, objective = self._exact(), self.objective
        optimum, steps = exact.solve()
        if optimum is not None and not objective.is_beaten_by(optimum.objective):
            point = exact.point(optimum)
            parts = {j: abs(value - round(value)) for j, value in point.items()}
            j = max(parts, key=parts.__getitem__, default=None)
            if j is None or not parts[j]:
                self._offer({j: value.numerator for j, value in point.items()})
                if not self.objective.is_beaten_by(optimum.objective):
                    raise OutOfReach  # a column is fixed at a bound that it only has in doubles
            elif self.is_winding_up:
                self.cut_off(objective.bound(optimum.objective))
            elif abs(point[j]) < 10**14:
                return plunger.split(node, j, floor(point[j]))
            else:
                raise OutOfReach
        self.program.transcript.write(steps)
        return []

    def renew(self) -> None:
        self.objective = Objective(self.task, self.program, self.model_rows)
        self._follow_incumbent()
        self._flush()

    def adopt(self, lp: Relaxation, prices: Weights | None) -> None:
        self.lp, self.exact = lp, None
        self._flush()
        if prices is not None:
            self.root = self.objective, prices
            self.task.show(self.objective.estimate(lp.cost))

    def count(self, nodes: int, lp: Relaxation) -> None:
        super().count(nodes, lp)
        self.task.monitor.counts["nodes"] = nodes

    def watch(self, node: Node, nodes: int) -> None:
        self.task.monitor.counts["nodes"] = nodes
        self.task.monitor.poll()
        task, estimate = self.task, self.objective.estimate(node.bound)
        task.show(estimate)
        enough = task.good_enough() if task.options.gap and isfinite(estimate) else None
        if enough is not None and estimate >= enough:
            bound = self.objective.safe_bound(node.bound, MARGIN)
            if bound >= enough:
                self.cut_off(bound)
        if node.drift > DRIFT and not self.is_finite:
            from exactlp.integer.rational.lattice import Lattice

            self.is_finite = Lattice(task).is_plain
            if not self.is_finite:
                raise OutOfReach

    def cut_off(self, cost: mpq) -> None:
        self.task.cut_off(cost)
        self.objective.follow_cutoff()

    def close_at_root(self, unfinished: Relaxation | None) -> bool:
        """Close the whole tree by one leaf, with the best of the prices that are at hand."""
        program = self.program
        program.box.undo(0)
        program.transcript.take()
        if self.root is not None:
            self.objective, prices = self.root
            program.goal = self.objective.goal
            choices = [prices]
        elif unfinished is not None:
            choices = [Leaves(unfinished).prices_so_far()]
        else:
            self.renew()
            choices = []
        prices = max([*choices, no_prices(program)], key=partial(bound_by_prices, program))
        if not isfinite(bound := bound_by_prices(program, prices)):
            return False
        self.cut_off(self.objective.safe_bound(bound, 1e-9))
        if not close_by_prices(program, prices):
            return False
        self._flush()
        self.task.log.add_piece(ROOT, program.transcript.take())
        return True

    def _flush(self) -> None:
        self.task.log.extend_trunk(self.program.transcript.take_trunk())

    def _offer(self, integers: Mapping[int, int | mpz]) -> bool:
        if not self.task.offer(integers):
            return False
        self._follow_incumbent()
        return True

    def _follow_incumbent(self) -> None:
        self.objective.follow_cutoff()
        if (x := self.task.incumbent.x) is not None:
            self.best = array("d", [0.0]) * len(x.numerators)
            for j in self.task.incumbent.integers:
                if (value := x.numerators[j]) and abs(value) < x.denominator << 160:
                    self.best[j] = float(value / mpq(x.denominator))

    def _exact(self) -> "ExactRelaxation":
        from exactlp.integer.lp.exact import ExactRelaxation

        assert self.lp is not None
        self.exact = self.exact or ExactRelaxation(self.task, self.objective, self.lp)
        return self.exact
