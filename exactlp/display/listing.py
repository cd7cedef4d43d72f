"""Tables of exact numbers for a terminal, and the same numbers for JSON."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from gmpy2 import mpq

from exactlp.display.decimals import ROUNDED, decimal, short_fraction
from exactlp.display.names import harmless


def short(value: mpq) -> str:
    """An exact decimal, or else a short fraction, or else a decimal marked as rounded."""
    text = decimal(value.numerator, value.denominator)
    if text.startswith(ROUNDED):
        return short_fraction(value.numerator, value.denominator) or text
    return text


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    """Aligned lines, after an empty one."""
    cells = [[*map(harmless, row)] for row in (head, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    yield ""
    yield from ("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def exact_texts(vector: Mapping[str, mpq]) -> dict[str, str]:
    return {name: str(value) for name, value in vector.items() if value}
