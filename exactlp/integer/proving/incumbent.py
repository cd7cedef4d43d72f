"""The best point so far. A candidate gives only its integers; the rest is solved exactly."""

from collections.abc import Callable, Mapping

from gmpy2 import mpq, mpz

from exactlp.basis import Basis
from exactlp.problem import REQUIRED, Problem, Row
from exactlp.proof import Optimal, Unbounded, Vector
from exactlp.result import Result

Solver = Callable[[Problem, Basis | None], Result]


class UnboundedRelaxation(Exception):
    """With the integers relaxed, the objective improves along this ray for ever."""

    def __init__(self, ray: Vector) -> None:
        self.ray = ray


class Incumbent:
    def __init__(self, problem: Problem, solve: Solver) -> None:
        self.problem, self.solve = problem, solve
        self.value: mpq | None = None
        self.x: Vector | None = None
        columns = problem.columns
        self.integers = [j for j, column in enumerate(columns) if column.integer == REQUIRED]
        self.others = [j for j, column in enumerate(columns) if column.integer != REQUIRED]
        self.mixed_rows = sorted({i for j in self.others for i in columns[j].entries})
        place = {i: k for k, i in enumerate(self.mixed_rows)}
        self.pure_rows = [i for i in range(len(problem.rows)) if i not in place]
        self.rest = tuple(
            column._replace(entries={place[i]: a for i, a in column.entries.items()})
            for column in map(columns.__getitem__, self.others)
        )
        self.basis: Basis | None = None

    def improves(self, value: mpq) -> bool:
        if self.value is None:
            return True
        return value > self.value if self.problem.maximize else value < self.value

    def offer(self, integers: Mapping[int, int | mpz]) -> bool:
        """Keep the best point with these integers, zeros left out, if it is better than ours."""
        problem = self.problem
        cost, activity = problem.constant, [mpq(0)] * len(problem.rows)
        for j in self.integers:
            _, price, lower, upper, entries, _ = problem.columns[j]
            value = integers.get(j, 0)
            if not _within(lower, value, upper):
                return False
            if value:
                cost += price * value
                for i, entry in entries.items():
                    activity[i] += entry * value
        rows = problem.rows
        if not all(_within(rows[i].lower, activity[i], rows[i].upper) for i in self.pure_rows):
            return False
        best = self._complete(cost, activity)
        if best is None or not self.improves(best.objective):
            return False
        values: list[mpz | mpq] = [mpz(0)] * len(problem.columns)
        for j, value in integers.items():
            values[j] = value * best.x.denominator
        for j, numerator in zip(self.others, best.x.numerators, strict=True):
            values[j] = numerator
        self.value, self.x = best.objective, Vector(values, best.x.denominator)
        return True

    def _complete(self, cost: mpq, activity: list[mpq]) -> Optimal | None:
        if not self.rest:
            return Optimal(cost, Vector([], mpz(1)), Vector([], mpz(1)))
        rows = tuple(shifted(self.problem.rows[i], activity[i]) for i in self.mixed_rows)
        rest = self.problem._replace(rows=rows, columns=self.rest, constant=cost)
        result = self.solve(rest, self.basis)
        proof = result.certificate.proof
        if isinstance(proof, Unbounded):
            ray = dict(zip(self.others, proof.ray.numerators, strict=True))
            steps = [ray.get(j, mpz(0)) for j in range(len(self.problem.columns))]
            raise UnboundedRelaxation(Vector(steps, proof.ray.denominator))
        if not isinstance(proof, Optimal):
            return None
        self.basis = result.basis
        return proof


def _within(lower: mpq | None, value: int | mpz | mpq, upper: mpq | None) -> bool:
    return (lower is None or lower <= value) and (upper is None or upper >= value)


def shifted(row: Row, amount: mpq) -> Row:
    name, lower, upper = row
    return Row(
        name, None if lower is None else lower - amount, None if upper is None else upper - amount
    )
