"""The inside of the sandbox: it loads one target, and answers trials until its pipe closes."""

import faulthandler
import gc
import os
import pickle
import resource
import shutil
import signal
import sys
import traceback
from contextlib import suppress
from pathlib import Path
from typing import Any

from exactlp.errors import InputError
from exactlp_fuzz.scratch import excerpt
from exactlp_fuzz.targets import find_target
from exactlp_fuzz.targets.target import FailureError, Judgement

OUTPUT = "output"

_LARGEST_FILE = 1 << 30
_YOUNG_OBJECTS = 20_000  # between two collections; with the usual 700 they take a tenth of the time


class Channel:
    """Pickles over a pair of pipes. Nothing is read ahead, so polling tells if a message waits."""

    def __init__(self, reading: int, writing: int) -> None:
        self.reading, self.writing = reading, writing

    def send(self, message: object) -> None:
        data = pickle.dumps(message)
        rest = memoryview(len(data).to_bytes(8) + data)
        while rest:
            rest = rest[os.write(self.writing, rest) :]

    def receive(self) -> Any:
        return pickle.loads(self._read(int.from_bytes(self._read(8))))

    def close(self) -> None:
        os.close(self.reading)
        os.close(self.writing)

    def _read(self, size: int) -> bytearray:
        data = bytearray()
        while len(data) < size:
            if not (block := os.read(self.reading, size - len(data))):
                raise EOFError
            data += block
        return data


def serve(solver: str, megabytes: int, scratch: Path, channel: Channel) -> None:
    faulthandler.enable()
    _limit(resource.RLIMIT_AS, _address_space() + (megabytes << 20))
    _limit(resource.RLIMIT_FSIZE, _LARGEST_FILE)
    _limit(resource.RLIMIT_CORE, 0)

    def reply(answer: object, failure: Judgement | None) -> None:
        output = ""
        if os.fstat(1).st_size:
            output = excerpt(scratch / OUTPUT)
            os.ftruncate(1, 0)
        if failure is not None:  # findings must not depend on where the scratch folder was
            failure = failure._replace(detail=failure.detail.replace(f"{scratch}{os.sep}", ""))
        channel.send((answer, failure, output))

    try:
        target = find_target(solver)
        reply(target.load(), None)
    except InputError as error:
        reply(None, Judgement("fault", "absent", str(error)))
        return
    gc.freeze()
    gc.set_threshold(_YOUNG_OBJECTS)
    while True:
        for problem, options in channel.receive():
            try:
                answer = target.solve(problem, options, scratch)
            except FailureError as error:
                reply(None, error.judgement)
            except Exception as error:
                reply(None, _raised(error))
            else:
                reply(answer, None)


def _raised(error: Exception) -> Judgement:
    """Exceptions of one type from one function are one kind."""
    if isinstance(error, MemoryError):
        return Judgement("fault", "out-of-memory", "It ran out of memory.")
    traceback.print_exception(error)
    name, place = type(error).__name__, traceback.extract_tb(error.__traceback__)[-1].name
    return Judgement("fault", f"crash-{name}-in-{place}", f"It raised {name}: {error}"[:1000])


def _address_space() -> int:
    """The bytes reserved so far, where the system tells. A sanitiser starts with terabytes."""
    try:
        pages = Path("/proc/self/statm").read_text().split()[0]
    except OSError:
        return 0
    return int(pages) * resource.getpagesize()


def _limit(what: int, most: int) -> None:
    hard = resource.getrlimit(what)[1]
    resource.setrlimit(what, (most if hard < 0 else min(most, hard), hard))


def _guard(lifeline: int, scratch: Path, channel: Channel) -> None:
    """Fork a process that ends this whole group when the campaign dies, even in a hang."""
    for descriptor in channel.reading, channel.writing:
        os.set_inheritable(descriptor, False)
    if not os.fork():
        channel.close()
        os.read(lifeline, 1)
        shutil.rmtree(scratch, ignore_errors=True)
        os.killpg(0, signal.SIGKILL)
    os.close(lifeline)


def _main(solver: str, megabytes: str, scratch: str, *descriptors: str) -> None:
    reading, writing, lifeline = map(int, descriptors)
    channel = Channel(reading, writing)
    _guard(lifeline, Path(scratch), channel)
    with suppress(EOFError, BrokenPipeError):
        serve(solver, int(megabytes), Path(scratch), channel)


if __name__ == "__main__":
    _main(*sys.argv[1:])
