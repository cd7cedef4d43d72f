"""Checks on the arguments of a command that may run long."""

import argparse
import os
from typing import TYPE_CHECKING

from exactlp.errors import InputError
from exactlp.files import require_writable

if TYPE_CHECKING:
    from gmpy2 import mpq


def check_outputs(outputs: dict[str, str | None], inputs: dict[str, str], json: bool) -> None:
    """Refuse now what would fail, or destroy a file, only after a long solve."""
    taken = {"-": "--json"} if json else {}
    taken |= {os.path.realpath(path): what for what, path in inputs.items() if path != "-"}
    for flag, path in outputs.items():
        if path is not None:
            place = path if path == "-" else os.path.realpath(path)
            if place in taken:
                shown = "standard output" if path == "-" else path
                raise InputError(f"{flag} and {taken[place]} cannot share {shown}")
            taken[place] = flag
            require_writable(path)


def seconds(text: str) -> float:
    try:
        if float(text) >= 0:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"expected a number of seconds, 0 or more, not {text!r}")


def loosening(text: str) -> "mpq | None":
    from exactlp.arguments import as_loosening

    try:
        return as_loosening(text)
    except InputError:
        cause = f"expected a small number such as 1e-10, below 1, not {text!r}"
        raise argparse.ArgumentTypeError(cause) from None


def add_jobs_option(parser: argparse.ArgumentParser) -> None:
    help = "for a folder, work on N files at once (default: 1)"
    parser.add_argument("--jobs", metavar="N", type=_count, default=1, help=help)


def _count(text: str) -> int:
    if text.isascii() and text.isdigit() and 0 < int(text[:9]) <= 1024:
        return int(text)
    raise argparse.ArgumentTypeError(f"expected a number from 1 to 1024, not {text!r}")
