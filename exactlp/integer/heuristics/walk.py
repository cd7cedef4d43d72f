"""Local search for a point of a pure integer program, with no LP.

Each step moves the best column of a violated row by 1. Where that does not lessen the
weighted violation, the violated rows grow heavier, which pushes the point out of its hollow.
"""

import cython
from cython.cimports.exactlp.sparse.arrays import doubles, ints
from cython.cimports.libc.math import INFINITY

from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.sparse.lines import Lines

SAMPLE = 40  # columns of one row


class Walk:
    def __init__(self, program: Program) -> None:
        self.rows = [*program.rows, program.goal]
        box, m = program.box, len(self.rows)
        self.program, self.x, self.moved_at = program, doubles(box.n), ints(box.n)
        self.lower, self.upper, self.activity = doubles(m), doubles(m), doubles(m)
        self.weight, self.broken, self.place = doubles(m), ints(m), ints(m)
        self.count, self.steps, self.work, self.seed = 0, 10, 0.0, 1
        for j in range(box.n):
            self.x[j] = min(max(0.0, box.lower[j]), box.upper[j])
        rows: Lines = Lines(m, 0)
        for i in range(rows.count):
            row: Row = self.rows[i]
            scale = 1.0 / (row.largest or 1.0)
            self.lower[i], self.upper[i] = row.lower * scale, row.upper * scale
            self.weight[i], self.place[i] = 1.0, -1
            rows.open(i, row.size)
            for k in range(row.size):
                rows.append(i, row.index[k], row.value[k] * scale)
                self.activity[i] += row.value[k] * scale * self.x[row.index[k]]
            self._judge(i)
        self.columns = Lines(box.n, 0)
        self.columns.transpose(rows, 0)

    def run(self, work: float) -> cython.void:
        """Look at no more than so many entries."""
        program, goal = self.program, self.program.goal
        while self.count and self.work < work:
            self._step()
            if self.steps & 4095 == 0:
                program.monitor.poll()
        if not self.count:
            cost: float = 0.0
            for k in range(goal.size):
                cost -= goal.value[k] * self.x[goal.index[k]]
            program.propose(self.x, cost)

    def _step(self) -> cython.void:
        box = self.program.box
        best, best_way = -INFINITY, 0.0
        chosen: cython.int = -1
        self.steps += 1
        i = self.broken[self._random(self.count)]
        row: Row = self.rows[i]
        first = self._random(row.size)
        self.work += 10
        for t in range(min(row.size, SAMPLE)):
            k = (first + t) % row.size
            j = row.index[k]
            way = 1.0 if (row.value[k] > 0.0) == (self.activity[i] < self.lower[i]) else -1.0
            rested: cython.bint = self.moved_at[j] + 1 < self.steps
            if rested and box.lower[j] <= self.x[j] + way <= box.upper[j]:
                gain = self._gain(j, way) - 1e-9 * self.moved_at[j]
                if gain > best:
                    best, chosen, best_way = gain, j, way
        if best <= 0.0:
            for t in range(self.count):
                self.weight[self.broken[t]] += 1.0
            self.work += self.count
        if chosen >= 0:
            self._move(chosen, best_way)

    def _gain(self, j: cython.int, way: float) -> float:
        columns = self.columns
        gain: float = 0.0
        for k in range(columns.start[j], columns.end[j]):
            i = columns.index[k]
            after = self._violation(i, self.activity[i] + way * columns.value[k])
            gain += self.weight[i] * (self._violation(i, self.activity[i]) - after)
        self.work += columns.end[j] - columns.start[j]
        return gain

    def _move(self, j: cython.int, way: float) -> cython.void:
        columns = self.columns
        self.x[j] += way
        self.moved_at[j] = self.steps
        for k in range(columns.start[j], columns.end[j]):
            self.activity[columns.index[k]] += way * columns.value[k]
            self._judge(columns.index[k])

    def _judge(self, i: cython.int) -> cython.void:
        is_broken: cython.bint = self._violation(i, self.activity[i]) > 1e-9
        if is_broken and self.place[i] < 0:
            self.place[i], self.broken[self.count] = self.count, i
            self.count += 1
        elif not is_broken and self.place[i] >= 0:
            self.count -= 1
            last = self.broken[self.place[i]] = self.broken[self.count]
            self.place[last] = self.place[i]
            self.place[i] = -1

    def _violation(self, i: cython.int, activity: float) -> float:
        return max(self.lower[i] - activity, activity - self.upper[i], 0.0)

    def _random(self, size: cython.int) -> cython.int:
        multiplier: cython.ulonglong = 6364136223846793005
        self.seed = self.seed * multiplier + 1
        return (self.seed >> 33) % max(size, 1)
