"""The arguments of `exactlp-check`, and what it does with them."""

import argparse
import io
import re
import sys
from collections.abc import Sequence
from functools import partial

from .errors import Unusable
from .lp import Problem
from .rationals import arithmetic_for
from .source import read_certificate, read_text
from .verdict import judge

_EPILOG = """\
exit status: 0 valid, 1 invalid, 2 unusable input or arguments, 3 out of memory

example:
  exactlp-check proof.json --model model.mps"""
_LP_FILE = r"(?i)(?:\s++|\\.*+)*+(?:m(?:ax|in)(?:imi[sz]e|imum)?|problem)\b"


def run(argv: Sequence[str] | None) -> int:
    """Judge a certificate as the command line asks, and return the exit status."""
    arguments = _parser().parse_args(argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        if arguments.certificate == arguments.model == "-":
            raise Unusable("the certificate and --model cannot both come from standard input")
        text, more = read_certificate(arguments.certificate, _warn)
        model = None if arguments.model is None else _read_model(arguments, text)
        status, report = judge(text, more, model)
    except Unusable as error:
        print(f"exactlp-check: error: {error}", file=sys.stderr)
        return 2
    print(report, flush=True)
    return status


def _warn(message: str) -> None:
    print(f"exactlp-check: warning: {message}", file=sys.stderr)


def _read_model(arguments: argparse.Namespace, certificate: str) -> Problem:
    from .mps import read_mps

    text = read_text(arguments.model, _warn)
    if re.match(_LP_FILE, text):
        cause = "this is an LP file, and exactlp-check reads only MPS"
        raise Unusable(f"{arguments.model}: {cause}; run `{_solvers_command(arguments)}`")
    # One kind of numbers serves both files, since two kinds are slow to compare.
    arithmetic = arithmetic_for(max(text, certificate, key=len))
    infinity = None if arguments.infinity.lower() == "none" else arguments.infinity
    try:
        model, warnings = read_mps(
            text, arithmetic, relax=arguments.relax, infinity=infinity, format=arguments.format
        )
    except Unusable as error:
        raise Unusable(f"{arguments.model}: {error}") from None
    for warning in warnings:
        _warn(f"{arguments.model}: {warning}")
    return model


def _solvers_command(arguments: argparse.Namespace) -> str:
    """The same check, with the model read by the solver's reader."""
    from shlex import join

    options = ["--relax"] * arguments.relax
    if arguments.infinity != "1e30":
        options += ["--infinity", arguments.infinity]
    return join(["exactlp", "check", "--model", arguments.model, *options, arguments.certificate])


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="exactlp-check",
        description="Check a certificate in exact arithmetic, and say what it proves.",
        epilog=_EPILOG,
        formatter_class=partial(argparse.RawDescriptionHelpFormatter, width=80),
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("certificate", metavar="CERTIFICATE", help="plain or compressed; - is standard input")
    add("--model", metavar="MODEL.mps", help="also show that the proof is about this MPS file")
    add("--relax", action="store_true", help="treat the model's integer columns as continuous")
    add(
        "--infinity",
        metavar="VALUE|none",
        default="1e30",
        help="the size from which a bound written with an exponent is infinite (default: 1e30)",
    )
    add(
        "--format",
        choices=("mps", "free-mps", "fixed-mps"),
        default="mps",
        help="the model's layout (default: mps, which tries free and then fixed)",
    )
    return parser
