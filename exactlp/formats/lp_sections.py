"""How a CPLEX LP file falls into sections. No heading's word is reserved, so place decides."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import islice

from exactlp.formats.lp_tokens import HEADING, RELATIONS, Tokens, foreign_comment, without_comment
from exactlp.formats.rules import Draft
from exactlp.numerals import quote

OBJECTIVES = ("minimize", "maximize")
LISTS = ("generals", "integers", "binaries")

_SIGNS = ("+", "-")
_SIGNED_BOUND = re.compile(
    r"[+-]\s*+(?:[0-9.][^\s<>=]*+|(?i:inf(?:inity)?))\s*+(?:$|[<>=]++\s*+(?![0-9.+-]))"
)


class Sections:
    """Iterating gives each section's kind and tokens. Read one before asking for the next."""

    def __init__(self, draft: Draft, title_lines: int, whole: frozenset[str]) -> None:
        self.draft = draft
        self.source = draft.source
        self.title_lines = title_lines
        self.kind = ""
        self.whole = whole
        self.tokens = Tokens(1, whole)
        self.number = 1  # of the present line
        self.margin = 0  # how far the first heading is indented
        self.headings: dict[str, int] = {}  # as they are spelled, with their lines
        self.finished = False

    def __iter__(self) -> Iterator[tuple[str, Tokens]]:
        for number, line in islice(self.source.lines(), self.title_lines, None):
            self.number = number
            if not (line := without_comment(line, self.whole)).strip():
                continue
            if (heading := HEADING.match(line)) and self._opens_section(heading):
                if self.kind:
                    self.tokens.close()
                    yield self.kind, self.tokens
                    self.headings.setdefault(heading[0].strip(), self.number)
                else:
                    self.margin = _indent(line)
                self.kind, self.tokens = heading.lastgroup or "", Tokens(self.number, self.whole)
                line = line[heading.end() :]
            if not self.kind:
                cause = "a CPLEX LP file begins with Minimize or Maximize, and no colon"
                raise self.source.error(self.number, foreign_comment(line) or cause)
            if line:
                self.tokens.add_line(self.number, line)
        self.tokens.close()
        self.finished = True
        yield self.kind, self.tokens

    def at_margin(self, number: int) -> bool:
        return _indent(self.source.line(number)) <= self.margin

    def note_headings_that_are_variables(self) -> None:
        """Only the whole file tells which words are variables."""
        for word, number in self.headings.items():
            if word in self.draft.entries and word.lower() != "end":
                message = f"{quote(word)} is read as a heading here, though it is also a variable"
                self.source.note(number, "heading", message)

    def _opens_section(self, heading: re.Match[str]) -> bool:
        """Tell a heading from a variable or a label that is spelled like one."""
        kind, new, word = self.kind, heading.lastgroup, heading[0].strip()
        rest = heading.string[heading.end() :].strip()
        if not kind or kind == "end":
            return not kind and new in OBJECTIVES
        if self._is_writers_variable(word, heading.string):
            return False
        last = self.tokens.items[-1] if self.tokens.items else ""
        if last in _SIGNS or last in RELATIONS:
            return new == "end" and not rest
        if new == "rows" and kind in OBJECTIVES:
            return True
        if word.endswith(":"):
            if new == "bounds":
                message = f"{quote(word)} is read as a heading; other programs see a row's label"
                self.source.note(self.number, "colon", message)
            return new == "bounds"
        if new == "bounds" and kind != "bounds" and _SIGNED_BOUND.match(rest):
            self._check_bounds_heading(word, heading.string)
            return True
        if new == "rows" or new in OBJECTIVES or rest.startswith(_SIGNS):
            if kind == "rows" and (new == "rows" or word not in self.draft.entries):
                self._note_variable(word)
            return False
        if kind in LISTS and word in self.draft.entries:
            if self._is_heading_in_list(word, heading.string):
                return True
            if not heading.string[0].isspace():
                cause = f"{quote(word)} is a variable and a heading: indent it if a variable"
                raise self.source.error(self.number, cause)
            self._note_variable(word)
            return False
        return True

    def _is_writers_variable(self, word: str, line: str) -> bool:
        """Whether the habits of the program that wrote the file show the word to be no heading."""
        dialect, first = self.draft.dialect, line.split(None, 1)[0]
        if first in self.whole:
            return True
        if dialect.indents and _indent(line) > self.margin:
            opens_objective = self.kind in OBJECTIVES and not self.tokens.items
            return opens_objective or word in self.draft.entries
        if dialect.headings and self.kind in LISTS and word in self.draft.entries:
            return word not in dialect.headings or (word == "End" and self.number < self._last_line)
        return False

    def _is_heading_in_list(self, word: str, line: str) -> bool:
        """Whether a word that is also a variable can only be a heading here."""
        closes_file = word.lower() == "end" and self.number == self._last_line
        return _indent(line) <= self.margin and (self.draft.dialect.indents or closes_file)

    @cached_property
    def _last_line(self) -> int:
        return max(n for n, line in self.source.lines() if line.partition("\\")[0].strip())

    def _check_bounds_heading(self, word: str, line: str) -> None:
        """Indented, `bound - 1 <= x` looks more like a constraint than a heading and a bound."""
        if _indent(line) <= self.margin:
            return
        if word in self.draft.entries or word in self.tokens.items:
            cause = f"{quote(word)} is a variable and a heading: "
            cause += "give a constraint a label, and a heading a line of its own"
            raise self.source.error(self.number, cause)
        message = f"{quote(word)} is read as a heading, not a variable"
        self.source.note(self.number, "heading", message)

    def _note_variable(self, word: str) -> None:
        message = f"{quote(word)} is read as a variable, not a heading"
        self.source.note(self.number, "keyword", message)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
