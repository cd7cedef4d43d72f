"""Reading an MPS file, section by section."""

import re
from collections.abc import Iterator

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.formats.mps_columns import ColumnsSection
from exactlp.formats.mps_layout import Split
from exactlp.formats.mps_records import REFUSED, Records
from exactlp.formats.mps_sides import make_row, read_bounds, read_row_values
from exactlp.formats.rules import ONE, ZERO, Draft, Side
from exactlp.numerals import quote
from exactlp.problem import Problem, Row, unused_name

_PULP_SENSE = re.compile(r"\s*+(?:\*.*+\s*+)*?\*SENSE:(Max|Min)imize", re.IGNORECASE)
# PuLP 3 gives every exponent a sign and two digits.
_PULP_4_NUMERAL = re.compile(r"[ -][0-9]\.[0-9]{12}e(?:-[0-9]|[0-9]+)(?!\S)")
_SENSE = re.compile(r"(MAX|MIN)(?:IMI[SZ]E|IMUM)?")
_USUAL_CONSTANT = "the objective's constant is minus this right-hand side; GLPK keeps the sign"
_GLPK_CONSTANT = (
    "the objective's constant is this right-hand side, since GLPK wrote the file; "
    "most programs take its negative"
)


class MpsReader:
    """One attempt at reading a file, in one layout."""

    def __init__(self, draft: Draft, split: Split) -> None:
        self.draft = draft
        self.source = draft.source
        self.records = Records(draft.source, split)
        self.starts: dict[str, int] = {}  # the line of each section's heading
        self.name = ""
        self.maximize: bool | None = None
        self.objective: str | None = None
        self.declared: dict[str, tuple[str, int]] = {}  # the type and line of each row
        self.rhs: dict[str, tuple[str, int]] = {}
        self.ranges: dict[str, tuple[str, int]] = {}

    def read(self) -> Problem:
        try:
            self._no_records("expected the NAME or ROWS section of an MPS file")
            while self.records.heading != "ENDATA":
                self._section(self.records.heading)
            self.starts["ENDATA"] = self.records.number
            self._after_end()
            return self._problem()
        except InputError as error:
            reached = max(self.starts.values(), default=0)
            raise self.source.error(self.records.number, str(error), reached) from None

    def _section(self, heading: str) -> None:
        if heading in REFUSED:
            self._no_records(f"{REFUSED[heading]} (section {heading}) is not supported")
            return
        if heading in self.starts:
            raise InputError(
                f"a second {heading} section; the first is on line {self.starts[heading]}"
            )
        if heading in ("COLUMNS", "RHS", "RANGES", "BOUNDS") and "ROWS" not in self.starts:
            raise InputError(f"the {heading} section must come after ROWS")
        if heading == "BOUNDS" and "COLUMNS" not in self.starts:
            raise InputError("the BOUNDS section must come after COLUMNS")
        self.starts[heading] = self.records.number
        if heading == "NAME":
            self.name = self.records.argument
            self._no_records("expected the ROWS section")
        elif heading == "OBJNAME":
            self._objective_name()
        elif heading == "ROWS":
            self._rows()
        elif heading == "COLUMNS":
            ColumnsSection(self.records, self.draft, self._row_indices()).read()
        elif heading == "RHS":
            self.rhs = read_row_values(self.records)
        elif heading == "RANGES":
            self.ranges = read_row_values(self.records)
        elif heading == "BOUNDS":
            read_bounds(self.records, self.draft)
        else:
            self._sense()

    def _no_records(self, cause: str) -> None:
        for _ in self.records:
            raise InputError(cause)

    def _argument(self) -> str:
        """The one value of a section, from its heading's line or from the next."""
        heading, value, line = self.records.heading, self.records.argument, self.records.number
        for fields in self.records:
            if value:
                raise InputError(f"{heading} takes one value")
            value = self.records.argument = " ".join(fields)
        if not value:
            self.records.number = line
            raise InputError(f"{heading} has no value")
        return value

    def _sense(self) -> None:
        line, sense = self.records.number, self._argument().partition("$")[0].strip()
        if not (found := _SENSE.fullmatch(sense.upper())):
            self.records.number = line
            raise InputError(f"OBJSENSE is {quote(sense)}, but must be MAX or MIN")
        self.maximize = found[1] == "MAX"

    def _objective_name(self) -> None:
        if "COLUMNS" in self.starts:
            raise InputError("OBJNAME must come before COLUMNS")
        self.objective = self._argument()

    def _rows(self) -> None:
        records, declared = self.records, self.declared
        for fields in records:
            kind = fields[0].upper()
            if len(fields) != 2 or kind not in ("E", "L", "G", "N"):
                if kind == "N" and len(fields) == 6:  # a priority, a weight and two tolerances
                    raise InputError("several objectives are not supported")
                raise records.malformed(fields, "a row type (N, L, G or E) and a name")
            name = fields[1]
            if name in declared:
                lines = f"line {declared[name][1]} and line {records.number}"
                raise InputError(f"two rows are named {quote(name)}, on {lines}")
            declared[name] = kind, records.number
        records.rows = declared

    def _row_indices(self) -> dict[str, int]:
        """Settle which row is the objective, and number the others."""
        free = [name for name, (kind, _) in self.declared.items() if kind == "N"]
        if self.objective is None:
            self.objective = free[0] if free else unused_name("obj", set(self.declared))
            if len(free) > 1:
                message = f"of several N rows, {quote(free[0])} is the objective; the rest are free"
                self.source.note(self.declared[free[1]][1], "N rows", message)
        elif self.objective not in free:
            self.records.number = self.starts["OBJNAME"]
            raise InputError(f"OBJNAME names {quote(self.objective)}, which is not an N row")
        names = (name for name in self.declared if name != self.objective)
        indices = {name: index for index, name in enumerate(names)}
        if free:
            indices[self.objective] = -1
        return indices

    def _after_end(self) -> None:
        """Some programs put a quadratic part after the first ENDATA."""
        records = self.records
        for number, line in records.lines:
            if (words := line.split()) and not words[0].startswith("*"):
                if (word := words[0].upper()) in REFUSED:
                    records.number = number
                    raise InputError(f"{REFUSED[word]} (section {word}) is not supported")
                self.source.note(number, "after the end", "the text after ENDATA is ignored")

    def _problem(self) -> Problem:
        if "ROWS" not in self.starts:
            raise InputError("there is no ROWS section")
        if "COLUMNS" not in self.starts:
            raise InputError("there is no COLUMNS section")
        assert self.objective is not None
        constant = self._constant(self.objective)
        rows = tuple(self._finished_rows())
        self._bound_marked_columns()
        columns = tuple(self.draft.columns())
        maximize = self._maximizes()
        if maximize and self.maximize is None and _PULP_4_NUMERAL.search(self.source.text):
            message = "the costs are negated back, as PuLP 4 writes a maximum with them negated"
            self.source.note(self.starts["COLUMNS"], "negated", message)
            columns = tuple(column._replace(cost=-column.cost) for column in columns)
        return Problem(rows, columns, maximize, constant, self.name, self.objective)

    def _constant(self, objective: str) -> mpq:
        if objective not in self.rhs:
            return ZERO
        numeral, self.records.number = self.rhs.pop(objective)
        side, as_glpk = self.draft.numbers[numeral], self.draft.dialect.keeps_constant_sign
        if side:
            message = _GLPK_CONSTANT if as_glpk else _USUAL_CONSTANT
            self.source.note(self.records.number, "constant", message)
        return side if as_glpk else -side

    def _finished_rows(self) -> Iterator[Row]:
        rhs, ranges, numbers = self.rhs, self.ranges, self.draft.numbers
        for name, (kind, _) in self.declared.items():
            if kind == "N":
                if any([self._value(rhs, name), self._value(ranges, name)]):
                    message = f"a right-hand side or range of the free row {quote(name)} is ignored"
                    self.source.note(self.records.number, "side of a free row", message)
                if name != self.objective:
                    yield Row(name, None, None)
            elif name in rhs or name in ranges:
                side = self._value(rhs, name) or ZERO
                yield make_row(name, kind, side, self._value(ranges, name), numbers)
            else:
                yield make_row(name, kind, ZERO, None, numbers)

    def _value(self, values: dict[str, tuple[str, int]], row: str) -> Side | None:
        """A row's value, if it has one. Errors from here on are placed at its line."""
        if row not in values:
            return None
        numeral, self.records.number = values[row]
        return self.draft.side(numeral, self.records.number)

    def _bound_marked_columns(self) -> None:
        draft = self.draft
        for name in filter(draft.integers.__contains__, draft.entries if draft.integers else ()):
            if name not in draft.lower and name not in draft.upper:
                draft.upper[name] = ONE
                message = f"the integer column {quote(name)} has no bounds, so it lies in [0, 1]"
                self.source.note(self.starts["COLUMNS"], "marked", message)

    def _maximizes(self) -> bool:
        comment = _PULP_SENSE.match(self.source.text)
        if self.maximize is None and comment and comment[1].lower() == "max":
            message = "maximising, as PuLP's comment asks; most solvers ignore it and minimise"
            self.source.note(self.source.line_at(comment.end()), "sense", message)
            return True
        return bool(self.maximize)
