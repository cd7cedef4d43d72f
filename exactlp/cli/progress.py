"""The progress line, and the timer that keeps it and the time limit alive in every stage."""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from math import isfinite, nan

from gmpy2 import mpfr, mpq

from exactlp.cli.terminal import ERASE_LINE, is_interactive
from exactlp.monitor import Monitor

_QUIET_SECONDS = 0.5
_TICK_SECONDS = 0.1
_LONG_GUESS_SECONDS = 5.0
_BY_SIMPLEX = ("auto", "simplex", "highs")


@contextmanager
def watched(time_limit: float | None, guess: str | None = None) -> Iterator[Monitor]:
    """A monitor that shows progress if standard error is a terminal. `guess` is the one chosen."""
    line = _ProgressLine(guess in _BY_SIMPLEX) if is_interactive() else None
    monitor = Monitor(time_limit, line)
    try:
        with _ticking(monitor):
            yield monitor
    finally:
        if line is not None:
            line.erase()


@contextmanager
def _ticking(monitor: Monitor) -> Iterator[None]:
    """Poll on a timer, since the reader and the checker know of no monitor."""
    wanted = monitor.time_limit is not None or monitor.observer is not None
    possible = (
        hasattr(signal, "setitimer") and threading.current_thread() is threading.main_thread()
    )
    if not (wanted and possible):
        yield
        return

    def tick(*_: object) -> None:
        # One shot at a time: once the limit has raised, nothing interrupts the cleaning up.
        monitor.tick()
        signal.setitimer(signal.ITIMER_REAL, _TICK_SECONDS)

    previous = signal.signal(signal.SIGALRM, tick)
    try:
        signal.setitimer(signal.ITIMER_REAL, _TICK_SECONDS)
        yield
    finally:
        signal.signal(signal.SIGALRM, signal.SIG_IGN)
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)


def _standing(incumbent: mpq | None, bound: float) -> Iterator[str]:
    best = nan if incumbent is None else float(mpfr(incumbent))  # which cannot overflow
    yield "no point yet" if incumbent is None else f"best {best:.7g}"
    if isfinite(bound):
        gap = abs(best - bound) / max(1.0, abs(best))
        yield f"unproved: bound {bound:.7g}" + f", gap {gap:.2%}" * isfinite(gap)


class _ProgressLine:
    """Bypasses `sys.stderr`, whose buffer must not be entered again from a signal handler."""

    def __init__(self, may_advise: bool) -> None:
        self._due, self._may_advise = _QUIET_SECONDS, may_advise
        self._descriptor = sys.stderr.fileno()

    def __call__(self, monitor: Monitor) -> None:
        elapsed = monitor.elapsed
        if elapsed < self._due:
            return
        self._due = elapsed + _TICK_SECONDS
        counts = [f"{name} {count:,}" for name, count in list(monitor.counts.items())]
        if monitor.standing is not None:
            counts = [f"nodes {monitor.counts['nodes']:,}", *_standing(*monitor.standing)]
        if self._may_advise and monitor.seconds_in("guess") > _LONG_GUESS_SECONDS:
            counts.insert(0, "--guess barrier may be faster")
        text = " | ".join([f"{elapsed:.1f} s", *monitor.stages[-1:], *counts])
        with suppress(OSError):
            width = os.get_terminal_size(self._descriptor).columns or 80
            os.write(self._descriptor, (ERASE_LINE + text[: width - 1]).encode())

    def erase(self) -> None:
        if self._due > _QUIET_SECONDS:
            with suppress(OSError):
                os.write(self._descriptor, ERASE_LINE.encode())
