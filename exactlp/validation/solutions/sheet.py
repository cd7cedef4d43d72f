"""What every reader of solution files needs: lines, numbers, and the model's names."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from gmpy2 import mpq

from exactlp.basis import BASIC, Basis
from exactlp.errors import InputError
from exactlp.formats.dialects import unescaped
from exactlp.formats.rules import Numbers
from exactlp.formats.source import Source
from exactlp.numerals import quote
from exactlp.problem import Column, Problem, Row, has_integers
from exactlp.validation.claim import Number, Precision, Status, Values
from exactlp.validation.statuses import parse_status

Kind = Literal["row", "column"]

_MADE_UP_ROW = re.compile(r"(?i)(?:r\.?|c|cons|highs_r)_?([0-9]{1,9})")
_SAME_TO = mpq(1, 10**4)  # of the model's own numbers, which a solution file may print short
_FAR = 10**20
_NO_FIGURE = re.compile(r"(?i)[+-]?(inf|infinity|nan|large)%?")


class Entry(NamedTuple):
    """The line of one row or column, with its numbers still as text."""

    line: int
    name: str
    fields: list[str]


Listing = dict[int, Entry]


class Sheet:
    """A solution file beside its model. `lines` holds the numbered lines that are not blank."""

    def __init__(self, source: Source, problem: Problem) -> None:
        self.source, self.problem = source, problem
        self.lines = [(number, text) for number, line in source.lines() if (text := line.strip())]
        self.names = {"row": _positions(problem.rows), "column": _positions(problem.columns)}
        self._numbers = Numbers()

    def owners(self, kind: Kind) -> Sequence[Row | Column]:
        return self.problem.rows if kind == "row" else self.problem.columns

    @cached_property
    def is_integer(self) -> bool:
        return has_integers(self.problem)

    def may_have_point(self, status: Status | None) -> bool:
        """A search that stops keeps its best point, whereas the simplex method has none to show."""
        return status in ("optimal", None) or (status == "limit" and self.is_integer)

    def has_name(self, name: str) -> bool:
        return name in self.names["column"] or name in self.names["row"]

    def binding(self, kind: Kind) -> Sequence[int]:
        """The positions that every solver keeps. Many drop free rows."""
        return self._limited_rows if kind == "row" else range(len(self.problem.columns))

    @cached_property
    def _limited_rows(self) -> list[int]:
        rows = enumerate(self.problem.rows)
        return [i for i, row in rows if row.lower is not None or row.upper is not None]

    def error(self, line: int, cause: str) -> InputError:
        return self.source.error(line, cause)

    def cut_short(self, missing: str) -> InputError:
        last = self.lines[-1][0] if self.lines else 1
        return self.error(last, f"the file is cut short: it ends without {missing}")

    def foreign(self, line: int, cause: str) -> InputError:
        return self.error(line, f"{cause}: is this the solution of another model?")

    def find(self, pattern: str) -> tuple[int, re.Match[str]] | None:
        """The first line that the pattern matches whole, in any letter case."""
        matches = re.compile(pattern, re.IGNORECASE).fullmatch
        return next(((line, found) for line, text in self.lines if (found := matches(text))), None)

    def need(self, pattern: str, what: str) -> tuple[int, re.Match[str]]:
        if (found := self.find(pattern)) is None:
            raise self.cut_short(what)
        return found

    def is_comment(self, text: str) -> bool:
        """Whether a line begins with a `#` that is no part of a column's name."""
        return text.startswith("#") and text.split(None, 1)[0] not in self.names["column"]

    def pair(self, line: int, text: str) -> Entry:
        """A line as a name and its last word. Unlike `entry`, this lets the value be missing."""
        name, *value = text.rsplit(None, 1)
        return Entry(line, name, value)

    def is_plain(self, entry: Entry) -> bool:
        """Whether an entry is a column's name and a value with no comma in it."""
        name, fields = entry.name, entry.fields
        return name in self.names["column"] and bool(fields) and "," not in fields[0]

    def name_at(self, kind: Kind, line: int, index: int) -> str:
        """The name of the row or column that a file gives only by its index, counted from 0."""
        positions = self.binding(kind)
        if index >= len(positions):
            raise self.foreign(line, f"the model has no {kind} of index {index}")
        return self.owners(kind)[positions[index]].name

    def sections(self, headings: str) -> list[tuple[str, list[tuple[int, str]]]]:
        """Each line that `headings` matches, in lower case, with the lines up to the next."""
        matches = re.compile(headings, re.IGNORECASE).fullmatch
        sections: list[tuple[str, list[tuple[int, str]]]] = [("", [])]
        for line, text in self.lines:
            if matches(text):
                sections.append((" ".join(text.lower().split()), []))
            else:
                sections[-1][1].append((line, text))
        return sections[1:]

    def entry(self, line: int, text: str, count: int) -> Entry:
        """A line that holds a name, which may have spaces, and then so many fields."""
        name, *fields = text.rsplit(None, count) or [""]
        if len(fields) != count:
            numbers = "a number" if count == 1 else f"{count} numbers"
            raise self.error(line, f"expected a name and {numbers}, but found {quote(text)}")
        return Entry(line, name, fields)

    def value(self, line: int, text: str) -> mpq:
        try:
            return self._numbers[text]
        except InputError as error:
            raise self.error(line, str(error)) from None

    def number(self, line: int, text: str, precision: Precision) -> Number:
        return Number(self.value(line, text), precision)

    def reached(self, line: int, text: str, precision: Precision) -> Number | None:
        """The bound or gap that a search reached, if that is finite. It may be a percentage."""
        if not self.is_integer or _NO_FIGURE.fullmatch(text):
            return None
        unit = mpq(1, 100) if text.endswith("%") else mpq(1)
        value = unit * self.value(line, text.removesuffix("%").rstrip())
        if abs(value) >= _FAR and "e" in text.lower():
            return None
        return Number(value, precision._replace(absolute=unit * precision.absolute))

    def status(self, line: int, wording: str) -> Status:
        try:
            return parse_status(wording)
        except InputError as error:
            raise self.error(line, str(error)) from None

    def place(self, kind: Kind, entries: Sequence[Entry], *, complete: bool) -> Listing:
        """The entries by position in the model. If `complete`, none may be missing."""
        names, owners = self.names[kind], self.owners(kind)
        if kind == "row" and self.problem.objective_name not in names:
            entries = [entry for entry in entries if entry.name != self.problem.objective_name]
        if kind == "row" and (listing := self._in_order(entries)):
            return listing
        listing = {}
        for entry in entries:
            k = names.get(entry.name)
            if k is None and kind == "row":
                k = self._unnamed_row(entry.name)
            if k is None:
                raise self.foreign(entry.line, f"the model has no {kind} {quote(entry.name)}")
            if k in listing:
                cause = f"{kind} {quote(entry.name)} was given on line {listing[k].line} already"
                raise self.error(entry.line, cause)
            listing[k] = entry
        if complete and (missing := [k for k in self.binding(kind) if k not in listing]):
            line = entries[-1].line if entries else self.lines[-1][0]
            cause = f"{kind} {quote(owners[missing[0]].name)} is missing"
            raise self.error(line, f"{cause}: the file is cut short, or is of another model")
        return listing

    def _in_order(self, entries: Sequence[Entry]) -> Listing:
        """A list of all rows, if its only unknown names were made up for unnamed rows."""
        for positions in (range(len(self.problem.rows)), self.binding("row")):
            if len(entries) == len(positions):
                listing = dict(zip(positions, entries, strict=True))
                unknown = [
                    (k, e.name) for k, e in listing.items() if e.name not in self.names["row"]
                ]
                if unknown and all(
                    self.is_unnamed(k) and _MADE_UP_ROW.fullmatch(name) for k, name in unknown
                ):
                    return listing
        return {}

    def _unnamed_row(self, name: str) -> int | None:
        """The row that a solver which counts from 1 would give this name."""
        made_up = _MADE_UP_ROW.fullmatch(name)
        return k if made_up and self.is_unnamed(k := int(made_up[1]) - 1) else None

    def is_unnamed(self, i: int) -> bool:
        """Whether the row has the name that our LP reader gives to one with none."""
        return self.names["row"].get(f"c{i + 1}") == i

    def values(self, listing: Listing, field: int, precision: Precision) -> Values:
        entries = {k: self.value(entry.line, entry.fields[field]) for k, entry in listing.items()}
        return Values(entries, precision)

    def basis(self, columns: Listing, rows: Listing, field: int, codes: Mapping[str, int]) -> Basis:
        def statuses(listing: Listing, size: int) -> bytes:
            found = bytearray([BASIC]) * size
            for k, entry in listing.items():
                if (code := entry.fields[field].lower()) not in codes:
                    raise self.error(entry.line, f"{quote(code)} is not a basis status")
                found[k] = codes[code]
            return bytes(found)

        problem = self.problem
        return Basis(statuses(columns, len(problem.columns)), statuses(rows, len(problem.rows)))

    def require_same(self, entry: Entry, what: str, text: str, ours: mpq | None) -> None:
        """Refuse a file that repeats a finite number of the model, but as another finite number."""
        if ours is None or not text[-1:].isdigit():
            return
        theirs = self.value(entry.line, text)
        if abs(theirs) < _FAR and abs(theirs - ours) > _SAME_TO * max(mpq(1), abs(ours)):
            raise self.foreign(entry.line, f"{quote(entry.name)} has the {what} {text} here")

    def require_same_sides(self, kind: Kind, listing: Listing, field: int) -> None:
        owners = self.owners(kind)
        for k, entry in listing.items():
            self.require_same(entry, "lower bound", entry.fields[field], owners[k].lower)
            self.require_same(entry, "upper bound", entry.fields[field + 1], owners[k].upper)


def _positions(owners: Sequence[Row | Column]) -> dict[str, int]:
    """The position of each name, and of what solvers make of it.

    They drop or replace the spaces that fixed MPS allows, and CPLEX takes UTF-8 for Latin-1.
    Xpress prints in full the names that it escaped in its LP file.
    """
    exact = {owner.name: k for k, owner in enumerate(owners)}
    altered = {}
    for name, k in exact.items():
        if " " in name:
            altered[name.replace(" ", "")] = altered[name.replace(" ", "_")] = k
        if "@" in name:
            altered[unescaped(name)] = k
        if not name.isascii():
            garbled = name.encode(errors="replace").decode("latin-1")
            altered[garbled.replace("\xa0", " ")] = k  # as `load` leaves it
    return altered | exact
