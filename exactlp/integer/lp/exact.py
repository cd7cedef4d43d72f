"""The LP of a node in rationals, for when doubles cannot settle it."""

from math import inf

from gmpy2 import mpq

from exactlp.basis import BASIC, Basis
from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.program.objective import Objective
from exactlp.integer.proving import phrases
from exactlp.integer.proving.incumbent import UnboundedRelaxation, shifted
from exactlp.integer.proving.phrases import Numbers
from exactlp.integer.proving.task import Task
from exactlp.problem import Column, Problem, Row
from exactlp.proof import Crossed, Infeasible, Optimal, Unbounded, Vector

ZERO = mpq(0)


class ExactRelaxation:
    """The problem's rows and those derived for an LP, over the columns that it has not fixed."""

    def __init__(self, task: Task, objective: Objective, lp: Relaxation) -> None:
        self.task, self.objective, self.lp = task, objective, lp
        problem, self.positions = task.problem, list(lp.scaled.columns)
        self.derived = [row for row in lp.scaled.rows if row.lower_number > task.scratch]
        self.numbers = [Numbers(i, i) for i in range(len(problem.rows))]
        self.numbers += [Numbers(row.lower_number, row.upper_number) for row in self.derived]
        rows = [*problem.rows, *(Row("", _side(r.lower), _side(r.upper)) for r in self.derived)]
        entries = [dict(column.entries) for column in problem.columns]
        for i, row in enumerate(self.derived, len(problem.rows)):
            for j, value in zip(row.index.base, row.value.base, strict=True):
                entries[j][i] = mpq(value)

        lower = lp.program.box.lower.base
        fixed = set(range(len(entries))).difference(self.positions)
        self.fixed = {j: mpq(lower[j]) for j in sorted(fixed) if lower[j]}
        activity = [ZERO] * len(rows)
        for j, amount in self.fixed.items():
            for i, entry in entries[j].items():
                activity[i] += entry * amount
        costs = objective.terms
        constant = sum((costs.get(j, ZERO) * amount for j, amount in self.fixed.items()), ZERO)
        self.entries = [entries[j] for j in self.positions]
        self.case = Problem(tuple(map(shifted, rows, activity)), (), False, constant)

    def solve(self) -> tuple[Optimal | None, bytes]:
        """The current case's optimum, if it has one, and steps that close it at that value."""
        task, transcript = self.task, self.lp.program.transcript
        columns = tuple(map(self._column, self.positions, self.entries))
        case = self.case._replace(columns=columns)
        proof = task.solve_exactly(case, self._basis()).certificate.proof
        if isinstance(proof, Unbounded):
            ray = dict(zip(self.positions, proof.ray.numerators, strict=True))
            steps = [ray.get(j, ZERO) for j in range(len(task.problem.columns))]
            raise UnboundedRelaxation(Vector(steps, proof.ray.denominator))
        assert isinstance(proof, Optimal | Infeasible | Crossed)
        for row in self.derived:
            transcript.require(row)
        goal = self.lp.program.goal.lower_number
        text = phrases.closing(case, proof, self.numbers, goal, task.scratch, self.positions)
        return proof if isinstance(proof, Optimal) else None, text.encode()

    def point(self, optimum: Optimal) -> dict[int, mpq]:
        """The integer columns of an optimum, with zeros left out."""
        values = (mpq(value, optimum.x.denominator) for value in optimum.x.numerators)
        point = self.fixed | dict(zip(self.positions, values, strict=True))
        return {j: point[j] for j in self.task.incumbent.integers if point.get(j)}

    def _column(self, j: int, entries: dict[int, mpq]) -> Column:
        box, (name, _, lower, upper, _, _) = self.lp.program.box, self.task.problem.columns[j]
        low, high = box.lower[j], box.upper[j]
        if low > -inf and (lower is None or lower < low):
            lower = mpq(low)
        if high < inf and (upper is None or upper > high):
            upper = mpq(high)
        return Column(name, self.objective.terms.get(j, ZERO), lower, upper, entries)

    def _basis(self) -> Basis:
        statuses, n = self.lp.save(), len(self.positions)
        rows = zip(self.lp.scaled.rows, statuses[n:], strict=True)
        by_number = {row.lower_number: status for row, status in rows}
        return Basis(statuses[:n], bytes(by_number.get(i, BASIC) for i, _ in self.numbers))


def _side(side: float) -> mpq | None:
    return None if abs(side) == inf else mpq(side)
