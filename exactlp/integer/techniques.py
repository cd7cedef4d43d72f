"""The parts of the search that can be switched off, to measure what each is worth."""

from typing import NamedTuple


class Techniques(NamedTuple):
    objective_integrality: bool = True
    propagation: bool = True
    coefficient_tightening: bool = True
    probing: bool = True
    reduced_cost_fixing: bool = True
    conflict_learning: bool = True
    restarts: bool = True
    gomory_cuts: bool = True
    mir_cuts: bool = True
    cover_cuts: bool = True
    zero_half_cuts: bool = True
    implied_bound_cuts: bool = True
    strong_branching: bool = True
    plunging: bool = True
    local_search: bool = True
    diving: bool = True
    neighbourhood_search: bool = True

    def for_a_sketch(self) -> "Techniques":
        """Those that pay in a heuristic's own search."""
        return self._replace(
            probing=False,
            restarts=False,
            zero_half_cuts=False,
            neighbourhood_search=False,
        )
