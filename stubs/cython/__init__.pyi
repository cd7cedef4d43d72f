"""Cython's C types, as the Python types that they behave like."""

import builtins
from contextlib import AbstractContextManager
from typing import TypeAlias, TypeVar

int: TypeAlias = builtins.int
uchar: TypeAlias = builtins.int
uint: TypeAlias = builtins.int
longlong: TypeAlias = builtins.int
ulonglong: TypeAlias = builtins.int
bint: TypeAlias = bool
double: TypeAlias = float
void: TypeAlias = None

nogil: AbstractContextManager[None]

_T = TypeVar("_T")

def cast(kind: type[_T], value: object, /) -> _T: ...
def sizeof(kind: type, /) -> builtins.int: ...
def final(definition: _T, /) -> _T: ...
def cclass(definition: _T, /) -> _T: ...
def cfunc(definition: _T, /) -> _T: ...
