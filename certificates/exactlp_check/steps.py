"""The steps of a refutation, read from their text. Section 5 of SPEC.md gives the grammar."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from .errors import Rejected
from .rationals import arithmetic_for
from .wording import quote

Pairs: TypeAlias = list[tuple[int, int]]  # each a position and an integer


class Leaf(NamedTuple):
    """The rows, with these weights, add up to a contradiction."""

    weights: Pairs


class Split(NamedTuple):
    """Either `terms >= side` or `terms <= side - 1`. Each case knows its own as row `number`."""

    number: int
    terms: Pairs
    side: int


class Lemma(NamedTuple):
    """Either `terms < side` or `terms >= side`. Each case knows its own as row `number`."""

    number: int
    terms: Pairs
    side: int


class Tighten(NamedTuple):
    """New bounds on integer columns, which all follow from one combination of rows."""

    weights: Pairs
    lower: Pairs
    upper: Pairs


class Forget(NamedTuple):
    """Rows that this case will not use again."""

    numbers: list[int]


Step: TypeAlias = Leaf | Split | Lemma | Tighten | Forget

_PAIRS = "((?: [0-9]+:-?[0-9]+)*+)"
_INEQUALITY = f" ([0-9]+){_PAIRS} >= (-?[0-9]+)"
_GRAMMAR = {
    "leaf": re.compile(f"leaf{_PAIRS}"),
    "split": re.compile(f"split{_INEQUALITY}"),
    "lemma": re.compile(f"lemma{_INEQUALITY}"),
    "tighten": re.compile(f"tighten{_PAIRS} lower{_PAIRS} upper{_PAIRS}"),
    "forget": re.compile("forget((?: [0-9]+)*+)"),
}
_LINE = re.compile(r'[ \t\r]*"([^"\\]*+)"(,?)[ \t\r]*')
_SPACE = re.compile(r"[ \t\r]+")


def parse_step(text: str) -> Step:
    """Rule F10."""
    word = text.partition(" ")[0]
    found = _GRAMMAR[word].fullmatch(text) if word in _GRAMMAR else None
    if found is None:
        raise Rejected("F10", f"{quote(text)} is not a step, with integers for all its numbers")
    if word == "leaf":
        return Leaf(_pairs(found[1]))
    if word == "tighten":
        return Tighten(*map(_pairs, found.groups()))
    if word == "forget":
        return Forget(_integers(found[1]))
    number, side = _integers(f"{found[1]} {found[3]}")
    return (Split if word == "split" else Lemma)(number, _pairs(found[2]), side)


def _pairs(text: str) -> Pairs:
    integers = iter(_integers(text.replace(":", " ")))
    return list(zip(integers, integers, strict=True))


def _integers(text: str) -> list[int]:
    words = text.split()
    try:
        return list(map(int, words))
    except ValueError:  # Python refuses to convert a long one
        integer = arithmetic_for(text).integer
        return [int(integer(word)) for word in words]


def unquoted(lines: Iterable[str]) -> Iterator[str]:
    """Rule F9: the text of each step, from the lines that follow `"steps": [`."""
    lines = iter(lines)
    for line in lines:
        found = _LINE.fullmatch(line)
        if found is None:
            raise _misplaced("one step in quotes, without escapes", line)
        yield found[1]
        if not found[2]:
            break
    ending = ""
    for line in lines:
        ending += _SPACE.sub("", line)
        if not "]}".startswith(ending):
            raise _misplaced('the file to end in "]" and "}" after a step with no comma', line)
    if ending != "]}":
        raise Rejected("F9", 'the file is cut short: it must end with a step, "]" and "}"')


def _misplaced(expected: str, line: str) -> Rejected:
    return Rejected("F9", f"expected {expected}, but found the line {quote(line.strip())}")
