"""The exact problem of an optlang model, kept in step with it."""

from collections.abc import Iterable
from typing import Any

from exactlp.adapters.recall import RecallingBuilder
from exactlp.problem import Problem

Terms = dict[str, Any]  # by the name of the variable, with each number as it was given


class Mirror:
    """It goes by names, so after a change of name a new one is needed."""

    def __init__(self, builder: RecallingBuilder) -> None:
        self.builder = builder
        self.touched: dict[Any, None] = {}  # the variables and constraints to be read again
        self._costs: Terms = {}
        self._terms: dict[str, Terms] = {}

    def remove_variables(self, names: set[str]) -> None:
        self.builder.remove_columns(names)
        for terms in (self._costs, *self._terms.values()):
            for name in names.intersection(terms):
                del terms[name]

    def remove_constraints(self, names: set[str]) -> None:
        self.builder.remove_rows(names)
        for name in names:
            self._terms.pop(name, None)

    def problem(self, variables: Iterable[Any], rows: Iterable[Any], objective: Any) -> Problem:
        """Once these, which are new or may have changed, are read."""
        builder = self.builder
        for variable in variables:
            self._read_variable(variable)
        for row in rows:
            self._read_constraint(row)
        costs = _by_name(objective)
        for name, cost in _differences(self._costs, costs):
            builder.set_cost(builder.column_at[name], cost)
        self._costs = costs
        builder.set_objective(maximize=objective.direction == "max", constant=objective.constant)
        self.touched.clear()
        return builder.problem()

    def _read_variable(self, variable: Any) -> None:
        builder, name, bounds = self.builder, variable.name, (variable.lb, variable.ub)
        if (j := builder.column_at.get(name)) is None:
            j = builder.add_column(name, *bounds)
        else:
            builder.set_bounds(j, *builder.meant(("column", name), bounds))
        if variable.type == "binary":
            builder.set_binary(j)
        elif (variable.type == "integer") != bool(builder.columns[j].integer):
            builder.set_integer(j, variable.type == "integer")

    def _read_constraint(self, row: Any) -> None:
        builder, name, terms = self.builder, row.name, _by_name(row)
        if (i := builder.row_at.get(name)) is None:
            builder.add_row(name, row.lb, row.ub, ((builder.column_at[v], terms[v]) for v in terms))
        else:
            builder.set_sides(i, *builder.meant(("row", name), (row.lb, row.ub), terms))
            for variable, value in _differences(self._terms[name], terms):
                exact = builder.inputs.number(value, f"a coefficient of {name}")
                builder.set_entry(i, builder.column_at[variable], exact)
        self._terms[name] = terms


def _by_name(owner: Any) -> Terms:
    return {variable.name: value for variable, value in owner.terms.items()}


def _differences(old: Terms, new: Terms) -> Iterable[tuple[str, Any]]:
    """By identity, since a float and a fraction may be equal and mean different numbers."""
    yield from ((name, 0) for name in old if name not in new)
    yield from ((name, value) for name, value in new.items() if old.get(name) is not value)
