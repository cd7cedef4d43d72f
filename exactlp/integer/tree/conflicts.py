"""Learning from closed nodes: the weights of a leaf hold everywhere, and may serve again."""

import cython
from cython.cimports.exactlp.integer.lp.leaves import close_by_prices, fix_by_prices
from cython.cimports.libc.math import fabs

from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.weights import Weights


class Conflict:
    def __init__(self, weights: Weights, row: Row, price: float, used: cython.longlong) -> None:
        self.weights, self.row, self.price, self.used = weights, row, price, used


class Conflicts:
    """A new one takes the place of that which has been idle longest."""

    def __init__(self, program: Program, room: cython.int) -> None:
        self.program, self.room, self.clock = program, room, 0
        self.pool: list[Conflict] = []

    def learn(self, weights: Weights) -> cython.void:
        """From a leaf whose sum is still the program's total."""
        total, goal = self.program.total, self.program.goal
        if not self.room:
            return
        row: Row = Row(total.count, 0)
        row.size, row.lower = 0, total.need
        for t in range(total.count):
            j = total.index[t]
            if fabs(total.g[j]) > 1e-7 * total.mass[j]:
                row.index[row.size], row.value[row.size] = j, total.g[j]
                row.size += 1
        price = weights.value[weights.count - 1] if weights.rows[weights.count - 1] is goal else 0.0
        row.lower -= price * goal.lower if price else 0.0
        new: Conflict = Conflict(weights.copy(), row, price, self.clock)
        if len(self.pool) < self.room:
            self.pool.append(new)
            return
        idlest: cython.int = 0
        since = self.clock
        for t in range(self.room):
            old: Conflict = self.pool[t]
            if old.used < since:
                idlest, since = t, old.used
        self.pool[idlest] = new

    def apply(self, narrow: cython.bint) -> cython.bint:
        """Return whether one of them closed the case. Otherwise they may `narrow` its box."""
        program, box = self.program, self.program.box
        self.clock += 1
        conflict: Conflict
        for conflict in self.pool:
            row = conflict.row
            excess = -row.lower - (conflict.price * program.goal.lower if conflict.price else 0.0)
            widest: float = 0.0
            for k in range(row.size):
                j = row.index[k]
                high, low = row.value[k] * box.upper[j], row.value[k] * box.lower[j]
                excess += max(high, low)
                widest = max(widest, fabs(high - low) if box.integer[j] else 0.0)
            if excess < 0.0 and close_by_prices(program, conflict.weights):
                conflict.used = self.clock + 100
                return True
            if narrow and excess < widest and fix_by_prices(program, conflict.weights, 1):
                conflict.used = max(conflict.used, self.clock)
        return False
