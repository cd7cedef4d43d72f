"""The lines of an MPS file, sorted into headings, records and comments."""

from collections.abc import Container, Iterator

from exactlp.errors import InputError
from exactlp.formats.mps_layout import WITH_A_VALUE, Split, split_fixed, without_card_number
from exactlp.formats.source import Source
from exactlp.numerals import quote

REFUSED = {
    "QUADOBJ": "a quadratic objective",
    "QMATRIX": "a quadratic objective",
    "QSECTION": "a quadratic part",
    "QCMATRIX": "a quadratic constraint",
    "CSECTION": "a conic constraint",
    "SOS": "a special ordered set (SOS)",
    "SETS": "a special ordered set (SOS)",
    "REFROW": "a special ordered set (SOS)",
    "INDICATORS": "an indicator constraint",
    "GENCONS": "a general constraint",
    "PWLOBJ": "a piecewise-linear objective",
    "PWLNAM": "a piecewise-linear constraint",
    "PWLCON": "a piecewise-linear constraint",
    "SCENARIOS": "a scenario",
    "LAZYCONS": "a lazy constraint",
    "USERCUTS": "a user cut",
}
_WITH_ARGUMENTS = {*WITH_A_VALUE, "QSECTION", "QCMATRIX", "CSECTION", "SCENARIOS"}
_HEADINGS = {"ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA", *_WITH_ARGUMENTS, *REFUSED}


class Records:
    """Iterating gives the records of one section, and leaves the next one's `heading`."""

    def __init__(self, source: Source, split: Split) -> None:
        self.source = source
        self.split = split
        self.lines = source.lines()
        self.number = 0
        self.heading = ""
        self.argument = ""
        self.rows: Container[str] = ()

    def __iter__(self) -> Iterator[list[str]]:
        split, long_section = self.split, self.heading in ("ROWS", "RHS", "RANGES", "BOUNDS")
        for number, line in self.lines:
            self.number = number
            fields = split(line)
            no_comment = "*" not in line and "$" not in line
            if long_section and no_comment and len(fields) > 1 and line[0] == " ":
                yield fields
            elif self.is_heading(line, fields):
                return
            elif fields := self.without_comment(line, fields):
                yield fields
        raise self.cut_short()

    def cut_short(self) -> InputError:
        return InputError("the file is cut short: it ends without ENDATA")

    def is_heading(self, line: str, fields: list[str]) -> bool:
        """Whether the line opens a section. A record may begin with the same word as a heading."""
        word = fields[0].upper() if fields else ""
        if word not in _HEADINGS:
            return False
        takes_more = word in _WITH_ARGUMENTS or self._names_its_set(word, line, fields)
        if len(fields) > 1 and (not takes_more or self._is_record(line, fields)):
            return False
        if self.heading == "OBJNAME" and not self.argument and line[0].isspace():
            return False
        if self.split is split_fixed:
            line = without_card_number(line)
        self.heading = "OBJSENSE" if word.startswith("OBJSEN") else word
        self.argument = line.strip()[len(word) :].strip()
        return True

    def _names_its_set(self, word: str, line: str, fields: list[str]) -> bool:
        """`RHS  RIGHT` is a heading. The name is ignored, since the records repeat it."""
        has_sets = word in ("RHS", "RANGES", "BOUNDS") and not line[0].isspace()
        return has_sets and len(fields) == 2 and fields[1] not in self.rows

    def _is_record(self, line: str, fields: list[str]) -> bool:
        if not self.rows:
            return False
        return line[0].isspace() or fields[0] in self.rows or self._has_row_and_number(fields)

    def _has_row_and_number(self, fields: list[str]) -> bool:
        return len(fields) in (3, 5) and fields[1] in self.rows and fields[2][0] in "+-.0123456789"

    def without_comment(self, line: str, fields: list[str]) -> list[str]:
        """Drop a `*` line, and a `$` and what follows it, unless these begin names in use."""
        if not fields or line[0] == "*":
            return []
        if fields[0][0] == "*" and fields[0] not in self.rows and self.heading != "OBJNAME":
            if not self._has_row_and_number(fields):
                return []
            message = "this line is read as a record: the * of a comment belongs in column 1"
            self.source.note(self.number, "indented star", message)
        first = 3 if self.heading == "BOUNDS" else 2
        for at in range(first, len(fields)):
            if fields[at][0] == "$" and fields[at] not in self.rows:
                return fields[:at]
        return fields

    def note_third_pair(self) -> None:
        message = "every pair on this line counts; most programs ignore those after the second"
        self.source.note(self.number, "third pair", message)

    def malformed(self, fields: list[str], expected: str) -> InputError:
        found = quote(" ".join(fields))
        if len(fields) == 1:
            if self.source.text.rstrip().endswith(fields[0]):
                return self.cut_short()
            return InputError(f"{found} is neither a known section nor a whole record")
        return InputError(f"expected {expected}, but found {found}")
