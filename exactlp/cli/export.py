"""`exactlp export`: rewrite a certificate for another checker, or for a reader."""

import argparse

from exactlp.cli.terminal import tell
from exactlp.export import FORMATS, format_of

EXAMPLE = """\
exactlp export proof.json --to text
exactlp export proof.json --to latex -o proof.tex
exactlp export proof.json --to vipr -o proof.vipr
exactlp export proof.json --to coq -o proof.v
exactlp export proof.json --to html -o proof.html"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "certificate", metavar="CERTIFICATE", help="plain or compressed; - is standard input"
    )
    parser.add_argument(
        "--to",
        choices=FORMATS,
        help="a proof for a reader, a file for viprchk, or a theorem for coqc "
        "(default: by the suffix of FILE, or text)",
    )
    parser.add_argument(
        "-o", "--output", metavar="FILE", default="-", help="the file (default: standard output)"
    )


def run(arguments: argparse.Namespace) -> int:
    from exactlp.certificate import Certificate
    from exactlp.cli.arguments import check_outputs
    from exactlp_check import Rejected

    check_outputs({"--output": arguments.output}, {"the certificate": arguments.certificate}, False)
    to = arguments.to or format_of(arguments.output)
    try:
        certificate = Certificate.read(arguments.certificate)
    except Rejected as error:
        tell(f"the certificate is invalid, so nothing was written: {error}")
        return 1
    certificate.export(arguments.output, to=to)
    return 0
