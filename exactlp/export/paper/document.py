"""What a printed proof says, before it is set in any format."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

from gmpy2 import mpq

from exactlp.export.argument import Form


class RowName(NamedTuple):
    """The user's own text, which no format may take for markup."""

    text: str


class Datum(NamedTuple):
    """A number of the model, which was most likely written as a decimal."""

    value: mpq


class Linear(NamedTuple):
    form: Form
    constant: mpq = mpq(0)


Number: TypeAlias = mpq | Datum


class Formula(NamedTuple):
    """Mathematics within a sentence. A `str` in it is a relation, in ASCII."""

    parts: Sequence[Linear | Number | str]


Piece: TypeAlias = str | Formula


class Paragraph(NamedTuple):
    """`lead` is its emphasised first words."""

    pieces: Sequence[Piece]
    lead: str = ""


class Line(NamedTuple):
    """A constraint, perhaps with its multiplier. An objective has no relation and no side."""

    label: str | RowName
    left: Linear
    relation: str = ""
    side: Number | None = None
    multiplier: mpq | None = None


class Display(NamedTuple):
    """Lines set one under another. If they are added up, `total` stands below them."""

    lines: Sequence[Line]
    total: Line | None = None


Block: TypeAlias = Paragraph | Display


def formula(*parts: Linear | Number | str) -> Formula:
    return Formula(parts)


def column(j: int) -> Linear:
    return Linear([(mpq(1), j)])


def listed(items: Iterable[Piece], between: str = ", ") -> list[Piece]:
    return [piece for item in items for piece in (between, item)][1:]
