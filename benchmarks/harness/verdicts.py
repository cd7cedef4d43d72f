"""Which answers are right, and which seconds therefore count."""

from typing import NamedTuple

from gmpy2 import mpq

from harness.records import ANSWERS, Answer, Record

OURS = "exactlp"
EXACT_PEERS = ("soplex", "esolver")
_DOUBLES_TOLERANCE = mpq(1, 10**6)


class Outcome(NamedTuple):
    """`fault` is empty for a right answer. Anything else is charged the time limit."""

    seconds: float
    fault: str


class Case(NamedTuple):
    """One model, with every solver's record and outcome."""

    folder: str
    name: str
    size: list[int]
    records: dict[str, Record]
    outcomes: dict[str, Outcome]

    def solved(self, solver: str) -> bool:
        return solver in self.outcomes and not self.outcomes[solver].fault

    @property
    def integers(self) -> int:
        return next(iter(self.records.values())).integers

    @property
    def peer_seconds(self) -> float | None:
        """The time to beat: that of the faster exact peer."""
        ran = (self.outcomes[peer].seconds for peer in EXACT_PEERS if peer in self.outcomes)
        return min(ran, default=None)


def judge(models: list[dict[str, Record]]) -> list[Case]:
    cases = []
    for records in models:
        truth = _truth(records)
        outcomes = {solver: _outcome(record, truth) for solver, record in records.items()}
        first = next(iter(records.values()))
        cases.append(Case(first.folder, first.name, first.size, records, outcomes))
    return cases


def stand_in_for_soplex(cases: list[Case]) -> float | None:
    """If SoPlex was not run, add its recorded times, scaled as esolver's are. Return the factor."""
    if any("soplex" in case.records for case in cases):
        return None
    known = [
        (case, record, record.reference.seconds)
        for case in cases
        if (record := case.records.get("esolver")) and record.reference and record.reference.seconds
    ]
    pairs = [
        (record.seconds, recorded["esolver"])
        for case, record, recorded in known
        if case.solved("esolver") and "esolver" in recorded
    ]
    if not pairs:
        return None
    factor = sum(now for now, _ in pairs) / sum(then for _, then in pairs)
    for case, record, recorded in known:
        scaled = min(factor * recorded.get("soplex", float("inf")), record.limit)
        case.outcomes["soplex"] = Outcome(scaled, "" if scaled < record.limit else "not solved")
    return factor


def _truth(records: dict[str, Record]) -> Answer | None:
    """The reference; failing that our answer, whose proof was checked; failing that a peer's."""
    known = [record.reference for record in records.values() if record.reference]
    answers = [Answer(reference.status, reference.objective) for reference in known]
    answers += [records[solver].answer for solver in (OURS, *EXACT_PEERS) if solver in records]
    answers = [answer for answer in answers if answer.status in ANSWERS]
    whole = (
        answer
        for answer in answers
        if answer.status == answers[0].status and not (answer.objective or "...").endswith("...")
    )
    return next(whole, Answer(answers[0].status) if answers else None)


def _outcome(record: Record, truth: Answer | None) -> Outcome:
    answer = record.answer
    if answer.status == "bounded" and truth is not None and not _encloses(answer, truth):
        return Outcome(record.limit, "wrong bound")
    if answer.status not in ANSWERS:
        return Outcome(record.limit, answer.status)
    if truth is not None and answer.status != truth.status:
        return Outcome(record.limit, "wrong status")
    exact = record.solver != "highs"
    if truth and truth.objective and not _agrees(answer.objective, truth.objective, exact):
        return Outcome(record.limit, "wrong objective")
    if record.seconds > record.limit:
        return Outcome(record.limit, "late")
    return Outcome(record.seconds, "")


def _agrees(claimed: str | None, true: str, exact: bool) -> bool:
    if claimed is None:
        return False
    if claimed.endswith("..."):
        return true.startswith(claimed.removesuffix("..."))
    least, most = _interval(true, exact)
    return least <= mpq(claimed) <= most


def _encloses(bounded: Answer, truth: Answer) -> bool:
    """Whether the true minimum lies between the bound and the best point."""
    if truth.status == "infeasible":
        return bounded.objective is None
    if truth.status == "unbounded":
        return bounded.bound is None
    if truth.objective is None:
        return True
    least, most = _interval(truth.objective, exact=True)
    return mpq(bounded.bound or most) <= most and mpq(bounded.objective or least) >= least


def _interval(true: str, exact: bool) -> tuple[mpq, mpq]:
    """The values that pass for the true one."""
    value = mpq(true.removeprefix("~"))
    slack = 0 if exact and not true.startswith("~") else _DOUBLES_TOLERANCE * (1 + abs(value))
    return value - slack, value + slack
