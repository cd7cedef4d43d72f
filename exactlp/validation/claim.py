"""What another solver said about a model, in our own order, names and signs."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from gmpy2 import mpq

from exactlp.basis import Basis
from exactlp.errors import InputError
from exactlp.problem import Problem

ZERO = mpq(0)

# "limit" stands for every way of stopping with no answer.
Status = Literal[
    "optimal", "infeasible", "unbounded", "infeasible or unbounded", "dual infeasible", "limit"
]


class Precision(NamedTuple):
    """How far a number may lie from the one that its author held. The default is not at all."""

    relative: mpq = ZERO
    absolute: mpq = ZERO

    @classmethod
    def of(cls, digits: int | None = None, places: int | None = None) -> "Precision":
        """That of rounding to so many significant digits, or decimal places, or either."""
        return cls(
            ZERO if digits is None else 5 / mpq(10) ** digits,
            ZERO if places is None else 5 / mpq(10) ** (places + 1),
        )

    def radius(self, value: mpq) -> mpq:
        return max(self.relative * abs(value), self.absolute)

    def shows_whole(self, value: mpq) -> bool:
        """Whether a whole number of this size is printed with all of its digits."""
        return self.relative * abs(value) < 5


EXACT = Precision()
DOUBLE = Precision.of(digits=15)  # all the digits that every double has


class Number(NamedTuple):
    value: mpq
    precision: Precision = EXACT


class Values(NamedTuple):
    """Numbers by the index of their row or column. Those in `exact` have lost nothing."""

    entries: dict[int, mpq]
    precision: Precision = EXACT
    exact: frozenset[int] = frozenset()

    def radius(self, k: int) -> mpq:
        return ZERO if k in self.exact else self.precision.radius(self.entries.get(k, ZERO))


class Gap(NamedTuple):
    """How far from the optimum a search may stop: the larger of the two.

    `unstated` marks a solver that may have stopped at a wider gap, and does not say.
    """

    relative: mpq = ZERO
    absolute: mpq = ZERO
    unstated: bool = False

    def at(self, size: mpq) -> mpq:
        return max(self.relative * size, self.absolute)


USUAL_GAP = Gap(mpq(1, 10**4), mpq(1, 10**6))  # the default of HiGHS and CPLEX, and about Gurobi's
CBC_GAP = Gap(ZERO, mpq(1, 10**5))  # it takes a new point only if that is better by so much


class Reading(NamedTuple):
    """A way in which a solver reads a model otherwise than we do."""

    text: str
    apply: Callable[[Problem], Problem]


class Claim(NamedTuple):
    """Each part is None if it was not claimed.

    `y` and `reduced_costs` are in the model's own sense, and `farkas` is positive on a lower side.
    An entry left out is zero, but in `activities` and `reduced_costs` it is simply not claimed.

    `wording` is the status in the solver's words. `readings` names the ways in which that solver
    is known to read a model differently, and `of_file` holds those that turn on the model's text.
    `open_ended` marks a list of `x` that skips zeros and has
    no closing line, and so shows no sign of having been cut short. `last_word` is a numeral
    with which the file ends, with no line end after it. `integer` marks an answer that is known to
    be about a model with integer columns. `doubt` says why the file may mean something else, and so
    is to be refused rather than refuted.

    Of an integer program, `bound` and `gap` are what the solver says that it reached, `allowance`
    is the gap within which it calls a point optimal, and a "limit" may come with a point.
    `only_integers` marks an `x` that says nothing of the other columns.
    """

    status: Status | None = None
    objective: Number | None = None
    x: Values | None = None
    y: Values | None = None
    ray: Values | None = None
    farkas: Values | None = None
    activities: Values | None = None
    reduced_costs: Values | None = None
    basis: Basis | None = None
    origin: str = "the solution"
    wording: str = ""
    readings: tuple[str, ...] = ()
    of_file: tuple[Reading, ...] = ()
    open_ended: bool = False
    last_word: str = ""
    integer: bool = False
    doubt: str = ""
    bound: Number | None = None
    gap: Number | None = None
    allowance: Gap = Gap()
    only_integers: bool = False

    @property
    def implied_status(self) -> Status | None:
        """The status stated, or else the one that such numbers are offered to show."""
        if self.status is not None:
            return self.status
        if self.ray is not None:
            return "dual infeasible" if self.x is None else "unbounded"
        if self.farkas is not None:
            return "infeasible"
        if self.x or self.y or self.objective:
            return "optimal"
        return "limit" if self.bound else None

    def allowing(self, gap: mpq | None) -> "Claim":
        """The claim with the gap that its user names, or else with any wider one that it states."""
        if self.gap is not None and self.gap.value < 0:
            raise InputError(f"{self.origin}: the gap is negative")
        at_a_gap = "gap" in self.wording.lower() and self.status in ("optimal", "limit")
        if gap is not None:
            status = "optimal" if at_a_gap else self.status
            return self._replace(status=status, allowance=Gap(gap, gap))
        if at_a_gap and self.gap is None and self.bound is None:  # which its user chose
            return self._replace(status="limit")
        relative, absolute, unstated = self.allowance
        if self.gap is not None:
            stated = self.gap.value + self.gap.precision.radius(self.gap.value)
            relative, absolute = max(relative, stated), max(absolute, stated)
        if self.bound is not None and self.objective is not None:
            absolute = max(absolute, abs(self.objective.value - self.bound.value))
        return self._replace(allowance=Gap(relative, absolute, unstated))
