"""The `exactlp-fuzz` command. Its subcommands are laid out as those of `exactlp` are."""

import gc
from collections.abc import Sequence

from exactlp.cli import dispatch
from exactlp.cli.process import guarded

COMMANDS = {
    "run": "try a solver on generated models, and shrink what goes wrong",
    "replay": "run and judge a finding, or a model of your own",
    "shrink": "shrink a model on which a solver fails",
    "generate": "write models with their certificates, as a test suite for any solver",
}
EXAMPLE = """\
exactlp-fuzz run --solver clp --count 2000 --seed 1 --out campaign
exactlp-fuzz shrink model.mps --solver highs --out finding"""


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command line and return its exit status."""

    def command() -> int:
        gc.enable()  # a campaign runs for long enough to leave cycles behind
        return dispatch(
            "exactlp-fuzz", "find and shrink faults in LP and MIP solvers", EXAMPLE, COMMANDS, argv
        )

    return guarded(command)
