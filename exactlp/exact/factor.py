"""Exact solves with a basis matrix."""

from collections.abc import Callable, Iterable, Iterator
from copy import copy
from functools import cache
from itertools import count

from gmpy2 import gcd, lcm, mpq, mpz, prev_prime

from exactlp.basis import BASIC
from exactlp.exact.core import integer_core
from exactlp.exact.form import Form
from exactlp.exact.lifting.solve import solve
from exactlp.exact.lifting.system import IntegerSystem
from exactlp.exact.substitution import Step, short_factors, substitute
from exactlp.monitor import Monitor
from exactlp.proof import Vector

ZERO, ONE = mpz(0), mpz(1)
SUBSTITUTED_ROWS = 200  # a smaller core has too few blocks for their denominators to differ much
LEAST_FILL = 1.5  # factors with more entries than this, for each of the core, are not short


@cache
def prime(rank: int) -> int:
    """The primes below 2^31, from the largest down."""
    return int(prev_prime(prime(rank - 1) if rank else 2**31))


class Factor:
    """The core of a basis, scaled to integers row by row and factored modulo a prime.

    A row whose logical is basic constrains nothing, so the core is the basic columns of `A` in the
    other rows. It is padded with zeros if that is not square.

    Primes are tried until one shows the core to be nonsingular, or `attempts` have failed.
    """

    def __init__(self, form: Form, status: bytes, monitor: Monitor, attempts: int | None) -> None:
        self.form, self.poll = form, monitor.poll
        self.columns = [j for j in range(form.n) if status[j] == BASIC]
        self.rows = [i for i in range(form.m) if status[form.n + i] != BASIC]
        self.position = {i: k for k, i in enumerate(self.rows)}
        self._rational: dict[str, list[Step] | None] = {}  # shared with the twins
        self.scales, core = integer_core([form.columns[j] for j in self.columns], self.position)
        core += [{} for _ in range(len(self.rows) - len(self.columns))]
        ranks: Iterator[int] = count() if attempts is None else iter(range(attempts))
        for rank in ranks:
            self.system = IntegerSystem(core, prime(rank), monitor.poll)
            if not self.system.singular:
                break
            monitor.count("failed primes")

    def watched_by(self, poll: Callable[[], None]) -> "Factor":
        """The same factors, for another thread to solve with."""
        twin = copy(self)
        twin.poll = poll
        return twin

    def complete(self, nonbasic: dict[int, mpq]) -> Vector:
        """The values of the columns when the nonbasic variables have these, and the rest 0."""
        form, position = self.form, self.position
        rhs = [mpq(0)] * len(self.rows)
        for j, value in nonbasic.items():
            if j >= form.n:
                rhs[position[j - form.n]] += value
                continue
            for i, entry in form.columns[j].items():
                if i in position:
                    rhs[position[i]] -= entry * value
        given = {j: value for j, value in nonbasic.items() if j < form.n}
        return self._solve(rhs, given, transposed=False)

    def multipliers(self, cost: dict[int, mpq]) -> Vector:
        """The `y` that gives every basic variable a reduced cost of zero."""
        form, zero = self.form, mpq(0)
        given = {
            j - form.n: -value
            for j, value in cost.items()
            if j >= form.n and j - form.n not in self.position
        }
        rhs = [cost.get(j, zero) for j in self.columns]
        if given:
            for k, j in enumerate(self.columns):
                for i in form.columns[j].keys() & given.keys():
                    rhs[k] -= form.columns[j][i] * given[i]
        return self._solve(rhs, given, transposed=True)

    def _solve(self, rhs: list[mpq], given: dict[int, mpq], transposed: bool) -> Vector:
        """The solution of the core, joined with the `given` values."""
        size, places = (self.form.m, self.rows) if transposed else (self.form.n, self.columns)
        if lifted := self._lift(rhs, given.values(), transposed):
            return _assemble(size, zip(places, lifted[0], strict=True), given, lifted[1])
        solution = substitute(self._short_factors() or [], rhs, transposed, self.poll)
        values = given | dict(zip(places, solution, strict=True))
        return Vector([values.get(k, ZERO) for k in range(size)], ONE)

    def _lift(
        self, rhs: list[mpq], given: Iterable[mpq], transposed: bool
    ) -> tuple[list[mpz], mpz] | None:
        """Over a denominator that suits the `given` values too. None if substitution is better."""
        if not transposed:
            rhs = [value * scale for value, scale in zip(rhs, self.scales, strict=True)]
        unit = lcm(*{value.denominator for value in (*rhs, *given) if value})
        integers = [(value * unit).numerator if value else ZERO for value in rhs]
        lifted = solve(
            self.system, integers, transposed, self.poll, lambda: bool(self._short_factors())
        )
        if lifted is None:
            return None
        solution, denominator = lifted
        if transposed:
            solution = [value * scale for value, scale in zip(solution, self.scales, strict=True)]
        return solution, denominator * unit

    def _short_factors(self) -> list[Step] | None:
        if len(self.rows) < SUBSTITUTED_ROWS or self.system.fill > LEAST_FILL:
            return None
        if not self._rational:
            position, columns = self.position, (self.form.columns[j] for j in self.columns)
            core = [{position[i]: a for i, a in c.items() if i in position} for c in columns]
            self._rational["steps"] = short_factors(core, self.system.pivots().items(), self.poll)
        return self._rational["steps"]


def _assemble(
    size: int, solved: Iterable[tuple[int, mpz]], given: dict[int, mpq], denominator: mpz
) -> Vector:
    """One vector over its least common denominator."""
    numerators = [ZERO] * size
    for j, numerator in solved:
        numerators[j] = numerator
    for j, value in given.items():
        numerators[j] = (value * denominator).numerator
    common = denominator
    for numerator in numerators:
        if common == 1:
            return Vector(numerators, denominator)
        if numerator:
            common = gcd(common, numerator)
    return Vector([numerator // common for numerator in numerators], denominator // common)
