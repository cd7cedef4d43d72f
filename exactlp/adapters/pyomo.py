"""A solver for Pyomo. Once this module is imported, `SolverFactory("exactlp")` gives one."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any, Self

from pyomo import core, opt  # type: ignore[import-untyped]
from pyomo.common.collections import Bunch  # type: ignore[import-untyped]
from pyomo.core.staleflag import StaleFlagManager  # type: ignore[import-untyped]

from exactlp.adapters.hosting import History, last_point
from exactlp.adapters.pyomo_reading import ExactReading
from exactlp.adapters.pyomo_results import Values, attach, results_of
from exactlp.errors import InputError
from exactlp.monitor import Monitor
from exactlp.result import Result

__all__ = ["ExactSolver"]

Suffixes = dict[str, Any]  # those of ours that a model imports, by name

_OPTIONS: dict[str, Any] = {"time_limit": None, "gap": 0, "loosen": None, "floats": "decimal"}
# These are about files and logs, and there are none.
_WITHOUT_EFFECT = {
    *("tee", "logfile", "solnfile", "keepfiles", "symbolic_solver_labels", "report_timing"),
    *("solver_io", "suffixes"),
}


class ExactSolver:
    """Gives Pyomo floats, and keeps the exact `result`.

    The options are `time_limit`, `gap` and `loosen`, as for `exactlp.solve`, and `floats`. They
    may be given here, set in `options`, or passed to one `solve`.
    """

    def __init__(self, options: Mapping[str, Any] | None = None, **more: Any) -> None:
        self.name = "exactlp"
        self.options = Bunch(**{**(options or {}), **more})
        self.result: Result | None = None
        self._history = History()

    def available(self, exception_flag: bool = True) -> bool:
        """Always true: there is no program to look for."""
        return True

    def license_is_valid(self) -> bool:
        """Always true."""
        return True

    def warm_start_capable(self) -> bool:
        """True: `solve` takes `warmstart`."""
        return True

    def version(self) -> tuple[int, ...]:
        """That of exactlp."""
        return tuple(int(part) for part in import_module("exactlp").__version__.split(".")[:3])

    def solve(
        self,
        model: Any,
        *,
        load_solutions: bool = True,
        warmstart: bool = False,
        timelimit: float | None = None,
        options: Mapping[str, Any] | None = None,
        **others: Any,
    ) -> Any:
        """Solve from the last result, and give Pyomo's `SolverResults`.

        A point goes into the variables, and an LP's duals into the suffixes `dual`, `rc` and
        `slack` if the model imports them. With `warmstart` a search first tries the present values.
        """
        last, self.result = self.result, None
        if unknown := sorted(others.keys() - _WITHOUT_EFFECT):
            raise TypeError(f"solve() has no keyword {', '.join(unknown)}")
        chosen: Any = {**_OPTIONS, "time_limit": timelimit, **self.options, **(options or {})}
        if unknown := sorted(chosen.keys() - _OPTIONS.keys()):
            raise InputError(f"exactlp has no option {', '.join(unknown)}")
        builder = self._history.builder(chosen.pop("floats"), model.name)
        reading = ExactReading(model, builder, costs=True)
        start: Any = last_point(reading.problem, last)
        if warmstart:
            start = [variable.value or 0 for variable in reading.variables]
        monitor = Monitor(chosen.pop("time_limit"))
        outcome = self._history.solve(reading.problem, monitor, last, start=start, **chosen)
        self.result, results = outcome.result, results_of(reading.problem, outcome)
        suffixes = _suffixes(model)
        if load_solutions:
            for suffix in suffixes.values():
                suffix.clear()
        if self.result is not None and outcome.point is not None:
            values = self._floats(suffixes, reading, self.result)
            if load_solutions:
                self._load(suffixes, reading, self.result, values)
            else:
                attach(results, values, outcome)
        return results

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        pass

    def _floats(self, suffixes: Suffixes, reading: ExactReading, result: Result) -> Values:
        """Only the vectors that the model imports are worked out."""
        values: Values = {}
        for kind, owners, exact in [
            ("column", reading.variables, result.x),
            ("rc", reading.variables, result.reduced_costs if "rc" in suffixes else None),
            ("dual", reading.constraints, result.y if "dual" in suffixes else None),
            ("slack", reading.constraints, _slacks(result) if "slack" in suffixes else None),
        ]:
            if exact is not None:
                values[kind] = [
                    (owner, self._history.recall.hand(value, (kind, name)))
                    for owner, (name, value) in zip(owners, exact.items(), strict=True)
                    if not getattr(owner, "fixed", False)
                ]
        self._history.recall.hand_objective(result)
        return values

    def _load(
        self, suffixes: Suffixes, reading: ExactReading, result: Result, values: Values
    ) -> None:
        StaleFlagManager.mark_all_as_stale()
        for variable, value in values.pop("column"):
            variable.set_value(value, skip_validation=True)
        StaleFlagManager.mark_all_as_stale(delayed=True)
        for kind, pairs in values.items():
            suffixes[kind].update_values(pairs)
        if reading.objective is not None:
            self._history.recall.hand_objective(result, reading.objective(exception=False))


def _slacks(result: Result) -> dict[str, Any]:
    activities = result.activities
    assert activities is not None
    return {row.name: _slack(row, activities[row.name]) for row in result.certificate.problem.rows}


def _slack(row: Any, activity: Any) -> Any:
    """The distance from the activity to the nearer side."""
    return min((side - activity for side in row[1:] if side is not None), key=abs, default=0)


def _suffixes(model: Any) -> Suffixes:
    imported = dict(core.base.suffix.active_import_suffix_generator(model))
    return {name: imported[name] for name in ("dual", "rc", "slack") if name in imported}


opt.SolverFactory.register("exactlp", doc="Exact LP and MILP, with checked proofs")(ExactSolver)
