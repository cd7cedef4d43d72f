"""A campaign's two kinds of work. Each depends on its arguments alone, so it can run anywhere."""

import time
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from exactlp.errors import InputError
from exactlp.problem import Problem
from exactlp_fuzz import edits
from exactlp_fuzz.findings import examine
from exactlp_fuzz.model_files import Files
from exactlp_fuzz.targets.target import Grade, Judgement
from exactlp_fuzz.trials import Bench, Observation, Plan, Trial, trials_of

# The folder for each verdict that is written up.
SHELVES = {"fault": "faults"} | {name: name for name in ("excused", "unfinished", "inconclusive")}

_CHUNK = 50  # models sent to the sandbox together
_KEPT_OUTPUT = 2000  # characters, in case the fault does not show again


class Sighting(NamedTuple):
    """A run that was not right, as first seen. `bits` is the length of the longest number."""

    number: int
    trial: int
    bits: int
    verdict: Grade
    kind: str
    detail: str
    output: str


class Batch(NamedTuple):
    """What came of the models from `start` to before `stop`.

    `runs` counts trials by verdict, and `efforts` by what their search needed.
    """

    start: int
    stop: int
    skipped: int
    runs: dict[str, int]
    sightings: list[Sighting]
    efforts: dict[str, int]


def search(plan: Plan, numbers: range, seconds: float) -> Batch:
    """Try these models, or as many as it takes for the seconds to pass."""
    deadline, stop = time.monotonic() + seconds, numbers.start
    skipped, runs, efforts, sightings = 0, Counter[str](), Counter[str](), []
    with Bench(plan.setup) as bench:
        for number, results in zip(numbers, _results(plan, bench, numbers), strict=True):
            stop, skipped = number + 1, skipped + (not results)
            for k, (trial, ((verdict, kind, detail, effort), output)) in enumerate(results):
                runs[verdict] += 1
                if effort:
                    efforts[effort] += 1
                if verdict != "right":
                    bits, output = _longest(trial.case.problem), output[-_KEPT_OUTPUT:]
                    sightings.append(Sighting(number, k, bits, verdict, kind, detail, output))
            if time.monotonic() >= deadline:
                break
    return Batch(numbers.start, stop, skipped, dict(runs), sightings, dict(efforts))


def write_up(plan: Plan, sighting: Sighting) -> tuple[Sighting, Files]:
    """The files of a finding, shrunk, and the sighting with the verdict that it has then."""
    name = f"{plan.noun} {sighting.number}"
    with Bench(plan.setup) as bench:
        trials = trials_of(plan, bench.target, sighting.number)
        if sighting.trial >= len(trials):
            raise InputError(f"the journal names a run that {name} does not have")
        trial = trials[sighting.trial]
        seen = Observation(
            Judgement(sighting.verdict, sighting.kind, sighting.detail), sighting.output
        )
        origin = f"{name} of seed {plan.seed} ({trial.case.problem.name})"
        judgement, files = examine(bench, trial, seen, origin, rename=True)
    return sighting._replace(verdict=judgement.verdict), files


def _results(plan: Plan, bench: Bench, numbers: range) -> Iterator[list[tuple[Trial, Observation]]]:
    """For each model in turn, its trials with what came of them."""
    for start in range(0, len(numbers), _CHUNK):
        made = [trials_of(plan, bench.target, number) for number in numbers[start : start + _CHUNK]]
        seen = bench.run([trial for trials in made for trial in trials])
        yield from ([(trial, next(seen)) for trial in trials] for trials in made)


def _longest(problem: Problem) -> int:
    return max(
        (value.numerator * value.denominator).bit_length() for value in edits.numbers(problem)
    )
