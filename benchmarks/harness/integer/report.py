"""The report of a comparison on integer programs, in Markdown."""

from collections.abc import Iterator

from gmpy2 import mpfr, mpq

from harness.integer.solvers import SCIP_PROOF, SOLVERS
from harness.integer.targets import search_seconds, targets
from harness.markdown import table
from harness.measure import MIB
from harness.records import MISSED_ON_RECORD, Record
from harness.report import opening, stage_table
from harness.verdicts import OURS, Case


def summary(cases: list[Case]) -> Iterator[str]:
    """The runs, the targets, the totals, and our time by stage."""
    yield from opening("Comparison on integer programs", cases)
    solvers = _solvers_in(cases)
    for solver in solvers:
        if spared := sum(r.answer.status == MISSED_ON_RECORD for r in _records(cases, solver)):
            yield f"{solver} was not run on the {spared} that reference.tsv says it missed."
    if SCIP_PROOF in solvers:
        yield f"{SCIP_PROOF} runs only where scip finished. Its certificates are not checked."
    yield from ("", "## Targets", "", *targets(cases), "", "## Totals", "")
    header = ["solver", "solved", "seconds", "nodes, solved", "proof MiB, solved", "peak MiB"]
    yield from table(header, (_totals(cases, solver) for solver in solvers))
    if OURS in solvers:
        groups = {"proved": [c for c in cases if c.solved(OURS)]}
        groups["the rest"] = [c for c in cases if not c.solved(OURS)]
        yield from ("## Our seconds by stage", "", *stage_table("programs", groups, cases))


def details(cases: list[Case]) -> Iterator[str]:
    """A line for each program: the times, the proofs, the ends at the limit, and our stages."""
    solvers = _solvers_in(cases)
    header = ["program", "rows", "columns", "nonzeros", "integers", *solvers]
    rows = (
        [c.name, *map(str, [*c.size, c.integers]), *(_cost(c, solver) for solver in solvers)]
        for c in cases
    )
    yield from ("## Seconds, nodes and peak memory", "", *table(header, rows))
    if not (ours := [case for case in cases if OURS in case.records]):
        return
    header = ["program", "status", "our MiB", "SCIP's MiB", "search s", "plain check s", "ratio"]
    yield from ("## Proofs, uncompressed", "", *table(header, map(_proofs, ours)))
    if rest := [case.records[OURS] for case in ours if not case.solved(OURS)]:
        header = ["program", "status", "bound", "best point", "reference", "s past the limit"]
        yield from ("## At the time limit", "", *table(header, map(_standing, rest)))
    yield from ("## Our seconds by stage, for each program", "")
    yield from stage_table("program", {case.name: [case] for case in ours}, ours)


def _solvers_in(cases: list[Case]) -> list[str]:
    return [solver for solver in SOLVERS if _records(cases, solver)]


def _records(cases: list[Case], solver: str) -> list[Record]:
    return [case.records[solver] for case in cases if solver in case.records]


def _totals(cases: list[Case], solver: str) -> list[str]:
    ran = [case for case in cases if solver in case.records]
    answers = [case.records[solver].answer for case in ran if case.solved(solver)]
    return [
        solver,
        f"{len(answers)} of {len(ran)}",
        f"{sum(case.outcomes[solver].seconds for case in ran):.1f}",
        f"{sum(answer.counts.get('nodes', 0) for answer in answers):,}",
        _mebibytes(sum(answer.proof_bytes or 0 for answer in answers)),
        f"{max(case.records[solver].peak_bytes for case in ran) / MIB:.0f}",
    ]


def _cost(case: Case, solver: str) -> str:
    if solver not in case.records:
        return ""
    record, outcome = case.records[solver], case.outcomes[solver]
    parts = [outcome.fault or f"{outcome.seconds:.2f} s"]
    if "nodes" in record.answer.counts:
        parts.append(f"{record.answer.counts['nodes']:,} nodes")
    if record.peak_bytes:
        parts.append(f"{record.peak_bytes / MIB:.0f} MiB")
    return "; ".join(parts)


def _proofs(case: Case) -> list[str]:
    record = case.records[OURS]
    theirs = case.records[SCIP_PROOF].answer.proof_bytes if case.solved(SCIP_PROOF) else None
    search, check = search_seconds(record), record.answer.check_seconds
    times = ["", ""] if check is None else [f"{check:.2f}", f"{check / search:.2f}"]
    sizes = map(_mebibytes, (record.answer.proof_bytes, theirs))
    return [case.name, record.answer.status, *sizes, f"{search:.2f}", *times]


def _standing(record: Record) -> list[str]:
    answer, reference = record.answer, record.reference
    values = answer.bound, answer.objective, reference and reference.objective
    shown = (f"{mpfr(mpq(value.removeprefix('~'))):.9g}" if value else "" for value in values)
    return [record.name, answer.status, *shown, f"{record.seconds - record.limit:.2f}"]


def _mebibytes(size: int | None) -> str:
    return f"{size / MIB:.2f}" if size else ""
