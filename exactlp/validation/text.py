"""The parts of a validation as a person reads them."""

from collections.abc import Iterator

from exactlp.display.names import harmless
from exactlp.display.sections import LINES, counted
from exactlp.result import Result
from exactlp.validation.figures import brief, full
from exactlp.validation.verdicts import Part, Start

_EXCUSE = "but it is right with sides, bounds and costs moved within the tolerance"


def part_lines(parts: tuple[Part, ...], is_integer: bool) -> Iterator[str]:
    width = max(len(part.name) for part in parts)
    for part in parts:
        yield f"{part.name:{width}}  {part.verdict:12}  {harmless(part.text)}"
        indent = " " * (width + 18)
        shown = part.violations[:1] if part.verdict == "approximate" else part.violations
        for kind, name, condition, amount in shown:
            yield f"{indent}{kind} {harmless(name)} {harmless(condition)} by {brief(amount)}"
        if part.excused and not is_integer:
            yield indent + _EXCUSE
    if is_integer and any(part.excused for part in parts):
        names = ", ".join(part.name for part in parts if part.excused)
        yield f"\nSolvers' tolerances excuse: {names}."


def point_lines(better: Result, kind: str) -> Iterator[str]:
    assert better.x is not None
    values = [(name, value) for name, value in better.x.items() if value]
    at = "" if better.objective is None else f", at {full(better.objective)}"
    yield "\n" + counted(f"A {kind} point{at}, without its zeros", len(values))
    yield from (f"  {harmless(name)} = {full(value)}" for name, value in values[:LINES])


def distance(start: Start) -> str:
    which = "the one recovered from the point" if start.recovered else "the one given"
    if start.optimal:
        return f"{which} is exactly optimal"
    if not start.pivots:
        return f"{which} is optimal once some variables move to their other bound"
    return f"{which} is {start.pivots:,} pivot{'s' * (start.pivots > 1)} away from an optimal one"
