"""The model in a `highspy.Highs`."""

from typing import Any

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.inputs import Floats, Inputs
from exactlp.problem import REQUIRED, Column, Problem, Row

_KINDS = {"kContinuous": False, "kImplicitInteger": False, "kInteger": True}


def read(highs: Any, _: Floats, *, costs: bool) -> Problem:
    lp, inputs = highs.getLp(), Inputs("binary")
    if costs:
        require_one_linear_objective(highs)
    names = _names(lp.col_names_, "c", lp.num_col_)
    prices, constant, maximize = _objective(highs, lp)
    columns = [
        Column(name, inputs.number(float(cost), f"model: the cost of {name}"), *sides, entries)
        for name, cost, sides, entries in zip(
            names, prices, _sides(lp.col_lower_, lp.col_upper_), _entries(lp), strict=True
        )
    ]
    for j in integers(lp):
        relaxed = highs.getOptions().solve_relaxation
        columns[j] = columns[j]._replace(integer=True if relaxed else REQUIRED)
    pairs = zip(
        _names(lp.row_names_, "r", lp.num_row_), _sides(lp.row_lower_, lp.row_upper_), strict=True
    )
    rows = tuple(Row(name, *sides) for name, sides in pairs)
    return Problem(rows, tuple(columns), maximize, mpq(constant))


def require_one_linear_objective(highs: Any) -> None:
    if highs.getHessianNumNz():
        raise InputError("HiGHS holds a quadratic objective, and so no linear program")
    if _objectives(highs) and not highs.getOptions().blend_multi_objectives:
        raise InputError(
            "HiGHS holds lexicographic objectives, and only one objective can be judged; "
            "validate each stage as a model of its own"
        )


def integers(lp: Any) -> list[int]:
    kinds = [kind.name for kind in lp.integrality_]
    if others := [j for j, kind in enumerate(kinds) if kind not in _KINDS]:
        raise InputError(f"HiGHS's column {others[0]} is semi-continuous, which is not linear")
    return [j for j, kind in enumerate(kinds) if _KINDS[kind]]


def _objectives(highs: Any) -> list[Any]:
    count = highs.getNumLinearObjectives() if hasattr(highs, "getNumLinearObjectives") else 0
    return [highs.getLinearObjective(k) for k in range(count)]


def _objective(highs: Any, lp: Any) -> tuple[list[float], float, bool]:
    """The costs, the constant and the sense. Blended objectives take the place of the LP's own."""
    if not (blended := _objectives(highs)):
        return lp.col_cost_, lp.offset_, lp.sense_.name == "kMaximize"
    weighted = ([each.weight * cost for cost in each.coefficients] for each in blended)
    constant = sum(each.weight * each.offset for each in blended)
    return [sum(costs) for costs in zip(*weighted, strict=True)], constant, False


def _entries(lp: Any) -> list[dict[int, mpq]]:
    matrix = lp.a_matrix_
    starts, indices, values = matrix.start_, matrix.index_, matrix.value_
    entries: list[dict[int, mpq]] = [{} for _ in range(lp.num_col_)]
    by_column = matrix.format_.name == "kColwise"
    for k in range(lp.num_col_ if by_column else lp.num_row_):
        for at in range(starts[k], starts[k + 1]):
            j, i = (k, indices[at]) if by_column else (indices[at], k)
            if values[at]:
                entries[j][i] = mpq(values[at])
    return entries


def _sides(lower: Any, upper: Any) -> list[tuple[mpq | None, mpq | None]]:
    def side(value: float) -> mpq | None:
        return None if abs(value) == float("inf") else mpq(value)

    return [(side(low), side(high)) for low, high in zip(lower, upper, strict=True)]


def _names(given: list[str], prefix: str, count: int) -> list[str]:
    usable = len(set(given)) == count and all(given)
    return given if usable else [f"{prefix}{k}" for k in range(count)]
