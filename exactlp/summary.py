"""An answer as `print` and a notebook show it."""

from collections.abc import Iterator
from itertools import islice

from exactlp.algebra import sides_text
from exactlp.caveats import Fragility, Loosened
from exactlp.display.decimals import decimal, short_fraction, shortened_fraction
from exactlp.display.names import harmless
from exactlp.display.sections import LINES, Section, counted
from exactlp.named import crossed_owner, figures, vectors
from exactlp.problem import Problem
from exactlp.proof import Crossed, Proof, status_of


def answer_sections(
    problem: Problem, proof: Proof, loosened: Loosened | None, fragility: Fragility | None
) -> Iterator[Section]:
    facts: list[tuple[str, ...]] = []
    for key, meaning, value in figures(problem, proof):
        shown = decimal(value.numerator, value.denominator)
        facts.append(
            (key if key == "bound" else meaning, shown, _equal(shown, shortened_fraction(value)))
        )
    if isinstance(proof, Crossed):
        owner = crossed_owner(problem, proof)
        facts.append(("crossed sides", sides_text(harmless(owner.name), owner.lower, owner.upper)))
    subject = " for the LP relaxation" if problem.relaxed else ""
    if loosened is not None:
        subject = f"{subject or ' for the model'} {loosened}"
    yield f"{status_of(proof).capitalize()}{subject}, proof checked", facts
    if fragility is not None:
        yield "Note", [(line,) for line in fragility.lines()]
    for named in vectors(problem, proof):
        rows: list[tuple[str, ...]] = []
        for name, numerator, denominator in islice(named.nonzeros(), LINES):
            shown = decimal(numerator, denominator)
            exact = _equal(shown, short_fraction(numerator, denominator))
            rows.append((harmless(name), shown, exact))
        if rows:
            count = sum(map(bool, named.vector.numerators))
            yield counted(f"{named.title}, if not zero", count), rows


def _equal(shown: str, fraction: str | None) -> str:
    return "" if fraction in (None, shown) else f"= {fraction}"
