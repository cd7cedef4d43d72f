"""Where the nonbasic variables rest. These pass over every variable, at every solve."""

import cython
from gmpy2 import mpq

from exactlp.basis import AT_LOWER, AT_UPPER, AT_ZERO, BASIC, Basis
from exactlp.exact.form import Form

_BASIC, _LOWER, _UPPER, _ZERO = BASIC, AT_LOWER, AT_UPPER, AT_ZERO


def at_rest(form: Form, basis: Basis) -> bytes:
    """The statuses, with each nonbasic variable at a bound that it has."""
    lower: list[mpq | None] = form.lower
    status = bytearray(basis.columns + basis.rows)
    for j in range(len(status)):
        wish: cython.int = status[j]
        if wish != _BASIC and (wish != _LOWER or lower[j] is None):
            status[j] = form.resting_place(j, wish)
    return bytes(status)


def nonzero_values(form: Form, status: bytes) -> dict[int, mpq]:
    lower: list[mpq | None] = form.lower
    upper: list[mpq | None] = form.upper
    values = {}
    for j in range(len(status)):
        if status[j] != _BASIC and status[j] != _ZERO:
            value = lower[j] if status[j] == _LOWER else upper[j]
            if value:
                values[j] = value
    return values


def moved(old: Form, before: bytes, new: Form, after: bytes) -> list[int]:
    """The variables that are nonbasic after, and were not at the very same bound before."""
    old_lower: list[mpq | None] = old.lower
    old_upper: list[mpq | None] = old.upper
    lower: list[mpq | None] = new.lower
    upper: list[mpq | None] = new.upper
    return [
        j
        for j in range(len(after))
        if after[j] != _BASIC
        and (after[j] != before[j] or lower[j] is not old_lower[j] or upper[j] is not old_upper[j])
    ]


def have_one_basis(before: bytes, after: bytes) -> bool:
    for j in range(len(after)):  # noqa: SIM110  (a generator would not compile to a C loop)
        if (before[j] == _BASIC) != (after[j] == _BASIC):
            return False
    return True
