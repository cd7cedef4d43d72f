"""The dual ratio test: Harris's tolerances, and bound flipping."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import ways
from cython.cimports.exactlp.sparse.arrays import doubles, ints
from cython.cimports.libc.math import INFINITY, copysign, fabs

from exactlp.guess.simplex.state import State

MANY = 1024  # breakpoints; each group costs a scan of those that are left


class DualRatioTest:
    """Each reduced cost that the dual step drives to zero is a breakpoint.

    The step may pass one if its variable flips to the other bound, which relieves some of the
    leaving variable's violation. It ends where nothing of the violation is left.
    """

    def __init__(self, state: State) -> None:
        self.state = state
        self.variable, self.group_end = ints(state.size + 1), ints(state.size + 1)
        self.rate, self.slack = doubles(state.size), doubles(state.size)
        self.flips = 0

    def choose(self, sign: float, violation: float) -> cython.int:
        """The entering variable, or -1 if there is none. `sign` is +1 if the leaving must fall."""
        count = self._collect(sign)
        if count > 16:
            count = self._narrow(count, violation)

        # Breakpoints that the tolerance cannot tell apart form a group, and are passed together.
        groups: cython.int = 0
        passed = self._bisect(count, violation) if count > MANY else 0
        violation -= self._relief(0, passed)
        self.group_end[0] = passed
        while passed < count and (violation > self.state.primal_tolerance or groups == 0):
            end = self._gather(passed, count, self._harris_bound(passed, count))
            if end == passed:  # only a NaN does this
                return -1
            violation -= self._relief(passed, end)
            groups += 1
            self.group_end[groups] = passed = end
        if groups == 0 or violation > self.state.primal_tolerance:
            return -1

        # Go back a group at a time rather than take a small pivot.
        enough = min(0.1 * self.rate[self._steadiest(0, passed)], 1.0)
        while True:
            groups -= 1
            self.flips = self.group_end[groups]
            best = self._steadiest(self.flips, self.group_end[groups + 1])
            if self.rate[best] >= enough or groups == 0:
                return self.variable[best]

    def _collect(self, sign: float) -> cython.int:
        state, row = self.state, self.state.row
        least = state.least_pivot()
        count: cython.int = 0
        for t in range(row.count):
            j = row.index[t]
            alpha = sign * row.value[j]
            self.variable[count] = j
            count += (state.freedom[j] & ways(alpha, least)) != 0
        for t in range(count):
            j = self.variable[t]
            self.rate[t] = fabs(row.value[j])
            self.slack[t] = state.d[j] * copysign(1.0, sign * row.value[j])
        return count

    def _narrow(self, count: cython.int, violation: float) -> cython.int:
        """Bring to the front, in strides, enough of the nearest breakpoints. Return how many."""
        kept: cython.int = 0
        while kept < count and (violation > self.state.primal_tolerance or kept == 0):
            end = self._gather(kept, count, 4.0 * self._harris_bound(kept, count))
            if end == kept:
                return count
            violation -= self._relief(kept, end)
            kept = end
        return kept

    def _bisect(self, count: cython.int, violation: float) -> cython.int:
        """Bring to the front most breakpoints that the step is sure to pass. Return how many."""
        passed: cython.int = 0
        while count - passed > 64:
            mean: float = 0.0
            for t in range(passed, count):
                mean += self.slack[t] / self.rate[t] / (count - passed)
            end = self._gather(passed, count, mean)
            if not passed < end < count:  # they are all tied
                break
            relief = self._relief(passed, end)
            if violation - relief > self.state.primal_tolerance:
                passed, violation = end, violation - relief
            else:
                count = end
        return passed

    def _harris_bound(self, first: cython.int, count: cython.int) -> float:
        """The longest step that takes none of these reduced costs past the tolerance."""
        tolerance = self.state.dual_tolerance
        bound: float = INFINITY
        for t in range(first, count):
            room: float = max(self.slack[t] + tolerance, 0.01 * tolerance)
            if room < bound * self.rate[t]:
                bound = room / self.rate[t]
        return bound * (1.0 + 1e-12)

    def _gather(self, first: cython.int, count: cython.int, bound: float) -> cython.int:
        """Move the breakpoints up to `bound` to `first` and on. Return where they end."""
        for t in range(first, count):
            if self.slack[t] <= bound * self.rate[t]:
                self.variable[t], self.variable[first] = self.variable[first], self.variable[t]
                self.rate[t], self.rate[first] = self.rate[first], self.rate[t]
                self.slack[t], self.slack[first] = self.slack[first], self.slack[t]
                first += 1
        return first

    def _relief(self, first: cython.int, last: cython.int) -> float:
        total: float = 0.0
        for t in range(first, last):
            j = self.variable[t]
            total += self.rate[t] * (self.state.upper[j] - self.state.lower[j])
        return total

    def _steadiest(self, first: cython.int, last: cython.int) -> cython.int:
        best = first
        for t in range(first + 1, last):
            if self.rate[t] > self.rate[best]:
                best = t
        return best
