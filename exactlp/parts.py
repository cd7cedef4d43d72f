"""The rows and columns of a problem, and what their names must be."""

from collections.abc import Container
from typing import Final, Literal, NamedTuple

from gmpy2 import mpq

from exactlp.errors import InputError

REQUIRED: Final = "required"


class Row(NamedTuple):
    """The constraint `lower <= a.x <= upper`. `None` is an infinite side."""

    name: str
    lower: mpq | None
    upper: mpq | None


class Column(NamedTuple):
    """A variable with `lower <= x <= upper`. `None` is an infinite bound.

    `entries` maps a row's index to a nonzero coefficient. The value must be whole if `integer`
    is "required". If it is True, the model declared that but it is relaxed, and only a label.
    """

    name: str
    cost: mpq
    lower: mpq | None
    upper: mpq | None
    entries: dict[int, mpq]
    integer: bool | Literal["required"] = False


# A problem's rows, columns, sense, constant, name and objective's name.
Fields = tuple[tuple[Row, ...], tuple[Column, ...], bool, mpq, str, str]


def is_text(name: object) -> bool:
    """Whether a file can hold this name. Half a surrogate pair is a `str`, but is not Unicode."""
    return isinstance(name, str) and (
        name.isascii() or name.encode(errors="ignore").decode() == name
    )


def require_new(name: object, taken: Container[str], kind: str) -> None:
    if not is_text(name):
        raise InputError(f"the name of a {kind} must be text, not {name!r}")
    if name in taken:
        raise InputError(f"there is already a {kind} named {name!r}")
