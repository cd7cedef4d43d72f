"""Presolve: the reductions in turn, until they find little more."""

from exactlp.integer.presolve.bounds import derive_bounds
from exactlp.integer.presolve.probing import probe
from exactlp.integer.presolve.propagation import Propagator
from exactlp.integer.presolve.rows import tidied
from exactlp.integer.program.program import Program
from exactlp.integer.techniques import Techniques

PASSES = 8


def presolve(program: Program, techniques: Techniques) -> None:
    """Only what holds for every feasible point is done, as nothing else has a proof."""
    probed = not techniques.probing
    for _ in range(PASSES):
        program.monitor.poll()
        free = program.box.free_integers()
        bounds = derive_bounds(program)
        for _ in range(PASSES):
            if not (bounds and derive_bounds(program)):
                break
        if not Propagator(program).run_all():
            return
        program.rows = tidied(program, program.rows, techniques.coefficient_tightening)
        if program.refuted:
            return
        if not probed:
            probed = probe(Propagator(program)) < 0.01 * free + 1
        if program.refuted:
            return
        if not bounds and program.box.free_integers() == free:
            break
    program.cuts = tidied(program, program.cuts, False)
