"""The bounds of the current case, and the way back to those of the trunk."""

from __future__ import annotations

from array import array

import cython
from cython.cimports.exactlp.sparse.arrays import Doubles, doubles, ints, octets


class Box:
    def __init__(self, n: cython.int) -> None:
        self.n, self.integer = n, octets(n)
        self.lower, self.upper = doubles(n), doubles(n)
        self.depth = 0
        self.side, self.reason = ints(64), ints(64)
        self.before, self.after = doubles(64), doubles(64)

    def tighten(self, side: cython.int, value: float, reason: cython.int) -> cython.void:
        """Set a bound, unless the one that is there is as tight."""
        j, t = side >> 1, self.depth
        before = self.upper[j] if side & 1 else self.lower[j]
        if not (value < before if side & 1 else value > before):
            return
        if t == len(self.side):
            self._grow()
        self.side[t], self.before[t], self.after[t], self.reason[t] = side, before, value, reason
        self.depth += 1
        if side & 1:
            self.upper[j] = value
        else:
            self.lower[j] = value

    def _grow(self) -> cython.void:
        t = self.depth
        side, reason, before, after = ints(2 * t), ints(2 * t), doubles(2 * t), doubles(2 * t)
        side[:t] = self.side
        reason[:t] = self.reason
        before[:t] = self.before
        after[:t] = self.after
        self.side, self.reason, self.before, self.after = side, reason, before, after

    def undo(self, depth: cython.int) -> cython.void:
        for t in range(self.depth - 1, depth - 1, -1):
            if self.side[t] & 1:
                self.upper[self.side[t] >> 1] = self.before[t]
            else:
                self.lower[self.side[t] >> 1] = self.before[t]
        self.depth = depth

    def commit(self) -> cython.void:
        """Make these the bounds of the trunk."""
        self.depth = 0

    def fix(self, j: cython.int, lower: float, upper: float) -> cython.void:
        self.tighten(2 * j, lower, -1)
        self.tighten(2 * j + 1, upper, -1)

    def changes(self, depth: cython.int) -> bytes:
        """Those from a depth on, packed for `replay`."""
        packed = doubles(2 * (self.depth - depth))
        for t in range(self.depth - depth):
            packed[2 * t], packed[2 * t + 1] = self.side[depth + t], self.after[depth + t]
        return bytes(packed.base)

    def replay(self, changes: bytes) -> cython.void:
        packed: Doubles = array("d", changes)  # type: ignore[assignment]
        for t in range(0, len(packed), 2):
            self.tighten(cython.cast(cython.int, packed[t]), packed[t + 1], -1)

    def crossed(self, depth: cython.int) -> cython.int:
        """A column whose bounds the changes from a depth on have crossed, or -1."""
        for t in range(depth, self.depth):
            j = self.side[t] >> 1
            if self.lower[j] > self.upper[j]:
                return j
        return -1

    def free_integers(self) -> cython.int:
        count: cython.int = 0
        for j in range(self.n):
            count += self.integer[j] != 0 and self.lower[j] < self.upper[j]
        return count

    def copy(self) -> Box:
        """A box whose trunk is our current case."""
        other: Box = Box(self.n)
        other.integer = self.integer
        other.lower[:] = self.lower
        other.upper[:] = self.upper
        return other
