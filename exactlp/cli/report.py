"""The answer, and where the time went, as a person reads them."""

from collections.abc import Iterator
from itertools import islice
from math import ceil
from typing import TYPE_CHECKING

from gmpy2 import mpq

from exactlp.display.decimals import ROUNDED, decimal, short_fraction, shortened_fraction
from exactlp.display.names import harmless
from exactlp.monitor import Monitor
from exactlp.named import NamedVector, crossed_owner, figures, vectors
from exactlp.problem import REQUIRED, Problem
from exactlp.proof import Crossed

if TYPE_CHECKING:
    from exactlp.result import Result

_LISTED = 25
_WIDEST_ALIGNED_NAME = 32


def answer_lines(result: "Result", *, list_all: bool) -> Iterator[str]:
    problem, proof = result.certificate.problem, result.certificate.proof
    yield _field("Model", _size(problem))
    yield _field("Status", f"{result.status}, proof checked")
    if problem.relaxed:
        yield _field("", "for the LP relaxation: integer columns were treated as continuous")
    if result.loosened is not None:
        yield _field("", f"for the model {result.loosened}")
    for key, meaning, value in figures(problem, proof):
        yield from _figure(key.capitalize(), meaning, value)
    if result.status == "bounded" and result.gap is not None:
        yield _field("Gap", f"at most {_percent(result.gap)}")
    if result.nodes is not None:
        yield _field("Nodes", f"{result.nodes:,}")
    if isinstance(proof, Crossed):
        owner = crossed_owner(problem, proof)
        assert owner.lower is not None and owner.upper is not None
        lower, upper = shortened_fraction(owner.lower), shortened_fraction(owner.upper)
        sides = f"at least {lower} and at most {upper}"
        yield _field("Cause", f"{proof.kind} {harmless(owner.name)} must be {sides}")
    if result.fragility is not None and result.fragility.rounded:
        yield _field("Note", "this hangs on last digits of the data: see the warning")
    elif result.fragility is not None:
        for k, line in enumerate(result.fragility.lines()):
            yield _field("" if k else "Note", line)
    for named in vectors(problem, proof):
        if named.owners:
            yield ""
            yield from _listing(named, None if list_all else _LISTED)


def time_lines(monitor: Monitor, *, detailed: bool) -> Iterator[str]:
    """The three longest stages or, if `detailed`, every stage and count."""
    total, seconds = monitor.elapsed, monitor.seconds
    yield ""
    if not detailed:
        longest = sorted(seconds, key=seconds.__getitem__)[-3:]
        parts = [f"{stage} {seconds[stage]:.3f}" for stage in seconds if stage in longest]
        rest = total - sum(seconds[stage] for stage in longest)
        yield _field("Time", f"{total:.3f} s: {', '.join(parts)}, other {rest:.3f}")
        return
    width = max(map(len, [*seconds, *monitor.counts]))
    yield _field("Time", f"{total:.3f} s")
    for stage, spent in seconds.items():
        yield f"  {stage:{width}}  {spent:9.3f} s  {spent / total:4.0%}"
    if monitor.counts:
        yield "Counts"
        yield from (f"  {name:{width}}  {count:9,}" for name, count in monitor.counts.items())


def _field(label: str, text: str) -> str:
    return f"{label:11}{text}"


def _size(problem: Problem) -> str:
    counts = {"row": len(problem.rows), "column": len(problem.columns), "nonzero": problem.nonzeros}
    size = ", ".join(f"{count:,} {noun}{'s' * (count != 1)}" for noun, count in counts.items())
    if integers := sum(column.integer == REQUIRED for column in problem.columns):
        size = f" ({integers:,} integer), ".join(size.rsplit(", ", 1))
    return f"{harmless(problem.name)}: {size}" if problem.name else size


def _percent(share: mpq) -> str:
    """Rounded up, so that it is true."""
    whole, rest = divmod(ceil(share * 10**6), 10**4)
    return f"{whole}.{rest:04}".rstrip("0").rstrip(".") + "%"


def _figure(label: str, meaning: str, value: mpq) -> Iterator[str]:
    text, fraction = decimal(value.numerator, value.denominator), shortened_fraction(value)
    notes = [meaning] + ["rounded"] * text.startswith(ROUNDED)
    yield _field(label, f"{text} ({', '.join(notes)})")
    if "..." in fraction:
        yield _field("", f"= {fraction}")
        yield _field("", "shortened; --json gives every digit")
    elif fraction != text:
        yield _field("", f"= {fraction}")


def _listing(named: NamedVector, most: int | None) -> Iterator[str]:
    count = sum(map(bool, named.vector.numerators))
    yield f"{named.title} ({count:,} of {len(named.owners):,} nonzero)"
    entries = [
        (harmless(name), decimal(numerator, denominator), short_fraction(numerator, denominator))
        for name, numerator, denominator in islice(named.nonzeros(), most)
    ]
    names = min(max((len(entry[0]) for entry in entries), default=0), _WIDEST_ALIGNED_NAME)
    values = max((len(entry[1]) for entry in entries), default=0)
    for name, text, fraction in entries:
        exact = "" if fraction in (None, text) else f"  = {fraction}"
        yield f"  {name:{names}}  {text:{values}}{exact}".rstrip()
    if count > len(entries):
        yield f"  and {count - len(entries):,} more; --all lists them"
