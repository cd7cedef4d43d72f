"""Branch and bound with an exact LP at every node. It solves any integer program, slowly."""

from heapq import heappop, heappush
from math import floor
from typing import NamedTuple

from gmpy2 import mpfr, mpq

from exactlp.basis import Basis
from exactlp.integer.proving import phrases
from exactlp.integer.proving.incumbent import UnboundedRelaxation
from exactlp.integer.proving.log import ROOT
from exactlp.integer.proving.phrases import Numbers
from exactlp.integer.proving.task import Task
from exactlp.integer.rational.lattice import Lattice, dot
from exactlp.problem import Problem, Row, relaxation
from exactlp.proof import Crossed, Infeasible, Optimal, Unbounded


class Sides(NamedTuple):
    """What the splits so far say of one combination, and the numbers of their rows."""

    lower: mpq | None = None
    upper: mpq | None = None
    numbers: Numbers = Numbers(0, 1)


class Node(NamedTuple):
    """The least bound comes first, and of those the latest. `steps` prove that bound."""

    bound: mpq
    lateness: int
    ticket: int
    depth: int
    sides: dict[int, Sides]
    basis: Basis | None
    steps: str


class RationalSearch:
    def __init__(self, task: Task) -> None:
        self.task = task
        self.open: list[Node] = []
        self.is_rooted = False  # whether the open nodes cover all that is not ruled out

    def run(self) -> None:
        """Close every case, or all that the gap calls for.

        If the integers can run off, only a cutoff bounds the search for a better point. So a first
        search looks for any point, under no objective.
        """
        task = self.task
        lattice = Lattice(task)
        if task.cutoff is None and not lattice.is_plain:
            self._search(lattice, relaxation(task.problem, costs=False), first_only=True)
            if task.cutoff is None:
                return
            lattice = Lattice(task)
        self._search(lattice, relaxation(task.problem), first_only=False)
        self.wind_up()

    def wind_up(self) -> bool:
        """Close the open cases at the best bound that they allow. Return whether there is one."""
        if not self.is_rooted:
            return False
        if self.open:
            self.task.cut_off(self.open[0].bound)
        while self.open:
            node = heappop(self.open)
            self.task.log.add_piece(node.ticket, node.steps.encode())
        return True

    def _search(self, lattice: Lattice, lp: Problem, first_only: bool) -> None:
        task, self.lattice, self.first_only = self.task, lattice, first_only
        self._prepare(lp)
        self.open = self._expand(Node(mpq(0), 0, ROOT, 0, {}, None, ""))
        self.is_rooted = not first_only
        while self.open and not (first_only and task.cutoff is not None):
            enough = task.good_enough()
            if enough is not None and self.open[0].bound >= enough:
                return
            task.show(float(mpfr(self.open[0].bound)))
            children = self._expand(self.open[0])
            heappop(self.open)
            for child in children:
                heappush(self.open, child)

    def _prepare(self, lp: Problem) -> None:
        """Give each combination of several columns a free row, whose sides the splits set."""
        rows, columns = list(lp.rows), list(lp.columns)
        self.row_of: dict[int, int] = {}
        for k, combination in enumerate(self.lattice.bounded):
            if list(combination.values()) != [1]:
                i = self.row_of[k] = len(rows)
                rows.append(Row(f"combination {k}", None, None))
                for j, entry in combination.items():
                    columns[j] = columns[j]._replace(entries=columns[j].entries | {i: entry})
        self.lp = lp._replace(rows=tuple(rows), columns=tuple(columns))

    def _expand(self, node: Node) -> list[Node]:
        """Log the node's piece of the proof, and return its children in order."""
        task = self.task
        case, numbers = self._case(node.sides)
        result = task.solve_exactly(case, node.basis)
        task.monitor.counts["nodes"] += 1
        proof = result.certificate.proof
        if isinstance(proof, Unbounded):
            raise UnboundedRelaxation(proof.ray)
        assert isinstance(proof, Optimal | Infeasible | Crossed)
        steps = phrases.closing(case, proof, numbers, task.scratch - 1, task.scratch)
        if isinstance(proof, Optimal) and task.incumbent.improves(proof.objective):
            x = {j: mpq(value, proof.x.denominator) for j, value in enumerate(proof.x.numerators)}
            values = [dot(combination, x) for combination in self.lattice.bounded]
            parts = [abs(value - round(value)) for value in values]
            if any(parts):
                k, bound = parts.index(max(parts)), task.sign * proof.objective
                solved = node._replace(bound=bound, basis=result.basis, steps=steps)
                return self._branch(solved, k, floor(values[k]))
            for point in self.lattice.roundings(x):
                task.monitor.poll()
                if task.offer(point):
                    break
            if self.first_only:
                return []
        task.log.add_piece(node.ticket, steps.encode())
        return []

    def _branch(self, node: Node, k: int, below: int) -> list[Node]:
        depth = node.depth + 1
        number = self.task.scratch + depth
        steps = phrases.split(number, self.lattice.bounded[k].items(), below + 1)
        first = self.task.log.add_piece(node.ticket, steps.encode(), parked=2)
        lower, upper, numbers = node.sides.get(k, Sides())
        up = Sides(mpq(below + 1), upper, numbers._replace(lower=number))
        down = Sides(lower, mpq(below), numbers._replace(upper=number))
        return [
            node._replace(
                lateness=-ticket, ticket=ticket, depth=depth, sides=node.sides | {k: each}
            )
            for ticket, each in ((first + 1, down), (first, up))
        ]

    def _case(self, sides: dict[int, Sides]) -> tuple[Problem, list[Numbers]]:
        rows, columns = list(self.lp.rows), list(self.lp.columns)
        numbers = [Numbers(i, i) for i in range(len(rows))]
        for k, (lower, upper, both) in sides.items():
            if (i := self.row_of.get(k)) is not None:
                rows[i], numbers[i] = Row(rows[i].name, lower, upper), both
                continue
            (j,) = self.lattice.bounded[k]
            columns[j] = columns[j]._replace(
                lower=columns[j].lower if lower is None else lower,
                upper=columns[j].upper if upper is None else upper,
            )
        return self.lp._replace(rows=tuple(rows), columns=tuple(columns)), numbers
