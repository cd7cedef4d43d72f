"""The core of a basis: its columns, in the rows that bind, scaled to integers row by row."""

from typing import Any

import cython
from gmpy2 import lcm, mpq, mpz

from exactlp.basis import BASIC

Integer = Any  # an int while that is the faster, and an mpz when it is long


def core_of(status: bytes, n: cython.int) -> tuple[list[int], list[int]]:
    """The basic columns, and the rows whose logicals are not basic."""
    basic: cython.int = BASIC
    size: cython.int = len(status)
    columns = [j for j in range(n) if status[j] == basic]
    return columns, [i for i in range(size - n) if status[n + i] != basic]


def integer_core(
    columns: list[dict[int, mpq]], position: dict[int, int]
) -> tuple[list[Integer], list[dict[int, Integer]]]:
    """Each row's least common denominator, and the columns with their rows multiplied by it.

    Only the rows in `position` are kept, under the numbers that it gives them.
    """
    known: dict[int, Any] = {}  # by identity: a reader shares one object among equal numbers
    scales: list[Integer] = [1] * len(position)
    core: list[dict[int, Any]] = []
    k: cython.int
    for column in columns:
        kept: dict[int, Any] = {}
        for i, entry in column.items():
            if i in position:
                if (ratio := known.get(id(entry))) is None:
                    ratio = known[id(entry)] = _short(entry.numerator), _short(entry.denominator)
                k = position[i]
                kept[k] = ratio
                if scales[k] % ratio[1]:
                    scales[k] = _short(lcm(scales[k], ratio[1]))
        core.append(kept)
    for kept in core:
        for row, (numerator, denominator) in kept.items():
            kept[row] = numerator * (scales[row] // denominator)
    return scales, core


def _short(number: mpz) -> Integer:
    return int(number) if number.bit_length() < 200 else number
