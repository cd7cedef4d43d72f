"""The RHS, RANGES and BOUNDS sections of an MPS file."""

from exactlp.errors import InputError
from exactlp.formats.mps_records import Records
from exactlp.formats.rules import INF, ONE, ZERO, Draft, Numbers, Side, finite_or_none
from exactlp.numerals import quote
from exactlp.problem import Row

_WITH_VALUE = {"UP", "LO", "FX", "LI", "UI"}
_WITHOUT_VALUE = {"FR", "MI", "PL", "BV"}
_BOUND = "a bound type, a set, a column and a number"


class FirstSet:
    """Picks out the records of a section's first set. A record with no name stays in the last."""

    def __init__(self, records: Records) -> None:
        self.records = records
        self.first: str | None = None
        self.inside = True

    def holds(self, name: str) -> bool:
        if self.first is None:
            self.first = name
        elif name and name != self.first:
            self.inside = False
            section = self.records.heading
            message = f"only the first {section} set counts; {quote(name)} is ignored"
            self.records.source.note(self.records.number, f"{section} sets", message)
        elif name:
            self.inside = True
        elif self.first:
            message = "a record with no set name is read as part of the set above it, as GLPK does"
            self.records.source.note(self.records.number, "no set", message)
        return self.inside


def read_row_values(records: Records) -> dict[str, tuple[str, int]]:
    """The numeral and the line that an RHS or a RANGES section gives to each row."""
    values: dict[str, tuple[str, int]] = {}
    first_set, rows = FirstSet(records), records.rows
    for fields in records:
        if len(fields) < 2:
            raise records.malformed(fields, "pairs of a row and a number")
        if len(fields) > 5:
            records.note_third_pair()
        named = len(fields) % 2
        counts = first_set.holds(fields[0] if named else "")
        for at in range(named, len(fields), 2):
            row = fields[at]
            if row not in rows:
                if not named and fields[1] in rows:
                    raise records.malformed(fields, "a set, and then pairs of a row and a number")
                raise InputError(f"row {quote(row)} is not in the ROWS section")
            if counts:
                if row in values:
                    raise InputError(
                        f"row {quote(row)} has two {records.heading} values, "
                        f"on line {values[row][1]} and line {records.number}"
                    )
                values[row] = fields[at + 1], records.number
    return values


def make_row(name: str, kind: str, rhs: Side, width: Side | None, numbers: Numbers) -> Row:
    """The row of type L, G or E with this right-hand side, and this RANGES value if any."""
    if width is None and not isinstance(rhs, float):
        return Row(name, None if kind == "L" else rhs, None if kind == "G" else rhs)
    lower = -INF if kind == "L" else rhs
    upper = INF if kind == "G" else rhs
    if width is not None:
        if isinstance(rhs, float):
            raise InputError(f"row {quote(name)} has a range from an infinite right-hand side")
        if kind == "L" or (kind == "E" and width < 0):
            lower = -INF if isinstance(width, float) else numbers.add(rhs, -abs(width))
        else:
            upper = INF if isinstance(width, float) else numbers.add(rhs, abs(width))
    return Row(name, finite_or_none(lower, -INF, name), finite_or_none(upper, INF, name))


def read_bounds(records: Records, draft: Draft) -> None:
    first_set = FirstSet(records)
    setters = {"UP": draft.set_upper, "LO": draft.set_lower}
    for fields in records:
        if len(fields) == 4 and fields[1] == first_set.first and first_set.inside:
            kind, _, name, value = fields
            if kind in setters and name in draft.entries:  # the usual record, on a short path
                setters[kind](name, draft.side(value, records.number), records.number)
                continue
        kind = fields[0].upper()
        bound_set, name, value = _bound_fields(kind, fields, records, draft)
        if not bound_set and name == first_set.first and name not in draft.entries:
            raise records.malformed(fields, _BOUND)
        if first_set.holds(bound_set):
            if name not in draft.entries:
                draft.entries[name] = {}
                message = f"column {quote(name)} is not in the COLUMNS section; "
                message += "it becomes a column with no cost and no entries"
                draft.source.note(records.number, "new column", message)
            _set_bound(draft, kind, name, value, records.number)


def _bound_fields(
    kind: str, fields: list[str], records: Records, draft: Draft
) -> tuple[str, str, str]:
    """The set, column and value of a record, which may leave out the first and the last."""
    if kind in _WITH_VALUE:
        if len(fields) == 4:
            return fields[1], fields[2], fields[3]
        if len(fields) == 3 and (fields[1] in draft.entries or fields[2] not in draft.entries):
            return "", fields[1], fields[2]
    elif kind in _WITHOUT_VALUE:
        if len(fields) == 2:
            return "", fields[1], ""
        if len(fields) == 3 and fields[1] in draft.entries and fields[2] not in draft.entries:
            draft.numbers[fields[2]]  # refuses what is not a needless value
            return "", fields[1], ""
        if len(fields) == 4 and fields[2] not in draft.entries:
            draft.numbers[fields[3]]  # refuses a name with a space in it
        if len(fields) in (3, 4):
            return fields[1], fields[2], ""
    elif kind in ("SC", "SI"):
        raise InputError(f"a semi-continuous column (bound type {kind}) is not supported")
    elif len(fields) > 1:
        raise InputError(f"unknown bound type {quote(fields[0])}")
    raise records.malformed(fields, _BOUND)


def _set_bound(draft: Draft, kind: str, name: str, value: str, line: int) -> None:
    if kind in ("LO", "FX", "LI"):
        draft.set_lower(name, draft.side(value, line), line)
    elif kind in ("FR", "MI", "BV"):
        draft.set_lower(name, ZERO if kind == "BV" else -INF, line)
    if kind in ("UP", "FX", "UI"):
        draft.set_upper(name, draft.side(value, line), line)
    elif kind in ("FR", "PL", "BV"):
        draft.set_upper(name, ONE if kind == "BV" else INF, line)
    if kind in ("BV", "LI", "UI"):
        draft.set_integer(name)
