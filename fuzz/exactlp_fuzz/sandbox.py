"""A target in a process of its own, so that whatever it does costs one trial and no more."""

import os
import pickle
import select
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, Self

from exactlp.errors import InputError
from exactlp.problem import Problem
from exactlp_fuzz.scratch import excerpt
from exactlp_fuzz.targets.target import Judgement, Options, ended
from exactlp_fuzz.worker import OUTPUT, Channel

MOST_SECONDS, MOST_MEGABYTES = 10**6, 10**12  # the system's own limits overflow not far above

_SECONDS_TO_LOAD = 120
_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "PYTHONHASHSEED": "0"}


class Outcome(NamedTuple):
    """The target's answer or else how it failed, and what it printed."""

    answer: Any
    failure: Judgement | None
    output: str


class Sandbox:
    """The process starts when it is needed, and again after each crash or hang."""

    def __init__(self, solver: str, megabytes: int) -> None:
        self._arguments = [solver, str(megabytes)]
        self._process: subprocess.Popen[bytes] | None = None
        self._version = ""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    @property
    def version(self) -> str:
        if not self._version:
            self._start()
        return self._version

    def run(self, trials: Sequence[tuple[Problem, Options]], seconds: float) -> Iterator[Outcome]:
        """An outcome for each trial, in order. They are sent together, to spare the switching."""
        done = 0
        while done < len(trials):
            if self._process is None:
                self._start()
            with suppress(BrokenPipeError):  # the missing reply will tell
                self._channel.send(trials[done:])
            while done < len(trials) and self._process is not None:
                done += 1
                yield self._outcome(seconds)

    def stop(self) -> int:
        """End the process and all that it started, and give its exit status."""
        if self._process is None:
            return 0
        process, self._process = self._process, None
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        status = process.wait()
        self._channel.close()
        os.close(self._lifeline)
        self._scratch.cleanup()
        return status

    def _start(self) -> None:
        self._scratch = tempfile.TemporaryDirectory(prefix="exactlp-fuzz-")
        requests, replies, lifeline = os.pipe(), os.pipe(), os.pipe()
        theirs = (requests[0], replies[1], lifeline[0])
        command = [sys.executable, "-u", "-P", "-m", "exactlp_fuzz.worker", *self._arguments]
        with open(Path(self._scratch.name, OUTPUT), "ab") as output:
            self._process = subprocess.Popen(
                [*command, self._scratch.name, *map(str, theirs)],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                pass_fds=theirs,
                process_group=0,  # not a session, which Linux would schedule apart from `nice`
                env=os.environ | _ONE_THREAD,
            )
        for descriptor in theirs:
            os.close(descriptor)
        self._channel, self._lifeline = Channel(replies[0], requests[1]), lifeline[1]
        greeting = self._outcome(_SECONDS_TO_LOAD)
        if greeting.failure is not None:
            self.stop()
            cause = f"{greeting.failure.detail}\n{greeting.output}".strip()
            raise InputError(f"solver {self._arguments[0]!r} cannot be run: {cause}")
        self._version = greeting.answer

    def _outcome(self, seconds: float) -> Outcome:
        poll = select.poll()
        poll.register(self._channel.reading, select.POLLIN)
        answered = poll.poll(1000 * seconds)
        if answered:
            with suppress(EOFError, pickle.UnpicklingError):
                return Outcome(*self._channel.receive())
        output = excerpt(Path(self._scratch.name, OUTPUT))
        status = self.stop()
        if answered:
            return Outcome(None, ended(status), output)
        return Outcome(None, Judgement("fault", "hang", f"No answer in {seconds:g} s."), output)
