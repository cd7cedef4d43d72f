"""The project's targets for integer programs, each judged on the programs that it speaks of."""

from collections.abc import Iterator
from statistics import geometric_mean

from harness.integer.solvers import SCIP, SCIP_PROOF
from harness.markdown import target
from harness.measure import MIB
from harness.records import Record
from harness.verdicts import OURS, Case

_PROVED, _OUT_OF = 40, 59  # of the public set; another set is held to the same share
_SECONDS, _BYTES = 30, 1024 * MIB
_UNFINISHED = ("bounded", "late", "time limit")


def targets(cases: list[Case]) -> Iterator[str]:
    if cases := [case for case in cases if OURS in case.outcomes]:
        yield from _proved(cases)
        yield from _speed([case for case in cases if case.solved(SCIP)])
        yield from _proof_size([case for case in cases if case.solved(SCIP_PROOF)])
        yield from _bounded([case.records[OURS] for case in cases if not case.solved(OURS)])
        yield from _checker([case.records[OURS] for case in cases])


def is_at_fault(case: Case) -> bool:
    """Whether we failed or were wrong, and did not just run out of time."""
    return OURS in case.outcomes and case.outcomes[OURS].fault not in ("", *_UNFINISHED)


def search_seconds(record: Record) -> float:
    """Our whole process, less the time in which it checked or waited for its checker."""
    return record.seconds - record.answer.stages.get("check", 0.0)


def _proved(cases: list[Case]) -> Iterator[str]:
    solved = [case.records[OURS] for case in cases if case.solved(OURS)]
    count = sum(record.seconds <= _SECONDS and record.peak_bytes <= _BYTES for record in solved)
    faults = [case for case in cases if is_at_fault(case)]
    largest = max(case.records[OURS].peak_bytes for case in cases) / MIB
    aim = f"At least {_PROVED} in {_OUT_OF} proved within {_SECONDS} s and 1 GiB, and none wrong"
    figure = f"{count} of {len(cases)}; no run took more than {largest:.0f} MiB"
    yield target(count * _OUT_OF >= _PROVED * len(cases) and not faults, aim, figure)
    yield from (f"  - {case.name}: {case.outcomes[OURS].fault}" for case in faults)


def _speed(cases: list[Case]) -> Iterator[str]:
    if not cases:
        return
    times = {c.name: (c.outcomes[OURS].seconds, c.outcomes[SCIP].seconds) for c in cases}
    mean = geometric_mean(ours / peer for ours, peer in times.values())
    aim = "Where exact SCIP finishes, at most half its time in the geometric mean"
    yield target(mean <= 0.5, aim, f"{mean:.3f} times, on {len(cases)} programs")
    for name, (ours, peer) in times.items():
        if ours > peer:
            yield f"  - lost on {name}: {ours:.2f} s against {peer:.2f} s"


def _proof_size(cases: list[Case]) -> Iterator[str]:
    """A program that we did not finish has no proof to compare, and misses the target."""
    both = [case for case in cases if case.solved(OURS)]
    ours, peer = (
        sum(case.records[solver].answer.proof_bytes or 0 for case in both) / MIB
        for solver in (OURS, SCIP_PROOF)
    )
    if not peer:
        return
    aim = "Where SCIP writes a certificate, at most a quarter of its bytes"
    figure = f"{ours:.1f} MiB against {peer:.1f}, {ours / peer:.3f} times, on {len(both)} programs"
    yield target(4 * ours <= peer and len(both) == len(cases), aim, figure)
    yield from (f"  - {case.name}: no proof of ours" for case in cases if not case.solved(OURS))


def _bounded(records: list[Record]) -> Iterator[str]:
    if not records:
        return
    lacks = {record.name: lack for record in records if (lack := _lack(record))}
    points = sum(record.answer.objective is not None for record in records)
    latest = max(record.seconds - record.limit for record in records)
    aim = "Each of the rest ends with a checked bound, and a point if one was found"
    figure = f"{len(records) - len(lacks)} of {len(records)}, {points} with a point"
    yield target(not lacks, aim, f"{figure}, at most {latest:.2f} s past the limit")
    yield from (f"  - {name}: {lack}" for name, lack in lacks.items())


def _lack(record: Record) -> str:
    answer = record.answer
    if answer.bound is None and answer.status not in ("infeasible", "unbounded"):
        return "no bound"
    lost = answer.status == "bounded" and answer.objective is None
    return "its point was lost" if lost and answer.counts.get("incumbents") else ""


def _checker(records: list[Record]) -> Iterator[str]:
    checked = [record for record in records if record.answer.check_seconds is not None]
    if not checked:
        return
    check = sum(record.answer.check_seconds or 0.0 for record in checked)
    search = sum(map(search_seconds, checked))
    aim = "The checker in plain Python takes at most twice the search alone"
    figure = f"{check:.1f} s against {search:.1f} s, {check / search:.2f} times"
    yield target(
        check <= 2 * search, aim, f"{figure}, on {len(checked)} of {len(records)} programs"
    )
