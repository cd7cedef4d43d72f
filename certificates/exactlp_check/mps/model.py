"""What the records of an MPS file mean."""

from collections import defaultdict
from collections.abc import Iterable

from ..lp import REQUIRED, Column, Number, Problem, Row
from ..wording import quote
from .names import lookalikes
from .numerals import Numerals
from .records import Fault, Record

Pairs = Iterable[tuple[str, str]]

_SENSES = {"MIN": False, "MINIMIZE": False, "MINIMISE": False, "MINIMUM": False}
_SENSES |= {"MAX": True, "MAXIMIZE": True, "MAXIMISE": True, "MAXIMUM": True}
_SIDE_SIGNS = {"G": [-1], "L": [1], "E": [-1, 1]}
# What each type of bound record sets the lower and the upper bound to; "" is the record's value.
_BOUNDS: dict[str, tuple[str | None, str | None]] = {
    "LO": ("", None),
    "LI": ("", None),
    "UP": (None, ""),
    "UI": (None, ""),
    "FX": ("", ""),
    "FR": ("-inf", "inf"),
    "MI": ("-inf", None),
    "PL": (None, "inf"),
    "BV": ("0", "1"),
}


class SecondEntry(Fault):
    """The same matrix entry again."""

    def __init__(self, column: str, row: str) -> None:
        super().__init__(f"column {quote(column)} has a second entry in row {quote(row)}")
        self.column = column
        self.row = row


class HiddenCharacter(Fault):
    """A column that only an unprintable character tells from another."""

    def __init__(self, cause: str, column: str) -> None:
        super().__init__(f"{cause}: remove the invisible character")
        self.column = column


