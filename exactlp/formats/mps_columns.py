"""The COLUMNS section of an MPS file, where nearly all the time of reading goes."""

from itertools import islice

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.formats.mps_layout import split_fixed
from exactlp.formats.mps_records import REFUSED, Records
from exactlp.formats.rules import Draft
from exactlp.numerals import quote


class ColumnsSection:
    """Reads the matrix into a draft. `rows` gives each row's index, and -1 for the objective."""

    def __init__(self, records: Records, draft: Draft, rows: dict[str, int]) -> None:
        self.records = records
        self.draft = draft
        self.rows = rows
        self.start = records.number
        self.marked = False  # between the markers INTORG and INTEND

    def read(self) -> None:
        """Take plain records on a short path, which stores a line whole or leaves it alone."""
        records, rows = self.records, self.rows
        split, numbers, columns = records.split, self.draft.numbers, self.draft.entries
        last = current = ""  # `current` is the last column too, unless it looks like a comment
        entries: dict[int, mpq] = {}
        number = self.start
        for number, line in records.lines:
            try:
                fields = split(line)
                if len(fields) == 5:
                    name, row, value, row2, value2 = fields
                    i, j = rows[row], rows[row2]
                    if name == current:
                        if i not in entries and j not in entries and i != j:
                            entries[i], entries[j] = numbers[value], numbers[value2]
                            continue
                    elif name not in columns and name[0] != "*" and i != j and not self.marked:
                        entries = columns[name] = {i: numbers[value], j: numbers[value2]}
                        current = name
                        continue
                elif len(fields) == 3:
                    name, row, value = fields
                    i = rows[row]
                    if name == current:
                        if i not in entries:
                            entries[i] = numbers[value]
                            continue
                    elif name not in columns and name[0] != "*" and not self.marked:
                        entries = columns[name] = {i: numbers[value]}
                        current = name
                        continue
            except (KeyError, InputError):
                pass  # the long path finds the cause
            records.number = number
            fields = split(line)
            if records.is_heading(line, fields):
                return
            if fields := records.without_comment(line, fields):
                last = self._record(self._named(line, fields, current or last), current or last)
                current = "" if last.startswith("*") else last
                entries = columns.get(current, entries)
        records.number = number
        raise records.cut_short()

    def _named(self, line: str, fields: list[str], last: str) -> list[str]:
        """In fixed MPS a blank name continues the last column, and a marker needs no name."""
        if self.records.split is not split_fixed or len(fields) % 2:
            return fields
        if fields[0].upper() == "'MARKER'":
            return [last or "marker", *fields]
        return [last, *fields] if last and line[:12].isspace() else fields

    def _record(self, fields: list[str], last: str) -> str:
        """Store any record, and return the name of the column that is now the last."""
        if len(fields) > 2 and fields[-2].upper() == "'MARKER'" and not fields[-1][-1].isdigit():
            self._marker(fields[-1])
            return last
        if len(fields) < 3 or len(fields) % 2 == 0:
            raise self.records.malformed(fields, "a column, and then pairs of a row and a number")
        if len(fields) > 5:
            self.records.note_third_pair()
        name = fields[0]
        if name != last and name in self.draft.entries:
            message = f"the records of column {quote(name)} are not together; they are joined"
            self.draft.source.note(self.records.number, "split column", message)
        entries = self.draft.entries.setdefault(name, {})
        if self.marked and name != last:  # a marker takes effect from the next column
            self.draft.set_integer(name)
        for row, value in zip(fields[1::2], fields[2::2], strict=True):
            if row not in self.rows:
                raise InputError(f"row {quote(row)} is not in the ROWS section")
            if self.rows[row] in entries:
                raise InputError(
                    f"column {quote(name)} has two entries in row {quote(row)}, "
                    f"on line {self._first_line(name, row)} and line {self.records.number}"
                )
            entries[self.rows[row]] = self.draft.numbers[value]
        return name

    def _marker(self, word: str) -> None:
        kind = word.strip("'").upper()
        if kind in ("SOSORG", "SOSEND"):
            raise InputError(f"{REFUSED['SOS']} is not supported")
        if kind not in ("INTORG", "INTEND"):
            raise InputError(f"unknown marker {quote(word)}")
        self.marked = kind == "INTORG"

    def _first_line(self, name: str, row: str) -> int:
        """Look for an entry's line again: keeping every entry's line would slow down good files."""
        last = ""
        for number, line in islice(self.draft.source.lines(), self.start, self.records.number):
            if fields := self.records.without_comment(line, self.records.split(line)):
                last, *pairs = self._named(line, fields, last)
                if last == name and row in pairs[::2]:
                    return number
        return self.records.number
