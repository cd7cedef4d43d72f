"""The report of a comparison, in Markdown."""

from collections import Counter
from collections.abc import Iterator

from harness.markdown import table
from harness.measure import MIB
from harness.targets import targets
from harness.verdicts import EXACT_PEERS, OURS, Case


def summary(cases: list[Case], soplex_factor: float | None) -> Iterator[str]:
    """The runs, the targets, the totals, and our time by stage."""
    yield from opening("Comparison", cases)
    if soplex_factor is not None:
        yield f"SoPlex was not run: its recorded times are scaled by {soplex_factor:.2f},"
        yield "the ratio of esolver's times in this run to its recorded ones."
    yield from ("", "## Targets", "", *targets(cases), "", "## LPs solved, and total time", "")
    solvers = solvers_in(cases)
    groups = {folder: [c for c in cases if c.folder == folder] for folder in _folders(cases)}
    totals = [[name, *_totals(group, solvers)] for name, group in groups.items()]
    yield from table(["folder", "LPs", *solvers], [*totals, ["all", *_totals(cases, solvers)]])
    if OURS in solvers:
        yield from ("## Our seconds by stage", "")
        yield from stage_table("folder", groups, cases)


def opening(title: str, cases: list[Case]) -> Iterator[str]:
    runs = sorted({record.run for case in cases for record in case.records.values()})
    yield from (f"# {title}", "")
    if len(runs) > 1:
        yield from ("These results come from more than one run, not side by side:", "")
    yield from (f"- {run}" for run in runs)
    yield ""
    yield "Times are of whole processes. A failure or a wrong answer counts as the time limit."


def details(cases: list[Case]) -> Iterator[str]:
    """A line for each LP: every solver's time and memory, then our stages."""
    solvers = solvers_in(cases)
    header = ["LP", "rows", "columns", "nonzeros", *solvers, "ours/peer", "highs simplex"]
    yield from ("## Seconds and peak memory", "")
    yield from table(header, (_times(case, solvers) for case in cases))
    if OURS in solvers:
        yield from ("## Our seconds by stage, for each LP", "")
        yield from stage_table("LP", {f"{c.folder}/{c.name}": [c] for c in cases}, cases)


def solvers_in(cases: list[Case]) -> list[str]:
    ran = {solver for case in cases for solver in case.outcomes}
    return [solver for solver in (OURS, "barrier", *EXACT_PEERS, "highs") if solver in ran]


def _folders(cases: list[Case]) -> list[str]:
    return list(dict.fromkeys(case.folder for case in cases))


def _totals(cases: list[Case], solvers: list[str]) -> Iterator[str]:
    yield str(len(cases))
    for solver in solvers:
        ran = [case.outcomes[solver] for case in cases if solver in case.outcomes]
        solved, seconds = sum(not o.fault for o in ran), sum(o.seconds for o in ran)
        yield f"{solved} of {len(ran)}, {seconds:.1f} s" if ran else ""


def _times(case: Case, solvers: list[str]) -> list[str]:
    cells = [f"{case.folder}/{case.name}", *map(str, case.size)]
    for solver in solvers:
        outcome, record = case.outcomes.get(solver), case.records.get(solver)
        memory = f", {record.peak_bytes / MIB:.0f} MiB" if record else ""
        cells.append(outcome.fault or f"{outcome.seconds:.3f} s{memory}" if outcome else "")
    ours, peer = case.outcomes.get(OURS), case.peer_seconds
    cells.append(f"{ours.seconds / peer:.2f}" if ours and peer else "")
    stages = case.records["highs"].answer.stages if case.solved("highs") else None
    return [*cells, f"{stages['simplex']:.3f} s" if stages else ""]


def stage_table(label: str, groups: dict[str, list[Case]], cases: list[Case]) -> list[str]:
    stages, counts = _spent(cases)
    rows = []
    for name, group in groups.items():
        seconds, counted = _spent(group)
        cells = [f"{seconds[stage]:.3f}" if stage in seconds else "" for stage in stages]
        rows.append([name, *cells, *(str(counted[count] or "") for count in counts)])
    return table([label, *stages, *(f"# {count}" for count in counts)], rows)


def _spent(cases: list[Case]) -> tuple[dict[str, float], Counter[str]]:
    """What no stage accounts for is Python's start, the imports and the exit."""
    seconds: dict[str, float] = {}
    counts: Counter[str] = Counter()
    for record in (case.records[OURS] for case in cases if OURS in case.records):
        if not (stages := record.answer.stages):
            continue
        for stage, spent in {"start-up": record.seconds - sum(stages.values()), **stages}.items():
            seconds[stage] = seconds.get(stage, 0.0) + spent
        counts.update(record.answer.counts)
    return seconds, counts
