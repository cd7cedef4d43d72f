"""The project's speed targets, each judged on the LPs of a run that it speaks of."""

from collections.abc import Iterator
from statistics import geometric_mean

from harness.markdown import target
from harness.measure import MIB
from harness.verdicts import EXACT_PEERS, OURS, Case

_HEAVY_SECONDS = 1.0
_GUESS_STAGES = ("presolve", "guess", "precise guess")  # HiGHS's time has its presolve in it too


def targets(cases: list[Case]) -> Iterator[str]:
    cases = [case for case in cases if OURS in case.outcomes]
    if not cases:
        return
    yield from _all_proved(cases)
    times = {
        f"{case.folder}/{case.name}": (case.outcomes[OURS].seconds, case.peer_seconds)
        for case in cases
        if case.peer_seconds is not None
    }
    heavy = {name: pair for name, pair in times.items() if pair[1] >= _HEAVY_SECONDS}
    yield from _heavy(heavy)
    yield from _rounded(
        [ours / peer for name, (ours, peer) in heavy.items() if name.startswith("rounded/")]
    )
    yield from _light({name: pair for name, pair in times.items() if name not in heavy})
    yield from _guess([case for case in cases if case.folder in ("netlib", "hard")])
    yield from _total([case for case in cases if case.folder in ("netlib", "infeasible")])


def _all_proved(cases: list[Case]) -> Iterator[str]:
    faults = {}
    for case in cases:
        record = case.records[OURS]
        if not case.solved(OURS):
            faults[f"{case.folder}/{case.name}"] = case.outcomes[OURS].fault
        elif record.seconds > 60 or record.peak_bytes > 1024 * MIB:
            faults[f"{case.folder}/{case.name}"] = (
                f"{record.seconds:.1f} s, {record.peak_bytes / MIB:.0f} MiB"
            )
    longest = max(case.records[OURS].seconds for case in cases)
    largest = max(case.records[OURS].peak_bytes for case in cases) / MIB
    figure = f"{len(cases) - len(faults)} of {len(cases)}, "
    figure += f"in at most {longest:.2f} s and {largest:.0f} MiB"
    if any(case.peer_seconds is not None for case in cases):
        by_peers = sum(any(map(case.solved, EXACT_PEERS)) for case in cases)
        figure += f"; the exact peers together solve {by_peers}"
    yield target(not faults, "Every LP proved within 60 s and 1 GiB", figure)
    yield from (f"  - {name}: {fault}" for name, fault in faults.items())


def _heavy(times: dict[str, tuple[float, float]]) -> Iterator[str]:
    if not times:
        return
    ratios = {name: ours / peer for name, (ours, peer) in times.items()}
    mean, worst = geometric_mean(ratios.values()), max(ratios, key=ratios.__getitem__)
    aim = "Where the faster peer needs 1 s or more, at most half its time in the geometric mean"
    yield target(mean <= 0.5, aim, f"{mean:.3f} times, on {len(times)} LPs")
    aim = "On those, never more than 1.5 times its time"
    yield target(ratios[worst] <= 1.5, aim, f"at worst {ratios[worst]:.2f} times ({worst})")
    yield from _losses(times, margin=0)


def _rounded(ratios: list[float]) -> Iterator[str]:
    if ratios:
        mean, aim = geometric_mean(ratios), "On those of the rounded set, at most a quarter"
        yield target(mean <= 0.25, aim, f"{mean:.3f} times, on {len(ratios)} LPs")


def _light(times: dict[str, tuple[float, float]]) -> Iterator[str]:
    if not times:
        return
    excess = {name: ours - peer for name, (ours, peer) in times.items()}
    worst = max(excess, key=excess.__getitem__)
    slower = sum(seconds > 0 for seconds in excess.values())
    figure = f"at worst {excess[worst]:+.2f} s ({worst}); slower on {slower} of {len(times)} LPs"
    yield target(excess[worst] <= 0.5, "Where it needs less, at most 0.5 s longer", figure)
    yield from _losses(times, margin=0.5)


def _losses(times: dict[str, tuple[float, float]], margin: float) -> Iterator[str]:
    for name, (ours, peer) in times.items():
        if ours > peer + margin:
            yield f"  - lost on {name}: {ours:.2f} s against {peer:.2f} s"


def _guess(cases: list[Case]) -> Iterator[str]:
    cases = [case for case in cases if case.solved("highs")]
    if not cases:
        return
    ours = sum(map(_guess_seconds, cases))
    highs = sum(case.records["highs"].answer.stages["simplex"] for case in cases)
    aim = "The guess over netlib and hard, at most twice HiGHS's simplex on one thread"
    figure = f"{ours:.2f} s against {highs:.2f} s, {ours / highs:.2f} times, on {len(cases)} LPs"
    yield target(ours <= 2 * highs, aim, figure)


def _guess_seconds(case: Case) -> float:
    record = case.records[OURS]
    spent = sum(record.answer.stages.get(stage, 0.0) for stage in _GUESS_STAGES)
    return spent if case.solved(OURS) else record.limit


def _total(cases: list[Case]) -> Iterator[str]:
    cases = [case for case in cases if "esolver" in case.outcomes]
    if not cases:
        return
    ours, peer = (sum(c.outcomes[solver].seconds for c in cases) for solver in (OURS, "esolver"))
    aim = "Over netlib and infeasible together, less time than QSopt_ex"
    yield target(ours < peer, aim, f"{ours:.1f} s against {peer:.1f} s, on {len(cases)} LPs")
