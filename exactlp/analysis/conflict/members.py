"""The members of a conflict: single sides of rows and of columns' bounds."""

from collections.abc import Collection
from typing import Literal, NamedTuple, TypeVar

from exactlp.problem import Column, Problem, Row

Kind = Literal["row", "bound"]
Side = Literal["lower", "upper"]
Owner = TypeVar("Owner", Row, Column)

_SIDES: tuple[Side, Side] = ("lower", "upper")


class Member(NamedTuple):
    """One side of a row, or one bound of a column."""

    kind: Kind
    name: str
    side: Side


def members_of(problem: Problem) -> list[Member]:
    """Every finite side, the bounds first."""
    kinds: dict[Kind, tuple[Row | Column, ...]] = {"bound": problem.columns, "row": problem.rows}
    return [
        Member(kind, owner.name, side)
        for kind, owners in kinds.items()
        for owner in owners
        for side in _SIDES
        if getattr(owner, side) is not None
    ]


def subsystem(problem: Problem, members: Collection[Member]) -> Problem:
    """These sides and no others, with the columns that they bound or reach."""

    def sides(kind: Kind, name: str) -> list[Side]:
        return [side for side in _SIDES if Member(kind, name, side) in members]

    rows, place = [], dict[int, int]()
    for i, row in enumerate(problem.rows):
        if kept := sides("row", row.name):
            place[i] = len(place)
            rows.append(only(row, *kept))
    columns = []
    for column in problem.columns:
        entries = {place[i]: entry for i, entry in column.entries.items() if i in place}
        if (kept := sides("bound", column.name)) or entries:
            columns.append(only(column, *kept)._replace(entries=entries))
    return problem._replace(rows=tuple(rows), columns=tuple(columns))


def only(owner: Owner, *sides: Side | None) -> Owner:
    return owner._replace(
        lower=owner.lower if "lower" in sides else None,
        upper=owner.upper if "upper" in sides else None,
    )
