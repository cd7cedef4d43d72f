"""`exactlp solve`: read a model, prove its answer, write the files asked for, and report."""

import argparse
import os
from typing import TYPE_CHECKING

from exactlp.arguments import require_linear
from exactlp.cli.answer import json_members, stats_member
from exactlp.cli.arguments import add_jobs_option, check_outputs, loosening, seconds
from exactlp.cli.process import INTERRUPTED
from exactlp.cli.progress import watched
from exactlp.cli.reading import MODEL_HELP, add_reading_options, read_model
from exactlp.cli.report import answer_lines, time_lines
from exactlp.cli.searching import add_search_options, solved
from exactlp.cli.terminal import tell
from exactlp.errors import InputError
from exactlp.formats import read_basis, write_basis
from exactlp.monitor import Monitor
from exactlp.options import GUESSES, RULES

if TYPE_CHECKING:
    from exactlp.result import Result

EXAMPLE = """\
exactlp solve model.lp
exactlp solve model.mps.gz --certificate proof.json --time-limit 60
exactlp solve integer.lp --gap 0.01 --start earlier.sol"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help=f"{MODEL_HELP}; or a folder of them")
    add = parser.add_argument_group("output").add_argument
    add("--certificate", metavar="FILE", help="write the proof (gzip if FILE ends in .gz)")
    add("--json", action="store_true", help="print one JSON object with every digit")
    add("--all", action="store_true", help="list every nonzero value, not only the first ones")
    add("--stats", action="store_true", help="show each stage's time, and counts of the work")
    add("--write-basis", metavar="FILE", help="write an LP's final basis as an MPS basis file")
    add = parser.add_argument_group("solving").add_argument
    add(
        "--time-limit",
        metavar="S",
        type=seconds,
        help="stop after S seconds, with status 3; an integer program keeps its point and bound",
    )
    add(
        "--loosen",
        metavar="T",
        type=loosening,
        help="for data with rounding errors, solve a nearby model: each row is widened by T "
        "times its side, and by at least T; try 1e-10",
    )
    add("--basis", metavar="FILE", help="start an LP from this MPS basis file")
    add(
        "--guess",
        choices=GUESSES,
        default=GUESSES[0],
        help="guess the basis in doubles, in more bits, or not at all; highs and barrier ask "
        "HiGHS, and for an integer program highs finds a first point (default: %(default)s)",
    )
    add(
        "--rule",
        choices=RULES,
        default="dantzig",
        help="the pricing rule of exact pivots (default: %(default)s)",
    )
    add_search_options(parser)
    add_jobs_option(parser)
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> int:
    if os.path.isdir(arguments.model):
        from exactlp.cli import solve_folder

        return solve_folder.run(arguments)
    _check_paths(arguments)
    with watched(arguments.time_limit, arguments.guess) as monitor:
        result, status = _solve(arguments, monitor)
        if "-" in (arguments.certificate, arguments.write_basis):
            _write_files(result, arguments, monitor)
            return _ended(status)
        # The files come last, so that an LP that meets its limit leaves no certificate.
        with monitor.stage("write"):
            if arguments.json:
                parts = json_members(result)
            else:
                parts = list(answer_lines(result, list_all=arguments.all))
        _write_files(result, arguments, monitor)

    if arguments.json:
        if arguments.stats:
            parts.append(stats_member(monitor))
        print("{", end="")
        print(*parts, sep=", ", end="}\n")
    else:
        print("\n".join([*parts, *time_lines(monitor, detailed=arguments.stats)]))
    return _ended(status)


def _solve(arguments: argparse.Namespace, monitor: Monitor) -> "tuple[Result, int]":
    with monitor.stage("read"):
        problem = read_model(arguments.model, arguments)
        if arguments.basis is not None or arguments.write_basis is not None:
            require_linear(problem, "a basis")
        basis = None if arguments.basis is None else read_basis(arguments.basis, problem)
    return solved(problem, basis, arguments, monitor)


def _ended(status: int) -> int:
    if status:
        cause = "interrupted" if status == INTERRUPTED else "the time limit was reached"
        tell(f"{cause}; the answer is what had been proved by then")
    return status


def _write_files(result: "Result", arguments: argparse.Namespace, monitor: Monitor) -> None:
    with monitor.stage("write"):
        if arguments.write_basis is not None:
            write_basis(result.basis, result.certificate.problem, arguments.write_basis)
        if arguments.certificate is not None:
            result.certificate.write(arguments.certificate)


def _check_paths(arguments: argparse.Namespace) -> None:
    for flag, path in ("--basis", arguments.basis), ("--start", arguments.start):
        if arguments.model == path == "-":
            raise InputError(f"the model and {flag} cannot both come from standard input")
    outputs = {"--certificate": arguments.certificate, "--write-basis": arguments.write_basis}
    inputs = {"the model": arguments.model, "--start": arguments.start or "-"}
    check_outputs(outputs, inputs, arguments.json)
    if arguments.basis is not None:  # only the new basis may take its place
        check_outputs({"--certificate": arguments.certificate}, {"--basis": arguments.basis}, False)
