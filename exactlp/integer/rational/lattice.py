"""What to split on where integer columns have no bounds, so that the search still ends.

The directions in which the relaxation runs off for ever span a space L. An integer combination of
the columns that no direction in L changes is bounded, so splits on such combinations come to an
end. A basis of them is enough: a point at which those are whole becomes whole in every column by a
short move within L, and it stays feasible if it has first gone far enough along the directions.
"""

from collections.abc import Iterator
from itertools import count

from gmpy2 import lcm, mpq, mpz

from exactlp.integer.proving.task import Task
from exactlp.monitor import Monitor
from exactlp.problem import Column, Problem, Row
from exactlp.proof import Optimal

Sparse = dict[int, mpq]
ZERO, ONE = mpq(0), mpq(1)


class Lattice:
    """`bounded` is the basis to split on. Under a cutoff, no direction may raise the cost."""

    def __init__(self, task: Task) -> None:
        problem, self.integers = task.problem, task.incumbent.integers
        self.ray: Sparse = {}
        self.span: list[Sparse] = []
        if any(None in problem.columns[j][2:4] for j in self.integers):
            self.ray, equations = _interior(task)
            self.span = _null_space(equations, _open_columns(problem), task.monitor)

        # Unimodular steps on the combinations, until the first few alone see the span.
        self.free: list[tuple[Sparse, Sparse]] = []  # each with the direction that it measures
        self.bounded: list[Sparse] = [{j: ONE} for j in self.integers]
        for direction in self.span:
            task.monitor.poll()
            if combination := _isolate(self.bounded, direction):
                self.free.append((combination, direction))

    @property
    def is_plain(self) -> bool:
        """Whether every integer column is bounded by itself."""
        return not self.free

    def roundings(self, x: Sparse) -> Iterator[dict[int, mpz]]:
        """Integers near `x`, and then ever further along the ray. One of them is feasible."""
        for doubling in count():
            far = mpq(2**doubling // 2)
            point = {j: x[j] + far * self.ray.get(j, ZERO) for j in self.integers}
            # A combination is blind to the directions that were isolated before it.
            for combination, direction in reversed(self.free):
                value = dot(combination, point)
                step = (round(value) - value) / dot(combination, direction)
                for j in point.keys() & direction.keys():
                    point[j] += step * direction[j]
            yield {j: value.numerator for j, value in point.items() if value}


def dot(a: Sparse, b: Sparse) -> mpq:
    return sum((value * b[j] for j, value in a.items() if j in b), ZERO)


def _open_columns(problem: Problem) -> list[int]:
    return [j for j, column in enumerate(problem.columns) if None in (column.lower, column.upper)]


def _interior(task: Task) -> tuple[Sparse, list[Sparse]]:
    """A direction that leaves every side that any direction leaves, and the forms of the others."""
    problem, moving = task.problem, _open_columns(task.problem)
    forms: list[Sparse] = [{} for _ in problem.rows]
    for j in moving:
        for i, entry in problem.columns[j].entries.items():
            forms[i][j] = entry
    sides = [(row.lower, row.upper) for row in problem.rows]
    forms += [{j: ONE} for j in moving]
    sides += [problem.columns[j][2:4] for j in moving]
    if task.cutoff is not None:
        forms.append({j: task.sign * c for j in moving if (c := problem.columns[j].cost)})
        sides.append((None, ZERO))
    held = [(f, s) for f, s in zip(forms, sides, strict=True) if f and s != (None, None)]

    entries: dict[int, Sparse] = {j: {} for j in moving}
    slacks = []
    for i, (form, (lower, upper)) in enumerate(held):
        for j, entry in form.items():
            entries[j][i] = -entry if lower is None else entry
        most = ONE if None in (lower, upper) else ZERO
        slacks.append(Column(f"slack {i}", ONE, ZERO, most, {i: -ONE}))
    rows = tuple(Row(str(i), ZERO, None if slack.upper else ZERO) for i, slack in enumerate(slacks))
    columns = [Column(str(j), ZERO, None, None, entries[j]) for j in moving]
    cone = Problem(rows, (*columns, *slacks), maximize=True)
    proof = task.solve_exactly(cone, None).certificate.proof
    assert isinstance(proof, Optimal)
    values = [mpq(value, proof.x.denominator) for value in proof.x.numerators]
    tight = [form for (form, _), left in zip(held, values[len(moving) :], strict=True) if not left]
    return dict(zip(moving, values, strict=False)), tight


def _null_space(equations: list[Sparse], columns: list[int], monitor: Monitor) -> list[Sparse]:
    """Start from the unit vectors, and let each equation use up one that it does not hold for."""
    basis = [{j: ONE} for j in columns]
    for equation in sorted(equations, key=len):
        monitor.poll()
        misses = [(vector, miss) for vector in basis if (miss := dot(vector, equation))]
        if misses:
            pivot, unit = min(misses, key=lambda each: len(each[0]))
            basis = [vector for vector in basis if vector is not pivot]
            for vector, miss in misses:
                if vector is not pivot:
                    _subtract(vector, miss / unit, pivot)
    return basis


def _isolate(combinations: list[Sparse], direction: Sparse) -> Sparse | None:
    """Euclid's algorithm: leave one combination that the direction changes, and take it out."""
    scale = lcm(1, *(value.denominator for value in direction.values()))
    seeing = [(c, (v * scale).numerator) for c in combinations if (v := dot(c, direction))]
    while len(seeing) > 1:
        pivot, least = min(seeing, key=lambda each: abs(each[1]))
        remainders = [(pivot, least)]
        for combination, value in seeing:
            if combination is not pivot:
                times = round(mpq(value, least))
                _subtract(combination, mpq(times), pivot)
                if value != times * least:
                    remainders.append((combination, value - times * least))
        seeing = remainders
    if not seeing:
        return None
    combinations.remove(seeing[0][0])
    return seeing[0][0]


def _subtract(vector: Sparse, factor: mpq, other: Sparse) -> None:
    for j, value in other.items():
        vector[j] = vector.get(j, ZERO) - factor * value
        if not vector[j]:
            del vector[j]
