"""A guess from HiGHS, where that is installed. Only its basis is used."""

from itertools import accumulate
from math import inf
from typing import Any

from exactlp.basis import AT_LOWER, AT_UPPER, AT_ZERO, BASIC, Basis, Guess, Opinion
from exactlp.errors import InputError
from exactlp.monitor import Monitor
from exactlp.problem import Problem

try:
    import highspy
except ImportError:
    cause = "'highs' or 'barrier' needs the package highspy, which is not installed"
    raise InputError(f"guess: {cause}") from None

_SOLVERS = {"highs": "simplex", "barrier": "ipx"}
_THEIRS = {
    AT_LOWER: highspy.HighsBasisStatus.kLower,
    AT_UPPER: highspy.HighsBasisStatus.kUpper,
    AT_ZERO: highspy.HighsBasisStatus.kZero,
    BASIC: highspy.HighsBasisStatus.kBasic,
}
_OURS = {theirs: ours for ours, theirs in _THEIRS.items()}


def guess(
    problem: Problem, start: Basis | None, monitor: Monitor, name: str
) -> tuple[Guess, Opinion] | None:
    """The basis at which HiGHS ends, or None if it gives none. The barrier can use no start."""
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("solver", _SOLVERS[name])
    try:
        if highs.passModel(rounded(problem)) == highspy.HighsStatus.kError:
            return None
    except OverflowError:
        return None
    if start is not None and name != "barrier":
        highs.setBasis(_their_basis(start))
    run(highs, monitor)
    info = highs.getInfo()
    if info.ipm_iteration_count > 0:
        monitor.count("barrier steps", info.ipm_iteration_count)
    pivots = max(info.simplex_iteration_count, 0) + max(info.crossover_iteration_count, 0)
    monitor.count("highs pivots", pivots)
    theirs = highs.getBasis()
    if not theirs.valid:
        return None
    parts = (theirs.col_status, theirs.row_status)
    basis = Basis(*(bytes(_OURS.get(status, AT_LOWER) for status in part) for part in parts))
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return Guess(basis), Opinion("unknown")
    objective = info.objective_function_value * (-1 if problem.maximize else 1)
    return Guess(basis, "optimal"), Opinion.of_optimum(objective, problem.constant)


def run(highs: Any, monitor: Monitor) -> None:
    """Poll when HiGHS offers to stop. What that raises must wait until it has stopped."""
    raised: list[BaseException] = []

    def poll(_kind: int, _message: str, _state: object, reply: Any, _own: None) -> None:
        try:
            monitor.poll()
        except BaseException as error:
            raised.append(error)
        if raised:
            reply.user_interrupt = True

    highs.setCallback(poll, None)
    highs.startCallback(highspy.cb.HighsCallbackType.kCallbackSimplexInterrupt)
    highs.startCallback(highspy.cb.HighsCallbackType.kCallbackIpmInterrupt)
    highs.startCallback(highspy.cb.HighsCallbackType.kCallbackMipInterrupt)
    highs.run()
    if raised:
        raise raised[0]


def rounded(problem: Problem) -> Any:
    rows, columns = problem.rows, problem.columns
    lp: Any = highspy.HighsLp()
    lp.num_row_, lp.num_col_ = len(rows), len(columns)
    sign = -1.0 if problem.maximize else 1.0
    lp.col_cost_ = [sign * float(column.cost) for column in columns]
    (lp.row_lower_, lp.col_lower_), (lp.row_upper_, lp.col_upper_) = (
        [[-inf if a.lower is None else float(a.lower) for a in part] for part in (rows, columns)],
        [[inf if a.upper is None else float(a.upper) for a in part] for part in (rows, columns)],
    )
    matrix = lp.a_matrix_
    matrix.start_ = [0, *accumulate(len(column.entries) for column in columns)]
    matrix.index_ = [i for column in columns for i in column.entries]
    matrix.value_ = [float(value) for column in columns for value in column.entries.values()]
    return lp


def _their_basis(basis: Basis) -> highspy.HighsBasis:
    theirs = highspy.HighsBasis()
    theirs.col_status = [_THEIRS[status] for status in basis.columns]
    theirs.row_status = [_THEIRS[status] for status in basis.rows]
    theirs.alien = True  # which has HiGHS mend it
    return theirs
