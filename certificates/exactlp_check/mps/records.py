"""The lines of an MPS file as fields, each with the section that it stands in."""

from collections.abc import Container, Iterator
from contextlib import suppress

from ..errors import Unusable
from ..wording import quote

Record = tuple[int, str, list[str]]  # the line number, the section and the fields

_SECTIONS = {"NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"}
_TAKE_A_VALUE = {"NAME", "OBJSENSE", "OBJNAME", "QSECTION", "QCMATRIX", "CSECTION", "SCENARIOS"}
_HAVE_SETS = {"RHS", "RANGES", "BOUNDS"}
_NOT_LINEAR = {
    "QUADOBJ": "quadratic",
    "QMATRIX": "quadratic",
    "QSECTION": "quadratic",
    "QCMATRIX": "quadratic",
    "CSECTION": "conic",
    "SOS": "SOS",
    "SETS": "SOS",
    "REFROW": "SOS",
    "INDICATORS": "indicator",
    "GENCONS": "general",
    "PWLOBJ": "piecewise-linear",
    "PWLNAM": "piecewise-linear",
    "PWLCON": "piecewise-linear",
    "SCENARIOS": "scenario",
    "LAZYCONS": "lazy",
    "USERCUTS": "user-cut",
}
_STARTS = 1, 4, 14, 24, 39, 49
_WIDTHS = 2, 8, 8, 12, 8, 12


class Fault(Unusable):
    """The file cannot be read in the layout being tried. Line 0 stands for the current record."""

    def __init__(self, cause: str, line: int = 0) -> None:
        super().__init__(cause)
        self.line = line


def has_spaced_name(lines: list[str]) -> bool:
    """Whether some record, read as fixed MPS, starts with a name that holds a space."""
    starts = {line[:12] for line in lines}
    return any(" " in start[4:].strip() for start in starts if start[:1] == " ")


def records(lines: list[str], fixed: bool, rows: Container[str]) -> Iterator[Record]:
    """The records before ENDATA. `rows` holds the names of those declared so far."""
    section, column, in_table = "", "", False
    seen: list[str] = []
    for number, line in enumerate(lines, 1):
        if fixed and line[61:72].isspace() and len(line.rstrip()) <= 80:
            line = line[:61]  # a punched card's sequence number follows
        fields = line.split()
        if not (in_table and len(fields) > 1 and line[0] == " " and "*" not in line):
            if not fields or _is_comment(line, fixed, rows, section):
                continue
            if word := _heading(line, fields, rows, section):
                if section.endswith("?"):
                    raise Fault(f"{section[:-1]} has no value", number)
                _admit(word, seen, number)
                if word == "ENDATA":
                    _require_nothing_more(lines, number)
                    return
                section, in_table = word, word in _SECTIONS - _TAKE_A_VALUE
                if len(fields) > 1 and word in _SECTIONS & _TAKE_A_VALUE:
                    yield number, section, [line.split(None, 1)[1].strip()]
                elif word in ("OBJSENSE", "OBJNAME"):
                    section += "?"  # the value is still to come
                continue
            if section in _NOT_LINEAR:
                raise _not_linear(section, number)
            if not in_table:
                if not section.endswith("?"):
                    hint = "this reader takes only MPS; `exactlp check --model` also reads LP files"
                    raise Fault(f"{quote(fields[0])} is no MPS section: {hint}", number)
                section = section[:-1]
                yield number, section, [line.strip()]
                continue
        if fixed and section == "COLUMNS" and "'" in line and "'MARKER'" in line.upper().split():
            fields.insert(0, "marker")  # its name may be blank, and its words may stand anywhere
        elif fixed and line[0] == " ":
            fields = _fixed_fields(line, number)
            if section == "COLUMNS" and fields:
                if column and line[:12].isspace() and len(fields) % 2 == 0:
                    fields.insert(0, column)  # a blank name continues the column above
                column = fields[0]
        if fields:
            yield number, section, fields
    raise Fault("the file is cut short: it has no ENDATA", len(lines))


def _is_entry(fields: list[str], rows: Container[str]) -> bool:
    return len(fields) in (3, 5) and fields[1] in rows and fields[2][0] in "+-.0123456789"


def _is_comment(line: str, fixed: bool, rows: Container[str], section: str) -> bool:
    """A star in column 1 makes a comment. So does an indented one, unless it begins a name."""
    if line[0] == "*" or line.lstrip()[0] != "*":
        return line[0] == "*"
    fields = line.split()
    if fixed and line[0] == " " and fields[0] != "*":
        with suppress(Fault):
            fields = _fixed_fields(line, 0)
    return not (section == "OBJNAME?" or fields[0] in rows or _is_entry(fields, rows))


def _heading(line: str, fields: list[str], rows: Container[str], section: str) -> str:
    """The section that a line opens, if any. A name in a record may be spelled like one."""
    word, indented = fields[0].upper(), line[0].isspace()
    word = "OBJSENSE" if word in ("OBJSENS", "OBJSEN") else word
    if word not in _SECTIONS and word not in _NOT_LINEAR:
        return ""
    if len(fields) == 1:
        return "" if indented and section == "OBJNAME?" else word
    in_a_record = bool(rows) and (indented or fields[0] in rows or _is_entry(fields, rows))
    names_its_set = word in _HAVE_SETS and len(fields) == 2 and not (indented or fields[1] in rows)
    return word if (word in _TAKE_A_VALUE or names_its_set) and not in_a_record else ""


def _admit(word: str, seen: list[str], number: int) -> None:
    """Note that a section begins, if it may come after those seen."""
    if word in _NOT_LINEAR:
        if not seen:
            raise _not_linear(word, number)
        return  # an empty one does no harm
    if word in seen:
        raise Fault(f"{word} is given twice", number)
    if word == "OBJNAME" and "COLUMNS" in seen:
        raise Fault("OBJNAME must come before COLUMNS", number)
    needed = "COLUMNS" if word in ("BOUNDS", "ENDATA") else "ROWS"
    if word != "ROWS" and word not in _TAKE_A_VALUE and needed not in seen:
        raise Fault(f"{needed} must come before {word}", number)
    seen.append(word)


def _fixed_fields(line: str, number: int) -> list[str]:
    if line[39:40] == "$" and line[47:49].strip():  # too long for a name, so a comment
        line = line[:39]
    if line[14:15] == "$" and len(line[1:3].strip()) == 1:  # a comment on a row
        line = line[:14]
    # The last number may run past its field.
    starts = _STARTS if len(line[24:].split()) > 1 else _STARTS[:4]
    fields = []
    for start, end, width in zip(starts, (*starts[1:], None), _WIDTHS, strict=False):
        if end and line[start + width : end].strip():
            raise Fault("the text lies outside the fields of fixed MPS", number)
        fields.append(line[start:end].strip())
    return list(filter(None, fields))


def _require_nothing_more(lines: list[str], end: int) -> None:
    """Some writers put the quadratic part after ENDATA."""
    for number, line in enumerate(lines[end:], end + 1):
        word = next(iter(line.split()), "").upper()
        if word in _NOT_LINEAR:
            raise _not_linear(word, number)


def _not_linear(section: str, number: int) -> Fault:
    return Fault(f"{_NOT_LINEAR[section]} parts ({section}) are not supported", number)
