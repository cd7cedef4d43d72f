"""A campaign's memory: its plan on the first line, then a line for each batch that is done."""

import fcntl
import json
import os
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Self

from exactlp.errors import InputError
from exactlp_fuzz.campaign.tasks import SHELVES, Batch, Sighting
from exactlp_fuzz.folders import require_new, writing
from exactlp_fuzz.trials import Plan

NAME = "journal.jsonl"
VERSION = 1

_KIND = re.compile(r"[\w-]+")  # it names a folder


class Journal:
    """A line that a kill or a full disk cut short is dropped, and its batch is done again."""

    def __init__(self, folder: Path, plan: Plan, solver_version: str) -> None:
        self.path, self.plan = folder / NAME, plan
        self.done: list[range] = []
        self.tried = self.skipped = 0
        self.runs: Counter[str] = Counter()
        self.efforts: Counter[str] = Counter()
        self.sightings: list[Sighting] = []
        if not self.path.exists():
            require_new(folder)
        heading = {"version": VERSION, **plan.setup._asdict(), "solver version": solver_version}
        heading |= {"seed": plan.seed, "size": plan.size, "generators": list(plan.generators)}
        heading |= {"integer": True} if plan.integer else {}
        with writing(self.path):
            folder.mkdir(parents=True, exist_ok=True)
            self._file = open(self.path, "a+b", buffering=0)  # noqa: SIM115
        try:
            self._resume(heading)
        except BaseException:
            self._file.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._file.close()

    def add(self, batch: Batch) -> None:
        self._append(batch if batch.efforts else batch[:-1])
        self._count(batch)

    def missing(self, count: int, batch: int) -> Iterator[range]:
        """The models below `count` that are not done, cut at the multiples of `batch`."""
        start = 0
        for done in [*sorted(self.done, key=lambda done: done.start), range(count, count)]:
            while start < (end := min(done.start, count)):
                yield range(start, start := min(end, start - start % batch + batch))
            start = max(start, done.stop)

    def _resume(self, heading: dict[str, Any]) -> None:
        try:
            fcntl.flock(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"{self.path.parent}: a campaign is running there now") from None
        self._file.seek(0)
        *lines, unfinished = re.split(rb"\r\n?|\n", self._file.read())
        if not lines and not _line(heading).startswith(unfinished):
            raise InputError(f"{self.path}:1: this is not the start of this campaign's journal")
        for number, line in enumerate(lines, 1):
            try:
                if number == 1:
                    self._compare(json.loads(line), heading)
                elif line.strip():
                    self._count(_batch(line))
            except InputError:
                raise
            except (ValueError, TypeError, KeyError, RecursionError):
                raise InputError(f"{self.path}:{number}: this line is damaged") from None
        self._file.truncate(self._file.tell() - len(unfinished))
        if not lines:
            self._append(heading)

    def _compare(self, old: dict[str, Any], new: dict[str, Any]) -> None:
        old = {"integer": False} | old
        for key, value in ({"integer": False} | new).items():
            if old[key] != value:
                raise InputError(
                    f"{self.path.parent}: the campaign there has {key} {old[key]!r}, not "
                    f"{value!r}; resume it as it was, or name another folder"
                )

    def _append(self, record: object) -> None:
        rest = _line(record)
        with writing(self.path):
            while rest:
                rest = rest[self._file.write(rest) :]
            os.fsync(self._file.fileno())

    def _count(self, batch: Batch) -> None:
        self.done.append(range(batch.start, batch.stop))
        self.tried += batch.stop - batch.start - batch.skipped
        self.skipped += batch.skipped
        self.runs.update(batch.runs)
        self.efforts.update(batch.efforts)
        self.sightings += batch.sightings


def _line(record: object) -> bytes:
    return json.dumps(record).encode() + b"\n"


def _batch(line: bytes) -> Batch:
    """Raises ValueError or TypeError unless the line is such as `add` writes."""
    start, stop, skipped, runs, seen, *efforts = json.loads(line)
    sightings = [Sighting(*each) for each in seen]
    batch = Batch(start, stop, skipped, dict(runs), sightings, dict(*efforts))
    counts = [start, stop, skipped, *batch.runs.values(), *batch.efforts.values()]
    sound = skipped <= stop - start
    for number, trial, bits, verdict, kind, detail, output in batch.sightings:
        counts += number, trial, bits
        sound &= verdict in SHELVES and type(detail) is type(output) is str
        sound &= start <= number < stop and bool(_KIND.fullmatch(kind))
    if not (sound and all(type(count) is int and count >= 0 for count in counts)):
        raise ValueError(line)
    return batch
