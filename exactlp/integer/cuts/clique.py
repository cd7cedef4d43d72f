"""Clique cuts: of some binaries of which no two can be true together, at most one is."""

from collections.abc import Sequence

import cython
from cython.cimports.exactlp.sparse.arrays import ints, octets
from cython.cimports.libc.math import INFINITY

from exactlp.integer.cuts.separator import Separator
from exactlp.integer.presolve.propagation import Propagator
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row

LITERALS = 400
MEMBERS = 40


class Cliques(Separator):
    """Two literals clash if one propagates the other to false, so a clash brings its own proof."""

    def __init__(self, program: Program) -> None:
        super().__init__(program)
        self.propagator = Propagator(program)
        self.literal, self.place = ints(LITERALS), ints(2 * program.box.n)

    def search(self) -> cython.void:
        """Grow a clique greedily from each literal, by value."""
        values = self._gather()
        count, budget = self.count, self.propagator.work + 1e5 + 10.0 * self.lp.scaled.nonzeros
        seen: set[frozenset[int]] = set()
        first: cython.int
        other: cython.int
        for first in range(count):
            members, total = [first], values[first]
            for a in range(count):
                for other in members:
                    if a == other or not self.rules_out[a * count + other]:
                        break
                    if not self.rules_out[other * count + a]:
                        break
                else:
                    members.append(a)
                    total += values[a]
            key = frozenset(members)
            if self.propagator.work > budget:
                break
            if total > 1.02 and len(members) <= MEMBERS and key not in seen and len(seen) < 50:
                seen.add(key)
                self.keep(self._cut(members))

    def _gather(self) -> list[float]:
        """Find the clashes among the fractional literals, and return the values of those."""
        box, lp, propagator = self.box, self.lp, self.propagator
        ranked = []
        for t in range(lp.fractional):
            j = lp.fractions[t]
            if box.upper[j] - box.lower[j] == 1.0:
                ranked += [(lp.x[j] - box.lower[j], 2 * j), (box.upper[j] - lp.x[j], 2 * j + 1)]
        ranked = sorted(ranked, reverse=True)[:LITERALS]
        count = self.count = len(ranked)
        self.place[:] = -1
        self.rules_out = octets(count * count)
        for a in range(count):
            self.literal[a] = ranked[a][1]
            self.place[self.literal[a]] = a
        budget = propagator.work + 1e5 + 20.0 * lp.scaled.nonzeros
        for a in range(count):
            self._assume(self.literal[a])
            if propagator.work < budget and propagator.run(0):
                for t in range(1, box.depth):
                    if self.place[box.side[t] ^ 1] >= 0:
                        self.rules_out[a * count + self.place[box.side[t] ^ 1]] = 1
            box.undo(0)
        return [value for value, _ in ranked]

    def _assume(self, side: cython.int) -> cython.void:
        box = self.box
        box.tighten(side, box.lower[side >> 1] if side & 1 else box.upper[side >> 1], -1)

    def _cut(self, members: Sequence[int]) -> Row:
        """Suppose that two are true, and show of each but the last that it is not one of them."""
        program, box, propagator = self.program, self.box, self.propagator
        transcript = program.transcript
        cut: Row = Row(len(members), program.new_number())
        cut.lower = -1.0
        for k in range(cut.size):
            side: cython.int = self.literal[members[k]]
            cut.index[k], cut.value[k] = side >> 1, 1.0 if side & 1 else -1.0
            cut.lower += box.upper[side >> 1] if side & 1 else -box.lower[side >> 1]
        cut.measure(box.integer)
        transcript.defer()
        transcript.inequality(b"split ", cut.lower_number, cut, -1.0, 1.0 - cut.lower)
        cut.upper, cut.mirrored = cut.lower - 1.0, True
        proved: cython.bint = True
        for k in range(cut.size - 1):
            side, depth = self.literal[members[k]], box.depth
            self._assume(side)
            transcript.branch(side, box.after[depth])
            proved &= propagator.refute(depth, cut)
            box.undo(depth)
            self._assume(side ^ 1)
        transcript.leaf_of(cut, -1.0)
        box.undo(0)
        cut.upper = INFINITY
        transcript.attach(cut)
        return cut if proved else None  # type: ignore[return-value]
