"""Implied bounds: where one value of a binary tightens another column, interpolate between the two.

From `x + z <= 9 y` with `x <= 2`, this gives `x <= 2 y`.
"""

import cython
from cython.cimports.libc.math import INFINITY, ceil, fabs

from exactlp.integer.cuts.separator import Separator
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.splitcut import SplitCut


class ImpliedBounds(Separator):
    def __init__(self, program: Program) -> None:
        super().__init__(program)
        self.cuts = SplitCut(program)

    def search(self) -> cython.void:
        row: Row
        for row in self.program.rows:
            if row.size > 2 and row.lower > -INFINITY:
                self._from_side(row, 1.0)
            if row.size > 2 and row.upper < INFINITY:
                self._from_side(row, -1.0)

    def _from_side(self, row: Row, sign: float) -> cython.void:
        """Each column is measured from the bound at which it helps the row most."""
        box, x = self.box, self.lp.x
        excess = -row.lower if sign > 0.0 else row.upper
        switch: cython.int = -1
        heaviest: float = 0.0
        for k in range(row.size):
            j, entry = row.index[k], sign * row.value[k]
            best = box.upper[j] if entry > 0.0 else box.lower[j]
            excess += entry * best
            binary: cython.bint = box.integer[j] != 0 and box.upper[j] - box.lower[j] == 1.0
            if binary and 1e-6 < fabs(x[j] - best) < 1.0 - 1e-6 and fabs(entry) > heaviest:
                switch, heaviest = k, fabs(entry)
        if switch < 0 or not heaviest <= excess < INFINITY:
            return
        j = row.index[switch]
        off = box.upper[j] - x[j] if sign * row.value[switch] > 0.0 else x[j] - box.lower[j]
        for k in range(row.size):
            j, entry = row.index[k], sign * row.value[k]
            span = box.upper[j] - box.lower[j]
            gain = span - (excess - heaviest) / fabs(entry)
            distance = box.upper[j] - x[j] if entry > 0.0 else x[j] - box.lower[j]
            if k != switch and 0.0 < gain < INFINITY and distance + gain * off > 1.0001 * span:
                self.keep(self._cut(row, sign, switch, k, gain))

    def _cut(self, row: Row, sign: float, switch: cython.int, k: cython.int, gain: float) -> Row:
        cuts, box, j = self.cuts, self.box, row.index[switch]
        for t in range(row.size):
            cuts.at_upper[row.index[t]] = (sign * row.value[t] > 0.0) != (t in (k, switch))
        helps: cython.bint = sign * row.value[switch] > 0.0
        cuts.begin()
        cuts.add_term(j, 1.0 if helps else -1.0)
        cuts.set_split(box.lower[j] if helps else -box.upper[j])
        cuts.up.add(cuts.split, gain * fabs(row.value[k]))
        cuts.down.add(row, sign)
        cuts.down.add(cuts.split, -ceil(row.largest))
        return cuts.derive(2)
