"""The checker at work on a growing log: on a second core if the search is long, or else on ours."""

import os
import pickle
import sys
from contextlib import suppress
from time import perf_counter
from typing import TYPE_CHECKING, Any, cast

from exactlp.errors import InputError
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.proof import TreeProof
from exactlp.spool import Spool
from exactlp_check import Rejected, lp
from exactlp_check.ledger import Ledger

if TYPE_CHECKING:
    from subprocess import Popen

# Clocks decide when the lines are checked, and never what they are.
PATIENCE = 0.08  # seconds; a shorter search is checked before a second process could start
BATCH = 0.03  # seconds
LAG = 12  # batches that the search may be ahead, which bounds the wait at a limit

_SERVE = "import sys; sys.path[:] = sys.argv[2:]; import {0}; {0}.serve(int(sys.argv[1]))"


class Audit:
    """Should the second process be lost, the log is checked again here from its start."""

    def __init__(self, problem: Problem, spool: Spool, monitor: Monitor) -> None:
        self.problem, self.spool, self.monitor = problem, spool, monitor
        self.due = perf_counter() + PATIENCE
        self.ends = [0]  # of the batches
        self.checked = 0  # batches
        self.helper: Popen[bytes] | None = None
        self.ledger: Ledger | None = None

    def keep_up(self) -> None:
        """Time spent waiting counts towards the next batch, so a slow check shortens them."""
        if perf_counter() >= self.due:
            self.due = perf_counter() + BATCH
            if len(self.ends) == 1:
                self._hire()
            if self.spool.size > self.ends[-1] or len(self.ends) == 1:
                self._hand_over(LAG)

    def catch_up(self) -> None:
        self._hand_over(0)

    def conclude(self, claim: TreeProof) -> None:
        """Return only if the checker accepts the claim on the strength of the log."""
        with self.monitor.stage("check", polled=False):
            self.catch_up()
            if not (self._tell(claim) and self._hear()):
                self._check_here().conclude(lp.TreeProof._make(claim))

    def close(self) -> None:
        if (helper := self.helper) is not None:
            self.helper, self.checked = None, 0
            helper.kill()
            with suppress(OSError), helper:
                pass

    def _hand_over(self, lag: int) -> None:
        with self.monitor.stage("check", polled=False):
            self.ends.append(self.spool.size)
            if self.helper is not None:
                self.spool.shared()
                self._tell(self.spool.size)
            while self.checked + lag < len(self.ends) - 1 and self._hear():
                self.checked += 1
            if self.helper is None:
                self._check_here()

    def _check_here(self) -> Ledger:
        if self.ledger is None:
            self.ledger = Ledger(cast(lp.Problem, self.problem))
        while self.checked + 1 < len(self.ends):
            text = self.spool.read(self.ends[self.checked], self.ends[self.checked + 1])
            self.ledger.read(text.decode().splitlines())
            self.checked += 1
        return self.ledger

    def _hire(self) -> None:
        if not _has_a_core_to_spare():
            return
        from subprocess import DEVNULL, PIPE, Popen

        serve = _SERVE.format(f"{__package__}.helper")
        with suppress(OSError, InputError):
            descriptor = self.spool.shared()
            self.helper = Popen(
                [sys.executable, "-c", serve, str(descriptor), *map(str, sys.path)],
                stdin=PIPE,
                stdout=PIPE,
                stderr=DEVNULL,
                pipesize=1 << 20,  # so that the search need not wait for it to start
                pass_fds=[descriptor],
                start_new_session=True,  # Ctrl-C is for the search, whose bound is still to check
            )
        self._tell(self.problem)

    def _tell(self, message: object) -> bool:
        try:
            if self.helper is not None and self.helper.stdin is not None:
                pickle.dump(message, self.helper.stdin)
                self.helper.stdin.flush()
        except OSError:
            self.close()
        return self.helper is not None

    def _hear(self) -> bool:
        """Whether the helper accepted the oldest message that it had not answered."""
        answer: Any = None
        if self.helper is not None and self.helper.stdout is not None:
            with suppress(OSError, EOFError, pickle.UnpicklingError):
                answer = pickle.load(self.helper.stdout)
        if isinstance(answer, Rejected):
            raise answer
        if answer is not True:
            self.close()
        return answer is True


def _has_a_core_to_spare() -> bool:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    is_python = os.path.basename(sys.executable or "").lower().startswith("python")
    return os.name == "posix" and is_python and (cores or 1) > 1
