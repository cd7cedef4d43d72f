"""The objective as the search sees it, and the goal row that each new cutoff tightens."""

from math import ceil, inf

from gmpy2 import gcd, lcm, mpq

from exactlp.integer.program.loading import as_row, outward
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.proving import phrases
from exactlp.integer.proving.task import Task

ZERO = mpq(0)


class Objective:
    """On every feasible point the cost is `offset + unit * (terms . x)`; the goal is `-terms`.

    If the objective takes only evenly spaced values, the terms are coprime integers, and a better
    point is better by a whole unit. Otherwise the goal is the checker's own cutoff row.
    """

    def __init__(self, task: Task, program: Program, model_rows: list[Row]) -> None:
        self.task, self.program = task, program
        columns, box = task.problem.columns, program.box
        costs = {j: column.cost for j, column in enumerate(columns) if column.cost}
        self.terms = {j: -cost for j, cost in costs.items()} if task.sign < 0 else costs
        self.offset, self.unit = task.sign * task.problem.constant, mpq(1)
        self.equations: dict[int, mpq] = {}  # their multiples were taken from the costs
        self.is_spaced = task.options.techniques.objective_integrality and self._space(model_rows)
        number = program.new_number() if self.is_spaced else task.scratch - 1
        goal = program.goal = as_row({j: -term for j, term in self.terms.items()}, number, box)
        goal.strict = not self.is_spaced
        self.goal = goal
        self.cutoff: mpq | None = None

    def follow_cutoff(self) -> None:
        """Tighten the goal, if the task's cutoff has fallen."""
        task, goal = self.task, self.goal
        if task.cutoff is None or task.cutoff == self.cutoff:
            return
        self.cutoff = task.cutoff
        limit = (task.cutoff - self.offset) / self.unit
        if self.is_spaced:
            weights = [(goal.lower_number, self.unit), *self.equations.items()]
            steps = phrases.split(goal.lower_number, self.terms.items(), ceil(limit))
            steps += phrases.leaf([*weights, (task.scratch - 1, 1)])
            task.log.extend_trunk(self.program.transcript.take_trunk() + steps.encode())
            limit = mpq(ceil(limit) - 1)
        goal.lower = outward(-limit * int(goal.multiple), -1.0)

    def is_beaten_by(self, least: mpq) -> bool:
        """Whether a case in which the terms are at least so much can be closed."""
        return self.task.cutoff is not None and self.bound(least) >= self.task.cutoff

    def bound(self, least: mpq) -> mpq:
        """The least cost of a point in such a case."""
        return self.offset + self.unit * (ceil(least) if self.is_spaced else least)

    def safe_bound(self, estimate: float, margin: float) -> mpq:
        """A short number that a cost of the program's, if it is right to a margin, exceeds."""
        multiple = self.goal.multiple
        least = estimate / multiple - margin * (1 / multiple + abs(estimate / multiple))
        bound = self.bound(mpq(least))
        if self.is_spaced:
            return bound
        grain = mpq(10) ** (len(str(abs(round(bound)))) - 10)
        return -ceil(-bound / grain) * grain

    def estimate(self, cost: float) -> float:
        """A cost of the program's, as one of the task's."""
        if abs(cost) == inf:
            return cost
        return float(self.offset) + float(self.unit) * cost / self.goal.multiple

    def _space(self, rows: list[Row]) -> bool:
        """Rewrite the terms on integer columns that are not fixed, if that can be done."""
        box = self.program.box
        integer, lower, upper = bytes(box.integer), box.lower.base, box.upper.base
        terms, offset, equations = dict(self.terms), self.offset, {}

        def is_loose(j: int) -> bool:
            return not integer[j] and lower[j] != upper[j]

        for j in filter(is_loose, self.terms):
            for i, entry in self.task.problem.columns[j].entries.items():
                row, (_, side, other) = rows[i], self.task.problem.rows[i]
                if side is None or side != other or not row.whole:
                    continue
                if sum(map(is_loose, row.index.base)) == 1:
                    times = equations[i] = terms[j] / entry
                    offset += times * side
                    for k, value in zip(row.index.base, row.value.base, strict=True):
                        terms[k] = terms.get(k, ZERO) - times * mpq(value) / int(row.multiple)
                    break
            else:
                return False
        offset += sum(term * mpq(lower[j]) for j, term in terms.items() if lower[j] == upper[j])
        terms = {j: term for j, term in terms.items() if term and lower[j] != upper[j]}
        numerators = [term.numerator for term in terms.values()]
        unit = mpq(gcd(0, *numerators) or 1, lcm(1, *{t.denominator for t in terms.values()}))
        if max(map(abs, terms.values()), default=ZERO) > unit * 2**45:
            return False
        self.terms = terms if unit == 1 else {j: term / unit for j, term in terms.items()}
        self.offset, self.unit, self.equations = offset, unit, equations
        return True
