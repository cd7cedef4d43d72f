"""Solve one model as the command does, and print each stage's time and memory as JSON."""

import gc
import json
import resource
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from exactlp import pipeline
from exactlp.formats import read
from exactlp.monitor import Monitor


def _peak_bytes() -> int:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak * (1 if sys.platform == "darwin" else 1024)


class _MemoryMonitor(Monitor):
    """Also notes how far the process's peak memory has grown when each stage last ends."""

    def __init__(self) -> None:
        super().__init__()
        self.grown: dict[str, int] = {}
        self._before = _peak_bytes()

    @contextmanager
    def stage(self, name: str, *, polled: bool = True) -> Iterator[None]:
        with super().stage(name, polled=polled):
            yield
        self.grown[name] = _peak_bytes() - self._before


def main(path: str) -> None:
    gc.disable()
    monitor = _MemoryMonitor()
    with monitor.stage("read"):
        problem = read(path)
    result = pipeline.run(problem, monitor, basis=None, guess="auto", rule="dantzig")
    with monitor.stage("write"):
        result.certificate.write("proof.json")
    print(json.dumps([result.status, monitor.seconds, monitor.grown, monitor.counts]))


if __name__ == "__main__":
    main(sys.argv[1])
