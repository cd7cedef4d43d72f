"""`exactlp check`: check a certificate, against a model in any format that the solver reads."""

import argparse
from typing import cast

from exactlp.cli.reading import MODEL_HELP, add_reading_options, read_model
from exactlp.cli.terminal import tell
from exactlp.errors import InputError
from exactlp_check import lp
from exactlp_check.errors import Unusable
from exactlp_check.source import read_certificate
from exactlp_check.verdict import judge

EXAMPLE = "exactlp check proof.json --model model.lp"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "certificate", metavar="CERTIFICATE", help="plain or compressed; - is standard input"
    )
    parser.add_argument(
        "--model", metavar="MODEL", help=f"also show that the proof is about this: {MODEL_HELP}"
    )
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.certificate == arguments.model == "-":
        raise InputError("the certificate and --model cannot both come from standard input")
    model = None if arguments.model is None else read_model(arguments.model, arguments)
    try:
        status, report = judge(
            *read_certificate(arguments.certificate, _warn), cast(lp.Problem | None, model)
        )
    except Unusable as error:
        raise InputError(str(error)) from None
    print(report)
    return status


def _warn(message: str) -> None:
    tell(f"warning: {message}")
