"""The words of a CPLEX LP file: tokens, names and section headings."""

import re
from bisect import bisect_right
from itertools import groupby

from exactlp.numerals import quote

RELATIONS = {"<": "<=", "<=": "<=", "=<": "<=", ">": ">=", ">=": ">=", "=>": ">="}
RELATIONS |= {"=": "=", "==": "="}
FLIPPED = {"<=": ">=", ">=": "<=", "=": "="}
NUMBER_START = frozenset("0123456789.")

DELIMITERS = r"\s+\-<>=:*^"
# Other programs know no D exponent, so one counts only at the end of a word: `5d+6e` has two terms.
_EXPONENT = rf"[eE][+-]?[0-9]++|[dD][+-]?[0-9]++(?![^{DELIMITERS}])"
TOKEN = re.compile(
    rf"(?:[0-9]++/[0-9]++|[0-9]++\.?[0-9]*+|\.[0-9]++)(?:{_EXPONENT})?(?:[.,][0-9.,]*+)?"
    rf"|[^{DELIMITERS}]++|<?->|[<>=]++|\S"
)
_TOKEN_OR_LABEL = re.compile(rf"(?<!\S)[^\s:<>=]++\s*+:|{TOKEN.pattern}")

HEADING = re.compile(
    r"\s*+(?:(?P<maximize>max(?:imi[sz]e|imum)?)|(?P<minimize>min(?:imi[sz]e|imum)?)"
    r"|(?P<rows>(?:subj(?:ect)?\s++to|such\s++that)(?:\s*+:)?|s\.t\.?(?:\s*+:)?|st\.?)"
    r"|(?P<lazy>lazy\s++constraints)|(?P<cuts>user\s++cuts)"
    r"|(?P<nonlinear>general\s++constraints?|gencons)|(?P<piecewise>pwlobj|^pwl(?=\s*+$))"
    r"|(?P<scenario>^scenario(?=\s++\S))"
    r"|(?P<bounds>bounds?)|(?P<generals>gen(?:erals?)?)|(?P<integers>int(?:egers?)?)"
    r"|(?P<binaries>bin(?:ary|aries)?)|(?P<semi>semi-continuous|semis?)|(?P<sos>sos)|(?P<end>end))"
    r"(?:\s*+:\s*+$|(?![^\s+\-])(?!\s*+(?:[:<>=]|free\s*+$)))",
    re.IGNORECASE | re.ASCII,
)

# What a word processor puts in place of an operator or a digit. Taken as part of a name, it would
# silently make one variable out of `x-y`.
_LOOKALIKE = re.compile(
    r"[\xad\xb1-\xb3\xb7\xb9\xbc-\xbe\xd7\xf7\u200b-\u2015\u2022\u2044\u2060\u2070-\u207f"
    r"\u2150-\u215f\u2190-\u22ff\u2795-\u2797\u2a7d\u2a7e\ufe58-\ufe66\ufeff\uff01-\uff20]"
)
_NAME = re.compile(rf"[^{DELIMITERS}\d.,;/(\[\]\\][^{DELIMITERS}\\]*+(?<![,;!])")
_FOREIGN_COMMENT = re.compile(r"\s*+(\*|#|//|%)")


class Tokens:
    """The tokens of one section. A label is one token, with its colon, as is a word in `whole`."""

    def __init__(self, first_line: int, whole: frozenset[str]) -> None:
        self.whole = whole
        self.items: list[str] = []
        self.at = 0
        self._starts = [0]  # where in `items` each line of `_lines` begins
        self._lines = [first_line]

    def add_line(self, number: int, text: str) -> None:
        self._starts.append(len(self.items))
        self._lines.append(number)
        if not self.whole:
            self.items += _split(text)
            return
        for kept, words in groupby(text.split(), self.whole.__contains__):
            run = " ".join(words)
            self.items += run.split() if kept else _split(run)

    def close(self) -> None:
        """End the tokens with an empty one, so that looking ahead needs no test."""
        self.items.append("")

    def peek(self) -> str:
        return self.items[self.at]

    def line(self, at: int) -> int:
        return self._lines[bisect_right(self._starts, min(at, max(len(self.items) - 2, 0))) - 1]

    def starts_line(self, at: int) -> bool:
        return self._starts[bisect_right(self._starts, at) - 1] == at

    def lone_number(self, at: int) -> bool:
        """Whether a number, signed or not, begins here and ends its line."""
        at += self.items[at] in ("+", "-")
        return self.is_numeral(at) and self.starts_line(at + 1)

    def is_numeral(self, at: int) -> bool:
        return self.items[at][:1] in NUMBER_START and self.items[at] not in self.whole


def _split(text: str) -> list[str]:
    return (_TOKEN_OR_LABEL if ":" in text else TOKEN).findall(text)


def without_comment(line: str, whole: frozenset[str]) -> str:
    """A backslash begins a comment, unless it is within a word in `whole`."""
    if whole and "\\" in line:
        for word in re.finditer(r"\S++", line):
            if "\\" in word[0] and word[0] not in whole:
                return line[: line.index("\\", word.start())]
        return line
    return line.partition("\\")[0]


def is_name(token: str) -> bool:
    """Whether a token can be a variable. Stray brackets betray `2 (x + y)` and its like."""
    return (
        _NAME.fullmatch(token) is not None
        and token.count("(") == token.count(")")
        and token.count("[") == token.count("]")
        and (token.isascii() or _LOOKALIKE.search(token) is None)
    )


def is_heading_with_colon(token: str) -> bool:
    return token.endswith(":") and HEADING.fullmatch(token) is not None


def foreign_comment(line: str) -> str:
    """The cause of an error on a line that is a comment in another language, if it is one."""
    found = _FOREIGN_COMMENT.match(line)
    return f"a comment in an LP file begins with a backslash, not with {found[1]}" if found else ""


def unexpected(token: str, expected: str) -> str:
    """Why `token` cannot stand where `expected` should."""
    if token in ("^", "*") or token.startswith("["):
        return f"a quadratic term (at {quote(token)}) is not supported"
    if token in ("->", "<->"):
        return "an indicator constraint (->) is not supported"
    if found := _LOOKALIKE.search(token):
        return f"{found[0]!r} is a typographic sign: write plain ASCII, such as -, <= and >="
    if not token.isprintable():
        return f"{quote(token)} has an invisible character: remove it"
    if token.startswith(",") or token.endswith(","):
        return (
            f"{quote(token)}: a comma separates nothing here, and is no decimal point; "
            "a bound, such as 'x >= 0', has one variable and a line of its own"
        )
    if token.startswith(";") or token.endswith(";"):
        return (
            f"{quote(token)}: a semicolon ends a statement in lp_solve's dialect, not in CPLEX LP"
        )
    if token.startswith("(") or token.count("(") != token.count(")"):
        return f"{quote(token)}: CPLEX LP has no parentheses; multiply them out"
    return f"expected {expected}, but found {quote(token) if token else 'the end of the section'}"
