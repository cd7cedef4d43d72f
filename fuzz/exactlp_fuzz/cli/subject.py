"""What `replay` and `shrink` work on: a finding's folder, or a user's model."""

import argparse
from contextlib import suppress
from pathlib import Path

from exactlp.arguments import require_linear
from exactlp.cli.reading import add_reading_options, read_model
from exactlp.cli.terminal import tell
from exactlp.errors import InputError
from exactlp.formats import read
from exactlp.problem import Problem
from exactlp_fuzz.cli import options
from exactlp_fuzz.edits import mapped
from exactlp_fuzz.findings import RECORD, read_record
from exactlp_fuzz.generators.case import Case, renamed
from exactlp_fuzz.model_files import model_text
from exactlp_fuzz.targets import TARGETS, find_target
from exactlp_fuzz.targets.target import Target
from exactlp_fuzz.trials import Setup, Trial


def add_subject(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("path", metavar="FINDING|MODEL", help="a finding's folder, or a model file")
    options.add_solver_options(parser, required=False)
    add_reading_options(parser)


def load_subject(arguments: argparse.Namespace) -> tuple[Setup, list[Trial]]:
    """A finding has its own options. Otherwise the solver is tried with each of its settings."""
    path = Path(arguments.path)
    record = read_record(path) if path.is_dir() else None
    if record is None and not arguments.solver:
        raise InputError(f"{path}: this is not a finding's folder, so --solver is needed")
    if record is not None and not arguments.solver and record.solver not in TARGETS:
        # A folder may come from anyone, so it does not get to choose what is run.
        raise InputError(f"{path}: give --solver to run its solver, which is {record.solver!r}")
    setup = options.setup_of(arguments, record.setup if record else None)
    target = find_target(setup.solver)
    settings = target.settings
    if record is not None and record.solver == setup.solver:
        if not target.takes(record.options):
            raise InputError(f"{path / RECORD}: {setup.solver} has no such options")
        settings = (record.options,)
    if not settings:
        raise InputError(f"{path}: {setup.solver} replays only findings of its own")
    model = read(path / "model.lp") if record else read_model(arguments.path, arguments)
    require_linear(model, "the fuzzer")
    problem = target.shaped(_as_held(model, setup, target))
    if problem is None:
        raise InputError(
            f"{path}: {setup.solver} is given no LP that is empty or has crossed sides"
        )
    case = Case(_legible(problem, target))
    return setup, [Trial(case, setting) for setting in settings]


def _as_held(problem: Problem, setup: Setup, target: Target) -> Problem:
    """The LP that the solver will see, which is the one that it must be judged on."""
    problem = problem._replace(columns=tuple(c._replace(integer=False) for c in problem.columns))
    try:
        rounded = problem if setup.numbers == "rationals" else mapped(problem, target.rounded)
    except OverflowError:
        raise InputError(f"the model has a number too large for {setup.solver}'s doubles") from None
    if rounded != problem:
        tell("warning: the model's numbers are rounded to doubles, as the solver will hold them")
    return rounded


def _legible(problem: Problem, target: Target) -> Problem:
    """The LP under names that a finding's files can hold, and that the solver can read."""
    uncrossed = problem._replace(rows=tuple(row._replace(upper=None) for row in problem.rows))
    with suppress(InputError):
        model_text(problem, "lp")
        model_text(uncrossed, "mps")
        if target.takes_names(problem):
            return problem
    tell("warning: rows and columns are renamed by position, for names that not every reader takes")
    return renamed(problem)._replace(name="", objective_name="obj")
