"""The product of a matrix of numbers and an array of expressions, in time linear in its terms."""

from math import prod
from typing import Any

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.modelling import operands
from exactlp.modelling.operands import Objects

_PLACE = "the matrix"


def product(matrix: Any, items: Objects, zero: Any, *, on_left: bool) -> Objects:
    """`matrix @ items` if the matrix is `on_left`, and otherwise `items @ matrix`."""
    shape, entries = operands.nonzeros(matrix, _PLACE)
    left, right = (shape, items.shape) if on_left else (items.shape, shape)
    if not {len(left), len(right)} <= {1, 2} or left[-1] != right[0]:
        rule = "each needs one or two dimensions, and the first must end as the second begins"
        raise InputError(f"the shapes {left} @ {right} do not fit: {rule}")
    if not on_left:  # x @ A is the transpose of A.T @ x.T
        shape, items = shape[::-1], items.T

    rows: list[list[tuple[mpq, int]]] = [[] for _ in range(prod(shape[:-1]))]
    for at, value in entries:
        if factor := _number(value, at, zero):
            *i, k = at if on_left else at[::-1]
            rows[i[0] if i else 0].append((factor, k))
    columns = items.T.tolist() if items.ndim == 2 else [items.tolist()]
    sums = (
        zero._plus_multiples((factor, column[k]) for factor, k in row)
        for row in rows
        for column in columns
    )
    result = operands.shaped(sums, shape[:-1] + items.shape[1:])
    return result if on_left else result.T


def _number(value: Any, at: tuple[int, ...], zero: Any) -> Any:
    try:
        return zero._builder.inputs.number(value, _PLACE)
    except InputError as error:
        if isinstance(value, type(zero)):
            raise TypeError("the product of two arrays of expressions is not linear") from None
        raise InputError(f"entry {list(at)} of {error}") from None
