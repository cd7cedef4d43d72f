"""Steps as text, written at the speed of the search."""

import cython
from cython.cimports.exactlp.sparse.arrays import octets
from cython.cimports.libc.math import fabs

from exactlp.integer.program.box import Box
from exactlp.integer.program.row import Row
from exactlp.integer.program.weights import Weights


class Transcript:
    """A derived row keeps its proof to itself until a step uses it, so unused ones are left out.

    That proof then joins the trunk. So whoever has changed the trunk's box must `settle` before a
    row is derived from it.
    """

    def __init__(self, scratch: cython.int, mute: cython.bint) -> None:
        self.scratch, self.mute = scratch, mute
        self.text, self.size, self.burden = octets(1024), 0, 0.0
        self.trunk: list[bytes] = []
        self.needs: list[Row] | None = None

    def settle(self) -> cython.void:
        """Move the steps so far to the trunk."""
        if self.size:
            self.trunk.append(self.take())

    def take(self) -> bytes:
        size, self.size = self.size, 0
        return bytes(memoryview(self.text.base)[:size])

    def take_trunk(self) -> bytes:
        trunk, self.trunk = self.trunk, []
        return b"".join(trunk)

    def abandon(self) -> cython.void:
        """Drop what a stop has left half written."""
        self.size, self.needs = 0, None

    def write(self, steps: bytes) -> cython.void:
        self._word(steps)

    def defer(self) -> cython.void:
        """Begin the proof of a row."""
        self.needs = []

    def attach(self, row: Row) -> cython.void:
        """End it."""
        if not self.mute:
            row.proof, row.needs = self.take(), self.needs
        self.needs = None

    def require(self, row: Row) -> cython.void:
        waiting = [row]
        while waiting:
            last: Row = waiting[len(waiting) - 1]
            if last.needs:
                waiting.append(last.needs.pop())
                continue
            if last.proof is not None:
                self.trunk.append(last.proof)
            last.proof = last.needs = None
            waiting.pop()

    # Steps

    def leaf(self, weights: Weights) -> cython.void:
        if not self.mute:
            self._word(b"leaf")
            self._weights(weights)
            self._word(b"\n")

    def leaf_of(self, row: Row, weight: float) -> cython.void:
        if not self.mute:
            self._word(b"leaf")
            self._weight(row, weight)
            self._word(b"\n")

    def branch(self, side: cython.int, value: float) -> cython.void:
        """Split on a column. The first case has this bound."""
        self._bound(b"split ", side, value)

    def bound_lemma(self, side: cython.int, value: float) -> cython.void:
        self._bound(b"lemma ", side, value)

    def inequality(
        self, word: bytes, number: cython.int, row: Row, sign: float, side: float
    ) -> cython.void:
        """A split or a lemma: `sign * row >= side`."""
        if not self.mute:
            self._word(word)
            self._integer(number)
            for k in range(row.size):
                self._pair(row.index[k], sign * row.value[k])
            self._word(b" >= ")
            self._integer(side)
            self._word(b"\n")

    def cross(self, box: Box, j: cython.int) -> cython.void:
        """Close a case in which the bounds of an integer column cross."""
        self.branch(2 * j, box.lower[j])
        for _ in range(0 if self.mute else 2):
            self._word(b"leaf")
            self._pair(self.scratch, 1.0)
            self._word(b"\n")

    def tighten(
        self, weights: Weights, box: Box, first: cython.int, last: cython.int
    ) -> cython.void:
        """Derive a stretch of the trail."""
        if self.mute or first == last:
            return
        self._word(b"tighten")
        self._weights(weights)
        for upper in range(2):
            self._word(b" upper" if upper else b" lower")
            for t in range(first, last):
                if box.side[t] & 1 == upper:
                    self._pair(box.side[t] >> 1, box.after[t])
        self._word(b"\n")

    # Their words

    def _weights(self, weights: Weights) -> cython.void:
        self.burden += 300
        for t in range(weights.count):
            self._weight(weights.rows[t], weights.value[t])

    def _weight(self, row: Row, weight: float) -> cython.void:
        if row.proof is not None and self.needs is not None:
            self.needs.append(row)
        elif row.proof is not None:
            self.require(row)
        self.burden += row.size + 8
        number = row.lower_number if weight > 0.0 else row.upper_number
        weight = fabs(weight) if row.mirrored else weight
        if row.multiple == 1.0 or fabs(weight * row.multiple) < 2.0**53:
            self._pair(number, weight * row.multiple)
        else:
            long: object = int(weight)
            self._word(f" {number}:{int(row.multiple) * long}".encode())  # type: ignore[operator]

    def _bound(self, word: bytes, side: cython.int, value: float) -> cython.void:
        if not self.mute:
            self.burden += 200
            sign = -1.0 if side & 1 else 1.0
            self._word(word)
            self._integer(self.scratch)
            self._pair(side >> 1, sign)
            self._word(b" >= ")
            self._integer(sign * value)
            self._word(b"\n")

    def _pair(self, position: cython.int, value: float) -> cython.void:
        self._word(b" ")
        self._integer(position)
        self._word(b":")
        self._integer(value)

    def _integer(self, value: float) -> cython.void:
        if not fabs(value) < 2.0**63:
            long: object = int(value)
            self._word(str(long).encode())
            return
        if value < 0.0:
            self._word(b"-")
        self._reserve(20)
        rest = cython.cast(cython.ulonglong, fabs(value))
        first = last = self.size
        while rest or last == first:
            self.text[last] = 48 + rest % 10
            rest //= 10
            last += 1
        self.size = last
        for k in range((last - first) // 2):
            early, late = first + k, last - 1 - k
            self.text[early], self.text[late] = self.text[late], self.text[early]

    def _word(self, word: bytes) -> cython.void:
        letter: cython.uchar
        self._reserve(len(word))
        for letter in word:
            self.text[self.size] = letter
            self.size += 1

    def _reserve(self, more: cython.int) -> cython.void:
        if self.size + more > len(self.text):
            self._grow(2 * (self.size + more))

    def _grow(self, size: cython.int) -> cython.void:
        longer = octets(size)
        longer[: self.size] = self.text[: self.size]
        self.text = longer
