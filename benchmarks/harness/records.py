"""The raw results of a comparison: one line of JSON for each model and solver."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

ANSWERS = ("optimal", "infeasible", "unbounded")
MISSED_ON_RECORD = "missed on record"


@dataclass
class Answer:
    """What a solver said: one of `ANSWERS`, or `bounded`, or why there is no answer.

    `objective` is exact text. It ends in `...` if the solver gave only its first digits.
    `check_seconds` are those of the checker alone in plain Python, if it was run.
    """

    status: str
    objective: str | None = None
    stages: dict[str, float] = field(default_factory=dict)
    counts: dict[str, int] = field(default_factory=dict)
    bound: str | None = None
    proof_bytes: int | None = None
    check_seconds: float | None = None


@dataclass
class Reference:
    """What `reference.tsv` says. An `objective` that starts with `~` is rounded.

    `seconds` has the time of each peer that finished, and `missed` the limit of each that did not.
    """

    status: str
    objective: str | None
    seconds: dict[str, float]
    missed: dict[str, float] = field(default_factory=dict)


@dataclass
class Record:
    """Objectives are those of the plain rewrite. `run` names the run's start and hardware."""

    folder: str
    name: str
    size: list[int]
    solver: str
    answer: Answer
    seconds: float
    peak_bytes: int
    limit: float
    reference: Reference | None
    run: str
    integers: int = 0


def append(record: Record, path: Path) -> None:
    with path.open("a") as file:
        print(json.dumps(asdict(record)), file=file)


def load(path: Path) -> list[dict[str, Record]]:
    """For each model, the latest record of each solver."""
    models: dict[tuple[str, str], dict[str, Record]] = {}
    for line in path.read_text().splitlines():
        fields = json.loads(line)
        fields["answer"] = Answer(**fields["answer"])
        fields["reference"] = fields["reference"] and Reference(**fields["reference"])
        record = Record(**fields)
        models.setdefault((record.folder, record.name), {})[record.solver] = record
    return list(models.values())
