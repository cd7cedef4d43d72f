"""SciPy's sparse matrices, looked over first: its compiled conversions trust their indices."""

from typing import Any

from exactlp.errors import InputError


def is_sparse(values: object) -> bool:
    return hasattr(values, "tocoo")


def coordinate_form(matrix: Any, name: str) -> Any:
    """The matrix in COO format, with every index inside its shape."""
    try:
        _require_consistent(matrix)
        coo = matrix.tocoo()
        _require_inside(coo)
    except ValueError as error:
        raise InputError(f"{name}: the sparse matrix is malformed: {error}") from None
    return coo


def axes_of(coo: Any) -> tuple[Any, ...]:
    """The indices of the entries, as one array for each dimension."""
    return tuple(coo.coords) if hasattr(coo, "coords") else (coo.row, coo.col)  # before SciPy 1.13


def _require_consistent(matrix: Any) -> None:
    """SciPy's `check_format` would change the matrix, and passes any `indptr` that ends in 0."""
    match matrix.format:
        case "csr":
            _require_pointers(matrix, matrix.shape[0] if matrix.ndim == 2 else 1)
        case "csc":
            _require_pointers(matrix, matrix.shape[1])
        case "bsr":
            _require_pointers(matrix, matrix.shape[0] // matrix.blocksize[0])
        case "dia":
            if matrix.data.ndim != 2 or len(matrix.data) != len(matrix.offsets):
                raise ValueError("data must have one row for each of the offsets")
        case "lil":
            lengths = [*map(len, matrix.rows)]
            if len(lengths) != matrix.shape[0] or lengths != [*map(len, matrix.data)]:
                raise ValueError("rows and data must have lists of the same length for each row")


def _require_pointers(matrix: Any, lines: int) -> None:
    pointers, count = matrix.indptr.tolist(), len(matrix.data)
    if len(matrix.indices) != count:
        raise ValueError(f"it has {len(matrix.indices)} indices for {count} values")
    if len(pointers) != lines + 1:
        raise ValueError(f"indptr has length {len(pointers)}, and needs {lines + 1}")
    if pointers[0] != 0 or pointers != sorted(pointers) or pointers[-1] != count:
        raise ValueError(f"indptr must rise from 0 to {count}, the number of values")


def _require_inside(coo: Any) -> None:
    for indices, size in zip(axes_of(coo), coo.shape, strict=True):
        if len(indices) != len(coo.data):
            raise ValueError(f"it has {len(indices)} indices for {len(coo.data)} values")
        if len(outside := indices[(indices < 0) | (indices >= size)]):
            raise ValueError(f"the index {outside[0]} lies outside the shape {coo.shape}")
