"""Trials: a model and options, run in the sandbox and judged."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple, Self

from exactlp.errors import InputError
from exactlp_fuzz.carrying import DRAWS, carried
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.generators import draw
from exactlp_fuzz.generators.case import Case
from exactlp_fuzz.sandbox import Sandbox
from exactlp_fuzz.scratch import require_room
from exactlp_fuzz.targets import find_target
from exactlp_fuzz.targets.target import Judgement, Options, Target


class Setup(NamedTuple):
    """A solver as its user names it, the numbers that it is given, and its limits for one model."""

    solver: str
    numbers: str
    seconds: float
    megabytes: int


class Plan(NamedTuple):
    """All that decides a campaign's findings. Model number `index` depends on nothing else."""

    setup: Setup
    seed: int
    size: int
    generators: tuple[str, ...]
    integer: bool = False

    @property
    def noun(self) -> str:
        return noun(self.integer)


class Trial(NamedTuple):
    case: Case
    options: Options


class Observation(NamedTuple):
    """What came of a trial, and what the solver printed."""

    judgement: Judgement
    output: str


def noun(integer: bool) -> str:
    return "integer program" if integer else "LP"


def trials_of(plan: Plan, target: Target, index: int) -> list[Trial]:
    """The trials of one model; none if the generators give nothing that the target takes."""
    numbers = plan.setup.numbers
    dice = Dice.seeded(plan.seed, index, exact=numbers == "rationals")
    size = target.size(dice, plan.size)
    dice.exact &= size == plan.size  # long numbers would make a large model look hung
    for _ in range(DRAWS):
        case = draw(dice, size, plan.generators, integer=plan.integer)
        problem = target.shaped(case.problem)
        if problem and (
            fit := carried(numbers, case if problem is case.problem else Case(problem))
        ):
            return [Trial(fit, options) for options in target.options(dice, fit.problem)]
    return []


class Bench:
    """Runs and judges trials of one solver."""

    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self.target = find_target(setup.solver)
        self.sandbox = Sandbox(setup.solver, setup.megabytes)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.sandbox.stop()

    def require_usable(self, integer: bool) -> None:
        """Raise unless the solver takes such models, and can answer at all."""
        name = f"solver {self.setup.solver!r}"
        if integer and not self.target.takes_integers:
            raise InputError(f"{name} takes no integer programs")
        complaint = ""
        for trial in self.target.probes():
            [(_, failure, output)] = self.sandbox.run([trial], self.setup.seconds)
            if failure is None or failure.kind == "hang":  # it may only be slow
                return
            require_room()
            complaint = f"{failure.detail}\n{output}".strip()
        if complaint:
            raise InputError(f"{name} cannot be run: it fails on the plainest LPs. {complaint}")

    def run(self, trials: Sequence[Trial], seconds: float | None = None) -> Iterator[Observation]:
        sent = [(case.problem, options) for case, options in trials]
        outcomes = self.sandbox.run(sent, seconds or self.setup.seconds)
        for (case, options), (answer, failure, output) in zip(trials, outcomes, strict=True):
            if failure is None:
                judgement = self.target.judge(case, answer)
            else:
                judgement = self.target.judge_failure(case.problem, failure)
            if judgement.verdict != "right":
                require_room()
                words = re.findall(r"\w+", f"{judgement.kind} {self.target.label(options)}", re.A)
                judgement = judgement._replace(kind="-".join(words)[:150])
            yield Observation(judgement, output)

    def run_one(self, trial: Trial, seconds: float | None = None) -> Observation:
        [seen] = self.run([trial], seconds)
        return seen
