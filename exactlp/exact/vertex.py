"""A basis with its exact solution."""

from functools import cached_property

from gmpy2 import mpq

from exactlp.basis import AT_LOWER, BASIC, Basis
from exactlp.exact.factor import Factor
from exactlp.exact.form import Form, Number
from exactlp.exact.nonbasic import at_rest, nonzero_values
from exactlp.monitor import Monitor
from exactlp.proof import Vector

PRIMES = 3  # a basis that is singular modulo so many is taken to be singular


class Vertex:
    """A nonsingular basis, feasible or not. Its solution is computed as it is asked for."""

    def __init__(self, form: Form, status: bytes, factor: Factor, monitor: Monitor) -> None:
        self.form, self.status, self.factor, self.monitor = form, status, factor, monitor
        self.is_feasible = False  # until the checker is known to have accepted `x`

    @classmethod
    def near(cls, form: Form, basis: Basis, monitor: Monitor) -> "Vertex":
        """The vertex of any basis, with logicals in the place of dependent or missing columns."""
        status = bytearray(at_rest(form, basis))
        factor = Factor(form, bytes(status), monitor, PRIMES)
        if factor.system.singular:
            monitor.count("singular bases")
            pivots = factor.system.pivots()
            for k, j in enumerate(factor.columns):
                if k not in pivots:
                    status[j] = form.resting_place(j, AT_LOWER)
            for k in set(range(len(factor.rows))).difference(pivots.values()):
                status[form.n + factor.rows[k]] = BASIC
            factor = Factor(form, bytes(status), monitor, None)
        return cls(form, bytes(status), factor, monitor)

    def moved(self, changes: dict[int, int]) -> "Vertex":
        """The vertex with some statuses changed, in a way known to keep it nonsingular."""
        status = bytearray(self.status)
        for j, new in changes.items():
            status[j] = new
        factor = self.factor
        if BASIC in changes.values():
            factor = Factor(self.form, bytes(status), self.monitor, None)
        return Vertex(self.form, bytes(status), factor, self.monitor)

    @property
    def basis(self) -> Basis:
        return Basis(self.status[: self.form.n], self.status[self.form.n :])

    @cached_property
    def x(self) -> Vector:
        """The values of the columns."""
        return self.factor.complete(nonzero_values(self.form, self.status))

    @cached_property
    def z(self) -> Vector:
        """The values of all variables."""
        return self.form.with_activities(self.x)

    @cached_property
    def y(self) -> Vector:
        return self.factor.multipliers(self.form.cost)

    @cached_property
    def d(self) -> Vector:
        """The reduced costs of all variables."""
        return self.form.reduced_costs(self.form.cost, self.y, self.status)

    @cached_property
    def violations(self) -> dict[int, Number]:
        """For each variable out of bounds, the move that would mend it, over `z.denominator`."""
        (z, denominator), lower, upper = self.z, self.form.lower, self.form.upper
        moves: dict[int, Number] = {}
        for j, status in enumerate(self.status):
            if status != BASIC:
                continue
            low, high = lower[j], upper[j]
            if low is not None and (move := low * denominator - z[j]) > 0:
                moves[j] = move
            if high is not None and (move := high * denominator - z[j]) < 0:
                moves[j] = move
        return moves

    def priced(self, cost: dict[int, mpq]) -> tuple[Vector, Vector]:
        """The multipliers and the reduced costs under other costs than the form's."""
        y = self.factor.multipliers(cost)
        return y, self.form.reduced_costs(cost, y, self.status)

    def improving(self, d: Vector) -> dict[int, Number]:
        """The reduced costs, of those given, whose variables could move to lower the cost."""
        can_move, status = self.form.can_move, self.status
        return {
            j: value
            for j, value in enumerate(d.numerators)
            if value and can_move(j, status[j], -1 if value > 0 else 1)
        }

    def edge(self, entering: int, direction: int) -> Vector:
        """How the columns change as one nonbasic variable moves."""
        return self.factor.complete({entering: mpq(direction)})
