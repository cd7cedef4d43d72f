"""One dimension of a list, an array, a table or a sparse matrix, with no number rounded."""

from collections.abc import Sequence
from typing import Any

from exactlp.arraylike.sparse import coordinate_form, is_sparse

DIMENSIONS = 64  # NumPy's limit. A list can hold itself.


def items_of(values: Any, name: str) -> list[Any] | None:
    """What lies along the first dimension, or None if this has no dimension."""
    if isinstance(values, str | bytes | int | float) or getattr(values, "shape", None) == ():
        return None
    if isinstance(values, Sequence):
        return list(values)
    if hasattr(values, "iloc") and values.ndim == 2:
        # By column: pandas would round a table of several dtypes to the one that they share.
        columns = (items_of(column, name) or [] for _, column in values.items())
        return list(zip(*columns, strict=True))
    if hasattr(values, "to_numpy"):
        values = values.to_numpy()
    elif is_sparse(values):
        values = coordinate_form(values, name).toarray()
    dtype = getattr(values, "dtype", None)
    if dtype is not None and dtype.kind in "fc" and dtype.char not in "dD":
        # `tolist` would widen a float32, and so change its shortest decimal.
        return list(getattr(values, "A", values))
    return list(values.tolist()) if hasattr(values, "tolist") else None
