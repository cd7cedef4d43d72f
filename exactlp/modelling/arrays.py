"""Arrays of linear expressions, which follow NumPy's rules of indexing and broadcasting."""

import operator
from collections.abc import Callable, Mapping
from typing import Any, NoReturn

from gmpy2 import mpq

from exactlp.arraylike.sparse import is_sparse
from exactlp.errors import InputError
from exactlp.modelling import operands
from exactlp.modelling.grid import Grid
from exactlp.modelling.operands import Objects
from exactlp.modelling.products import product
from exactlp.modelling.relations import Relations

# These only move, add and subtract entries, or divide them by a count, so they stay exact.
_NUMPY_FUNCTIONS = {
    *("sum", "mean", "cumsum", "diff", "trace", "diag", "diagonal", "tril", "triu"),
    *("reshape", "ravel", "transpose", "flip", "roll", "tile", "repeat"),
    *("concatenate", "append", "stack", "hstack", "vstack", "column_stack"),
}


class Array(Grid):
    """An array of variables, from `Model.array`, or of expressions in them.

    It indexes, slices and broadcasts as a NumPy array does. `+`, `-`, `*`, `/` and `@` take
    numbers, lists, NumPy arrays and SciPy sparse matrices, exactly. `<=`, `>=`, `==` and `between`
    give what `Model.add` takes, and `Result.value` gives an array of the same shape.
    """

    # `Expression` makes arrays, so this module knows that class only through `_zero`.
    __slots__ = ("_zero",)
    __array_ufunc__ = None  # has a NumPy array leave the arithmetic to us
    __pandas_priority__ = 5000  # and a pandas table

    def __init__(self, items: Any, zero: Any) -> None:
        super().__init__(items if hasattr(items, "ndim") else _boxed(items), zero._builder)
        self._zero = zero

    @property
    def T(self) -> "Array":
        """The transpose."""
        return self._holding(self._items.T)

    def reshape(self, *shape: Any) -> "Array":
        """The same entries in another shape."""
        return self._holding(self._items.reshape(*shape))

    def sum(self, axis: int | tuple[int, ...] | None = None) -> Any:
        """The sum of all entries as an `Expression`, or the array of sums along `axis`."""
        return self._adopted(self._items.sum(axis))

    def between(self, lower: Any, upper: Any) -> Relations:
        """The constraints `lower <= self <= upper`. Each limit is `None`, a number or an array."""
        limits = operands.objects(lower, "lower"), operands.objects(upper, "upper")
        items = operands.entrywise(type(self._zero).between, self._items, *limits)
        return Relations(self._builder, items)

    def __add__(self, other: Any) -> "Array":
        return self._holding(self._entrywise(operator.add, other))

    __radd__ = __add__

    def __sub__(self, other: Any) -> "Array":
        return self._holding(self._entrywise(operator.sub, other))

    def __rsub__(self, other: Any) -> "Array":
        return (-self).__add__(other)

    def __mul__(self, factor: Any) -> "Array":
        if is_sparse(factor) or isinstance(factor, operands.numpy().matrix):
            raise TypeError(
                "* may mean either product for this kind of matrix; write @ for the matrix "
                "product, or multiply entry by entry with a plain array"
            )
        return self._holding(self._entrywise(operator.mul, factor))

    __rmul__ = __mul__

    def __truediv__(self, divisor: Any) -> "Array":
        return self._holding(self._entrywise(operator.truediv, divisor))

    def __neg__(self) -> "Array":
        return self * -1

    def __pos__(self) -> "Array":
        return self

    def __matmul__(self, matrix: Any) -> Any:
        return self._adopted(product(matrix, self._items, self._zero, on_left=False))

    def __rmatmul__(self, matrix: Any) -> Any:
        return self._adopted(product(matrix, self._items, self._zero, on_left=True))

    def __le__(self, other: Any) -> Relations:
        return Relations(self._builder, self._entrywise(operator.le, other))

    def __ge__(self, other: Any) -> Relations:
        return Relations(self._builder, self._entrywise(operator.ge, other))

    def __eq__(self, other: Any) -> Relations:  # type: ignore[override]
        return Relations(self._builder, self._entrywise(operator.eq, other))

    def __lt__(self, other: object) -> NoReturn:
        raise TypeError("a linear program has no <, > or !=; use <=, >= or ==")

    __gt__ = __ne__ = __lt__

    def __array__(self, dtype: object = None, copy: object = None) -> Objects:
        # SciPy's `@` yields to its right operand only if NumPy takes that for one opaque object.
        return _boxed(_Opaque())

    def __array_function__(
        self, function: Any, types: object, arguments: tuple[Any, ...], keywords: dict[str, Any]
    ) -> Any:
        """NumPy's own functions would take the array for one object too, and so go wrong."""
        name = function.__name__
        if name == "dot" and not keywords:
            left, right = arguments
            return left @ right
        if name in ("shape", "ndim", "size"):
            return function(*_unwrapped(arguments), **keywords)
        if name not in _NUMPY_FUNCTIONS:
            raise TypeError(f"numpy.{name} does not take an array of variables")
        keywords = {key: _unwrapped(value) for key, value in keywords.items()}
        return self._adopted(function(*_unwrapped(arguments), **keywords))

    def _entrywise(self, operation: Callable[[Any, Any], object], other: Any) -> Objects:
        return operands.entrywise(operation, self._items, operands.objects(other, "an operand"))

    def _adopted(self, values: Any) -> Any:
        """What NumPy gave, with its numbers as expressions, and unpacked if it has no dimension."""
        values = operands.objects(values, "an operand")
        items = operands.shaped(map(self._expression, values.flat), values.shape)
        return self._holding(items) if items.ndim else items.item()

    def _expression(self, value: Any) -> Any:
        if not isinstance(value, type(self._zero)):
            return self._zero + value
        if value._builder is not self._builder:
            raise InputError("an array cannot mix the variables of two models")
        return value

    def _at(self, point: Mapping[str, mpq]) -> Any:
        return operands.shaped((item._at(point) for item in self._items.flat), self.shape)


class _Opaque:
    """What NumPy gets in place of an array, which it would multiply as if it were one number."""

    def __mul__(self, other: object) -> NoReturn:
        raise TypeError("NumPy cannot compute with an array of expressions here; write A @ x")

    __rmul__ = __add__ = __radd__ = __mul__


def _boxed(value: object) -> Objects:
    return operands.shaped([value], ())


def _unwrapped(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return type(value)(map(_unwrapped, value))
    return value._items if isinstance(value, Array) else value
