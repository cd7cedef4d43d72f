"""A campaign: search models in batches, then shrink and write up what was seen."""

import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from exactlp_fuzz.campaign.journal import Journal
from exactlp_fuzz.campaign.spread import Workers
from exactlp_fuzz.campaign.tasks import SHELVES, Batch, Sighting, search, write_up
from exactlp_fuzz.folders import write_folder
from exactlp_fuzz.targets import find_target
from exactlp_fuzz.trials import Plan

Groups = dict[tuple[str, str], list[Sighting]]

_SEARCHES = 500  # the most integer programs in a batch


def explore(
    plan: Plan, journal: Journal, workers: Workers, count: int, seconds: float
) -> Iterator[None]:
    """Search until `count` models are done or the seconds pass, yielding after each batch."""
    deadline, batch = time.monotonic() + seconds, find_target(plan.setup.solver).batch

    def tasks() -> Iterator[Callable[[], Batch]]:
        for numbers in journal.missing(count, min(batch, _SEARCHES) if plan.integer else batch):
            if (left := deadline - time.monotonic()) <= 0:
                return
            yield partial(search, plan, numbers, left)

    for done in workers.results(tasks()):
        journal.add(done)
        yield


def grouped(sightings: list[Sighting]) -> Groups:
    """Sightings by verdict and kind. Short numbers come first: they make the more telling case."""
    groups: Groups = {}
    for sighting in sorted(sightings, key=lambda s: (s.bits, s.number, s.trial)):
        groups.setdefault((sighting.verdict, sighting.kind), []).append(sighting)
    return dict(sorted(groups.items()))


def folder_of(journal: Journal, sighting: Sighting) -> Path:
    return journal.path.parent / SHELVES[sighting.verdict] / sighting.kind / str(sighting.number)


def as_shrunk(journal: Journal, sighting: Sighting) -> Sighting:
    """The sighting, as a clear fault if shrinking has taken its excuse away."""
    clear = sighting._replace(verdict="fault")
    is_clear = sighting.verdict == "excused" and folder_of(journal, clear).exists()
    return clear if is_clear else sighting


def write_findings(plan: Plan, journal: Journal, workers: Workers, per_kind: int) -> Iterator[int]:
    """Give a folder to the first sightings of each kind, yielding how many are still to do."""
    groups = grouped(journal.sightings).values()
    chosen = [as_shrunk(journal, sighting) for group in groups for sighting in group[:per_kind]]
    tasks = [partial(write_up, plan, s) for s in chosen if not folder_of(journal, s).exists()]
    yield len(tasks)
    for done, (sighting, files) in enumerate(workers.results(tasks), 1):
        write_folder(folder_of(journal, sighting), files.items())
        yield len(tasks) - done
