"""Parts of a model laid out as an array: their shape, their indexing and their limits."""

from collections.abc import Iterator
from copy import copy
from typing import Any, Self

from exactlp.builder import Builder
from exactlp.modelling import operands
from exactlp.modelling.operands import Objects, Shape
from exactlp.modelling.relations import printed


class Grid:
    """A NumPy array of variables, expressions or constraints, which itself never changes."""

    __slots__ = ("_builder", "_items")

    def __init__(self, items: Objects, builder: Builder) -> None:
        self._items, self._builder = items, builder

    @property
    def shape(self) -> Shape:
        """The length of each dimension."""
        return tuple(self._items.shape)

    @property
    def ndim(self) -> int:
        """The number of dimensions."""
        return len(self.shape)

    @property
    def size(self) -> int:
        """The number of entries."""
        return int(self._items.size)

    @property
    def lower(self) -> Any:
        """Each entry's `lower`, as a read-only array. Assign one number for all, or an array."""
        return self._limits("lower")

    @lower.setter
    def lower(self, values: Any) -> None:
        self._set_limits("lower", values)

    @property
    def upper(self) -> Any:
        """Each entry's `upper`, as a read-only array. Assign one number for all, or an array."""
        return self._limits("upper")

    @upper.setter
    def upper(self, values: Any) -> None:
        self._set_limits("upper", values)

    def tolist(self) -> Any:
        """The entries, as nested lists."""
        return self._items.tolist()

    def __len__(self) -> int:
        return len(self._items)

    def __iter__(self) -> Iterator[Any]:
        return (self[k] for k in range(len(self)))

    def __getitem__(self, key: Any) -> Any:
        items = self._items[key]
        return self._holding(items) if hasattr(items, "ndim") else items

    def __repr__(self) -> str:
        return printed(self._items)

    def _holding(self, items: Objects) -> Self:
        other = copy(self)
        other._items = items
        return other

    def _limited(self, which: str) -> list[Any]:
        for item in self._items.flat:
            if not hasattr(item, which):
                raise TypeError(f"{which}: {item} is not a variable, so it has no bound")
        return list(self._items.flat)

    def _limits(self, which: str) -> Objects:
        limits = operands.shaped((getattr(i, which) for i in self._limited(which)), self.shape)
        limits.flags.writeable = False  # a change to this copy would be lost without a word
        return limits

    def _set_limits(self, which: str, values: Any) -> None:
        items, read = self._limited(which), self._builder.inputs.sides
        exact = [
            read(value, None, f"{item.name}.lower")[0]
            if which == "lower"
            else read(None, value, f"{item.name}.upper")[1]
            for item, value in zip(items, operands.spread(values, self.shape, which), strict=True)
        ]
        for item, value in zip(items, exact, strict=True):
            setattr(item, which, value)


class ConstraintArray(Grid):
    """Constraints from one `Model.add` of an array. Index it, or assign to `lower` or `upper`."""

    __slots__ = ()
