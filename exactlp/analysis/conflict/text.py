"""A conflict as people read it: each row with its terms."""

from collections.abc import Iterator, Mapping, Sequence

from gmpy2 import mpq

from exactlp.algebra import linear_text
from exactlp.analysis.conflict.members import Member
from exactlp.display.listing import short, table
from exactlp.display.names import harmless
from exactlp.problem import REQUIRED, Column, Problem, Row


def conflict_lines(
    problem: Problem, farkas: Mapping[str, mpq] | None, unsettled: Sequence[Member]
) -> Iterator[str]:
    if unsettled:
        yield "These conflict, but the search was stopped, and some of them may not be needed."
    else:
        yield "These conflict, and without any one of them the rest can be met."
    if problem.rows:  # the terms come last, so that a long row moves nothing else
        head = ["Row", *["Farkas multiplier"] * bool(farkas), "Constraint"]
        cells = (
            [row.name, *([short(farkas[row.name])] if farkas else []), f"{terms} {_demand(row)}"]
            for row, terms in zip(problem.rows, _sums(problem), strict=True)
        )
        yield from table(head, cells)
    if bounded := [[c.name, demand] for c in problem.columns if (demand := _demand(c))]:
        yield from table(["Column", "must be"], bounded)
    if whole := [column.name for column in problem.columns if column.integer == REQUIRED]:
        yield f"\nInteger: {harmless(' '.join(whole))}"
    if unsettled:
        yield "\nKept, but not shown to be needed"
        yield from (harmless(f"  the {described(member)}") for member in unsettled)


def described(member: Member) -> str:
    return f"{member.side} {'side' if member.kind == 'row' else 'bound'} of {member.name}"


def _sums(problem: Problem) -> list[str]:
    rows: list[list[tuple[str, mpq]]] = [[] for _ in problem.rows]
    for column in problem.columns:
        for i, entry in column.entries.items():
            rows[i].append((column.name, entry))
    return [linear_text(terms, mpq(0), most=len(terms), spell=short) for terms in rows]


def _demand(owner: Row | Column) -> str:
    if owner.lower is not None and owner.lower == owner.upper:
        return f"= {short(owner.lower)}"
    sides = ((">=", owner.lower), ("<=", owner.upper))
    return " and ".join(f"{sense} {short(side)}" for sense, side in sides if side is not None)
