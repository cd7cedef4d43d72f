"""What a campaign has found so far, for a person."""

from collections import Counter
from collections.abc import Iterator

from exactlp_fuzz.campaign import as_shrunk, folder_of, grouped
from exactlp_fuzz.campaign.journal import Journal
from exactlp_fuzz.campaign.tasks import Sighting
from exactlp_fuzz.findings import read_record

_FINDINGS = {"fault": "Clear faults", "excused": "Excused by a tolerance"}
_UNJUDGED = {"unfinished": "Unfinished, with unbounded integers", "inconclusive": "Inconclusive"}


def tally(journal: Journal) -> str:
    runs = journal.runs
    return (
        f"{journal.tried:,} {journal.plan.noun}s, {runs.total():,} runs: {runs['right']:,} right, "
        f"{runs['fault']:,} faulty, {runs['excused']:,} excused, "
        f"{runs['inconclusive']:,} inconclusive"
    ) + f", {runs['unfinished']:,} unfinished" * journal.plan.integer


def summary(journal: Journal, solver_version: str) -> Iterator[str]:
    yield f"Solver  {solver_version}"
    yield f"Tried   {tally(journal)}"
    if journal.skipped:
        yield f"Skipped {journal.skipped:,} models that its input does not carry exactly"
    if journal.efforts:
        yield f"Search  {_shares(journal.efforts)}"
    groups = grouped([as_shrunk(journal, sighting) for sighting in journal.sightings])
    for wanted, heading in (_FINDINGS | _UNJUDGED).items():
        kinds = {kind: group for (verdict, kind), group in groups.items() if verdict == wanted}
        if kinds or wanted in _FINDINGS:
            yield ""
            yield f"{heading}: {len(kinds)} {'kind' if len(kinds) == 1 else 'kinds'}"
        for kind, group in kinds.items():
            yield f"  {kind}: seen {len(group):,}"
            if wanted in _UNJUDGED:
                yield f"    {group[0].detail}"
            yield from _smallest(journal, group)


def _shares(efforts: Counter[str]) -> str:
    def share(*words: str) -> str:
        runs = sum(n for effort, n in efforts.items() if any(word in effort for word in words))
        return f"{runs / efforts.total():.1%}"

    return (
        f"of {efforts.total():,} runs with the default options, {share('branching')} needed "
        f"branching, {share('cuts')} cuts, and {share('branching', 'cuts')} either"
    )


def _smallest(journal: Journal, group: list[Sighting]) -> Iterator[str]:
    folders = [folder for s in group if (folder := folder_of(journal, s)).exists()]
    shapes = [(r.rows, r.columns, r.nonzeros) for r in map(read_record, folders)]
    if folders:
        rows, columns, _ = least = min(shapes, key=lambda s: (max(s[:2]), sum(s)))
        yield f"    smallest {rows} by {columns}: {folders[shapes.index(least)]}"
