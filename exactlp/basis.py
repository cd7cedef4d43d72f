"""The basis: all that passes between the floating-point and the exact stages."""

from math import nan
from typing import Final, Literal, NamedTuple

from gmpy2 import mpq

BASIC: Final = 0
AT_LOWER: Final = 1
AT_UPPER: Final = 2
AT_ZERO: Final = 3  # nonbasic and free


class Basis(NamedTuple):
    """The status of each column, and of each row's activity, one byte apiece.

    Take one from `Result.basis`, and give it to `solve` to start from where that solve ended.
    A basis is only a hint. It may be singular, have too many or too few basic variables, or put a
    variable at a bound that is infinite: whoever takes it mends that.
    """

    columns: bytes
    rows: bytes

    @classmethod
    def slack(cls, m: int, n: int) -> "Basis":
        """The basis of the rows' own activities, which is never singular."""
        return cls(bytes([AT_LOWER]) * n, bytes([BASIC]) * m)


class Guess(NamedTuple):
    """A basis, and what inexact arithmetic believes of it.

    Variables are numbered columns first, then rows. If the LP looks infeasible, `variable` is basic
    and cannot move far enough in `direction` (1 or -1) to reach its bounds. If it looks unbounded,
    `variable` is nonbasic and improves the objective in `direction` without end.
    """

    basis: Basis
    belief: Literal["optimal", "infeasible", "unbounded", "unknown"] = "unknown"
    variable: int = -1
    direction: int = 0


class Opinion(NamedTuple):
    """What a floating-point solver would answer. It is for hints alone."""

    belief: str
    objective: float | None = None

    @classmethod
    def of_optimum(cls, cost: float, constant: mpq) -> "Opinion":
        return cls("optimal", cost + (float(constant) if abs(constant) < 1e300 else nan))
