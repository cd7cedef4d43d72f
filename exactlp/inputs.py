"""The exact value of any number that a caller passes from Python."""

from decimal import Decimal
from math import inf, isfinite
from numbers import Complex, Number, Rational, Real
from typing import Any, Literal

from gmpy2 import mpq

from exactlp.errors import FloatWarning, InputError, warn
from exactlp.numerals import parse_number

Floats = Literal["decimal", "binary"]

_REMEMBERED = 10_000
_EXAMINED = 1000  # a model with more long floats holds measurements, some like fractions by chance
_INFINITIES = {
    sign + word: value
    for word in ("inf", "infinity", "oo")
    for sign, value in (("", inf), ("+", inf), ("-", -inf))
}


class Inputs:
    """Reads the numbers of one model, and warns at most once. `place` starts each message."""

    def __init__(self, floats: Floats = "decimal") -> None:
        if floats not in ("decimal", "binary"):
            raise InputError(f"floats: {floats!r} is not one of decimal, binary")
        self.floats = floats
        self._known: dict[float, mpq] = {}
        self._to_examine = _EXAMINED

    def number(self, value: Any, place: str) -> mpq:
        """A finite number."""
        kind = type(value)
        if kind is int:
            return mpq(value)
        if kind is float and isfinite(value):
            return self._known.get(value) or self._double(value, place)
        number = self._extended(value, place)
        if isinstance(number, float):
            raise InputError(f"{place}: {value} is not a finite number")
        return number

    def sides(self, lower: object, upper: object, place: str) -> tuple[mpq | None, mpq | None]:
        """A lower and an upper side. `None` stands for an infinite one, going in and coming out."""
        low = -inf if lower is None else self._extended(lower, place)
        high = inf if upper is None else self._extended(upper, place)
        if isinstance(low, float) and low > 0:
            raise InputError(f"{place}: a lower side cannot be +infinity")
        if isinstance(high, float) and high < 0:
            raise InputError(f"{place}: an upper side cannot be -infinity")
        return None if isinstance(low, float) else low, None if isinstance(high, float) else high

    def _extended(self, value: Any, place: str) -> mpq | float:
        """A rational, or an infinite float."""
        if isinstance(value, float):
            return (
                self._double(float(value), place) if isfinite(value) else _text(str(value), place)
            )
        if isinstance(value, mpq):
            return value
        if isinstance(value, int):
            return mpq(int(value))
        if isinstance(value, Rational):
            terms = (value.numerator, value.denominator)  # methods, in Sage
            return mpq(*(int(term() if callable(term) else term) for term in terms))
        if isinstance(value, str | Decimal):
            return _text(str(value).strip(), place)
        if getattr(value, "is_Rational", False) is True:
            return mpq(int(value.p), int(value.q))
        if isinstance(value, Complex) and not isinstance(value, Real):
            if value.imag:
                raise InputError(f"{place}: {value} is not a real number")
            return self._extended(value.real, place)
        if is_number(value):
            return self._other_float(value, place)
        if getattr(value, "shape", None) == () and hasattr(value, "dtype"):
            inner = value.item() if value.dtype.kind != "f" else value[()]
            if type(inner) is not type(value):
                return self._extended(inner, place)
        raise InputError(f"{place}: expected a rational number, not {type(value).__name__}")

    def _double(self, value: float, place: str) -> mpq:
        text = repr(value) if self.floats == "decimal" else ""
        number = mpq(text or value)
        if len(self._known) < _REMEMBERED:
            self._known[value] = number
        if self._to_examine and len(text) > 15:
            self._warn_if_rounded(text, number, place, error=4e-16, size=1e7)
        return number

    def _other_float(self, value: Any, place: str) -> mpq | float:
        """A float of NumPy, SymPy or MPFR, whose own width decides its shortest decimal."""
        double = float(value)
        narrow = getattr(value, "itemsize", 8) < 8
        if double != double or (double == value and not (narrow and isfinite(double))):
            return self._extended(double, place)
        if self.floats == "binary":
            if hasattr(value, "as_integer_ratio"):
                return mpq(*map(int, value.as_integer_ratio()))
            sign, mantissa, exponent, _ = value._mpf_
            return mpq(-int(mantissa) if sign else int(mantissa)) * mpq(2) ** int(exponent)
        text = str(value)
        number = _text(text, place)
        if narrow and len(text) > 8 and self._to_examine and isinstance(number, mpq):
            self._warn_if_rounded(text, number, place, error=1e-7, size=100)
        return number

    def _warn_if_rounded(
        self, text: str, number: mpq, place: str, error: float, size: float
    ) -> None:
        self._to_examine -= 1
        fraction = _simple_fraction(float(text), error, size)
        if fraction is not None and fraction != number:
            self._to_examine = 0
            message = (
                f"{place}: the float {text} looks like {fraction} rounded, but is taken as "
                f"written; for the fraction, pass Fraction('{fraction}')"
            )
            warn(message, FloatWarning)


def is_number(value: object) -> bool:
    """Whether this is a number of Python, NumPy, gmpy2 or a computer algebra system."""
    return isinstance(value, Number) or getattr(value, "is_Number", False) is True


def _text(text: str, place: str) -> mpq | float:
    if text.lower() in _INFINITIES:
        return _INFINITIES[text.lower()]
    if text.lower().lstrip("+-") in ("nan", "snan"):
        raise InputError(f"{place}: NaN is not a number")
    try:
        return parse_number(text)
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _simple_fraction(value: float, error: float, size: float) -> mpq | None:
    """A convergent p/q within a relative error of the value, with p*q at most `size`."""
    target = rest = abs(value)
    p, q, last_p, last_q = 1.0, 0.0, 0.0, 1.0
    while True:
        term, rest = divmod(rest, 1.0)
        p, q, last_p, last_q = term * p + last_p, term * q + last_q, p, q
        if not p * q <= size:
            return None
        if abs(p / q - target) <= error * target:
            return mpq(int(p if value > 0 else -p), int(q))
        if not rest:
            return None
        rest = 1.0 / rest
