"""A first point from HiGHS, where that is installed. Only its integers are used."""

from typing import Any

from exactlp.guess.highs import rounded, run
from exactlp.monitor import Monitor
from exactlp.problem import REQUIRED, Problem

NODES = 200  # a limit on its work and not on its time, so that the point is the same in every run


def first_point(problem: Problem, monitor: Monitor) -> list[float] | None:
    import highspy  # after exactlp.guess.highs, which says how to install it

    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    for name, value in ("output_flag", False), ("mip_max_nodes", NODES), ("mip_rel_gap", 0.0):
        highs.setOptionValue(name, value)
    try:
        lp = rounded(problem)
    except OverflowError:
        return None
    kinds = highspy.HighsVarType.kContinuous, highspy.HighsVarType.kInteger
    lp.integrality_ = [kinds[column.integer == REQUIRED] for column in problem.columns]
    if highs.passModel(lp) == highspy.HighsStatus.kError:
        return None
    run(highs, monitor)
    solution = highs.getSolution()
    return list(solution.col_value) if solution.value_valid else None
