"""An LP changed to other units in doubles, as a Python program would change it."""

from collections.abc import Callable, Sequence

from gmpy2 import mpq

from exactlp.problem import Column, Problem, Row

FACTORS = (1.0, 1 / 3, 1 / 7, 3.6, 1 / 0.3048)


def in_other_units(
    problem: Problem, pick: Callable[[Sequence[float]], float], binary: bool = False
) -> Problem:
    """Each row and column times one of the factors. But for rounding, the optimum is the same.

    A double stands for its shortest decimal, or with `binary` for its own value.
    """

    def exact(value: float) -> mpq:
        return mpq(value if binary else repr(value))

    def times(side: mpq | None, factor: float) -> mpq | None:
        return None if side is None else exact(float(side) * factor)

    factors = [pick(FACTORS) for _ in problem.rows]
    rows = tuple(
        Row(name, times(lower, factor), times(upper, factor))
        for (name, lower, upper), factor in zip(problem.rows, factors, strict=True)
    )
    columns = []
    for name, cost, lower, upper, entries, integer in problem.columns:
        unit = 1.0 if integer else pick(FACTORS)
        bounds = times(lower, 1 / unit), times(upper, 1 / unit)
        scaled = {i: exact(float(entry) * factors[i] * unit) for i, entry in entries.items()}
        columns.append(Column(name, exact(float(cost) * unit), *bounds, scaled, integer))
    return problem._replace(rows=rows, columns=tuple(columns))
