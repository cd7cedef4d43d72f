"""An integer program written down a column and a row at a time."""

from collections.abc import Mapping

from gmpy2 import mpq

from exactlp.problem import REQUIRED, Column, Problem, Row

Number = mpq | int


class Draft:
    """A minimisation. Adding a column gives its position, by which the rows refer to it."""

    def __init__(self) -> None:
        self._rows: list[Row] = []
        self._columns: list[Column] = []

    def continuous(
        self, cost: Number, lower: Number | None = 0, upper: Number | None = None
    ) -> int:
        j = len(self._columns)
        self._columns.append(Column(f"x{j}", mpq(cost), _side(lower), _side(upper), {}))
        return j

    def integer(self, cost: Number, lower: Number | None = 0, upper: Number | None = None) -> int:
        j = self.continuous(cost, lower, upper)
        self._columns[j] = self._columns[j]._replace(integer=REQUIRED)
        return j

    def binary(self, cost: Number = 0) -> int:
        return self.integer(cost, 0, 1)

    def row(self, lower: Number | None, terms: Mapping[int, Number], upper: Number | None) -> None:
        i = len(self._rows)
        self._rows.append(Row(f"r{i}", _side(lower), _side(upper)))
        for j, entry in terms.items():
            if entry:
                self._columns[j].entries[i] = mpq(entry)

    def problem(self) -> Problem:
        return Problem(tuple(self._rows), tuple(self._columns))


def _side(value: Number | None) -> mpq | None:
    return None if value is None else mpq(value)
