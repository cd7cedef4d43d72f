"""The `exactlp` command.

Each subcommand is the module of its name, with `EXAMPLE` (command lines for its help),
`configure(parser)` and `run(arguments) -> int`. Only the one asked for is imported. This file
imports next to nothing until `main` runs, so that Ctrl-C during start-up is caught too.
"""

import sys
from importlib import import_module

from exactlp import __version__

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

COMMANDS = {
    "solve": "solve a model exactly and check the proof",
    "check": "check a certificate",
    "validate": "judge another solver's answer, and prove the truth",
    "iis": "find the rows and bounds that make a model infeasible",
    "ranges": "show prices, and the ranges over which the optimal basis holds",
    "trace": "show the simplex method on a small model, pivot by pivot",
    "convert": "rewrite a model in another format, losing nothing",
    "export": "rewrite a certificate for a reader or another checker",
}
EXAMPLE = """\
exactlp solve model.mps --certificate proof.json
exactlp check proof.json --model model.mps"""


def main(argv: "Sequence[str] | None" = None) -> int:
    """Run one command line and return its exit status."""
    if "-AMPL" in (sys.argv if argv is None else argv):  # as Pyomo calls a solver that it lacks
        print("exactlp: in Pyomo, first import exactlp.adapters.pyomo", file=sys.stderr)
        return 2
    purpose = "solve linear and integer programs exactly, with checked proofs"
    try:
        from exactlp.cli.process import guarded_against_gmp

        return guarded_against_gmp(lambda: dispatch("exactlp", purpose, EXAMPLE, COMMANDS, argv))
    except KeyboardInterrupt:
        print("exactlp: interrupted; nothing is claimed", file=sys.stderr)
        return 130


def dispatch(
    program: str,
    purpose: str,
    example: str,
    summaries: dict[str, str],
    argv: "Sequence[str] | None",
) -> int:
    """Run a subcommand from the `cli` folder of the program's package."""
    from exactlp.cli.help import Help, parser_for

    words = list(sys.argv[1:] if argv is None else argv)
    parser = parser_for(program, purpose, example)
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", dest="command")
    for name, summary in summaries.items():
        commands.add_parser(name, help=summary, formatter_class=Help)

    if words and words[0] in summaries:
        name = words[0]
        command = import_module(f"{program.replace('-', '_')}.cli.{name}")
        parser = parser_for(f"{program} {name}", summaries[name], command.EXAMPLE)
        command.configure(parser)
        return int(command.run(parser.parse_args(words[1:])))
    if not parser.parse_args(words).version:
        parser.print_help(sys.stderr)
        return 2
    print(program, __version__)
    return 0
