"""A problem in another form, with the way back to the original's names."""

from typing import NamedTuple

from gmpy2 import mpq

from exactlp.certificate import Certificate
from exactlp.errors import InputError
from exactlp.problem import Column, Problem, Row, unused_name
from exactlp.result import Result

ZERO, ONE = mpq(0), mpq(1)


class Affine(NamedTuple):
    """A constant plus multiples of the new problem's values `x` and shadow prices `y`."""

    constant: mpq
    x: dict[str, mpq]
    y: dict[str, mpq]


class Reformulation(NamedTuple):
    """A `problem` with the optimum of `original`, whose own `x` and `y` are given by name."""

    problem: Problem
    original: Problem
    x: dict[str, Affine]
    y: dict[str, Affine]

    def restore(self, result: Result) -> tuple[dict[str, mpq], dict[str, mpq]]:
        """The `x` and `y` of `original` from an optimum of `problem`, checked in their turn."""
        x, y = result.exact.x, result.exact.y
        if result.certificate.problem != self.problem:
            raise InputError("result: it is not about this reformulation's problem")
        if x is None or y is None:
            raise InputError(f"result: it is {result.status}, and only an optimum can be restored")

        def values(expressions: dict[str, Affine]) -> dict[str, mpq]:
            return {
                name: sum((factor * x[new] for new, factor in of.x.items()), of.constant)
                + sum(factor * y[new] for new, factor in of.y.items())
                for name, of in expressions.items()
            }

        point, prices = values(self.x), values(self.y)
        Certificate.from_vectors(self.original, x=point, y=prices)
        return point, prices


def rebuilt(problem: Problem, rows: list[Row], columns: list[Column]) -> Problem:
    objective = unused_name(problem.objective_name, {row.name for row in rows})
    return problem._replace(rows=tuple(rows), columns=tuple(columns), objective_name=objective)
