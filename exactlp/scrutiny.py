"""A problem that may have been built by hand, looked over and made exact."""

from collections.abc import Collection, Iterator, Mapping
from itertools import chain
from typing import TYPE_CHECKING

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.parts import REQUIRED, Column, Fields, Row, is_text, require_new

if TYPE_CHECKING:
    from exactlp.inputs import Floats, Inputs


def exact_fields(problem: Fields, floats: "Floats" = "decimal") -> Fields:
    """The problem itself if it is as `read` makes them, and otherwise the fields of one that is."""
    _require_shape(problem)
    if _is_as_read(problem):
        return problem

    from exactlp.inputs import Inputs

    inputs = Inputs(floats)
    rows, columns, maximize, constant, name, objective_name = problem
    constant = inputs.number(constant, "the objective's constant")
    rows = tuple(_exact_rows(rows, inputs))
    columns = tuple(_exact_columns(columns, len(rows), inputs))
    return rows, columns, bool(maximize), constant, name, objective_name


def kind_of(value: object) -> str:
    return type(value).__name__


def _exact_rows(rows: Collection[Row], inputs: "Inputs") -> Iterator[Row]:
    names: set[str] = set()
    for row in rows:
        require_new(row.name, names, "constraint")
        names.add(row.name)
        yield Row(row.name, *inputs.sides(row.lower, row.upper, f"the sides of {row.name}"))


def _exact_columns(columns: Collection[Column], m: int, inputs: "Inputs") -> Iterator[Column]:
    names: set[str] = set()
    for column in columns:
        name, entries = column.name, {}
        require_new(name, names, "variable")
        names.add(name)
        sides = inputs.sides(column.lower, column.upper, f"the bounds of {name}")
        cost = inputs.number(column.cost, f"the cost of {name}")
        for i, value in column.entries.items():
            if i not in range(m):
                raise InputError(f"problem: column {name} has an entry in no row: {i!r}")
            if entry := inputs.number(value, f"an entry of {name}"):
                entries[int(i)] = entry
        exact = Column(name, cost, *sides, entries, bool(column.integer))
        yield exact._replace(integer=REQUIRED) if column.integer == REQUIRED else exact


def _require_shape(problem: Fields) -> None:
    """Refuse what is wrong with a problem apart from its numbers, row indices and names."""
    rows, columns, maximize, _, name, objective_name = problem
    if maximize not in (True, False, None):
        raise InputError(f"problem.maximize: expected True or False, not {maximize!r}")
    for field, label in (("name", name), ("objective_name", objective_name)):
        if not is_text(label):
            raise InputError(f"problem.{field}: expected text, not {label!r}")
    _require_each(rows, Row, "problem.rows")
    _require_each(columns, Column, "problem.columns")
    for j, column in enumerate(columns):
        if not isinstance(column.entries, dict | Mapping):  # `dict` is the faster test
            raise InputError(
                f"problem.columns[{j}].entries: expected a mapping from row index to number, "
                f"not {kind_of(column.entries)}"
            )


def _require_each(owners: object, kind: type[Row | Column], place: str) -> None:
    if not isinstance(owners, Collection):
        raise InputError(f"{place}: expected a tuple, not {kind_of(owners)}")
    for k, owner in enumerate(owners):
        if type(owner) is not kind and not all(hasattr(owner, field) for field in kind._fields):
            raise InputError(f"{place}[{k}]: expected a {kind.__name__}, not {kind_of(owner)}")


def _is_as_read(problem: Fields) -> bool:
    """Types are compared exactly: a kernel takes no subclass of `dict`, and 1.0 is no index."""
    rows, columns, maximize, constant, _, _ = problem
    matrix = [column.entries for column in columns]
    indices = [*chain.from_iterable(matrix)]
    entries = [*chain.from_iterable(column.values() for column in matrix)]
    sides = [side for part in (rows, columns) for a in part for side in (a.lower, a.upper)]
    return (
        (type(rows), type(columns), type(maximize)) == (tuple, tuple, bool)
        and _types(rows) <= {Row}
        and _types(columns) <= {Column}
        and _types(matrix) <= {dict}
        and _types(indices) <= {int}
        and _types([constant, *(column.cost for column in columns)]) == {mpq}
        and _types(entries) <= {mpq}
        and _types(sides) <= {mpq, type(None)}
        and all(entries)
        and set(range(len(rows))).issuperset(indices)
        and _named_apart(rows)
        and _named_apart(columns)
    )


def _named_apart(owners: Collection[Row | Column]) -> bool:
    names = [owner.name for owner in owners]
    return _types(names) <= {str} and is_text("".join(names)) and len(set(names)) == len(names)


def _types(values: Collection[object]) -> set[type]:
    return set(map(type, values))
