"""What the modelling layers share: values in variables, from a solver known at most by name."""

from collections.abc import Mapping

from exactlp.errors import InputError
from exactlp.numerals import quote
from exactlp.problem import Problem
from exactlp.validation.claim import CBC_GAP, USUAL_GAP, ZERO, Gap, Precision, Values
from exactlp.validation.objects import reached, vector

_FEWEST_DIGITS = 8  # as CBC prints them, in the file from which a layer reads its answer
_OWN_GAPS = {"CBC": CBC_GAP, "COIN": CBC_GAP, "GLPK": Gap(), "SCIP": Gap(), "EXACTLP": Gap()}


def point(values: Mapping[str, object], problem: Problem, *, binary: bool) -> Values | None:
    """A variable with no value was not given to the solver, and rests as near zero as it may."""
    given = {name: value for name, value in values.items() if value is not None}
    if not given:
        return None
    x = vector(given, problem.columns, "the solution", binary=binary)
    for j, column in enumerate(problem.columns):
        if j not in x.entries:
            if column.cost or column.entries:
                raise InputError(f"the solution: {quote(column.name)} has no value")
            lower, upper = column.lower or ZERO, column.upper or ZERO
            x.entries[j] = min(max(ZERO, lower), upper) if upper < 0 else max(ZERO, lower)
    floats = [value for value in given.values() if isinstance(value, float)]
    if floats and all(float(f"{value:.{_FEWEST_DIGITS}g}") == value for value in floats):
        return x._replace(precision=Precision.of(digits=_FEWEST_DIGITS))
    return x


def allowance(solver: str, relative: object = None, absolute: object = None) -> Gap:
    """The gaps that were set, or else that solver's default. An unknown one gets the usual."""
    default = next((_OWN_GAPS[word] for word in solver.split("_") if word in _OWN_GAPS), USUAL_GAP)
    first, second = (reached(gap, "the gap", binary=False) for gap in (relative, absolute))
    return Gap(
        default.relative if first is None else first.value,
        default.absolute if second is None else second.value,
    )
