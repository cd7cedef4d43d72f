"""Fixed and free MPS: how a line falls into fields, and which layout a file has."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from exactlp.errors import InputError
from exactlp.formats.source import LineError, Source

Split = Callable[[str], list[str]]
T = TypeVar("T")

NAME_WIDTH = 8
NUMBER_WIDTH = 12
WITH_A_VALUE = {"NAME", "OBJSENSE", "OBJSENS", "OBJSEN", "OBJNAME"}

# Fixed MPS passes for free only if the spaces in a name make up for as many fields as are left
# out. Either a first name has a space, or it is blank and the second may have one.
_SPACED_NAME = re.compile(
    r"\n .. (?: {0,5}+[^ \n]{1,6}+ ++\S(?<![^\n]{13})| {10,15}+[^ \n]{1,6}+ ++\S(?<![^\n]{23}))"
)


def without_card_number(line: str) -> str:
    """A line less the sequence number that a punched card has in columns 73 to 80."""
    line = line.rstrip()
    return line[:72] if 72 < len(line) <= 80 and line[61:72].isspace() else line


def split_fixed(line: str) -> list[str]:
    """The fields of a fixed MPS line that are not blank. Only a last number may overflow."""
    line = without_card_number(line)
    if not line.startswith(" ") or line.lstrip().startswith("* "):
        return line.split()
    if line[39:40] == "$" and line[47:49].strip():  # too long for a name, so a comment
        line = line[:39]
    if line[14:15] == "$" and len(line[1:3].strip()) == 1:  # a comment on a row
        line = line[:14]
    fields = [line[1:3], line[4:12], line[14:22], line[24:]]
    gaps = line[3:4] + line[12:14] + line[22:24]
    if len(fields[3].split()) > 1:
        fields[3:] = line[24:36], line[39:47], line[49:]
        gaps += line[36:39] + line[47:49]
    if gaps.strip():
        words = line.split()
        keywords = line.upper().split()
        is_heading = len(words) == 1 or keywords[0] in WITH_A_VALUE
        if is_heading or "'MARKER'" in keywords or words[0].startswith("*"):
            return words  # headings, markers and comments may stand anywhere
        raise InputError(
            "the fields do not lie in the columns of fixed MPS, which a name with a space needs"
        )
    return [text for field in fields if (text := field.strip())]


def join_fixed(kind: str, first: str, second: str = "", number: str = "") -> str:
    """A line in the columns of fixed MPS. Longer fields push the rest along, as free MPS allows."""
    return f" {kind:2} {first:8}  {second:8}  {number:>12}".rstrip() + "\n"


def read_either(source: Source, read: Callable[[Source, Split], T]) -> T:
    """Read a file as free MPS, or as fixed MPS if that fails or its names may have spaces."""
    free, fixed = source.copy(), source.copy()
    try:
        result = read(free, str.split)
    except LineError as free_error:
        try:
            result = read(fixed, split_fixed)
        except LineError as fixed_error:
            # The reading that came further is the one that the file was meant for.
            raise (
                fixed_error if fixed_error.reached > free_error.reached else free_error
            ) from None
        source.notes = fixed.notes
        return result
    source.notes = free.notes
    if spaced := _SPACED_NAME.search(source.text):
        with suppress(LineError):
            if (other := read(fixed, split_fixed)) != result:
                result, source.notes = other, fixed.notes
                message = "read as fixed MPS, with spaces in names; as free MPS it means otherwise"
                source.note(source.line_at(spaced.end()), "layout", message)
    return result
