"""The variables and constraints of a model: handles through which its data can be changed."""

from gmpy2 import mpq

from exactlp.builder import Builder
from exactlp.errors import InputError
from exactlp.modelling.expression import ONE, ZERO, Expression, Number, Relation
from exactlp.problem import REQUIRED


class Variable(Expression):
    """A column of a model, from `Model.variable`. Assign to its bounds, `cost` or `integer`."""

    __slots__ = ("_index",)
    __hash__ = object.__hash__

    def __init__(self, builder: Builder, index: int) -> None:
        super().__init__(builder, [(index, ONE)], ZERO)
        self._index = index

    @property
    def name(self) -> str:
        """The name that results, certificates and files give it."""
        return self._builder.columns[self._index].name

    @property
    def lower(self) -> mpq | None:
        """The lower bound, or `None` for minus infinity."""
        return self._builder.columns[self._index].lower

    @lower.setter
    def lower(self, value: Number | None) -> None:
        self._builder.set_bounds(self._index, value, self.upper)

    @property
    def upper(self) -> mpq | None:
        """The upper bound, or `None` for infinity."""
        return self._builder.columns[self._index].upper

    @upper.setter
    def upper(self, value: Number | None) -> None:
        self._builder.set_bounds(self._index, self.lower, value)

    @property
    def cost(self) -> mpq:
        """The coefficient in the objective."""
        return self._builder.columns[self._index].cost

    @cost.setter
    def cost(self, value: Number) -> None:
        self._builder.set_cost(self._index, value)

    @property
    def integer(self) -> bool:
        """Whether the value must be whole. That of a column read with `relax=True` need not be."""
        return self._builder.columns[self._index].integer == REQUIRED

    @integer.setter
    def integer(self, value: bool) -> None:
        require_flag(value, f"{self.name}.integer")
        self._builder.set_integer(self._index, value)

    def __mul__(self, factor: Number) -> Expression:
        # The commonest step in building a model, by the shortest way.
        if isinstance(factor, Expression) or getattr(factor, "ndim", False):
            return super().__mul__(factor)
        builder = self._builder
        return Expression(
            builder, [(self._index, builder.inputs.number(factor, "a coefficient"))], ZERO
        )

    __rmul__ = __mul__


class Constraint:
    """A row of a model, from `Model.add`, with its constants gathered in the sides.

    Assign to a side, or to `constraint[variable]`, to change it.
    """

    __slots__ = ("_builder", "_index")
    __iter__ = None  # indexing by variable does not make it a sequence

    def __init__(self, builder: Builder, index: int) -> None:
        self._builder, self._index = builder, index

    @property
    def name(self) -> str:
        """The name that results, certificates and files give it."""
        return self._builder.rows[self._index].name

    @property
    def lower(self) -> mpq | None:
        """The lower side, or `None` for minus infinity."""
        return self._builder.rows[self._index].lower

    @lower.setter
    def lower(self, value: Number | None) -> None:
        self._builder.set_sides(self._index, value, self.upper)

    @property
    def upper(self) -> mpq | None:
        """The upper side, or `None` for infinity."""
        return self._builder.rows[self._index].upper

    @upper.setter
    def upper(self, value: Number | None) -> None:
        self._builder.set_sides(self._index, self.lower, value)

    def __getitem__(self, variable: Variable) -> mpq:
        return self._builder.columns[self._column(variable)].entries.get(self._index, ZERO)

    def __setitem__(self, variable: Variable, value: Number) -> None:
        exact = self._builder.inputs.number(value, f"a coefficient of {self.name}")
        self._builder.set_entry(self._index, self._column(variable), exact)

    def __repr__(self) -> str:
        i, columns = self._index, enumerate(self._builder.columns)
        coefficients = {j: column.entries[i] for j, column in columns if i in column.entries}
        return f"{self.name}: {Relation(self._builder, coefficients, self.lower, self.upper)}"

    def _column(self, variable: Variable) -> int:
        if not isinstance(variable, Variable) or variable._builder is not self._builder:
            raise InputError(f"{self.name}: {variable!r} is not a variable of its model")
        return variable._index


def require_flag(value: object, place: str) -> None:
    if value not in (True, False):
        raise TypeError(f"{place}: expected True or False, not {value!r}")
