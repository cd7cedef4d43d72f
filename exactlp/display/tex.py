"""Names and fractions in LaTeX, with no package. No name can act as markup."""

import re

from gmpy2 import mpq

_LATIN = re.compile("[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ý]")  # the letters that LaTeX's default fonts can set


def typewritten(text: str) -> str:
    spelt = (char if _LATIN.match(char) else _escaped(char) for char in text)
    return rf"\texttt{{{''.join(spelt)}}}"


def _escaped(char: str) -> str:
    """By its place in the typewriter font, or spelt out as Python would if it has none."""
    if char == " ":
        return "~"
    text = char if "!" <= char <= "~" else ascii(char)[1:-1]
    return "".join(c if c.isalnum() or c in "[]()." else rf"{{\symbol{{{ord(c)}}}}}" for c in text)


def fraction(value: mpq) -> str:
    if value.denominator == 1:
        return str(value)
    return rf"{'-' * (value < 0)}\frac{{{abs(value.numerator)}}}{{{value.denominator}}}"
