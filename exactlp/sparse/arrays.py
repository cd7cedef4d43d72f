"""Zeroed arrays for the kernels. The standard library's will do, and spare us importing numpy."""

from array import array

import cython
from cython.cimports.exactlp.sparse.arrays import Bytes, Doubles, Ints, Words

_DOUBLE = array("d", [0.0])
_INT, _WORD, _OCTET = array("i", [0]), array("Q", [0]), array("B", [0])


def doubles(size: cython.int) -> Doubles:
    return _DOUBLE * size  # type: ignore[return-value]


def doubled(values: Doubles) -> Doubles:
    """The values, and room for as many more."""
    longer, size = doubles(2 * len(values)), len(values)
    longer[:size] = values
    return longer


def ints(size: cython.int) -> Ints:
    return _INT * size  # type: ignore[return-value]


def words(size: cython.int) -> Words:
    return _WORD * size  # type: ignore[return-value]


def octets(size: cython.int) -> Bytes:
    return _OCTET * size  # type: ignore[return-value]
