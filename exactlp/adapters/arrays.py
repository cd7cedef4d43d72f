"""Vectors, matrices and bounds in the shapes that SciPy accepts, read without NumPy or SciPy."""

from typing import Any

from gmpy2 import mpq

from exactlp.arraylike.items import DIMENSIONS, items_of
from exactlp.arraylike.sparse import coordinate_form, is_sparse
from exactlp.errors import InputError
from exactlp.inputs import Inputs

Sides = tuple[mpq | None, mpq | None]

_REFUSED_KINDS = {mpq(2): "semi-continuous", mpq(3): "semi-integer"}


def vector(values: Any, name: str, inputs: Inputs) -> list[mpq]:
    """A number, or an array of which at most one dimension is longer than 1."""
    values = _unwrapped(values, name)
    items = items_of(values, name)
    if items is None:
        return [inputs.number(values, name)]
    return [inputs.number(_single(v, name, k), f"{name}[{k}]") for k, v in enumerate(items)]


def costs(values: Any, inputs: Inputs) -> list[mpq]:
    if not (numbers := vector(values, "c", inputs)):
        raise InputError("c: it is empty")
    return numbers


def integrality(values: Any, width: int, inputs: Inputs) -> list[int]:
    """The indices of the integer columns, from one kind for all or a kind for each."""
    kinds = [] if values is None else vector(values, "integrality", inputs)
    if not any(kinds):
        return []
    for j, kind in enumerate(kinds):
        place = "integrality" if len(kinds) == 1 else f"integrality[{j}]"
        if kind in _REFUSED_KINDS:
            raise InputError(f"{place}: exactlp has no {_REFUSED_KINDS[kind]} variables")
        if kind not in (0, 1):
            raise InputError(f"{place}: expected 0 (continuous) or 1 (integer), not {kind}")
    return [j for j, kind in enumerate(_spread(kinds, "integrality", width)) if kind]


def is_flat(values: Any, name: str) -> bool:
    """Whether this is a number, or has one dimension."""
    if hasattr(values, "ndim"):
        return bool(values.ndim < 2)
    return all(items_of(item, name) is None for item in items_of(values, name) or ())


def matrix(values: Any, name: str, width: int, inputs: Inputs) -> list[dict[int, mpq]]:
    """The entries of each row of a dense or sparse matrix, by column."""
    if is_sparse(values):
        return _sparse(coordinate_form(values, name), name, width, inputs)
    lines = items_of(values, name)
    if lines is None:
        raise InputError(f"{name}: expected a matrix, not {type(values).__name__}")
    if width and len(lines) == 1 and items_of(lines[0], name) == []:
        return []
    rows = []
    for i, line in enumerate(lines):
        items = items_of(line, name)
        if items is None:
            raise InputError(f"{name}: expected two dimensions, but {name}[{i}] is not a row")
        if len(items) != width:
            raise InputError(f"{name}: row {i} has length {len(items)}, but c has length {width}")
        rows.append(
            {
                j: inputs.number(value, f"{name}[{i}, {j}]")
                for j, value in enumerate(items)
                if type(value) not in (float, int) or value
            }
        )
    return rows


def bounds(values: Any, width: int, inputs: Inputs) -> list[Sides]:
    """One pair for all the variables, or a pair for each. With none they are nonnegative."""
    items = [] if values is None else items_of(values, "bounds")
    if items is None:
        raise InputError(f"bounds: expected a pair or a list of pairs, not {values!r}")
    pairs = [items_of(item, "bounds") for item in items]
    if not items or pairs == [[]]:
        return [(mpq(0), None)] * width
    if len(items) == 2 and all(pair is None or len(pair) == 1 for pair in pairs):
        pairs = [[_single(item, "bounds", k) for k, item in enumerate(items)]]
    if len(pairs) not in (1, width):
        raise InputError(f"bounds: it has length {len(pairs)}, but c has length {width}")
    box = []
    for j, pair in enumerate(pairs):
        place = "bounds" if len(pairs) == 1 else f"bounds[{j}]"
        if pair is None or len(pair) != 2:
            raise InputError(f"{place}: expected a pair (lower, upper), not {items[j]!r}")
        box.append(inputs.sides(pair[0], pair[1], place))
    return box if len(box) == width else box * width


def sides(lower: Any, upper: Any, name: str, count: int, inputs: Inputs) -> list[Sides]:
    """So many pairs, from sides that are each one number for all or a number for each."""
    pairs = zip(
        _spread(lower, f"{name}.lb", count), _spread(upper, f"{name}.ub", count), strict=True
    )
    return [inputs.sides(low, high, f"{name}, entry {k}") for k, (low, high) in enumerate(pairs)]


def _spread(values: Any, name: str, count: int) -> list[Any]:
    values = _unwrapped(values, name)
    items = items_of(values, name)
    if items is None:
        return [values] * count
    if len(items) != count:
        raise InputError(
            f"{name}: it has length {len(items)}, and needs {count} or a single number"
        )
    return [_single(item, name, k) for k, item in enumerate(items)]


def _sparse(coo: Any, name: str, width: int, inputs: Inputs) -> list[dict[int, mpq]]:
    if len(coo.shape) != 2 or coo.shape[1] != width:
        raise InputError(f"{name}: it has shape {coo.shape}, but c has length {width}")
    rows: list[dict[int, mpq]] = [{} for _ in range(coo.shape[0])]
    values = items_of(coo.data, name) or []
    for i, j, value in zip(coo.row.tolist(), coo.col.tolist(), values, strict=True):
        number = inputs.number(value, f"{name}[{i}, {j}]")
        rows[i][j] = rows[i][j] + number if j in rows[i] else number
    return rows


def _single(value: Any, name: str, k: int) -> Any:
    """The one number in an entry that may be wrapped, as in a column vector."""
    if items_of(value, name) is None:
        return value
    value = _unwrapped(value, name)
    if items_of(value, name) is not None:
        raise InputError(f"{name}: expected one dimension, but {name}[{k}] is a sequence")
    return value


def _unwrapped(values: Any, name: str) -> Any:
    """What is inside the leading dimensions of length 1."""
    for _ in range(DIMENSIONS):
        items = items_of(values, name)
        if items is None or len(items) != 1:
            return values
        values = items[0]
    raise InputError(f"{name}: it has more than {DIMENSIONS} dimensions")
