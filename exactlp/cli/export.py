"""`exactlp export`: rewrite a certificate for another checker, or for a reader."""

import argparse
from importlib import import_module

from exactlp.cli.terminal import tell

EXAMPLE = """\
exactlp export proof.json --to vipr -o proof.vipr
exactlp export proof.json --to coq -o proof.v
exactlp export proof.json --to html -o proof.html"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "certificate", metavar="CERTIFICATE", help="plain or compressed; - is standard input"
    )
    parser.add_argument(
        "--to",
        required=True,
        choices=("vipr", "coq", "html"),
        help="a file for viprchk, a theorem for coqc, or a page for a person",
    )
    parser.add_argument(
        "-o", "--output", metavar="FILE", required=True, help="the file; - is standard output"
    )


def run(arguments: argparse.Namespace) -> int:
    from exactlp.certificate import Certificate
    from exactlp.cli.arguments import check_outputs
    from exactlp.files import save
    from exactlp_check import Rejected

    check_outputs({"--output": arguments.output}, {"the certificate": arguments.certificate}, False)
    try:
        certificate = Certificate.read(arguments.certificate)
    except Rejected as error:
        tell(f"the certificate is invalid, so nothing was written: {error}")
        return 1
    writer = import_module(f"exactlp.export.{arguments.to}")
    save(writer.pieces(certificate.problem, certificate.proof), arguments.output)
    return 0
