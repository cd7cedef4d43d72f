"""A problem written out as algebra. Long expressions are cut short."""

from collections.abc import Callable, Iterator, Sequence

from gmpy2 import mpq

from exactlp.display.decimals import shortened_fraction
from exactlp.display.names import harmless
from exactlp.display.sections import LINES, Section, counted
from exactlp.parts import REQUIRED, Fields
from exactlp.scrutiny import exact_fields

_TERMS = 12


def problem_sections(problem: Fields) -> Iterator[Section]:
    rows, columns, maximize, constant, _, _ = exact_fields(problem)
    objective = linear_text([(column.name, column.cost) for column in columns], constant)
    yield "Maximize" if maximize else "Minimize", [(objective,)]

    def row_text(i: int) -> str:
        terms = [(column.name, column.entries[i]) for column in columns if i in column.entries]
        return sides_text(linear_text(terms, mpq(0)), rows[i].lower, rows[i].upper)

    if rows:
        yield (
            counted("Subject to", len(rows)),
            [(f"{harmless(row.name)}:", row_text(i)) for i, row in enumerate(rows[:LINES])],
        )
    if columns:
        yield (
            counted("Bounds", len(columns)),
            [(sides_text(harmless(c.name), c.lower, c.upper),) for c in columns[:LINES]],
        )
    if whole := [column.name for column in columns if column.integer == REQUIRED]:
        yield counted("Integers", len(whole)), [(" ".join(map(harmless, whole[:LINES])),)]


def linear_text(
    terms: Sequence[tuple[str, mpq]],
    constant: mpq,
    *,
    most: int = _TERMS,
    spell: Callable[[mpq], str] = shortened_fraction,
) -> str:
    """Such as `x - 1/3 y + 2`."""
    terms = [(name, value) for name, value in terms if value]
    parts = [_term(value, harmless(name), spell) for name, value in terms[:most]]
    if len(terms) > most:
        parts.append(f"+ ... ({len(terms) - most:,} more)")
    if constant or not parts:
        parts.append(_term(constant, "", spell))
    text = " ".join(parts)
    return text[2:] if text[0] == "+" else f"-{text[2:]}"


def sides_text(middle: str, lower: mpq | None, upper: mpq | None) -> str:
    if lower is None:
        return f"{middle} free" if upper is None else f"{middle} <= {shortened_fraction(upper)}"
    if upper is None or upper == lower:
        return f"{middle} {'>=' if upper is None else '=='} {shortened_fraction(lower)}"
    return f"{shortened_fraction(lower)} <= {middle} <= {shortened_fraction(upper)}"


def _term(value: mpq, name: str, spell: Callable[[mpq], str]) -> str:
    size = "" if name and abs(value) == 1 else spell(abs(value))
    return " ".join(filter(None, ["-" if value < 0 else "+", size, name]))
