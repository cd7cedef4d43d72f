"""Generators of integer programs, each with an answer in which no branch and bound had a part."""

from exactlp_fuzz.generators.case import Generator
from exactlp_fuzz.generators.integer import (
    arithmetic,
    bait,
    big_m,
    blocks,
    combinatorial,
    numerical,
)

# With each generator, its weight in a mixture of them all.
INTEGER_GENERATORS: dict[str, tuple[Generator, int]] = {
    "random": (combinatorial.unplanned, 10),
    "mixed": (combinatorial.mixed, 7),
    "vertex": (combinatorial.vertex, 3),
    "knapsack": (combinatorial.knapsack, 10),
    "sets": (combinatorial.sets, 7),
    "symmetric": (combinatorial.symmetric, 5),
    "fixed-charge": (big_m.fixed_charge, 8),
    "either-or": (big_m.either_or, 6),
    "near-integral": (numerical.near_integral, 7),
    "huge-costs": (numerical.huge_costs, 7),
    "huge-entries": (numerical.huge_entries, 4),
    "knapsack-equation": (arithmetic.knapsack_equation, 6),
    "parity": (arithmetic.parity, 6),
    "unbounded-integers": (arithmetic.unbounded_integers, 4),
    "blocks": (blocks.blocks, 5),
    "presolve-bait": (bait.presolve_bait, 10),
}
