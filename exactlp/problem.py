"""A linear program in exact rationals, in the user's own rows, columns and names."""

from typing import NamedTuple

from gmpy2 import mpq

from exactlp.parts import Column, Row

__all__ = ["Column", "Problem", "Row", "unused_name"]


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
        """Whether the model has integer columns, so that an answer is about its relaxation."""
        return any(column.integer for column in self.columns)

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


def unused_name(wish: str, taken: set[str]) -> str:
    """The name wished for, lengthened until it is new. It is then added to those taken."""
    while wish in taken:
        wish += "_"
    taken.add(wish)
    return wish
