"""What the formats of a printed proof share: terms, lines that fit, and names for long numbers."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from textwrap import fill
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.export.argument import spelled
from exactlp.export.paper.document import Datum, Display, Formula, Line, Linear, Number, RowName
from exactlp.numerals import format_number
from exactlp.problem import Problem

_LONGEST_NUMBER = 24
_NARROWEST = 24
_PLAIN_NAME = re.compile(r"[^\W\d][\w.]*(\([\w.,]*\)|\[[\w.,]*\])?")


class Cells(NamedTuple):
    """One printed line of a display. A long constraint takes several."""

    label: str
    multiplier: str
    left: str
    relation: str
    side: str


class Notation(ABC):
    """No digit is dropped. A number too long for a line is named, and given in full at the end."""

    width: int  # of a display, in characters

    def __init__(self, problem: Problem) -> None:
        self.columns = problem.columns
        self.long_numbers: dict[mpq, int] = {}

    @abstractmethod
    def variable(self, name: str) -> str: ...

    @abstractmethod
    def label(self, label: str | RowName) -> str: ...

    @abstractmethod
    def fraction(self, value: mpq) -> str: ...

    @abstractmethod
    def symbol(self, count: int) -> str:
        """The name of a long number."""

    @abstractmethod
    def product(self, number: str, variable: str) -> str: ...

    def number(self, number: Number) -> str:
        value = number.value if isinstance(number, Datum) else number
        digits = _digits(number)
        if len(digits) > _LONGEST_NUMBER:
            count = self.long_numbers.setdefault(abs(value), len(self.long_numbers) + 1)
            return "-" * (value < 0) + self.symbol(count)
        return self.fraction(value) if "/" in digits else digits

    def fraction_width(self, value: mpq) -> int:
        return len(str(value))

    def relation(self, relation: str) -> str:
        return relation

    def formula(self, formula: Formula) -> str:
        words: list[str] = []
        for part in formula.parts:
            if isinstance(part, Linear):
                words += [text for text, _ in self._terms(part)]
            else:
                words.append(self.relation(part) if isinstance(part, str) else self.number(part))
        return " ".join(words)

    def cells(self, display: Display) -> tuple[list[Cells], list[Cells]]:
        """The printed lines of the constraints, and those of their total."""
        lines = [*display.lines, *filter(None, [display.total])]
        taken = (
            max(len(getattr(line.label, "text", line.label)) for line in lines)
            + max(max(self._width(line.multiplier) for line in lines), 10 * bool(display.total))
            + max(self._width(line.side) for line in lines)
        )
        room = max(self.width - taken, _NARROWEST)
        body = [cells for line in display.lines for cells in self._wrapped(line, room)]
        return body, list(self._wrapped(display.total, room)) if display.total else []

    def _wrapped(self, line: Line, room: int) -> Iterator[Cells]:
        label = self.label(line.label)
        multiplier = "" if line.multiplier is None else self.number(line.multiplier)
        run: list[str] = []
        used = 0
        for text, width in self._terms(line.left):
            if run and used + width > room:
                yield Cells(label, multiplier, " ".join(run), "", "")
                label, multiplier, run, used = "", "", [], 0
            run.append(text)
            used += width
        side = "" if line.side is None else self.number(line.side)
        yield Cells(label, multiplier, " ".join(run), self.relation(line.relation), side)

    def _terms(self, linear: Linear) -> Iterator[tuple[str, int]]:
        """Each with its sign, and with about its width in characters."""
        terms: list[tuple[mpq, int | None]] = [*sorted(linear.form, key=lambda term: term[1])]
        if linear.constant or not terms:
            terms.append((linear.constant, None))
        for k, (value, j) in enumerate(terms):
            sign = ("- " if value < 0 else "+ ") if k else "-" * (value < 0)
            size = Datum(abs(value))
            if j is None:
                yield sign + self.number(size), 3 + self._width(size)
                continue
            name = self.columns[j].name
            if size.value == 1:
                yield sign + self.variable(name), 3 + len(name)
            else:
                term = self.product(self.number(size), self.variable(name))
                yield sign + term, 4 + self._width(size) + len(name)

    def _width(self, number: Number | None) -> int:
        digits = "" if number is None else _digits(number)
        if len(digits) > _LONGEST_NUMBER:
            return 4
        return self.fraction_width(mpq(digits)) if "/" in digits else len(digits)


def unmistakable(name: str) -> str:
    """In quotes, if it could be taken for a number, for a sum or for nothing."""
    return name if _PLAIN_NAME.fullmatch(name) else '"' + spelled(name, '"') + '"'


def filled(words: str, width: int) -> str:
    return fill(words, width, break_long_words=False, break_on_hyphens=False)


def _digits(number: Number) -> str:
    """A datum is a decimal, unless that is much longer than its fraction."""
    if not isinstance(number, Datum):
        return str(number)
    decimal, fraction = format_number(number.value), str(number.value)
    return decimal if len(decimal) <= len(fraction) + 1 else fraction
