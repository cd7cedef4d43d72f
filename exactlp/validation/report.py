"""The outcome of a validation."""

from collections.abc import Iterator
from typing import Any, NamedTuple, Self

from gmpy2 import mpq

from exactlp.certificate import Certificate
from exactlp.display.decimals import ROUNDED, shortened_fraction
from exactlp.result import Result
from exactlp.validation.figures import full, outcome
from exactlp.validation.text import distance, part_lines, point_lines
from exactlp.validation.verdicts import UNSETTLED, Part, Start, Verdict, Violation, worst

__all__ = ["Part", "Start", "Validation", "Verdict", "Violation"]  # pickles look for them here


class _Fields(NamedTuple):
    truth: Result | None
    parts: tuple[Part, ...]
    basis: Start | None = None
    reading: str | None = None


class _Details(NamedTuple):
    rounded: Result | None = None
    repaired: Result | None = None
    better: Result | None = None
    hints: tuple[str, ...] = ()


class Validation(_Fields):
    """Each part of a claim judged against `truth`, whose proof the checker has accepted.

    `reading` is set if the parts were judged against the model as that solver reads it, and says
    how that differs. `truth` is about the model as exactlp reads it even then.

    Of an integer program `truth` may be `bounded`, or None if nothing was proved in time.
    """

    _details = _Details()  # no field, since the tuple keeps its length

    def _having(self, **details: Any) -> Self:
        twin = self._replace()
        twin._details = self._details._replace(**details)
        return twin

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
    def unsettled(self) -> bool:
        """Whether the verdict is inconclusive, and a longer search could change that."""
        return not self.faults and any(part.fault == UNSETTLED for part in self.parts)

    @property
    def status(self) -> str:
        """The true status, as far as it is proved."""
        return "unknown" if self.truth is None else self.truth.status

    @property
    def objective(self) -> mpq | None:
        """The true optimal value; if the truth is `bounded`, that of the best point."""
        return None if self.truth is None else self.truth.objective

    @property
    def bound(self) -> mpq | None:
        """An objective value that no feasible point beats."""
        return None if self.truth is None else self.truth.bound

    @property
    def gap(self) -> mpq | None:
        """The proved gap between `objective` and `bound`, as for a `Result`."""
        return None if self.truth is None else self.truth.gap

    @property
    def certificate(self) -> Certificate | None:
        """The proof of the true answer."""
        return None if self.truth is None else self.truth.certificate

    @property
    def rounded(self) -> Result | None:
        """The answer to the LP that is left when the point's integers are rounded."""
        return self._details.rounded

    @property
    def repaired(self) -> Result | None:
        """As `rounded`, with the leaking columns rounded the other way, if that has an optimum."""
        return self._details.repaired

    @property
    def better(self) -> Result | None:
        """A feasible point of an integer program that beats the claim."""
        return self._details.better

    @property
    def hints(self) -> tuple[str, ...]:
        """Likely innocent causes, in words."""
        return self._details.hints

    def __repr__(self) -> str:
        return f"<Validation: {self.verdict}; the model is {self.status}>"

    def __str__(self) -> str:
        return "\n".join(_lines(self))


def _lines(report: Validation) -> Iterator[str]:
    yield f"Verdict    {report.verdict}"
    truth, optimum = report.truth, report.objective if report.status == "optimal" else None
    yield f"Truth      {outcome(truth)}{', proof checked' * (truth is not None)}"
    if optimum is not None and full(optimum).startswith(ROUNDED):
        yield f"           = {shortened_fraction(optimum)}"
    if truth is not None and truth.certificate.problem.relaxed:
        yield "           for the LP relaxation: integer columns were treated as continuous"
    if report.reading is not None:
        yield f"Reading    a different reading, not a fault: {report.reading}"
    if report.basis is not None:
        yield f"Basis      {distance(report.basis)}"
    yield ""
    has_integer_point = any(part.name == "integrality" for part in report.parts)
    yield from part_lines(report.parts, has_integer_point)
    if report.better is not None:
        yield from point_lines(report.better, "better" if has_integer_point else "feasible")
    for hint in report.hints:
        yield f"\nHint: {hint}."
