"""A program as the simplex method takes it: scaled, and without the columns that are fixed."""

from __future__ import annotations

import cython
from cython.cimports.exactlp.sparse.arrays import doubles, ints
from cython.cimports.libc.math import INFINITY, exp2, fabs, floor, log2, sqrt

from exactlp.basis import BASIC, Basis
from exactlp.guess.factor.vector import SparseVector
from exactlp.guess.model import Model
from exactlp.integer.program.box import Box
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.program.weights import Weights

ROUGH = 5e-7
FINE = 5e-9
WIDE = 1e3  # a bound so far away is no better than none, and the column leans towards it


class Scaled:
    """A column with one bound is `leaning`: it is priced a little towards its open side.

    Its true reduced cost then points at its one bound, even after rounding, as a leaf needs.
    """

    def __init__(self, program: Program, leaning: cython.bint) -> None:
        box = program.box
        self.rows, self.leaning = program.rows + program.cuts, leaning
        self.place, self.nonzeros, self.has_open_columns = ints(box.n), 0, False
        n: cython.int = 0
        for j in range(box.n):
            self.place[j] = n if box.lower[j] < box.upper[j] else -1
            n += box.lower[j] < box.upper[j]
        row: Row
        for row in self.rows:
            self.nonzeros += row.size
        size = n + len(self.rows)
        self.model, self.columns = Model(len(self.rows), n, self.nonzeros), ints(n)
        self.unit, self.per_unit = doubles(size), doubles(size)
        for j in range(box.n):
            k = self.place[j]
            if k >= 0:
                self.columns[k] = j
                self.unit[k], self.per_unit[k] = program.unit[j], 1.0 / program.unit[j]
                self.model.lower[k] = box.lower[j] * self.per_unit[k]
                self.model.upper[k] = box.upper[j] * self.per_unit[k]
        self._fill(box)
        self.true, self.rough = doubles(size), doubles(size)
        self.cost_unit, self.offset = 1.0, 0.0
        self._price(box, program.goal, leaning)

    def _fill(self, box: Box) -> cython.void:
        model, lines = self.model, self.model.columns
        row: Row
        for row in self.rows:
            for t in range(row.size):
                if self.place[row.index[t]] >= 0:
                    lines.limit[self.place[row.index[t]]] += 1
        lines.lay_out(0)
        for i in range(model.m):
            row = self.rows[i]
            fixed: float = 0.0
            least: float = INFINITY
            most: float = 0.0
            for t in range(row.size):
                k = self.place[row.index[t]]
                if k < 0:
                    fixed += row.value[t] * box.lower[row.index[t]]
                else:
                    size = fabs(row.value[t]) * self.unit[k]
                    least, most = min(least, size), max(most, size)
            middle = max(sqrt(least * most), most / 16.0) if most else 1.0
            unit = exp2(floor(log2(middle) + 0.5))
            logical = model.n + i
            self.unit[logical], self.per_unit[logical] = unit, 1.0 / unit
            model.lower[logical] = (row.lower - fixed) / unit
            model.upper[logical] = (row.upper - fixed) / unit
            for t in range(row.size):
                k = self.place[row.index[t]]
                if k >= 0:
                    lines.append(k, i, row.value[t] * self.unit[k] / unit)
        self.nonzeros = lines.used
        model.close()

    def _price(self, box: Box, goal: Row, leaning: cython.bint) -> cython.void:
        model = self.model
        logarithms: float = 0.0
        count: cython.int = 0
        for t in range(goal.size):
            k = self.place[goal.index[t]]
            if k < 0:
                self.offset -= goal.value[t] * box.lower[goal.index[t]]
            else:
                self.true[k] = -goal.value[t] * self.unit[k]
                logarithms += log2(fabs(self.true[k]))
                count += 1
        self.cost_unit = exp2(floor(logarithms / max(count, 1) + 0.5))
        for k in range(model.n):
            cost = self.true[k] = self.true[k] / self.cost_unit
            golden = 0.6180339887498949 * self.columns[k]
            amount = (1.0 + fabs(cost)) * (1.0 + golden - floor(golden))
            lean: float = (model.lower[k] == -INFINITY) - (model.upper[k] == INFINITY)
            span = model.upper[k] - model.lower[k]
            if span < INFINITY:
                lean = -1.0 if span > WIDE and model.upper[k] > -model.lower[k] else 1.0
                model.cost[k], self.rough[k] = cost, cost + ROUGH * amount * lean
            else:
                self.has_open_columns = True
                model.cost[k] = cost + FINE * amount * lean * leaning
                self.rough[k] = cost + ROUGH * amount * lean * leaning

    def weigh(
        self, weights: Weights, y: SparseVector, factor: float, signed: cython.bint
    ) -> cython.void:
        """The model's multipliers as weights. If `signed`, none selects an infinite side."""
        weights.count = 0
        noise = 1e-13 * y.largest()
        for t in range(y.count):
            i = y.index[t]
            row: Row = self.rows[i]
            weight = factor * y.value[i] * self.per_unit[self.model.n + i]
            side = row.lower if weight > 0.0 else row.upper
            if fabs(y.value[i]) > noise and not (signed and fabs(side) == INFINITY):
                weights.add(row, weight)

    def carried_over(self, earlier: Scaled, statuses: bytes) -> Basis:
        """The nearest basis to one of another model. New rows are basic."""
        keys = [row.key for row in earlier.rows]
        by_key = dict(zip(keys, statuses[earlier.model.n :], strict=True))
        rows = bytes([by_key.get(row.key, BASIC) for row in self.rows])
        columns = bytearray(self.model.n)
        for k in range(self.model.n):
            columns[k] = statuses[earlier.place[self.columns[k]]]
        return Basis(bytes(columns), rows)
