"""The verdicts, and the judgement of one part of a claim."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from gmpy2 import mpq

Verdict = Literal["exact", "approximate", "inconclusive", "refuted"]
SEVERITY: dict[Verdict, int] = {"exact": 0, "approximate": 1, "inconclusive": 2, "refuted": 3}
UNSETTLED = "unsettled"  # the fault of a part that a longer search would decide


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=SEVERITY.__getitem__, default="exact")


class Violation(NamedTuple):
    """A condition that fails at one row or column, and by how much."""

    kind: Literal["row", "column"]
    name: str
    condition: str
    amount: mpq


class Part(NamedTuple):
    """The judgement of one part of a claim.

    `fault` is a fixed word for what makes it refuted or inconclusive. `error` is its exact distance
    from being right. `excused` says that a refuted part is right for some model whose sides, bounds
    and costs lie within the tolerance of this one's; in an integer program, that the point is
    whole, feasible and no worse than optimal within solvers' tolerances.
    """

    name: str
    verdict: Verdict
    text: str
    fault: str | None = None
    error: mpq | None = None
    violations: tuple[Violation, ...] = ()
    excused: bool = False


class Start(NamedTuple):
    """The other solver's basis, or one `recovered` from its point, against an optimal one."""

    recovered: bool
    optimal: bool
    pivots: int
