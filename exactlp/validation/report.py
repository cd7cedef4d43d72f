"""The outcome of a validation, and how a person reads it."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from gmpy2 import mpq

from exactlp.certificate import Certificate
from exactlp.display.decimals import ROUNDED, shortened_fraction
from exactlp.display.names import harmless
from exactlp.result import Result
from exactlp.validation.figures import brief, full, outcome

Verdict = Literal["exact", "approximate", "inconclusive", "refuted"]
SEVERITY: dict[Verdict, int] = {"exact": 0, "approximate": 1, "inconclusive": 2, "refuted": 3}
_EXCUSE = "but it is right with sides, bounds and costs moved within the tolerance"


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=SEVERITY.__getitem__, default="exact")


class Violation(NamedTuple):
    """A condition that fails at one row or column, and by how much."""

    kind: Literal["row", "column"]
    name: str
    condition: str
    amount: mpq


class Part(NamedTuple):
    """The judgement of one part of a claim.

    `fault` is a fixed word for what makes it refuted or inconclusive. `error` is its exact distance
    from being right. `excused` says that a refuted part is right for some model whose sides, bounds
    and costs lie within the tolerance of this one's.
    """

    name: str
    verdict: Verdict
    text: str
    fault: str | None = None
    error: mpq | None = None
    violations: tuple[Violation, ...] = ()
    excused: bool = False


class Start(NamedTuple):
    """The other solver's basis, or one `recovered` from its point, against an optimal one."""

    recovered: bool
    optimal: bool
    pivots: int


class Validation(NamedTuple):
    """Each part of a claim judged against `truth`, whose proof the checker has accepted.

    `reading` is set if the parts were judged against the model as that solver reads it, and says
    how that differs. `truth` is about the model as exactlp reads it even then.
    """

    truth: Result
    parts: tuple[Part, ...]
    basis: Start | None = None
    reading: str | None = None

    @property
    def verdict(self) -> Verdict:
        """The worst of the parts' verdicts."""
        return worst(part.verdict for part in self.parts)

    @property
    def faults(self) -> tuple[Part, ...]:
        """The refuted parts."""
        return tuple(part for part in self.parts if part.verdict == "refuted")

    @property
    def excused(self) -> bool:
        """Whether the claim is refuted, but only in ways that the tolerance excuses."""
        return bool(self.faults) and all(part.excused for part in self.faults)

    @property
    def status(self) -> str:
        """The true status."""
        return self.truth.status

    @property
    def objective(self) -> mpq | None:
        """The true optimal value."""
        return self.truth.objective

    @property
    def certificate(self) -> Certificate:
        """The proof of the true answer."""
        return self.truth.certificate

    def __repr__(self) -> str:
        return f"<Validation: {self.verdict}; the model is {self.status}>"

    def __str__(self) -> str:
        return "\n".join(_lines(self))


def _lines(report: Validation) -> Iterator[str]:
    yield f"Verdict    {report.verdict}"
    yield f"Truth      {outcome(report.truth)}, proof checked"
    if report.objective is not None and full(report.objective).startswith(ROUNDED):
        yield f"           = {shortened_fraction(report.objective)}"
    if report.certificate.problem.relaxed:
        yield "           for the LP relaxation: integer columns were treated as continuous"
    if report.reading is not None:
        yield f"Reading    a different reading, not a fault: {report.reading}"
    if report.basis is not None:
        yield f"Basis      {_distance(report.basis)}"
    yield ""
    width = max(len(part.name) for part in report.parts)
    for part in report.parts:
        yield f"{part.name:{width}}  {part.verdict:12}  {harmless(part.text)}"
        indent = " " * (width + 18)
        shown = part.violations[:1] if part.verdict == "approximate" else part.violations
        for kind, name, condition, amount in shown:
            yield f"{indent}{kind} {harmless(name)} {condition} by {brief(amount)}"
        if part.excused:
            yield indent + _EXCUSE


def _distance(start: Start) -> str:
    which = "the one recovered from the point" if start.recovered else "the one given"
    if start.optimal:
        return f"{which} is exactly optimal"
    if not start.pivots:
        return f"{which} is optimal once some variables move to their other bound"
    return f"{which} is {start.pivots:,} pivot{'s' * (start.pivots > 1)} away from an optimal one"
