"""The rows, or the columns, of a sparse matrix that may change."""

from __future__ import annotations

import cython
from cython.cimports.exactlp.sparse.arrays import doubles, ints


class Lines:
    """Line `i` holds `index[k], value[k]` for `start[i] <= k < end[i]`, in no special order.

    It has room up to `limit[i]`. A line that outgrows its room moves to the end of the storage.
    """

    def __init__(self, count: cython.int, capacity: cython.int) -> None:
        self.count = count
        self.start = ints(count)
        self.end = ints(count)
        self.limit = ints(count)
        self.index = ints(capacity)
        self.value = doubles(capacity)
        self.used = 0

    def clear(self) -> cython.void:
        self.start[:] = 0
        self.end[:] = 0
        self.limit[:] = 0
        self.used = 0

    def open(self, line: cython.int, room: cython.int) -> cython.void:
        """Make the line empty, with room for so many entries."""
        if self.used + room > len(self.index):
            self._grow(self.used + room)
        self.start[line] = self.end[line] = self.used
        self.used += room
        self.limit[line] = self.used

    def reserve(self, line: cython.int, extra: cython.int) -> cython.void:
        """Make room for so many more entries."""
        if self.end[line] + extra <= self.limit[line]:
            return
        old = self.start[line]
        size = self.end[line] - old
        self.open(line, size + extra + size // 2 + 4)
        new = self.start[line]
        for k in range(size):
            self.index[new + k] = self.index[old + k]
            self.value[new + k] = self.value[old + k]
        self.end[line] = new + size

    def append(self, line: cython.int, index: cython.int, value: float) -> cython.void:
        if self.end[line] == self.limit[line]:
            self.reserve(line, 1)
        k = self.end[line]
        self.index[k] = index
        self.value[k] = value
        self.end[line] = k + 1

    def remove(self, line: cython.int, index: cython.int) -> float:
        """Take out an entry that the line is known to hold, and return its value."""
        last = self.end[line] - 1
        k = last
        while self.index[k] != index:
            k -= 1
        value = self.value[k]
        self.index[k] = self.index[last]
        self.value[k] = self.value[last]
        self.end[line] = last
        return value

    def lay_out(self, spare: cython.int) -> cython.void:
        """Make every line empty, with room for the number of entries that `limit` now holds."""
        used: cython.int = 0
        for line in range(self.count):
            self.start[line] = self.end[line] = used
            used += self.limit[line] + spare
            self.limit[line] = used
        self.used = 0
        if used > len(self.index):
            self._grow(used)
        self.used = used

    def transpose(self, source: Lines, spare: cython.int) -> cython.void:
        """Become the transpose of `source`, with spare room in each line."""
        self.limit[:] = 0
        for line in range(source.count):
            for k in range(source.start[line], source.end[line]):
                self.limit[source.index[k]] += 1
        self.lay_out(spare)
        for line in range(source.count):
            for k in range(source.start[line], source.end[line]):
                slot = self.end[source.index[k]]
                self.end[source.index[k]] = slot + 1
                self.index[slot] = line
                self.value[slot] = source.value[k]

    def nonzeros(self) -> cython.int:
        total: cython.int = 0
        for line in range(self.count):
            total += self.end[line] - self.start[line]
        return total

    def _grow(self, size: cython.int) -> cython.void:
        """Callers test first whether they need to, as a function with arrays is slow to enter."""
        if size > 1 << 30:
            raise MemoryError("a sparse factor has outgrown its 32-bit indices")
        index, value = ints(size + size // 2), doubles(size + size // 2)
        index[: self.used] = self.index[: self.used]
        value[: self.used] = self.value[: self.used]
        self.index, self.value = index, value
