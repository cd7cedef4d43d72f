"""Clocks, counters, the time limit and the log, kept outside the mathematics."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from time import perf_counter
from typing import Any, NamedTuple, TypeVar

from exactlp.errors import Interrupted, TimeLimitError

T = TypeVar("T")

_REPORT_SECONDS = 0.1


class Progress(NamedTuple):
    """How far a solve has come: the stage that it is in, and its seconds and pivots so far."""

    stage: str
    seconds: float
    pivots: int


class Monitor:
    """Watches one solve. It can end the solve, but never steers it: answers do not depend on time.

    `seconds` holds the time spent in each stage, a nested stage counting only for itself. `counts`
    holds pivots and repairs. `observer` is called at every poll, so it must be cheap.
    """

    def __init__(
        self,
        time_limit: float | None = None,
        observer: "Callable[[Monitor], None] | None" = None,
    ) -> None:
        if time_limit is not None and not hasattr(time_limit, "__float__"):
            raise TypeError(f"time_limit: expected a number of seconds, not {time_limit!r}")
        self.time_limit = None if time_limit is None else float(time_limit)
        self.observer = observer
        self.seconds: dict[str, float] = {}
        self.counts: Counter[str] = Counter()
        self.stages: list[str] = []
        self.standing: tuple[Any, float] | None = None  # the incumbent, and an unproved bound
        self._only_at_polls = self._interrupted = False
        # Only a program that has imported `logging` can be listening, and importing it is slow.
        logging = sys.modules.get("logging")
        logger = logging and logging.getLogger("exactlp")
        self._logger = logger if logging and logger and logger.isEnabledFor(logging.INFO) else None
        self._started = self._charged = perf_counter()

    @property
    def elapsed(self) -> float:
        return perf_counter() - self._started

    @property
    def pivots(self) -> int:
        return sum(count for name, count in list(self.counts.items()) if name.endswith("pivots"))

    def seconds_in(self, name: str) -> float:
        """Those of a stage so far, if it is the current one, and otherwise 0."""
        if self.stages[-1:] != [name]:
            return 0.0
        return self.seconds.get(name, 0.0) + perf_counter() - self._charged

    def stage(self, name: str, *, polled: bool = True) -> AbstractContextManager[None]:
        return _Stage(self, name, polled)

    def during(self, name: str, items: Iterator[T]) -> Iterator[T]:
        """The items, with only the time that it takes to make them charged to a stage."""
        while True:
            with self.stage(name):
                item = next(items, None)
            if item is None:
                return
            yield item

    def count(self, name: str, amount: int = 1) -> None:
        self.counts[name] += amount
        self.poll()

    def proved(self, status: str) -> None:
        if self._logger:
            message = "%s, proof checked, after %d pivots and %.3f s"
            self._logger.info(message, status, self.pivots, self.elapsed)

    def poll(self) -> None:
        """Raise if time is up. Compiled loops call this, which also lets Ctrl-C through."""
        if self._interrupted:
            raise Interrupted
        if self.time_limit is not None and self.elapsed >= self.time_limit:
            raise TimeLimitError(f"the time limit of {self.time_limit:g} s was reached")
        if self.observer is not None:
            self.observer(self)

    def tick(self) -> None:
        """As `poll`, for a timer that may go off between any two statements."""
        if not self._only_at_polls:
            self.poll()
        elif self.observer is not None:
            self.observer(self)

    @contextmanager
    def stopping_at_polls(self) -> Iterator[None]:
        """Keep the time limit and the first Ctrl-C for the next poll, so that work can be saved."""
        import signal

        def note(*_: object) -> None:
            self._interrupted = True
            signal.signal(signal.SIGINT, signal.default_int_handler)

        self._only_at_polls = True  # and so it stays: an answer, once proved, is not thrown away
        if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
            with suppress(ValueError):  # only the main thread gets signals
                signal.signal(signal.SIGINT, note)
        try:
            yield
        finally:
            if signal.getsignal(signal.SIGINT) is note:
                signal.signal(signal.SIGINT, signal.default_int_handler)
            self.resume()

    def resume(self, seconds: float | None = None) -> None:
        """Go on after a stop, for so much longer or without a limit."""
        self._interrupted = False
        self.time_limit = None if seconds is None else self.elapsed + seconds

    def subordinate(self) -> "Monitor":
        """A monitor for a solve within this one: it stops alike, but its stages are not shown."""
        inner = Monitor(None, lambda _: self.poll())
        inner.counts, inner._logger = self.counts, None
        return inner

    def _charge(self) -> None:
        now = perf_counter()
        if self.stages:
            name = self.stages[-1]
            self.seconds[name] = self.seconds.get(name, 0.0) + now - self._charged
        self._charged = now


class _Stage:
    """A class, since a generator would take a good part of a small LP's solve."""

    def __init__(self, monitor: Monitor, name: str, polled: bool) -> None:
        self.monitor, self.name, self.polled = monitor, name, polled

    def __enter__(self) -> None:
        monitor = self.monitor
        monitor._charge()
        monitor.stages.append(self.name)
        try:
            if monitor._logger:
                monitor._logger.debug("%s, at %.3f s", self.name, monitor.elapsed)
            if self.polled:
                monitor.poll()
        except BaseException:
            self.__exit__()
            raise

    def __exit__(self, *_: object) -> None:
        self.monitor._charge()
        self.monitor.stages.pop()


def reporting(progress: Callable[[Progress], object] | None) -> Callable[[Monitor], None] | None:
    """An observer that calls `progress` at each change of stage and ten times a second."""
    if progress is None:
        return None
    if not callable(progress):
        raise TypeError(f"progress: expected a function, not {type(progress).__name__}")
    stage, due = "", 0.0

    def report(monitor: Monitor) -> None:
        nonlocal stage, due
        if monitor.stages and (monitor.stages[-1] != stage or monitor.elapsed >= due):
            stage, due = monitor.stages[-1], monitor.elapsed + _REPORT_SECONDS
            progress(Progress(stage, monitor.elapsed, monitor.pivots))

    return report
