"""`exactlp convert`: rewrite a model in another format."""

import argparse

from exactlp.cli.arguments import check_outputs
from exactlp.cli.reading import MODEL_HELP, add_reading_options, read_model
from exactlp.formats import FORMATS, write

EXAMPLE = """\
exactlp convert model.mps.gz -o model.lp
exactlp convert model.lp -o - --to mps
exactlp convert model.lp --dual -o dual.lp --map names.json"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help=MODEL_HELP)
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        required=True,
        help="the file to write, compressed if it ends in .gz or .bz2; - is standard output",
    )
    parser.add_argument(
        "--to", choices=FORMATS, help="the format to write (default: by the suffix of FILE)"
    )
    parser.add_argument(
        "--rename", action="store_true", help="replace the names that the format cannot hold"
    )
    group = parser.add_argument_group("another problem with the same optimum")
    add = group.add_mutually_exclusive_group().add_argument
    add("--dual", action="store_true", help="write the dual")
    add("--standard-form", action="store_true", help="write equations in nonnegative variables")
    group.add_argument(
        "--map", metavar="FILE", help="write, as JSON, the way back to the model's own x and y"
    )
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.dual or arguments.standard_form or arguments.map is not None:
        from exactlp.cli.reformulate import reformulate

        return reformulate(arguments)
    check_outputs({"--output": arguments.output}, {"the model": arguments.model}, False)
    problem = read_model(arguments.model, arguments)
    if arguments.relax:
        columns = tuple(column._replace(integer=False) for column in problem.columns)
        problem = problem._replace(columns=columns)
    write(problem, arguments.output, format=arguments.to, rename=arguments.rename)
    return 0