class Model:
    """A problem being gathered, record by record."""

    def __init__(self, numerals: Numerals, program: str) -> None:
        self.numerals = numerals
        self.program = program  # that wrote the file
        self.line = 0
        self.warnings: dict[str, str] = {}
        self.heading: dict[str, str] = {}
        self.kinds: dict[str, str] = {}
        self.matrix: dict[str, dict[str, Number]] = defaultdict(dict)
        self.marked = False
        self.column = ""  # that of the last entry
        self.integers: set[str] = set()
        self.first_set: dict[str, str] = {}
        self.last_set: dict[str, str] = {}
        self.sides: dict[str, dict[str, str]] = {"RHS": {}, "RANGES": {}}
        self.lines: dict[tuple[str, str], int] = {}  # of each heading and side, by section and name
        self.lower: dict[str, Number | None] = {}
        self.upper: dict[str, Number | None] = {}

    def read(self, records: Iterable[Record]) -> None:
        """Add the records, keeping `line` at the current one."""
        kinds, matrix, numerals = self.kinds, self.matrix, self.numerals
        for self.line, section, fields in records:
            if section == "COLUMNS":
                if len(fields) == 5 and not self.marked:  # the usual record, on a short path
                    name, row, text, other_row, other_text = fields
                    if row in kinds and other_row in kinds and row != other_row:
                        entries = matrix[name]
                        if row not in entries and other_row not in entries:
                            entries[row], entries[other_row] = numerals[text], numerals[other_text]
                            self.column = name
                            continue
                self._column(fields)
            elif section == "ROWS":
                self._row(fields)
            elif section == "BOUNDS":
                self._bound(fields)
            elif section in self.sides:
                self._side(section, fields)
            elif section == "OBJSENSE":
                sense = self.heading[section] = fields[0].partition("$")[0].strip().upper()
                if sense not in _SENSES:
                    raise Fault(f"{quote(fields[0])} is neither MIN nor MAX")
            else:
                self.heading[section], self.lines[section, fields[0]] = fields[0], self.line

    def _row(self, fields: list[str]) -> None:
        fields = self._uncommented(fields, 2)
        if len(fields) == 6 and fields[0].upper() == "N":
            raise Fault("several objectives are not supported")
        if len(fields) != 2 or fields[0].upper() not in ("N", "L", "G", "E"):
            raise Fault("a row is N, L, G or E and then a name")
        if fields[1] in self.kinds:
            raise Fault(f"row {quote(fields[1])} is declared twice")
        self.kinds[fields[1]] = fields[0].upper()

    def _column(self, fields: list[str]) -> None:
        name = fields[0]
        if len(fields) == 3 and fields[1] in self.kinds:
            pairs: Pairs = [(fields[1], fields[2])]
        elif len(fields := self._uncommented(fields, 2)) > 2 and fields[-2].upper() == "'MARKER'":
            marker = fields[-1].strip("'").upper()
            if marker not in ("INTORG", "INTEND"):
                raise Fault(f"the marker {quote(fields[-1])} is not linear, or is unknown")
            self.marked = marker == "INTORG"
            return
        else:
            pairs = self._pairs(fields[1:])
        if self.marked and name != self.column:
            self.integers.add(name)
        self.column = name
        entries = self.matrix[name]
        for row, text in pairs:
            if row in entries:
                raise SecondEntry(name, row)
            entries[row] = self.numerals[text]

    def _side(self, section: str, fields: list[str]) -> None:
        fields = self._uncommented(fields, 2)
        set_name = fields.pop(0) if len(fields) % 2 else ""
        pairs = self._pairs(fields)
        if self._counts(section, set_name):
            for row, text in pairs:
                if row in self.sides[section]:
                    raise Fault(f"row {quote(row)} has a second entry in {section}")
                # Refuse a bad number or side now, while its line is known.
                signs = _SIDE_SIGNS.get(self.kinds[row]) if section == "RHS" else None
                for sign in signs or [self.numerals.infinite_sign(text) or 1]:
                    self._limit(text, sign)
                self.sides[section][row], self.lines[section, row] = text, self.line

    def _pairs(self, fields: list[str]) -> Pairs:
        """The pairs of a row and a number in a record."""
        if not fields or len(fields) % 2:
            raise Fault("expected pairs of a row and a number")
        for row in fields[::2]:
            if row not in self.kinds:
                raise Fault(f"there is no row {quote(row)}")
        if len(fields) > 4:
            self._warn("pairs", f"line {self.line} has more than two pairs; all of them count")
        return zip(fields[::2], fields[1::2], strict=True)

    def _uncommented(self, fields: list[str], first: int) -> list[str]:
        """From position `first` on, a field that starts with $ and is no row is a comment."""
        for k in range(first, len(fields)):
            if fields[k][0] == "$" and fields[k] not in self.kinds:
                return fields[:k]
        return fields

    def _bound(self, fields: list[str]) -> None:
        kind, *rest = self._uncommented(fields, 3)
        kind = kind.upper()
        if kind in ("SC", "SI"):
            raise Fault("semi-continuous columns are not linear")
        if kind not in _BOUNDS:
            raise Fault(f"{quote(kind)} is no type of bound")
        lower, upper = _BOUNDS[kind]
        set_name, column, value = self._bound_fields(rest, has_value="" in (lower, upper))
        if not self._counts("BOUNDS", set_name):
            return
        if column not in self.matrix:
            self._warn("empty", f"only BOUNDS names {quote(column)}, so it is an empty column")
            self.matrix[column] = {}
        if kind in ("LI", "UI", "BV"):
            self.integers.add(column)
        for text, sign, bounds in (lower, -1, self.lower), (upper, 1, self.upper):
            if text is not None:
                if column in bounds:
                    self._warn("twice", f"{quote(column)} is bounded twice; the later bound counts")
                bounds[column] = self._limit(text or value, sign)

    def _bound_fields(self, fields: list[str], has_value: bool) -> tuple[str, str, str]:
        """The set, column and value. The set may be left out, and a needless value be given."""
        known = [field in self.matrix for field in fields]
        value = ""
        if fields and (has_value or len(fields) == 3 or known == [True, False]):
            value = fields.pop()
            if not has_value and len(fields) < 3 and not known[1]:
                self.numerals[value]  # it may be part of a name, and not a needless number
        lacks_value = has_value and known == [False, True]
        lacks_column = fields == [self.first_set.get("BOUNDS")] and not known[0]
        if len(fields) not in (1, 2) or lacks_value or lacks_column:
            raise Fault("expected a bound's type, set, column and value")
        return "".join(fields[:-1]), fields[-1], value

    def _counts(self, section: str, set_name: str) -> bool:
        """Whether a record is of its section's first set. With no name, it is of the set above."""
        set_name = self.last_set[section] = set_name or self.last_set.get(section, "")
        if self.first_set.setdefault(section, set_name) == set_name:
            return True
        self._warn(section, f"there are several {section} sets; the first counts")
        return False

    def _limit(self, text: str, sign: int) -> Number | None:
        """An upper (sign 1) or lower (sign -1) bound or side."""
        infinite = self.numerals.infinite_sign(text)
        if infinite == -sign:
            raise Fault(f"{quote(text)} cannot be {'an upper' if sign > 0 else 'a lower'} side")
        if infinite and "inf" not in text.lower():
            self._warn("infinity", f"{quote(text)} is read as infinite; --infinity changes that")
        return None if infinite else self.numerals[text]

    def _warn(self, kind: str, message: str) -> None:
        self.warnings.setdefault(kind, message)

    def finish(self, relax: bool, commented_maximum: bool, negated: bool) -> Problem:
        """The problem that the records describe. `line` goes back to the record at issue."""
        self._compare_names()
        free = [name for name, kind in self.kinds.items() if kind == "N"]
        objective = self.heading.get("OBJNAME", free[0] if free else "")
        if "OBJNAME" in self.heading and objective not in free:
            self.line = self.lines["OBJNAME", objective]
            raise Fault(f"OBJNAME {quote(objective)} is not an N row")
        if len(free) > 1:
            self._warn("N", f"of several N rows, {quote(objective)} is the objective")
        self.line = self.lines.get(("RHS", objective), self.line)
        constant = -self.numerals[self.sides["RHS"].get(objective, "0")]
        if constant and self.program == "GLPK":
            constant = -constant
            self._warn("constant", "GLPK wrote the file, so the constant keeps its sign")
        elif constant:
            self._warn("constant", "the constant is minus the objective's right-hand side")
        rows = [self._finish_row(name) for name in self.kinds if name != objective]
        at = {row.name: i for i, row in enumerate(rows)}
        columns = [self._finish_column(name, objective, at) for name in self.matrix]
        if self.integers and not relax:
            columns = [c._replace(integer=REQUIRED) if c.integer else c for c in columns]
        if commented_maximum and "OBJSENSE" not in self.heading:
            self._warn("sense", "the objective is maximised, as the comment *SENSE says")
            if negated:
                columns = [column._replace(cost=-column.cost) for column in columns]
                self._warn("negated", "PuLP 4 wrote the file, so the costs are negated back")
        maximize = _SENSES.get(self.heading.get("OBJSENSE", ""), commented_maximum)
        return Problem(rows, columns, maximize, constant, self.heading.get("NAME", ""), objective)

    def _compare_names(self) -> None:
        for kind, names in ("columns", self.matrix), ("rows", self.kinds):
            for first, second in lookalikes(names):
                message = f"{first[:60]!a} and {second[:60]!a} look the same, but are two {kind}"
                if kind == "columns" and not (first + second).isprintable():
                    raise HiddenCharacter(message, first if second.isprintable() else second)
                self._warn("lookalikes", message)

    def _finish_row(self, name: str) -> Row:
        kind, side = self.kinds[name], self.sides["RHS"].get(name, "0")
        lower = self._limit(side, -1) if kind in "GE" else None
        upper = self._limit(side, 1) if kind in "LE" else None
        span = self.sides["RANGES"].get(name)
        if span is None or kind == "N":
            return Row(name, lower, upper)
        self.line = self.lines["RANGES", name]
        anchor = upper if lower is None else lower
        if anchor is None:
            raise Fault(f"row {quote(name)} has a range but no finite side")
        width = self._limit(span.lstrip("-"), 1)
        if kind == "L" or (kind == "E" and span[0] == "-"):
            return Row(name, None if width is None else self.numerals.add(anchor, -width), anchor)
        return Row(name, anchor, None if width is None else self.numerals.add(anchor, width))

    def _finish_column(self, name: str, objective: str, at: dict[str, int]) -> Column:
        entries = self.matrix[name]
        cost = entries.pop(objective, 0)
        lower, upper = self.lower.get(name, 0), self.upper.get(name)
        if name in self.integers and name not in self.lower and name not in self.upper:
            self._warn("marked", f"the marked column {quote(name)} has no bound, so lies in [0, 1]")
            upper = 1
        if name not in self.lower and upper is not None and upper < 0:
            self._warn("UP", f"{quote(name)} has a negative upper bound; its lower bound stays 0")
        coefficients = {at[row]: value for row, value in entries.items()}
        return Column(name, cost, lower, upper, coefficients, name in self.integers)
