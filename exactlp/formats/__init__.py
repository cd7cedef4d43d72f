"""Model and basis files. Each reader and writer is imported when it is first needed."""

import os
from typing import TYPE_CHECKING

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.formats.detect import detect
from exactlp.formats.rules import Draft
from exactlp.formats.source import Source, load
from exactlp.formats.twins import check_twins
from exactlp.numerals import parse_number
from exactlp.problem import Problem

if TYPE_CHECKING:
    from fractions import Fraction

    from exactlp.arguments import Modelled
    from exactlp.basis import Basis

__all__ = ["read", "read_basis", "write", "write_basis"]

FORMATS = ("mps", "fixed-mps", "free-mps", "lp")


def read(
    path: str | os.PathLike[str],
    *,
    relax: bool = False,
    infinity: "float | str | Fraction | mpq | None" = 10**30,
    format: str | None = None,
) -> Problem:
    """Read an MPS or CPLEX LP file, plain or compressed, or standard input for `-`.

    With `relax`, integer columns are taken as continuous. A bound or side that is written with an
    exponent is infinite if it is at least `infinity` in size; with None, only `inf` is. The default
    gives way to that of the program that wrote the file, where the file names it.
    `format` is `mps`, `fixed-mps`, `free-mps` or `lp`; by default the content decides.

    Raises InputError for a file that cannot be used, and issues a ReadWarning where other
    programs would read it otherwise.
    """
    _check_format(format)
    threshold = _threshold(infinity)
    source = load(path)
    problem = _parse(source, format or detect(source), relax, threshold)
    check_twins(problem, source)
    source.warn()
    return problem


def write(
    problem: "Problem | Modelled",
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    rename: bool = False,
) -> None:
    """Write a file that `read` turns back into the same problem, or raise InputError.

    `format` is as for `read`; by default the suffix decides, as it does for compression. `rename`
    replaces the names that the format cannot hold, which are otherwise refused.
    """
    from exactlp.arguments import in_rationals
    from exactlp.formats.writing import write_model

    _check_format(format)
    write_model(in_rationals(problem), os.fspath(path), format, rename)


def read_basis(path: str | os.PathLike[str], problem: Problem) -> "Basis":
    """Read a basis of `problem` from an MPS basis file."""
    from exactlp.formats.basis_file import parse_basis

    source = load(path)
    basis = parse_basis(source, problem)
    source.warn()
    return basis


def write_basis(basis: "Basis", problem: Problem, path: str | os.PathLike[str]) -> None:
    """Write a basis of `problem` as an MPS basis file."""
    from exactlp.formats.basis_file import basis_lines
    from exactlp.formats.writing import write_lines

    write_lines(basis_lines(basis, problem), os.fspath(path))


def _check_format(format: str | None) -> None:
    if format is not None and format not in FORMATS:
        raise InputError(f"unknown format {format!r}: choose from {', '.join(FORMATS)}")


def _threshold(infinity: "float | str | Fraction | mpq | None") -> mpq | None:
    if infinity is None or infinity == float("inf"):
        return None
    try:
        written = isinstance(infinity, str | float)  # a float means its shortest decimal
        threshold = parse_number(str(infinity)) if written else mpq(infinity)
    except InputError as error:
        raise InputError(f"the threshold for infinity: {error}") from None
    if threshold <= 0:
        raise InputError("the threshold for infinity must be positive")
    return threshold


def _parse(source: Source, format: str, relax: bool, infinity: mpq | None) -> Problem:
    if format == "lp":
        from exactlp.formats.lp_reader import LpReader
        from exactlp.formats.lp_words import read_by_words

        return read_by_words(
            source, lambda source, whole: LpReader(Draft(source, relax, infinity), whole).read()
        )

    from exactlp.formats.mps_layout import Split, read_either, split_fixed
    from exactlp.formats.mps_reader import MpsReader

    def attempt(source: Source, split: Split) -> Problem:
        return MpsReader(Draft(source, relax, infinity), split).read()

    if format == "mps":
        return read_either(source, attempt)
    return attempt(source, split_fixed if format == "fixed-mps" else str.split)
