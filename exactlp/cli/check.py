"""`exactlp check`: check a certificate, against a model in any format that the solver reads."""

import argparse
from typing import cast

from exactlp.cli.arguments import loosening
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
    help = "with --model: the proof is about that model as `solve --loosen T` loosens it"
    parser.add_argument("--loosen", metavar="T", type=loosening, help=help)
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.certificate == arguments.model == "-":
        raise InputError("the certificate and --model cannot both come from standard input")
    if arguments.loosen is not None and arguments.model is None:
        raise InputError("--loosen says how to read --model, which is not given")
    model = None if arguments.model is None else read_model(arguments.model, arguments)
    try:
        text, more = read_certificate(arguments.certificate, _warn)
        if model is None or arguments.loosen is None:
            status, report = judge(text, more, cast(lp.Problem | None, model))
        else:
            from exactlp.rounded.checking import judge_loosened

            status, report = judge_loosened(text, more, model, arguments.loosen)
    except Unusable as error:
        raise InputError(str(error)) from None
    print(report)
    return status


def _warn(message: str) -> None:
    tell(f"warning: {message}")
