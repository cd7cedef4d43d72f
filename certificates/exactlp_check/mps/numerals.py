"""Numbers as MPS files write them, read exactly."""

import re

from ..errors import Unusable
from ..lp import Number
from ..rationals import Arithmetic
from ..wording import quote
from .records import Fault

MAX_EXPONENT = 100_000
MAX_EXPONENTS_IN_ALL = 200_000_000

_DECIMAL = re.compile(r"([+-]?)(?=\.?[0-9])([0-9]*+)(?:\.([0-9]*+))?(?:[eEdD]([+-]?)([0-9]++))?")
_FRACTION = re.compile(r"([+-]?[0-9]++)/([0-9]++)")
_EXPONENT_LETTERS = frozenset("eEdD")


class Numerals(dict[str, Number]):
    """Maps the text of a finite number to its value."""

    def __init__(self, arithmetic: Arithmetic, infinity: str | None, program: str = "") -> None:
        self.arithmetic = arithmetic
        self.expanded = 0
        self.powers: dict[int, Number] = {}
        try:
            self.threshold = None if infinity is None else self[infinity]
        except Fault as fault:
            raise Unusable(f"--infinity: {fault}") from None
        if self.threshold is not None and self.threshold <= 0:
            raise Unusable("--infinity must be positive, or none")
        usual = self.threshold == 10**30  # any other is the user's choice, and overrules a program
        self.pyomo = usual and program == "Pyomo"
        if usual and program in ("CPLEX", "Xpress", "SCIP"):
            self.threshold = self["1e20"]

    def infinite_sign(self, text: str) -> int:
        """For a bound or a side: 1 or -1 if the text stands for that infinity, and 0 if not."""
        sign = -1 if text[0] == "-" else 1
        if text[text[0] in "+-" :].lower() in ("inf", "infinity"):
            return sign
        if self.pyomo and text.lstrip("+-") == "10E20":
            return sign
        if self.threshold is None or _EXPONENT_LETTERS.isdisjoint(text):
            return 0
        return sign if abs(self[text]) >= self.threshold else 0

    def add(self, side: Number, width: Number) -> Number:
        """A range's other side. Rows may share a long numeral, but each has its own sum."""
        total = side + width
        bits = total.numerator.bit_length() + total.denominator.bit_length()
        self._count(bits * 3 // 10, "the long sides of ranges")
        return total

    def _count(self, digits: int, what: str) -> None:
        self.expanded += digits if digits >= 1000 else 0
        if self.expanded > MAX_EXPONENTS_IN_ALL:
            raise Fault(f"{what} add up past the limit of {MAX_EXPONENTS_IN_ALL} digits")

    def _ten_to(self, power: int) -> Number:
        """Large powers are shared: plain Python takes milliseconds to make one."""
        ten, rest = self.arithmetic.from_digits("10"), power % 256
        if power - rest not in self.powers:
            self.powers[power - rest] = ten ** (power - rest)
        return self.powers[power - rest] * ten**rest

    def __missing__(self, text: str) -> Number:
        integer, ratio = self.arithmetic.integer, self.arithmetic.ratio
        whole, _, decimals = text.partition(".")
        if len(text) < 19 and text.isascii() and (whole.removeprefix("-") + decimals).isdigit():
            digits = self.arithmetic.from_digits(whole + decimals)  # the usual number, sooner
            value = ratio(digits, 10 ** len(decimals)) if decimals else digits
        elif found := _DECIMAL.fullmatch(text):
            sign, whole, decimals, exponent_sign, exponent = found.groups("")
            size = int(exponent.lstrip("0")[:10] or 0)
            if size > MAX_EXPONENT:
                raise Fault(f"the exponent of {quote(text)} is past the limit of {MAX_EXPONENT}")
            self._count(size, "large exponents")
            power = (-size if exponent_sign == "-" else size) - len(decimals)
            digits, scale = integer(sign.strip("+") + whole + decimals), self._ten_to(abs(power))
            value = digits * scale if power >= 0 else ratio(digits, scale)
        elif (found := _FRACTION.fullmatch(text)) and found[2].strip("0"):
            value = ratio(integer(found[1].lstrip("+")), integer(found[2]))
        else:
            raise Fault(f"{quote(text)} is not a finite number{_hint(text)}")
        self[text] = value
        return value


def _hint(text: str) -> str:
    if "," in text:
        return " (write a decimal point, not a comma)"
    if re.search("[\u2010-\u2015\u2212]", text):
        return " (write -, not a typographic minus)"
    return ""
