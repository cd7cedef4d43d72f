"""Words such as `north-east`, which are one name to some programs and several tokens to others.

A reading of an LP file is the set of such words that it keeps whole.
"""

import re
from collections import Counter
from collections.abc import Callable

from exactlp.formats.dialects import Dialect, dialect_of
from exactlp.formats.lp_tokens import DELIMITERS, HEADING, TOKEN, is_name
from exactlp.formats.source import LineError, Source
from exactlp.numerals import quote
from exactlp.problem import Problem

Reading = frozenset[str]

_ORDINARY: Reading = frozenset()
_COMMENT = re.compile(r"(?<!\S)\\.*+")
_SIGN_IN_A_WORD = re.compile(r"[+-](?<=\S.)")
_OPERATOR = re.compile(rf"[{DELIMITERS}\\]")
_NO_NAME = re.compile(
    r"[+-]?(?:(?:[0-9]++(?:/[0-9]++|\.[0-9]*+)?|\.[0-9]++)(?:e[+-]?[0-9]++)?|inf(?:inity)?)"
    r"|\W++|multi-objectives",
    re.IGNORECASE,
)
_LETTERS = re.compile(r"[^\W\d]\w*+")
_COMPACT = re.compile(r"[+-]?[0-9.]|.*[<>=]")  # as in `3x` and `x<=4`
_SPACED_SUM = re.compile(r"[^\s:<>=][ \t]++[+-][ \t]|(?<![^\s+-])[0-9.]++[ \t]++[^\W\d]")


def read_by_words(source: Source, read: Callable[[Source, Reading], Problem]) -> Problem:
    """The likeliest reading that succeeds, with a warning if there is another."""
    words = _Words(source, dialect_of(source.text))
    errors = []
    for reading in dict.fromkeys(words.readings()):
        attempt = source.copy()
        try:
            problem = read(attempt, reading)
        except LineError as error:
            errors.append(error)
            continue
        source.notes = attempt.notes
        words.note(reading)
        return problem
    # The reading that came furthest is the one that the file was meant for.
    raise max(reversed(errors), key=lambda error: error.reached)


class _Words:
    """`odd` holds the words that the file's writer may have meant as names, in their order."""

    def __init__(self, source: Source, dialect: Dialect) -> None:
        self.source, self.dialect = source, dialect
        self.counts: Counter[str] = Counter()
        if dialect.program or _SIGN_IN_A_WORD.search(source.text):
            for block in source.blocks():
                self.counts.update(_COMMENT.sub("", block).replace(" :", ":").split())
        unusual = [word for word in self.counts if _is_unusual(word)]
        if dialect.program:
            self.odd = [word for word in unusual if self._may_be_written(word)]
        else:
            self.odd = self._of_an_unsigned_file(unusual)

    def _may_be_written(self, word: str) -> bool:
        """Any program's label may hold a sign, as may ours."""
        allowed = self.dialect.in_names + "+-" * word.endswith(":")
        return all(sign in allowed for sign in _OPERATOR.findall(word.removesuffix(":")))

    def _of_an_unsigned_file(self, unusual: list[str]) -> list[str]:
        """Only a file that otherwise keeps its tokens apart can have signs in its names."""
        if any(map(_COMPACT.match, unusual)):
            return []
        words = [word for word in unusual if _is_name_with_signs(word) and not self._splits(word)]
        if not words or _SPACED_SUM.search(_COMMENT.sub("", self.source.text)):
            return words
        return [word for word in words if "+" not in word and self.counts[word] > 1]

    def _splits(self, word: str) -> bool:
        """Whether every variable that the ordinary rules find in a word also stands alone."""
        parts = (
            part
            for token in TOKEN.findall(word)
            if not _NO_NAME.fullmatch(token)
            for part in ([token] if is_name(token) else _LETTERS.findall(token))
        )
        return not word.endswith(":") and all(part in self.counts for part in parts)

    def readings(self) -> list[Reading]:
        """The likeliest comes first. The others serve a file that is edited or unsigned."""
        sure = frozenset(word for word in self.odd if not self._splits(word))
        if self.dialect.has_signs_in_names:
            # Gurobi too reads `-x` as minus x, and a backslash as the start of a comment.
            usual = (word for word in self.odd if word[0] not in "+-" and "\\" not in word)
            return [*map(frozenset, (usual, self.odd, filter(_is_name_with_signs, sure)))]
        return [_ORDINARY, sure, sure.union(filter(str.isalnum, self.odd))]

    def note(self, reading: Reading) -> None:
        program = self.dialect.program
        words = [word for word in self.odd if not word.endswith(":")]
        if word := next((word for word in words if word not in reading), ""):
            message = f"{quote(word)} is read as {_apart(word)}, "
            message += f"but may be one name, as {program or 'Gurobi'} writes it; "
            message += "put spaces in it, or if it is a name, rename it or use an MPS file"
            self.source.note(self._line(word), "split word", message)
        whole = [word for word in words if word in reading and _apart(word) != quote(word)]
        if whole:
            word = next(filter(self._splits, whole), whole[0])  # the likeliest to be a slip
            message = f"{quote(word)} is read as one name, as {program or 'Gurobi'} writes it; "
            message += f"other programs may see {_apart(word)}"
            self.source.note(self._line(word), "whole word", message)

    def _line(self, word: str) -> int:
        lines = self.source.lines()
        return next((n for n, line in lines if word in _COMMENT.sub("", line).split()), 1)


def _is_unusual(word: str) -> bool:
    """Whether a word is neither a plain name or label, nor a number, an operator or a heading."""
    if word.endswith(":"):
        return word.isprintable() and any(sign in word[:-1] for sign in ":<>=\\")
    plain = word.isidentifier() or _NO_NAME.fullmatch(word) or is_name(word)
    return not plain and word.isprintable() and not HEADING.fullmatch(word)


def _is_name_with_signs(word: str) -> bool:
    return word[0] not in "+-" and is_name(word.replace("-", "_").replace("+", "_"))


def _apart(word: str) -> str:
    """A word as the ordinary rules read it."""
    return quote(" ".join(TOKEN.findall(word.partition("\\")[0])))
