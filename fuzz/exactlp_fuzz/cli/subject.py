"""What `replay` and `shrink` work on: a finding's folder, or a user's model."""

import argparse
import warnings
from contextlib import suppress
from pathlib import Path

from exactlp.cli.reading import add_reading_options, read_model
from exactlp.cli.terminal import tell
from exactlp.errors import InputError, ReadWarning
from exactlp.formats import read
from exactlp.problem import Problem, has_integers
from exactlp_fuzz.cli import options
from exactlp_fuzz.edits import mapped, unlabelled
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
    recorded = (record.options,) if record and record.solver == setup.solver else ()
    if not all(map(target.takes, recorded)):
        raise InputError(f"{path / RECORD}: {setup.solver} has no such options")
    if not (recorded or target.settings):
        raise InputError(f"{path}: {setup.solver} replays only findings of its own")
    model = _model_in(path) if record else read_model(arguments.path, arguments)
    problem = target.shaped(_as_held(model, setup, target))
    if problem is None:
        raise InputError(
            f"{path}: {setup.solver} is given no model that is empty or has crossed sides"
        )
    settings = recorded or (target.integer_settings if has_integers(problem) else target.settings)
    case = Case(_legible(problem, target))
    return setup, [Trial(case, setting) for setting in settings]


def _model_in(folder: Path) -> Problem:
    """We wrote the file, so how other readers take it is of no interest."""
    with warnings.catch_warnings(action="ignore", category=ReadWarning):
        return read(folder / "model.lp")


def _as_held(problem: Problem, setup: Setup, target: Target) -> Problem:
    """The model that the solver will see, which is the one that it must be judged on."""
    problem = unlabelled(problem)
    try:
        rounded = problem if setup.numbers == "rationals" else mapped(problem, target.rounded)
    except OverflowError:
        raise InputError(f"the model has a number too large for {setup.solver}'s doubles") from None
    if rounded != problem:
        tell("warning: the model's numbers are rounded to doubles, as the solver will hold them")
    return rounded


def _legible(problem: Problem, target: Target) -> Problem:
    """The model under names that a finding's files can hold, and that the solver can read."""
    uncrossed = problem._replace(rows=tuple(row._replace(upper=None) for row in problem.rows))
    with suppress(InputError):
        model_text(problem, "lp")
        model_text(uncrossed, "mps")
        if target.takes_names(problem):
            return problem
    tell("warning: rows and columns are renamed by position, for names that not every reader takes")
    return renamed(problem)._replace(name="", objective_name="obj")
