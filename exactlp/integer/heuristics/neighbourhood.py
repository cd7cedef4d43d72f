"""Neighbourhood search: fix the integers that look settled, and search the rest without a proof."""

from collections.abc import Sequence
from math import ceil, floor

from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.program.program import Program

SETTLED = 0.4  # the share of the integers below which a neighbourhood is too large to pay


def neighbourhood(lp: Relaxation, best: Sequence[float] | None) -> Program | None:
    """Where the LP's point agrees with the best point (RINS), or else around it (RENS)."""
    sketch, x = lp.program.sketch(), lp.x.base
    box, free = sketch.box, sketch.box.free_integers()
    columns = zip(box.integer.base, box.lower.base, box.upper.base, x, best or x, strict=True)
    for j, (integer, lower, upper, value, other) in enumerate(columns):
        if integer and lower < upper and abs(value - other) < 1e-6:
            box.fix(j, floor(value + 1e-6), ceil(value - 1e-6))
    box.commit()
    return sketch if box.free_integers() <= (1 - SETTLED) * free else None
