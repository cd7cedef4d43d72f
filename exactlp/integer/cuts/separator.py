"""What all kinds of cut have in common, and the choice among the cuts of one round."""

import cython
from cython.cimports.exactlp.sparse.arrays import Doubles, doubles
from cython.cimports.libc.math import INFINITY, sqrt

from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row

LEAST_EFFICACY = 1e-4


class Separator:
    """A subclass gives `search`, which calls `keep` on each cut that it has derived."""

    def __init__(self, program: Program) -> None:
        self.program, self.box = program, program.box
        self.found: list[Row] = []
        self.longest = 0

    def separate(self, lp: Relaxation) -> list[Row]:
        """Cuts for the latest point of an LP, whose rows have been measured."""
        self.lp, self.found = lp, []
        self.longest = min(100 + len(lp.scaled.columns) // 8, 1200)
        self.search()
        return self.found

    def search(self) -> cython.void:
        raise NotImplementedError

    def keep(self, cut: Row) -> cython.bint:
        if cut is None or not efficacy(self.program, cut, self.lp.x) > LEAST_EFFICACY:
            return False
        for k in range(0 if self.lp.scaled.leaning else cut.size):
            # Its weight would have to cancel exactly in such a column, as no rounded one does.
            if self.box.upper[cut.index[k]] - self.box.lower[cut.index[k]] == INFINITY:
                return False
        self.found.append(cut)
        return True


def efficacy(program: Program, cut: Row, x: Doubles) -> float:
    """How far the point lies beyond the cut, in ordinary steps."""
    violation = cut.lower
    squares: float = 1e-100
    for k in range(cut.size):
        j = cut.index[k]
        violation -= cut.value[k] * x[j]
        squares += (cut.value[k] * program.unit[j]) ** 2
    return violation / sqrt(squares)


def select(lp: Relaxation, cuts: list[Row], most: cython.int) -> list[Row]:
    """The deepest and shortest first, passing over any that is nearly parallel to one taken."""
    program, unit = lp.program, lp.program.unit
    scores: list[float] = []
    lengths: list[float] = []
    cut: Row
    other: Row
    for cut in cuts:
        scores.append(-efficacy(program, cut, lp.x) / (1.0 + cut.size / 200.0))
    dense = doubles(program.box.n)
    chosen: list[Row] = []
    room: cython.int = 2000 + lp.scaled.nonzeros // 2
    for t in sorted(range(len(cuts)), key=scores.__getitem__):
        cut = cuts[t]
        squares: float = 0.0
        for k in range(cut.size):
            dense[cut.index[k]] = cut.value[k] * unit[cut.index[k]] ** 2
            squares += dense[cut.index[k]] * cut.value[k]
        length: float
        for other, length in zip(chosen, lengths):  # noqa: B905
            product: float = 0.0
            for k in range(other.size):
                product += other.value[k] * dense[other.index[k]]
            if product > 0.8 * length * sqrt(squares):
                break
        else:
            chosen.append(cut)
            lengths.append(sqrt(squares))
            room -= cut.size
        for k in range(cut.size):
            dense[cut.index[k]] = 0.0
        if len(chosen) == most or room < 0:
            break
    return chosen
