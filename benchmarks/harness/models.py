"""The model files that a benchmark is pointed at."""

import warnings
from collections.abc import Iterator
from pathlib import Path

from exactlp.errors import ReadWarning
from exactlp.formats import read
from exactlp.problem import Problem

_SUFFIXES = tuple(kind + packing for kind in (".mps", ".lp") for packing in ("", ".gz", ".bz2"))


def models_in(paths: list[Path]) -> Iterator[Path]:
    """Each path is a model, or a folder of them."""
    for path in paths:
        if path.is_file():
            yield path.parent.resolve() / path.name
        else:
            yield from sorted(p for p in path.resolve().iterdir() if p.name.endswith(_SUFFIXES))


def name_of(model: Path) -> str:
    return model.name.removesuffix(".gz").removesuffix(".bz2").removesuffix(".mps")


def read_quietly(model: Path, *, relax: bool = False) -> Problem:
    with warnings.catch_warnings(action="ignore", category=ReadWarning):
        return read(model, relax=relax)
