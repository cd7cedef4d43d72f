"""Options that several subcommands share."""

import argparse

from exactlp_fuzz.carrying import NUMBERS
from exactlp_fuzz.generators import GENERATORS
from exactlp_fuzz.generators.integer import INTEGER_GENERATORS
from exactlp_fuzz.sandbox import MOST_SECONDS
from exactlp_fuzz.targets import TARGETS, find_target
from exactlp_fuzz.trials import Setup

_SECONDS, _MEGABYTES = 10.0, 2048


def positive(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 10**12):
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive whole number below 10^12")
    return int(text)


def seconds(text: str) -> float:
    value = float(text)
    if not 0 < value <= MOST_SECONDS:
        raise argparse.ArgumentTypeError(f"{text!r} is not between 0 and {MOST_SECONDS:,} seconds")
    return value


def add_solver_options(parser: argparse.ArgumentParser, *, required: bool) -> None:
    add = parser.add_argument_group("the solver").add_argument
    add(
        "--solver",
        metavar="NAME",
        required=required,
        help=f"{', '.join(TARGETS)}; a command line with {{mps}} or {{lp}}, and {{solution}} "
        "unless it prints that; or a Python function, as module:name or file.py:name",
    )
    add("--numbers", choices=NUMBERS, help="what its input carries exactly (default: by solver)")
    add("--time-limit", metavar="S", type=seconds, help=f"for one model (default: {_SECONDS:g})")
    add(
        "--memory-limit",
        metavar="MIB",
        type=positive,
        help=f"of address space (default: {_MEGABYTES})",
    )


def setup_of(arguments: argparse.Namespace, recorded: Setup | None = None) -> Setup:
    """What the options leave open is as recorded, if that is about the same solver."""
    solver = arguments.solver or (recorded.solver if recorded else "")
    if recorded is None or recorded.solver != solver:
        recorded = Setup(solver, find_target(solver).numbers, _SECONDS, _MEGABYTES)
    return Setup(
        solver,
        arguments.numbers or recorded.numbers,
        arguments.time_limit or recorded.seconds,
        arguments.memory_limit or recorded.megabytes,
    )


def add_generator_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("the models").add_argument
    add("--integer", action="store_true", help="integer programs, and not LPs")
    add("--seed", metavar="S", type=int, default=0, help="it decides the models (default: 0)")
    add(
        "--size",
        metavar="N",
        type=positive,
        default=8,
        help="about the most rows, and the most columns (default: 8)",
    )
    add(
        "--generator",
        metavar="NAME",
        action="append",
        default=[],
        choices=GENERATORS | INTEGER_GENERATORS,
        help=f"use only this one; may be repeated: {', '.join(GENERATORS)}; "
        f"with --integer: {', '.join(INTEGER_GENERATORS)}",
    )
