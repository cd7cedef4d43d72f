"""`exactlp-fuzz run`: a campaign."""

import argparse
import sys
from math import inf
from pathlib import Path

from exactlp.cli.process import INTERRUPTED
from exactlp.cli.terminal import tell
from exactlp.display.names import harmless
from exactlp.errors import InputError
from exactlp_fuzz.campaign import as_shrunk, explore, write_findings
from exactlp_fuzz.campaign.journal import Journal
from exactlp_fuzz.campaign.spread import workers
from exactlp_fuzz.campaign.summary import summary, tally
from exactlp_fuzz.cli import options
from exactlp_fuzz.cli.progress import Progress
from exactlp_fuzz.generators import require_known
from exactlp_fuzz.trials import Bench, Plan

EXAMPLE = """\
exactlp-fuzz run --solver clp --count 2000 --seed 1 --out campaign
exactlp-fuzz run --integer --solver cbc --count 2000 --out integer
exactlp-fuzz run --solver 'mysolver {mps} -o {solution}' --time 600 --out mine"""

_COUNT = 1000


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--out",
        metavar="DIR",
        type=Path,
        required=True,
        help="for the findings; a campaign there is resumed",
    )
    add("--count", metavar="N", type=options.positive, help=f"models in all (default: {_COUNT})")
    add("--time", metavar="S", type=options.seconds, help="search for so long, and then shrink")
    add(
        "--per-kind",
        metavar="N",
        type=options.positive,
        default=5,
        help="how many findings of each kind to shrink and write up (default: 5)",
    )
    add = parser.add_mutually_exclusive_group().add_argument
    add(
        "--jobs", metavar="N", type=options.positive, default=1, help="local processes (default: 1)"
    )
    add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster instead")
    options.add_solver_options(parser, required=True)
    options.add_generator_options(parser)


def run(arguments: argparse.Namespace) -> int:
    setup, generators = options.setup_of(arguments), tuple(arguments.generator)
    plan = Plan(setup, arguments.seed, arguments.size, generators, arguments.integer)
    require_known(generators, plan.size, plan.integer)
    count = arguments.count or (sys.maxsize if arguments.time else _COUNT)
    with Bench(setup) as bench:
        bench.require_usable(plan.integer)
        version = bench.sandbox.version
    try:
        with (
            workers(arguments.jobs, arguments.scheduler) as pool,
            Journal(arguments.out, plan, version) as journal,
            Progress() as progress,
        ):
            for _ in explore(plan, journal, pool, count, arguments.time or inf):
                progress.show(tally(journal))
            for left in write_findings(plan, journal, pool, arguments.per_kind):
                progress.show(f"{left:,} findings to shrink")
    except KeyboardInterrupt:
        tell("interrupted; the same command resumes the campaign")
        return INTERRUPTED
    print(*map(harmless, summary(journal, version)), sep="\n")
    if not journal.tried:
        raise InputError(
            f"these generators gave no {plan.noun} in {setup.numbers}, so nothing was tried"
        )
    return int(any(as_shrunk(journal, seen).verdict == "fault" for seen in journal.sightings))
