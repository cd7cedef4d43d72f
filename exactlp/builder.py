"""A problem under construction, from numbers of any kind."""

from collections.abc import Container, Iterable

from gmpy2 import mpq

from exactlp.inputs import Inputs
from exactlp.parts import require_new
from exactlp.problem import REQUIRED, Column, Problem, Row


class Builder:
    """Rows and columns that can grow and change. No change reaches a problem already handed out.

    A call that raises leaves the builder as it was.
    """

    def __init__(self, inputs: Inputs, start: Problem | None = None) -> None:
        self.inputs = inputs
        self.head = start or Problem((), ())  # the sense, the constant and the labels
        self.rows, self.columns = list(self.head.rows), list(self.head.columns)
        self.row_at = {row.name: i for i, row in enumerate(self.rows)}
        self.column_at = {column.name: j for j, column in enumerate(self.columns)}
        self._private: set[int] = set()  # the columns whose entries no problem shares

    def add_column(self, name: str, lower: object, upper: object, cost: object = 0) -> int:
        require_new(name, self.column_at, "variable")
        sides = self.inputs.sides(lower, upper, f"the bounds of {name}")
        column = Column(name, self.inputs.number(cost, f"the cost of {name}"), *sides, {})
        j = self.column_at[name] = len(self.columns)
        self.columns.append(column)
        self._private.add(j)
        return j

    def add_row(
        self, name: str, lower: object, upper: object, entries: Iterable[tuple[int, object]] = ()
    ) -> int:
        """`entries` pairs the indices of distinct columns with their coefficients."""
        require_new(name, self.row_at, "constraint")
        row = Row(name, *self.inputs.sides(lower, upper, f"the sides of {name}"))
        number, place = self.inputs.number, f"a coefficient of {name}"
        exact = [(j, a if type(a) is mpq else number(a, place)) for j, a in entries]
        i = self.row_at[name] = len(self.rows)
        self.rows.append(row)
        for j, value in exact:
            if value and j in self._private:  # the usual case, with no call
                self.columns[j].entries[i] = value
            else:
                self.set_entry(i, j, value)
        return i

    def set_bounds(self, j: int, lower: object, upper: object) -> None:
        column = self.columns[j]
        low, high = self.inputs.sides(lower, upper, f"the bounds of {column.name}")
        self.columns[j] = column._replace(lower=low, upper=high)

    def set_cost(self, j: int, cost: object) -> None:
        name, _, *rest = self.columns[j]
        self.columns[j] = Column._make(
            (name, self.inputs.number(cost, f"the cost of {name}"), *rest)
        )

    def set_integer(self, j: int, integer: bool) -> None:
        self.columns[j] = self.columns[j]._replace(integer=REQUIRED if integer else False)

    def set_binary(self, j: int) -> None:
        """Make a column integer, and narrow its bounds to lie within 0 and 1."""
        column = self.columns[j]
        lower = 0 if column.lower is None else max(column.lower, mpq(0))
        upper = 1 if column.upper is None else min(column.upper, mpq(1))
        self.set_bounds(j, lower, upper)
        self.set_integer(j, True)

    def set_sides(self, i: int, lower: object, upper: object) -> None:
        name = self.rows[i].name
        self.rows[i] = Row(name, *self.inputs.sides(lower, upper, f"the sides of {name}"))

    def set_entry(self, i: int, j: int, value: mpq) -> None:
        if j not in self._private:
            self.columns[j] = self.columns[j]._replace(entries=dict(self.columns[j].entries))
            self._private.add(j)
        if value:
            self.columns[j].entries[i] = value
        else:
            self.columns[j].entries.pop(i, None)

    def remove_columns(self, names: Container[str]) -> None:
        self.columns = [column for column in self.columns if column.name not in names]
        self.column_at = {column.name: j for j, column in enumerate(self.columns)}
        self._private.clear()

    def remove_rows(self, names: Container[str]) -> None:
        """Only the columns with an entry at or after the first of these rows are written anew."""
        kept = [i for i, row in enumerate(self.rows) if row.name not in names]
        now = {i: k for k, i in enumerate(kept)}
        unmoved = {i for i, k in now.items() if i == k}
        for j, column in enumerate(self.columns):
            if not unmoved.issuperset(column.entries):
                entries = {now[i]: a for i, a in column.entries.items() if i in now}
                self.columns[j] = column._replace(entries=entries)
        self.rows = [self.rows[i] for i in kept]
        self.row_at = {row.name: i for i, row in enumerate(self.rows)}

    def set_objective(self, *, maximize: bool, constant: object) -> None:
        exact = self.inputs.number(constant, "the objective's constant")
        self.head = self.head._replace(maximize=maximize, constant=exact)

    def problem(self) -> Problem:
        self._private.clear()
        return self.head._replace(rows=tuple(self.rows), columns=tuple(self.columns))
