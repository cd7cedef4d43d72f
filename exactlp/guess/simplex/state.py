"""What the primal and the dual simplex share: a basis, its factors, and its solution."""

from collections.abc import Callable

import cython
from cython.cimports.exactlp.guess.simplex.codes import FALL, GAVE_UP, GO_ON, REBUILD, RISE, Outcome
from cython.cimports.exactlp.sparse.arrays import doubles, ints, octets
from cython.cimports.libc.math import INFINITY, fabs

from exactlp.guess.factor.lu import Factor
from exactlp.guess.factor.vector import SparseVector
from exactlp.guess.model import Model
from exactlp.guess.simplex.nonbasic import NonbasicMatrix

DRIFT = 1e-7  # how far the pivot from the row may differ from the pivot from the column
LEAST_PIVOT, LEAST_LATE_PIVOT = 1e-9, 1e-7  # on fresh factors, and on worn ones
NOISE = 2e-15  # of the largest value in a solution
RESIDUAL = 1e-9  # how far an updated solve may miss its right-hand side


class State:
    """The fields are described in state.pxd. `statuses.load` gives a new state its basis."""

    def __init__(self, model: Model, poll: Callable[[], None]) -> None:
        m, size = model.m, model.n + model.m
        self.model, self.m, self.size, self.poll = model, m, size, poll
        self.factor = Factor(m, poll)
        self.nonbasic = NonbasicMatrix(model.columns, m)
        self.cost, self.lower, self.upper = doubles(size), doubles(size), doubles(size)
        self.x, self.d = doubles(size), doubles(size)
        self.freedom, self.is_basic = octets(size), octets(size)
        self.basic, self.weight = ints(m), doubles(m)
        self.basic_x, self.basic_lower, self.basic_upper = doubles(m), doubles(m), doubles(m)
        self.column, self.inverse_row = SparseVector(m), SparseVector(m)
        self.row, self.work, self.y = SparseVector(size), SparseVector(m), SparseVector(m)
        self.aim = self.primal_tolerance = self.dual_tolerance = 0.0
        self.factored = False
        self.pivots = self.pivot_limit = 0
        self.factorisations = self.patience = self.witness = self.direction = 0
        self.seed = 1

    def restore_costs(self) -> cython.void:
        self.cost[:] = self.model.cost

    def restore_bounds(self) -> cython.void:
        self.lower[:] = self.model.lower
        self.upper[:] = self.model.upper
        for j in range(self.size):
            if not self.is_basic[j]:
                self.place(j, self.freedom[j] == FALL)

    def place(self, j: cython.int, at_upper: cython.bint) -> cython.void:
        """Put a nonbasic variable at the bound asked for, or else at the one it has, or at 0."""
        lower, upper = self.lower[j], self.upper[j]
        if lower == upper:
            self.x[j], self.freedom[j] = lower, 0
        elif upper < INFINITY and (at_upper or lower == -INFINITY):
            self.x[j], self.freedom[j] = upper, FALL
        elif lower > -INFINITY:
            self.x[j], self.freedom[j] = lower, RISE
        else:
            self.x[j], self.freedom[j] = 0.0, RISE | FALL

    def refactor(self) -> cython.void:
        """Factor the basis unless that is done. This reorders it, and repairs it if singular."""
        self.poll()
        if self.factored and self.factor.updates == 0:
            return
        self.factorisations += 1
        while not self.factor.build(self.model.columns, self.basic):
            self._replace_dependent()
        elimination = self.factor.elimination
        basic, weight = ints(self.m), doubles(self.m)
        for place in range(self.m):
            basic[elimination.row_of[place]] = self.basic[place]
            weight[elimination.row_of[place]] = self.weight[place]
        self.basic, self.weight = basic, weight
        self.factored = True

    def _replace_dependent(self) -> cython.void:
        """Swap each column that found no pivot for the logical of a row that found none."""
        elimination = self.factor.elimination
        row: cython.int = 0
        for place in range(self.m):
            if elimination.row_of[place] < 0:
                j = self.basic[place]
                self.is_basic[j] = 0
                self.place(j, False)
                self.nonbasic.add(j)
        for place in range(self.m):
            if elimination.row_of[place] < 0:
                while elimination.pivoted[row]:
                    row += 1
                j = self.model.n + row
                row += 1
                self.basic[place], self.weight[place] = j, 1.0
                self.is_basic[j], self.freedom[j], self.x[j] = 1, 0, 0.0
                self.nonbasic.drop(j)
        self.patience -= 1
        self.factor.be_careful()

    def compute_primal(self) -> cython.void:
        columns, work = self.model.columns, self.y
        work.clear()
        for j in range(self.size):
            if self.x[j] != 0.0:
                for k in range(columns.start[j], columns.end[j]):
                    work.value[columns.index[k]] -= self.x[j] * columns.value[k]
        work.reindex()
        self.factor.ftran(work, False)
        self.primal_tolerance = max(self.aim, NOISE * work.largest())
        for place in range(self.m):
            self.basic_x[place] = work.value[place]
            self.basic_lower[place] = self.lower[self.basic[place]]
            self.basic_upper[place] = self.upper[self.basic[place]]

    def compute_dual(self) -> cython.void:
        """Compute `y`, and the reduced costs of the variables that could enter."""
        rows, y = self.nonbasic.rows, self.y
        self.d[:] = self.cost
        for place in range(self.m):
            y.value[place] = self.cost[self.basic[place]]
            self.d[self.basic[place]] = 0.0
        y.reindex()
        self.factor.btran(y, False)
        self.dual_tolerance = max(self.aim, NOISE * y.largest())
        for t in range(y.count):
            i = y.index[t]
            price = y.value[i]
            for k in range(rows.start[i], rows.end[i]):
                self.d[rows.index[k]] -= price * rows.value[k]

    def primal_violation(self) -> float:
        worst: float = 0.0
        for place in range(self.m):
            value = self.basic_x[place]
            worst = max(worst, self.basic_lower[place] - value, value - self.basic_upper[place])
        return worst

    def dual_violation(self) -> float:
        worst: float = 0.0
        for j in range(self.size):
            if self.freedom[j] & (RISE if self.d[j] < 0.0 else FALL):
                worst = max(worst, fabs(self.d[j]))
        return worst

    def solve_column(self, entering: cython.int) -> cython.void:
        self.column.clear()
        self.column.add_line(self.model.columns, entering, 1.0)
        self.factor.ftran(self.column, True)

    def solve_row(self, place: cython.int) -> cython.void:
        self.inverse_row.set_unit(place)
        self.factor.btran(self.inverse_row, True)

    def least_pivot(self) -> float:
        return LEAST_PIVOT if self.factor.updates < 10 else LEAST_LATE_PIVOT

    def vet(self, entering: cython.int, place: cython.int) -> Outcome:
        """GO_ON with this pivot; or REBUILD, for better factors; or GAVE_UP if there are none."""
        by_column, by_row = self.column.value[place], self.row.value[entering]
        agree: cython.bint = fabs(by_column - by_row) <= DRIFT * fabs(by_column)
        if self.factor.updates:
            due: cython.bint = self.factor.updates % 32 == 0
            return GO_ON if agree and not (due and self._residual(entering) > RESIDUAL) else REBUILD
        if agree:
            return GO_ON
        self.patience -= 1
        if self.factor.be_careful():
            self.factored = False
            return REBUILD
        return GO_ON if by_column * by_row > 0.0 else GAVE_UP

    def may_go_on(self) -> cython.bint:
        return self.pivots < self.pivot_limit and self.patience > 0

    def stands(self, outcome: Outcome) -> cython.bint:
        """Whether a run of pivots came to a conclusion. Only fresh factors are believed."""
        if outcome == REBUILD:
            return False
        self.patience -= self.factor.updates > 0
        return self.factor.updates == 0

    def exchange(
        self, entering: cython.int, place: cython.int, step: float, to_upper: cython.bint
    ) -> Outcome:
        """Pivot: move `entering` by `step`, which takes the variable in `place` to a bound."""
        column, row = self.column, self.row
        leaving = self.basic[place]
        for t in range(column.count):
            i = column.index[t]
            self.basic_x[i] -= step * column.value[i]
        dual_step = self.d[entering] / row.value[entering]
        if dual_step != 0.0:
            for t in range(row.count):
                j = row.index[t]
                self.d[j] -= dual_step * row.value[j]
        self.d[entering], self.d[leaving] = 0.0, -dual_step

        self.basic[place] = entering
        self.basic_x[place] = self.x[entering] + step
        self.basic_lower[place] = self.lower[entering]
        self.basic_upper[place] = self.upper[entering]
        self.is_basic[entering], self.freedom[entering], self.x[entering] = 1, 0, 0.0
        self.nonbasic.drop(entering)
        self.is_basic[leaving] = 0
        self.place(leaving, to_upper)
        if self.model.lower[leaving] < self.model.upper[leaving]:
            self.nonbasic.add(leaving)

        self.factor.update(place, column.value[place])
        self.pivots += 1
        if self.pivots % 64 == 0:
            self.poll()
        refresh_work = self.model.columns.used + 8.0 * self.size + 40.0 * self.m
        return REBUILD if self.factor.worn(refresh_work) else GO_ON

    def _residual(self, entering: cython.int) -> float:
        """The largest entry of `B column - a`, against the largest of `column`."""
        column, work = self.column, self.y
        work.clear()
        work.add_line(self.model.columns, entering, -1.0)
        for t in range(column.count):
            place = column.index[t]
            work.add_line(self.model.columns, self.basic[place], column.value[place])
        return work.largest() / max(column.largest(), 1.0)

    def random(self) -> float:
        """A number in [1, 2), from a sequence that is the same in every run."""
        multiplier: cython.ulonglong = 6364136223846793005
        self.seed = self.seed * multiplier + 1
        return 1.0 + (self.seed >> 40) / 16777216.0
