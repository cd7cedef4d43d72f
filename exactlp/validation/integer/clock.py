"""The time limit of a validation, which ends a search but never the verdict."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from math import inf

from gmpy2 import mpq

from exactlp import solver
from exactlp.errors import Interrupted, TimeLimitError
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.result import Result

MOMENT = 2.0  # seconds, for work that must be brief but is worth a try


class Clock:
    """Takes the limit off the monitor, and puts it back for one solve at a time.

    `on_long_search` is called once, when a search has outlasted a moment.
    """

    def __init__(
        self,
        monitor: Monitor,
        limit: float | None,
        on_long_search: Callable[[], None] | None = None,
    ) -> None:
        self.monitor, self.on_long_search = monitor, on_long_search
        self.deadline = inf if limit is None else limit
        self.interrupted = False
        monitor.resume()

    def has_time(self) -> bool:
        return not self.interrupted and self.monitor.elapsed < self.deadline

    def solve(self, lp: Problem) -> Result | None:
        """An LP gets a moment even after the deadline. None if that was not enough."""
        try:
            with self._until(max(self.deadline, self.monitor.elapsed + MOMENT)):
                return solver.run(lp, self.monitor)
        except TimeLimitError:
            return None

    def search(
        self,
        problem: Problem,
        known: Result | None,
        gap: mpq,
        *,
        seconds: float = inf,
        enough: Callable[[mpq], bool] | None = None,
    ) -> Result | None:
        """What a search from the known point proves, or else what was known.

        After a moment, it also ends at a point whose objective is `enough`.
        """
        start = None if known is None else known.x
        try:
            with self._until(min(self.deadline, self.monitor.elapsed + seconds), enough):
                return solver.run(problem, self.monitor, gap=gap, start=start)
        except (TimeLimitError, Interrupted) as stop:
            self.interrupted = isinstance(stop, Interrupted)
            found: Result | None = stop.result
        return known if found is None or (found.x is None and start is not None) else found

    @contextmanager
    def _until(self, end: float, enough: Callable[[mpq], bool] | None = None) -> Iterator[None]:
        monitor, outer, soon = self.monitor, self.monitor.observer, self.monitor.elapsed + MOMENT
        seen: mpq | None = None

        def observe(_: Monitor) -> None:
            nonlocal seen
            if outer is not None:
                outer(monitor)
            # In the stage "bound" a stopped search is saving its work, which must not be cut short.
            if enough is None or monitor.elapsed < soon or "bound" in monitor.stages:
                return
            best = monitor.standing and monitor.standing[0]
            if best is not None and best is not seen and enough(seen := best):
                monitor.time_limit = monitor.elapsed
            elif tell := self.on_long_search:
                self.on_long_search = None
                tell()

        monitor.standing, monitor.observer = None, observe
        monitor.time_limit = None if end == inf else end
        try:
            yield
        finally:
            monitor.time_limit, monitor.observer = None, outer
