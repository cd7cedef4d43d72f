"""Rounds of cuts at the root, for as long as they raise the bound."""

from collections.abc import Callable, Iterator
from math import inf

from exactlp.integer.cuts.aggregation import Aggregation
from exactlp.integer.cuts.cover import Covers
from exactlp.integer.cuts.gomory import Gomory
from exactlp.integer.cuts.implied import ImpliedBounds
from exactlp.integer.cuts.parity import ZeroHalf
from exactlp.integer.cuts.separator import Separator, select
from exactlp.integer.lp.relaxation import Relaxation
from exactlp.integer.program.program import Program
from exactlp.integer.program.row import Row
from exactlp.integer.techniques import Techniques

KINDS: dict[str, Callable[[Program], Separator]] = {
    "implied_bound_cuts": ImpliedBounds,
    "zero_half_cuts": ZeroHalf,
    "cover_cuts": Covers,
    "mir_cuts": Aggregation,
    "gomory_cuts": Gomory,
}
PATIENCE = 2  # rounds for which a cut may be slack
STALL = 3  # rounds in a row that may gain next to nothing


def rounds(lp: Relaxation, techniques: Techniques, most: int) -> Iterator[Relaxation]:
    """Each LP in turn, solved. The last has only the cuts that bind."""
    program = lp.program
    separators = [kind(program) for name, kind in KINDS.items() if getattr(techniques, name)]
    first, stalled, idle = lp.cost, 0, dict.fromkeys(separators, 0)
    earlier = set(program.cuts)
    for turn in range(most):
        if not lp.fractional or lp.cost > program.limit() or stalled == STALL:
            break
        lp.measure_rows()
        found = []
        for separator in separators:
            program.monitor.poll()
            if turn % (1 + idle[separator] ** 2) == 0:
                cuts = separator.separate(lp)
                idle[separator] = 0 if cuts else idle[separator] + 1
                found += cuts
        chosen = select(lp, found, 200)
        if not chosen:
            break
        before, kept = lp.cost, lp.binding_cuts(PATIENCE)
        if (later := _with_cuts(lp, kept + chosen)) is None:
            break
        program.monitor.counts["cuts"] += len(chosen)
        yield (lp := later)
        enough = (1 + turn / 7) * max(2e-3 * (lp.cost - first), 1e-3 * _gap(lp))
        stalled = 0 if lp.cost - before > enough + 1e-7 * (1 + abs(lp.cost)) else stalled + 1
    binding = lp.binding_cuts(0) if lp.is_solved() else program.cuts
    if lp.is_solved() and lp.fractional and lp.cost - first <= 0.01 * _gap(lp):
        binding = [cut for cut in binding if cut in earlier]  # the others would only slow the LP
    if len(binding) < len(program.cuts) and (later := _with_cuts(lp, binding)):
        yield later


def _gap(lp: Relaxation) -> float:
    """What is left to gain, as far as a first point can be believed."""
    limit = lp.program.limit()
    return min(limit - lp.cost, 1 + abs(lp.cost)) if limit < inf else 0.0


def _with_cuts(lp: Relaxation, cuts: list[Row]) -> Relaxation | None:
    """None if the simplex method fails on them."""
    program = lp.program
    lp.pivots()
    earlier, program.cuts = program.cuts, cuts
    later = Relaxation(program, lp.scaled.leaning)
    if later.start(lp) or later.is_infeasible():
        return later
    program.cuts = earlier
    return None
