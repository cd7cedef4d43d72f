"""The reading rules that MPS and LP files share: numbers, infinity, bounds and integrality."""

from collections.abc import Iterator
from typing import Final

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.formats.dialects import dialect_of
from exactlp.formats.source import Source
from exactlp.numerals import parse_number, quote
from exactlp.problem import REQUIRED, Column

ZERO: Final = mpq(0)
ONE: Final = mpq(1)
INFINITY_WORDS: Final = frozenset({"inf", "infinity"})
HUGE: Final = mpq(10**20)  # the least number that a well-known solver takes for infinity
_USUAL_INFINITY: Final = 10**30
MAX_EXPANSION: Final = 1 << 29  # bits, in all, of the numbers that outgrow their text
_LONG: Final = 3000  # bits: a little less than those of 1e1000

# A finite number, or a float infinity. No other float ever occurs.
Side = mpq | float
INF: Final = float("inf")


class Numbers(dict[str, mpq]):
    """The value of each numeral, parsed on first use, so that equal numerals share one object."""

    expansion = 0
    has_zero = False

    def __missing__(self, text: str) -> mpq:
        value = parse_number(text)
        if not value:
            self.has_zero = True
        elif text[-4:].isdigit() and has_exponent(text):
            self._count(value, "the numbers with large exponents")
        self[text] = value  # only now: a reader that meets an error asks again, to place it
        return value

    def add(self, first: mpq, second: mpq) -> mpq:
        """A sum. Long ones are counted: one long number, used often, would fill the memory."""
        total = first + second
        self._count(total, "the sums of long numbers")
        return total

    def _count(self, value: mpq, what: str) -> None:
        bits = value.numerator.bit_length() + value.denominator.bit_length()
        if bits > _LONG:
            self.expansion += bits
            if self.expansion > MAX_EXPANSION:
                raise InputError(f"{what} are past the limit of 64 MiB")


def has_exponent(numeral: str) -> bool:
    return "e" in numeral or "E" in numeral or "d" in numeral or "D" in numeral


def finite_or_none(side: Side, infinite: float, name: str) -> mpq | None:
    """A side as `Problem` holds it. `infinite` is the one infinity that it may be."""
    if not isinstance(side, float):
        return side
    if side == infinite:
        return None
    what = "a lower bound of +infinity" if side > 0 else "an upper bound of -infinity"
    raise InputError(f"{quote(name)} has {what}")


class Draft:
    """The columns of a model that is being read, each known by its name.

    Errors carry no place: the reader adds it.
    """

    def __init__(self, source: Source, relax: bool, infinity: mpq | None) -> None:
        self.source = source
        self.dialect = dialect_of(source.text)
        self.relax = bool(relax)
        self.infinity = infinity
        self.numbers = Numbers()
        self.entries: dict[str, dict[int, mpq]] = {}  # a column's cost is its entry in row -1
        self.lower: dict[str, mpq | None] = {}
        self.upper: dict[str, mpq | None] = {}
        self.integers: set[str] = set()
        self._sides: dict[str, Side] = {}
        self._negative_uppers: dict[str, int] = {}

    def side(self, text: str, line: int) -> Side:
        """The value of a numeral that is a bound or a side, and so may stand for infinity."""
        side = self._sides.get(text)
        if side is None:
            side = self._sides[text] = self._new_side(text, line)
        return side

    def _new_side(self, text: str, line: int) -> Side:
        if len(text) < 19 and not text.strip("+-.0123456789"):
            return self.numbers[text]
        infinite = -INF if text.startswith("-") else INF
        if text[text.startswith(("+", "-")) :].lower() in INFINITY_WORDS:
            return infinite
        value = self.numbers[text]
        if self.infinity is not None and abs(value) >= self.infinity and has_exponent(text):
            self.source.note(
                line, "infinite", f"{quote(text)} is read as infinity (see --infinity)"
            )
            return infinite
        if self.infinity == _USUAL_INFINITY and self._is_writers_infinity(text, value):
            message = f"{quote(text)} is read as infinity, as {self.dialect.program} means it"
            self.source.note(line, "infinite", f"{message} (see --infinity)")
            return infinite
        if self.infinity is not None and abs(value) >= HUGE:
            message = f"{quote(text)} is read as finite; other solvers may take it for infinity"
            self.source.note(line, "finite", message)
        return value

    def _is_writers_infinity(self, text: str, value: mpq) -> bool:
        if self.dialect.infinity is None:
            return text.lstrip("+-") == self.dialect.infinity_word
        return abs(value) >= self.dialect.infinity and has_exponent(text)

    def set_lower(self, name: str, side: Side, line: int) -> None:
        if name in self.lower:
            self._note_repeat(name, "lower", line)
        self.lower[name] = side if type(side) is mpq else finite_or_none(side, -INF, name)

    def set_upper(self, name: str, side: Side, line: int) -> None:
        if name in self.upper:
            self._note_repeat(name, "upper", line)
            self._negative_uppers.pop(name, None)
        self.upper[name] = side if type(side) is mpq else finite_or_none(side, INF, name)
        if side < ZERO:
            self._negative_uppers[name] = line

    def _note_repeat(self, name: str, which: str, line: int) -> None:
        message = f"the {which} bound of {quote(name)} is given twice; the later one counts"
        self.source.note(line, "bounded twice", message)

    def set_integer(self, name: str) -> None:
        self.integers.add(name)

    def columns(self) -> Iterator[Column]:
        """The finished columns, in the order in which the file first names them."""
        for name, line in self._negative_uppers.items():
            if name not in self.lower:
                message = (
                    f"{quote(name)} has a negative upper bound and no lower bound; the lower bound "
                    "stays 0, though QSopt_ex would drop it, and in MPS so would CLP, CPLEX "
                    "and Gurobi"
                )
                self.source.note(line, "negative upper", message)
        lower, upper, integers = self.lower.get, self.upper.get, self.integers
        mark = self.relax or REQUIRED
        has_zero = self.numbers.has_zero
        new = tuple.__new__  # a third of the time that Column(...) takes
        for name, entries in self.entries.items():
            cost = entries.pop(-1, ZERO)
            if has_zero and not all(entries.values()):
                entries = {row: value for row, value in entries.items() if value}
            integer = name in integers and mark
            yield new(Column, (name, cost, lower(name, ZERO), upper(name), entries, integer))
