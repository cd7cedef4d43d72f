"""A linear or integer program in exact rationals, in the user's own rows, columns and names."""

from operator import attrgetter
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.parts import REQUIRED, Column, Row

__all__ = [
    "REQUIRED",
    "Column",
    "Problem",
    "Row",
    "has_integers",
    "is_crossed",
    "relaxation",
    "unused_name",
]


class Problem(NamedTuple):
    """Minimise or maximise `c.x + constant` subject to the rows and the columns' bounds.

    No two rows share a name, and no two columns do.
    """

    rows: tuple[Row, ...]
    columns: tuple[Column, ...]
    maximize: bool = False
    constant: mpq = mpq(0)
    name: str = ""
    objective_name: str = "obj"

    @property
    def relaxed(self) -> bool:
        """Whether some integer columns are relaxed, so that an answer is about a relaxation."""
        return any(column.integer and column.integer != REQUIRED for column in self.columns)

    @property
    def nonzeros(self) -> int:
        """The number of entries in the constraint matrix."""
        return sum(len(column.entries) for column in self.columns)

    def __repr__(self) -> str:
        size = f"{len(self.rows)} rows, {len(self.columns)} columns, {self.nonzeros} nonzeros"
        return f"<Problem {self.name!r}: {size}>"

    def __str__(self) -> str:
        from exactlp.algebra import problem_sections
        from exactlp.display import sections

        return sections.as_text(problem_sections(self))

    def _repr_html_(self) -> str:
        from exactlp.algebra import problem_sections
        from exactlp.display import sections

        return sections.as_html(problem_sections(self))


def has_integers(problem: Problem) -> bool:
    """Whether this is an integer program: some column must be whole."""
    return REQUIRED in filter(None, map(attrgetter("integer"), problem.columns))


def is_crossed(owner: Row | Column) -> bool:
    return owner.lower is not None and owner.upper is not None and owner.lower > owner.upper


def relaxation(problem: Problem, *, costs: bool = True) -> Problem:
    """The same problem with its integer columns relaxed, and perhaps with no costs."""
    columns = (
        column._replace(cost=column.cost if costs else mpq(0), integer=bool(column.integer))
        for column in problem.columns
    )
    return problem._replace(columns=tuple(columns))


def unused_name(wish: str, taken: set[str]) -> str:
    """The name wished for, lengthened until it is new. It is then added to those taken."""
    while wish in taken:
        wish += "_"
    taken.add(wish)
    return wish
