"""`exactlp-fuzz generate`: a test suite for any solver."""

import argparse
import json
from collections.abc import Iterator
from pathlib import Path

from exactlp.display.names import harmless
from exactlp.errors import InputError
from exactlp_fuzz.carrying import DRAWS, NUMBERS, carried
from exactlp_fuzz.cli import options
from exactlp_fuzz.cli.progress import Progress
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.folders import require_new, write_folder
from exactlp_fuzz.generators import draw, require_known
from exactlp_fuzz.generators.case import Case
from exactlp_fuzz.model_files import model_files
from exactlp_fuzz.trials import noun
from exactlp_fuzz.truth import solve

EXAMPLE = """\
exactlp-fuzz generate --count 100 --seed 1 --out suite
exactlp-fuzz generate --generator cycling --numbers rationals --out cycling"""


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--out", metavar="DIR", type=Path, required=True, help="a new or empty folder")
    add("--count", metavar="N", type=options.positive, default=100, help="models (default: 100)")
    add(
        "--numbers",
        choices=NUMBERS,
        default="doubles",
        help="the kind of every number in them (default: doubles)",
    )
    options.add_generator_options(parser)


def run(arguments: argparse.Namespace) -> int:
    require_known(arguments.generator, arguments.size, arguments.integer)
    require_new(arguments.out)
    write_folder(arguments.out, _suite(arguments))
    models = f"{arguments.count:,} {noun(arguments.integer)}s"
    print(harmless(f"{models} with their certificates: {arguments.out}"))
    return 0


def _suite(arguments: argparse.Namespace) -> Iterator[tuple[str, bytes]]:
    index = ["folder\tmade_by\trows\tcolumns\tstatus\tobjective\n"]
    with Progress() as progress:
        for number in range(arguments.count):
            progress.show(f"{number:,} {noun(arguments.integer)}s")
            case, folder = _case(arguments, number), str(number)
            problem, truth = case.problem, solve(case.problem)
            files = model_files(problem, truth)
            if case.cycle:
                files["cycle.json"] = json.dumps(case.cycle._asdict()).encode() + b"\n"
            yield from ((f"{folder}/{name}", content) for name, content in files.items())
            shape = len(problem.rows), len(problem.columns)
            answer = truth.status, "" if truth.objective is None else truth.objective
            index.append("\t".join(map(str, (folder, problem.name, *shape, *answer))) + "\n")
    yield "index.tsv", "".join(index).encode()


def _case(arguments: argparse.Namespace, number: int) -> Case:
    numbers, names, integer = arguments.numbers, arguments.generator, arguments.integer
    dice = Dice.seeded(arguments.seed, number, exact=numbers == "rationals")
    for _ in range(DRAWS):
        made = draw(dice, arguments.size, names, transform=not names, integer=integer)
        if case := carried(numbers, made):
            return case
    raise InputError(
        f"these generators give no {noun(integer)} in {numbers}; try --numbers rationals"
    )
