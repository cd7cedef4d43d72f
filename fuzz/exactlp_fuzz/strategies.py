"""The generators and transforms as Hypothesis strategies."""

from functools import lru_cache

from hypothesis import reject
from hypothesis import strategies as st

from exactlp.arguments import in_rationals, require_linear
from exactlp.errors import InputError
from exactlp.problem import Problem
from exactlp_fuzz.carrying import NUMBERS, carried
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.edits import unlabelled
from exactlp_fuzz.generators import draw, require_known
from exactlp_fuzz.generators.case import Case
from exactlp_fuzz.generators.transforms import TRANSFORMS

__all__ = ["problems", "transformed"]

_integers = lru_cache(maxsize=1024)(st.integers)


def problems(
    *generators: str, size: int = 6, numbers: str = "doubles", integer: bool = False
) -> st.SearchStrategy[Problem]:
    """LPs from the named generators, just as those make them; or from all, often transformed.

    `size` is about the most rows and columns. Every number is of the kind `numbers`: `integers`,
    `doubles` or `rationals`. `integer` asks for integer programs, which have other generators.
    """
    require_known(generators, size, integer)
    if numbers not in NUMBERS:
        raise InputError(f"unknown numbers {numbers!r}: choose from {', '.join(NUMBERS)}")

    @st.composite
    def lps(source: st.DrawFn) -> Problem:
        dice = _dice(source, exact=numbers == "rationals")
        made = draw(dice, size, generators, transform=not generators, integer=integer)
        case = carried(numbers, made)
        return reject() if case is None else case.problem

    return lps()


def transformed(problem: Problem, *transforms: str) -> st.SearchStrategy[Problem]:
    """The model after each named transform in turn; by default, four that keep the answer.

    Scaling is by powers of two, and shifting by small integers. Integer columns stay integer.
    """
    problem = unlabelled(in_rationals(problem))
    if "dualise" in transforms:
        require_linear(problem, "dualise")
    for name in transforms:
        if name not in TRANSFORMS:
            raise InputError(f"unknown transform {name!r}: choose from {', '.join(TRANSFORMS)}")

    @st.composite
    def lps(source: st.DrawFn) -> Problem:
        dice, case = _dice(source, exact=False), Case(problem)
        for name in transforms or ("redundant", "shift", "scale", "permute"):
            case = TRANSFORMS[name](dice, case)
        return case.problem

    return lps()


def _dice(source: st.DrawFn, exact: bool) -> Dice:
    return Dice(lambda low, high: low if low == high else source(_integers(low, high)), exact)
