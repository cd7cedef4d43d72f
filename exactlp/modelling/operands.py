"""Whatever stands beside an array of variables, as a NumPy array of objects or by its nonzeros.

No number is converted here: `Inputs` reads each one as it was given.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, product
from operator import index
from typing import Any, TypeAlias

from exactlp.arraylike.items import DIMENSIONS, items_of
from exactlp.arraylike.sparse import axes_of, coordinate_form, is_sparse
from exactlp.errors import InputError

Shape: TypeAlias = tuple[int, ...]
Objects: TypeAlias = Any  # a NumPy array of dtype object


def as_shape(shape: Any, place: str) -> Shape:
    try:
        sizes = tuple(map(index, shape if isinstance(shape, tuple | list) else [shape]))
    except TypeError:
        sizes = ()
    if not sizes or min(sizes) < 0:
        raise InputError(f"{place}: expected a shape such as 3 or (2, 3), not {shape!r}")
    return sizes


def indices(shape: Shape) -> Iterator[Shape]:
    """In the order of `flat`."""
    return product(*map(range, shape))


def shaped(items: Iterable[object], shape: Shape) -> Objects:
    return numpy().fromiter(items, dtype=object).reshape(shape)


def objects(values: Any, place: str) -> Objects:
    """Anything with dimensions, or a single value as an array of none."""
    if isinstance(values, numpy().ndarray) and (values.ndim, values.dtype) == (0, object):
        return values
    level, sizes = [values], list[int]()
    while level and items_of(level[0], place) is not None:
        lines = [items_of(line, place) for line in level]
        if len({None if line is None else len(line) for line in lines}) > 1:
            raise InputError(f"{place}: its rows differ in length")
        sizes.append(len(lines[0] or ()))
        if len(sizes) > DIMENSIONS:
            raise InputError(f"{place}: it has more than {DIMENSIONS} dimensions")
        level = list(chain.from_iterable(filter(None, lines)))
    return shaped(level, tuple(sizes) if level else getattr(values, "shape", tuple(sizes)))


def spread(values: Any, shape: Shape, place: str) -> list[Any]:
    """One value for each index of `shape`, by NumPy's broadcasting."""
    given = objects(values, place)
    try:
        return list(numpy().broadcast_to(given, shape).flat)
    except ValueError:
        raise InputError(f"{place}: the shape {given.shape} does not fit {shape}") from None


def entrywise(operation: Callable[..., object], *arrays: Objects) -> Objects:
    """With NumPy's broadcasting. An error says at which entry it arose."""
    try:
        together = numpy().broadcast(*arrays)
    except ValueError:
        shapes = " and ".join(str(array.shape) for array in arrays if array.ndim)
        raise InputError(f"the shapes {shapes} do not fit together") from None
    results = []
    for at, entries in zip(indices(together.shape), together, strict=True):
        try:
            results.append(operation(*entries))
        except (InputError, ZeroDivisionError) as error:
            raise type(error)(f"entry {list(at)}: {error}") from None
    return shaped(results, together.shape)


def nonzeros(matrix: Any, place: str) -> tuple[Shape, Iterable[tuple[Shape, Any]]]:
    """The shape, and each entry that may not be zero with its index. An index may come twice."""
    if is_sparse(matrix):
        coo = coordinate_form(matrix, place)
        axes, values = axes_of(coo), coo.data
    elif isinstance(matrix, numpy().ndarray) and matrix.ndim and matrix.dtype.kind in "biuf":
        if numpy().ma.is_masked(matrix):
            raise InputError(f"{place}: some of its entries are masked")
        axes = matrix.nonzero()
        values = numpy().asarray(matrix)[axes]
    else:
        matrix = objects(matrix, place)
        return matrix.shape, zip(indices(matrix.shape), matrix.flat, strict=True)
    places = zip(*(axis.tolist() for axis in axes), strict=True)
    return matrix.shape, zip(places, items_of(values, place) or (), strict=True)


def numpy() -> Any:
    """Imported on use, so that the public names can be listed and documented without it."""
    try:
        import numpy
    except ImportError:
        raise ImportError("arrays of variables need NumPy: pip install numpy") from None
    return numpy
