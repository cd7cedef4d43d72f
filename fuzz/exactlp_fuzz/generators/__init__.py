"""Generators of models. Each takes dice and a size, which is about the most rows and columns."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from exactlp.errors import InputError
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.generators import bait, cycling, numerical, planted, rounded, structured
from exactlp_fuzz.generators.case import Case, Generator
from exactlp_fuzz.generators.integer import INTEGER_GENERATORS
from exactlp_fuzz.generators.transforms import TRANSFORMS

# With each generator, its weight in a mixture of them all.
GENERATORS: dict[str, tuple[Generator, int]] = {
    "random": (structured.unplanned, 20),
    "optimal": (planted.optimal, 8),
    "primal-degenerate": (partial(planted.optimal, primal=60), 5),
    "dual-degenerate": (partial(planted.optimal, dual=60), 5),
    "degenerate": (partial(planted.optimal, primal=70, dual=70), 6),
    "infeasible": (planted.infeasible, 8),
    "unbounded": (planted.unbounded, 8),
    "doubly-infeasible": (planted.doubly_infeasible, 5),
    "presolve-bait": (bait.presolve_bait, 12),
    "assignment": (structured.assignment, 2),
    "transport": (structured.transport, 2),
    "klee-minty": (structured.klee_minty, 1),
    "near-singular": (numerical.near_singular, 3),
    "near-tie": (numerical.near_tie, 3),
    "thin-infeasible": (numerical.thin_infeasible, 3),
    "thin-unbounded": (numerical.thin_unbounded, 2),
    "wide": (numerical.wide, 3),
    "cycling": (cycling.fresh, 1),
    "hall-mckinnon": (cycling.hall_mckinnon, 1),
    "rounded": (rounded.rounded, 0),
    **{name: (partial(cycling.classic, name), 0) for name in cycling.CLASSICS},
}


class _Repertoire(NamedTuple):
    """What a seed draws from. Any change to it changes the models of every seed."""

    generators: dict[str, tuple[Generator, int]]
    mixture: list[str]
    transforms: list[str]

    @classmethod
    def of(cls, generators: dict[str, tuple[Generator, int]], without: str) -> "_Repertoire":
        mixture = [name for name, (_, weight) in generators.items() for _ in range(weight)]
        return cls(generators, mixture, [name for name in TRANSFORMS if name != without])


_LINEAR = _Repertoire.of(GENERATORS, without="shear")
_INTEGER = _Repertoire.of(INTEGER_GENERATORS, without="dualise")


def draw(
    dice: Dice, size: int, names: Sequence[str] = (), transform: bool = True, integer: bool = False
) -> Case:
    """A model from one of the named generators, or from any. Its name says how it was made."""
    generators, mixture, transforms = _INTEGER if integer else _LINEAR
    steps = [dice.pick(names or mixture)]
    case = generators[steps[0]][0](dice, size)
    while transform and case.cycle is None and len(steps) < 4 and dice.chance(40):
        steps.append(dice.pick(transforms))
        case = TRANSFORMS[steps[-1]](dice, case)
    return case._replace(problem=case.problem._replace(name="+".join(steps)))


def require_known(names: Sequence[str], size: int, integer: bool) -> None:
    known = INTEGER_GENERATORS if integer else GENERATORS
    for name in names:
        if name in known:
            continue
        if name in INTEGER_GENERATORS:
            raise InputError(f"generator {name!r} needs --integer (in Python, integer=True)")
        cause = (
            f"generator {name!r} makes only LPs"
            if name in GENERATORS
            else f"unknown generator {name!r}"
        )
        raise InputError(f"{cause}: choose from {', '.join(known)}")
    if size < 1:
        raise InputError(f"the size must be at least 1, not {size}")
