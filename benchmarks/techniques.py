"""What each technique of the integer search is worth: the time with it off, against all on.

example:
  python benchmarks/techniques.py data/integer --limit 10 --only-solved --jobs 2
"""

import argparse
import json
import sys
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import geometric_mean, median
from tempfile import TemporaryDirectory
from typing import NamedTuple

from exactlp.integer.techniques import Techniques
from harness.arguments import existing, parser_for, some_of
from harness.markdown import table
from harness.measure import compile_sources, measure, name_of_run
from harness.models import models_in, name_of

NOTHING = "nothing"
SWITCHES = [name for name, default in Techniques()._asdict().items() if default is True]

_SHIFT = 1.0  # seconds, so that the shortest runs do not decide the mean
_NOTABLE = 1.5  # a factor on one program that is worth naming
_SCRIPT = Path(__file__).resolve().parent / "harness" / "integer" / "without.py"


class Trial(NamedTuple):
    """One process. Without an `answer` it is charged the limit; a `failure` is its last words."""

    name: str
    off: str
    seconds: float
    answer: str | None
    nodes: int | None
    failure: str | None
    run: str


def main() -> int:
    """The exit status is 1 if a run failed, or if two answers to one program differ."""
    arguments = _arguments()
    raw = arguments.out / "results.jsonl"
    arguments.out.mkdir(parents=True, exist_ok=True)
    for trial in _trials(arguments):
        with raw.open("a") as file:
            print(json.dumps(trial._asdict()), file=file)
        print(f"{trial.name:24} {trial.off:24} {trial.seconds:7.2f} s", file=sys.stderr)
    if not raw.exists():
        sys.exit(f"no program was run, and there is no {raw} to report on")
    every = (Trial(**json.loads(line)) for line in raw.read_text().splitlines())
    trials = list({(trial.name, trial.off): trial for trial in every}.values())
    troubles = list(faults(trials))
    print(*report(trials), *troubles, sep="\n")
    return int(bool(troubles))


def report(trials: list[Trial]) -> Iterator[str]:
    all_on = {trial.name: _steadied(trial, trials) for trial in trials if trial.off == NOTHING}
    yield from (f"- {run}" for run in sorted({trial.run for trial in trials}))
    yield ""
    yield f"Means are geometric, of whole processes, shifted by {_SHIFT:g} s. A run that did not"
    yield "finish counts as the limit. Each ratio compares the same programs."
    yield ""
    rows = []
    for off in dict.fromkeys(trial.off for trial in trials):
        without = [trial for trial in trials if trial.off == off and trial.name in all_on]
        without = list(all_on.values()) if off == NOTHING else without
        mean, usual = shifted_mean(without), shifted_mean(all_on[t.name] for t in without)
        solved = f"{sum(trial.answer is not None for trial in without)} of {len(without)}"
        factors = {t.name: t.seconds / all_on[t.name].seconds for t in without}
        figures = solved, f"{mean:.2f}", f"{mean / usual:.2f}"
        more = round(sum(t.seconds - all_on[t.name].seconds for t in without))
        rows.append([off.replace("_", " "), *figures, *_extremes(factors), str(more)])
    header = ["switched off", "solved", "mean s", "ratio", "slowed most", "sped up most"]
    yield from table([*header, "s more, in all"], rows)


def faults(trials: list[Trial]) -> Iterator[str]:
    first: dict[str, str] = {}
    for name, off, _, answer, _, failure, _ in trials:
        if failure is not None:
            yield f"- {name} failed with {off} off: {failure}"
        elif answer is not None and first.setdefault(name, answer) != answer:
            yield f"- {name} has another answer with {off} off"


def shifted_mean(trials: Iterable[Trial]) -> float:
    return geometric_mean(trial.seconds + _SHIFT for trial in trials) - _SHIFT


def _steadied(all_on: Trial, trials: list[Trial]) -> Trial:
    """Noise in this one time would shift every ratio, so runs with the same tree stand in for it.

    On any one program most switches change nothing, and their runs are as good as repeats.
    """
    alike = [t.seconds for t in trials if (t.name, t.nodes) == (all_on.name, all_on.nodes)]
    return all_on._replace(seconds=median(alike)) if len(alike) > 2 else all_on


def _extremes(factors: dict[str, float]) -> Iterator[str]:
    most, least = max(factors, key=factors.__getitem__), min(factors, key=factors.__getitem__)
    yield f"{most}, {factors[most]:.1f}" if factors[most] > _NOTABLE else ""
    yield f"{least}, {factors[least]:.2f}" if factors[least] < 1 / _NOTABLE else ""


def _trials(arguments: argparse.Namespace) -> Iterator[Trial]:
    """A program's runs follow each other, so that a drift in the machine's speed hits all alike."""
    compile_sources()
    run = f"{name_of_run(arguments.limit)}, {arguments.jobs} at a time"

    def series(model: Path) -> list[Trial]:
        all_on = _trial(model, NOTHING, arguments.limit, run)
        hopeless = arguments.only_solved and all_on.answer is None
        switches = [] if hopeless else arguments.switches
        return [all_on, *(_trial(model, off, arguments.limit, run) for off in switches)]

    with ThreadPoolExecutor(arguments.jobs) as pool:
        for trials in pool.map(series, models_in(arguments.folders)):
            yield from trials


def _trial(model: Path, off: str, limit: float, run: str) -> Trial:
    command: list[str | Path] = [sys.executable, "-P", _SCRIPT, model, *[off] * (off != NOTHING)]
    with TemporaryDirectory() as folder:
        process = measure(command, Path(folder), limit)
    name, last = name_of(model), process.log.strip().rpartition("\n")[2]
    if process.seconds >= limit:
        return Trial(name, off, limit, None, None, None, run)
    if process.exit_status != 0:
        return Trial(name, off, limit, None, None, last or f"status {process.exit_status}", run)
    answer, nodes = json.loads(last)
    return Trial(name, off, process.seconds, answer, nodes, None, run)


def _arguments() -> argparse.Namespace:
    parser = parser_for(__doc__)
    add = parser.add_argument
    add("folders", nargs="*", type=existing, help="folders or files; with none, only report again")
    add("--out", type=Path, default="build/techniques", help="where results are added up")
    add("--limit", type=float, default=30, help="seconds for each run (default: 30)")
    add("--jobs", type=int, default=1, help="programs at once (default: 1)")
    add(
        "--switches",
        type=some_of(SWITCHES),
        default=SWITCHES,
        help=f"some of {', '.join(SWITCHES)}, with commas and no spaces (default: all)",
    )
    add(
        "--only-solved",
        action="store_true",
        help="switch nothing off on a program that is not solved with all on",
    )
    return parser.parse_args()


if __name__ == "__main__":
    sys.exit(main())
