"""What comparing arrays gives. `Model` knows it by this module, which needs no NumPy."""

from dataclasses import dataclass
from typing import Any, NoReturn

from exactlp.builder import Builder


@dataclass(frozen=True, eq=False, repr=False)
class Relations:
    """A NumPy array of relations, which `Model.add` makes into as many constraints."""

    builder: Builder
    items: Any

    def __bool__(self) -> NoReturn:
        raise TypeError(
            "constraints are neither true nor false; for a <= x <= b write x.between(a, b)"
        )

    def __repr__(self) -> str:
        return printed(self.items)


def printed(items: Any) -> str:
    """A NumPy array with commas, since its entries have spaces in them."""
    from numpy import array2string

    return array2string(items, separator=", ", threshold=25)
