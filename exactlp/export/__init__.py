"""Certificates for other readers. Each format is a module that has `pieces(problem, proof)`."""

import os
from collections.abc import Iterator
from importlib import import_module
from typing import TYPE_CHECKING

from exactlp.errors import InputError

if TYPE_CHECKING:
    from exactlp.problem import Problem
    from exactlp.proof import Proof

_BY_SUFFIX = {".txt": "text", ".tex": "latex", ".html": "html", ".vipr": "vipr", ".v": "coq"}
FORMATS = tuple(_BY_SUFFIX.values())


def format_of(path: str | os.PathLike[str]) -> str:
    """The format that a file's name asks for. Standard output gets text."""
    from exactlp.files import suffix_of

    if os.fspath(path) == "-":
        return "text"
    if (suffix := suffix_of(path)) not in _BY_SUFFIX:
        raise InputError(
            f"{os.fspath(path)}: the name does not tell the format; end it in "
            f"{', '.join(_BY_SUFFIX)}, or give --to (in Python, to=)"
        )
    return _BY_SUFFIX[suffix]


def exported(problem: "Problem", proof: "Proof", to: str) -> Iterator[str]:
    from exactlp.arguments import require_choice

    require_choice("to", to, FORMATS)
    pieces: Iterator[str] = import_module(f"exactlp.export.{to}").pieces(problem, proof)
    return pieces
