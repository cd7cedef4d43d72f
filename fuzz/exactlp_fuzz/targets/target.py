"""What a campaign needs of the thing that it tests."""

import json
import os
import shlex
import signal
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal, NamedTuple

from gmpy2 import mpq

from exactlp.errors import TimeLimitError
from exactlp.problem import Problem, has_integers
from exactlp.result import Result
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.generators.case import Case
from exactlp_fuzz.truth import solve

Options = dict[str, Any]  # as JSON holds them
# A run is unfinished if it reached a limit where integers lack bounds, so that no end is promised.
Grade = Literal["right", "inconclusive", "unfinished", "excused", "fault"]

SECONDS_FOR_TRUTH = 20
FINDING = '"$OLDPWD"'


class Judgement(NamedTuple):
    """Judgements of one `kind` are taken for the same fault. It is fit to name a folder.

    `effort` is what the search of an integer program needed, where the solver tells.
    """

    verdict: Grade
    kind: str = ""
    detail: str = ""
    effort: str = ""

    @property
    def is_finding(self) -> bool:
        return self.verdict in ("excused", "fault")

    def shows(self, other: "Judgement") -> bool:
        """Whether this is that finding again, with no more excuse than it had."""
        return self.kind == other.kind and self.verdict in ("fault", other.verdict)


class FailureError(Exception):
    """The solver gave no answer, for the reason in the judgement."""

    def __init__(self, judgement: Judgement) -> None:
        self.judgement = judgement


def ended(status: int) -> Judgement:
    """The fault of a process that ended with this status instead of answering."""
    if status >= 0:
        return Judgement("fault", f"crash-exit-{status}", f"It exited with status {status}.")
    name = next((each.name for each in signal.Signals if each == -status), f"signal-{-status}")
    return Judgement("fault", f"crash-{name}", f"It was ended by {name}.")


class Direct(NamedTuple):
    """A command that runs the solver without this package, and the files it needs."""

    command: str
    files: dict[str, bytes]


def from_here(command: str) -> str:
    """A shell command for a finding's folder, which it calls `FINDING`.

    It runs where the fuzzer did, since a user's solver may depend on that in any way.
    """
    return f"(cd {shlex.quote(os.getcwd())} && {command})"


class Target(ABC):
    """Only `load` and `solve` run the solver, and only in the sandbox."""

    numbers = "doubles"
    settings: tuple[Options, ...] = ({},)
    integer_settings: tuple[Options, ...] = ({},)
    takes_integers = True
    batch = 250  # models to a process, and to a line of the journal

    @abstractmethod
    def load(self) -> str:
        """Get ready, and give the solver's version. Raises InputError if it is not there."""

    @abstractmethod
    def solve(self, problem: Problem, options: Options, scratch: Path) -> Any:
        """The answer, for `judge`. Whatever is printed on the way is kept as the output."""

    @abstractmethod
    def judge(self, case: Case, answer: Any) -> Judgement: ...

    def judge_failure(self, problem: Problem, failure: Judgement) -> Judgement:
        """What it means that the solver gave no answer."""
        return failure

    def probes(self) -> Iterator[tuple[Problem, Options]]:
        """Trials so plain that a solver which answers none of them is not set up right."""
        return iter(())

    def size(self, dice: Dice, size: int) -> int:
        """The size of the next model."""
        return size

    def shaped(self, problem: Problem) -> Problem | None:
        """The model in a form that the solver takes, or None if there is none."""
        return problem

    def rounded(self, value: mpq) -> mpq:
        """A number of a user's model as a floating-point solver is given it."""
        return mpq(float(value))

    def takes_names(self, problem: Problem) -> bool:
        """Whether the solver can be expected to read the names in a user's model."""
        return True

    def options(self, dice: Dice, problem: Problem) -> tuple[Options, ...]:
        """The ways in which to run the solver on a generated model. A search gets only one."""
        return (dice.pick(self.integer_settings),) if has_integers(problem) else self.settings

    def takes(self, options: Options) -> bool:
        """Whether options read from a file are such as `options` gives."""
        return options in self.settings + self.integer_settings

    def simpler(self, options: Options) -> Iterator[Options]:
        """Options for the shrinker to try instead."""
        return iter(())

    def label(self, options: Options) -> str:
        """What sets faults under these options apart from those under others."""
        return "-".join(f"{key}-{value}" for key, value in options.items())

    def describe(self, options: Options) -> str:
        return json.dumps(options) if options else "the defaults"

    def direct(self, problem: Problem, options: Options) -> Direct | None:
        return None

    def truth(self, problem: Problem) -> Result | None:
        if not has_integers(problem):
            return solve(problem)
        with suppress(TimeLimitError):
            return solve(problem, time_limit=SECONDS_FOR_TRUTH)
        return None
