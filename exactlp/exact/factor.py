"""Exact solves with a basis matrix."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from copy import copy
from functools import cache
from itertools import count

from gmpy2 import gcd, lcm, mpq, mpz, prev_prime

from exactlp.exact.core import core_of, integer_core
from exactlp.exact.form import Form, Number, WholeMatrix
from exactlp.exact.lifting.digits import Digits
from exactlp.exact.lifting.solve import Sparse, solve
from exactlp.exact.lifting.system import IntegerSystem
from exactlp.exact.substitution import Line, Step, short_factors, substitute
from exactlp.monitor import Monitor
from exactlp.proof import Vector

ZERO, ONE = mpz(0), mpz(1)
SUBSTITUTED_ROWS = 200  # a smaller core has too few blocks for their denominators to differ much
SHORT_SCALE = 200  # bits
MOST_FILL = 1.5  # factors with more entries than this, for each of the core, are not short


@cache
def prime(rank: int) -> int:
    """The primes below 2^31, from the largest down."""
    return int(prev_prime(prime(rank - 1) if rank else 2**31))


def whole_matrix(form: Form, poll: Callable[[], None]) -> WholeMatrix | None:
    """None if the denominators are so many that a whole row's scale would far exceed a core's."""
    common = ONE
    for entry in {id(a): a for column in form.columns for a in column.values()}.values():
        if (common := lcm(common, entry.denominator)).bit_length() > SHORT_SCALE:
            return None
    scales, columns = integer_core(form.columns, {i: i for i in range(form.m)})
    return WholeMatrix(scales, Digits(form.m, form.n, prime(0)).load(columns, poll))


class Factor:
    """The core of a basis, scaled to integers row by row and factored modulo a prime.

    A row whose logical is basic constrains nothing, so the core is the basic columns of `A` in the
    other rows. It is padded with zeros if that is not square.

    Primes are tried until one shows the core to be nonsingular, or `attempts` have failed.
    """

    def __init__(self, form: Form, status: bytes, monitor: Monitor, attempts: int | None) -> None:
        self.form, self.poll = form, monitor.poll
        self.columns, self.rows = core_of(status, form.n)
        self.position = dict(zip(self.rows, count()))
        self._rational: dict[str, list[Step] | None] = {}  # shared with the twins
        ranks: Iterator[int] = count() if attempts is None else iter(range(attempts))
        for rank in ranks:
            self.scales, core = self._core(rank)
            self.system = IntegerSystem(core, monitor.poll)
            if not self.system.singular:
                break
            monitor.count("failed primes")

    def watched_by(self, poll: Callable[[], None]) -> "Factor":
        """The same factors, for another thread to solve with."""
        twin = copy(self)
        twin.poll = poll
        return twin

    def complete(self, nonbasic: Line) -> Vector:
        """The values of the columns when the nonbasic variables have these, and the rest 0."""
        form, position = self.form, self.position
        rhs: Line = defaultdict(mpq)
        for j, value in nonbasic.items():
            if j >= form.n:
                rhs[position[j - form.n]] += value
                continue
            for i, entry in form.columns[j].items():
                if i in position:
                    rhs[position[i]] -= entry * value
        given = {j: value for j, value in nonbasic.items() if j < form.n}
        return self._solve(rhs, given, transposed=False)

    def multipliers(self, cost: Line) -> Vector:
        """The `y` that gives every basic variable a reduced cost of zero."""
        form = self.form
        given = {
            j - form.n: -value
            for j, value in cost.items()
            if j >= form.n and j - form.n not in self.position
        }
        columns = self.columns  # in order, and often far more than the costs
        places = ((bisect_left(columns, j), j) for j in cost)
        rhs = {k: cost[j] for k, j in places if k < len(columns) and columns[k] == j}
        if given:
            for k, j in enumerate(self.columns):
                for i in form.columns[j].keys() & given.keys():
                    rhs[k] = rhs.get(k, ZERO) - form.columns[j][i] * given[i]
        return self._solve(rhs, given, transposed=True)

    def _core(self, rank: int) -> tuple[list[mpz], Digits]:
        """The rows' scales, and the scaled core in the base of one of the primes."""
        if (whole := self.form.whole) is not None and rank == 0:
            scales = [*map(whole.scales.__getitem__, self.rows)]
            return scales, whole.digits.square_part(self.columns, self.rows)
        scales, core = integer_core([self.form.columns[j] for j in self.columns], self.position)
        size = max(len(self.rows), len(self.columns))
        return scales, Digits(size, size, prime(rank)).load(core, self.poll)

    def _solve(self, rhs: Line, given: Line, transposed: bool) -> Vector:
        """The solution of the core, joined with the `given` values."""
        size, places = (self.form.m, self.rows) if transposed else (self.form.n, self.columns)
        if lifted := self._lift(rhs, given.values(), transposed):
            solved = {places[k]: numerator for k, numerator in lifted[0].items()}
            return _in_lowest_terms(size, solved, given, lifted[1])
        solution = substitute(self._short_factors() or [], rhs, transposed, self.poll)
        return Vector(_dense(size, given | dict(zip(places, solution, strict=True))), ONE)

    def _lift(self, rhs: Line, given: Iterable[mpq], transposed: bool) -> tuple[Sparse, mpz] | None:
        """Over a denominator that suits the `given` values too. None if substitution is better."""
        scales = self.scales
        if not transposed:
            rhs = {k: value * scales[k] for k, value in rhs.items()}
        unit = lcm(*{value.denominator for value in (*rhs.values(), *given)})
        integers = {k: (value * unit).numerator for k, value in rhs.items() if value}
        lifted = solve(
            self.system, integers, transposed, self.poll, lambda: bool(self._short_factors())
        )
        if lifted is None:
            return None
        solution, denominator = lifted
        if transposed:
            solution = {k: value * scales[k] for k, value in solution.items()}
        return solution, denominator * unit

    def _short_factors(self) -> list[Step] | None:
        if len(self.rows) < SUBSTITUTED_ROWS or self.system.fill > MOST_FILL:
            return None
        if not self._rational:
            position, columns = self.position, (self.form.columns[j] for j in self.columns)
            core = [{position[i]: a for i, a in c.items() if i in position} for c in columns]
            self._rational["steps"] = short_factors(core, self.system.pivots().items(), self.poll)
        return self._rational["steps"]


def _in_lowest_terms(size: int, numerators: Sparse, given: Line, denominator: mpz) -> Vector:
    """One vector over its least common denominator."""
    numerators |= {j: (value * denominator).numerator for j, value in given.items()}
    common = denominator
    for numerator in numerators.values():
        if (common := gcd(common, numerator)) == 1:
            return Vector(_dense(size, numerators), denominator)
    reduced = {j: numerator // common for j, numerator in numerators.items()}
    return Vector(_dense(size, reduced), denominator // common)


def _dense(size: int, nonzeros: Sparse | Line) -> list[Number]:
    values: list[Number] = [ZERO] * size
    for j, value in nonzeros.items():
        values[j] = value
    return values
