"""The options that say how a model file is read, shared by every command that reads one."""

import argparse
from typing import Any

from exactlp.formats import FORMATS, read
from exactlp.problem import Problem

MODEL_HELP = "an MPS or CPLEX LP file, plain, gzip or bzip2; - is standard input"


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    """Add `--relax`, `--infinity` and `--format`."""
    group = parser.add_argument_group("reading the model")
    group.add_argument("--relax", action="store_true", help="treat integer columns as continuous")
    group.add_argument(
        "--infinity",
        metavar="VALUE|none",
        help="the size from which a bound written with an exponent is infinite (default: 1e30)",
    )
    group.add_argument(
        "--format", choices=FORMATS, help="the model's format (default: judged from the file)"
    )


def read_model(path: str, arguments: argparse.Namespace) -> Problem:
    """Read a model as the reading options say."""
    options: dict[str, Any] = {}
    if arguments.infinity is not None:
        options["infinity"] = None if arguments.infinity.lower() == "none" else arguments.infinity
    return read(path, relax=arguments.relax, format=arguments.format, **options)
