"""What a search asks of whoever keeps its results: the proof, or a heuristic that wants none."""

from array import array
from math import inf

from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.program.program import Program
from exactlp.integer.program.weights import Weights
from exactlp.integer.tree.node import Node
from exactlp.integer.tree.plunge import Plunger


class Keeper:
    """This one believes the doubles, and keeps only the best point."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.best: array[float] | None = None
        self.best_cost = inf

    def accept(self, point: "array[float]", cost: float) -> bool:
        """Take a candidate, and tighten the goal. Return whether it was any good."""
        goal = self.program.goal
        self.best, self.best_cost = point, cost
        goal.lower = (1e-5 * (1 + abs(cost)) if goal.strict else 0.999) - cost
        return True

    def record(self, node: Node, left_open: list[Node]) -> None:
        """Take the transcript as the node's piece of the proof."""

    def settle(self, node: Node, plunger: Plunger) -> list[Node]:
        """Close or split a node that was entered, and that doubles could not settle."""
        return []

    def renew(self) -> None:
        """Presolve has changed the program."""

    def adopt(self, lp: Relaxation, prices: Weights | None) -> None:
        """This LP, just solved on the trunk, takes the place of the last."""

    def watch(self, node: Node, nodes: int) -> None:
        """After so many nodes this one, whose bound is the least, is next."""

    def count(self, nodes: int, lp: Relaxation) -> None:
        """The search has ended."""
        lp.pivots()
