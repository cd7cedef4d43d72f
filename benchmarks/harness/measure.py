"""The time and memory of a whole process."""

import compileall
import os
import platform
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import exactlp
import exactlp_check

MIB = 2**20


class Measured(NamedTuple):
    """One finished process. `log` holds both its output streams."""

    seconds: float
    peak_bytes: int
    exit_status: int
    log: str


def measure(command: Sequence[str | Path], folder: Path, limit: float) -> Measured:
    """Run a command in `folder`, and kill it after `limit` seconds."""
    launcher = [sys.executable, "-I", "-S", Path(__file__).with_name("launcher.py").resolve()]
    words = [str(word) for word in [*launcher, limit, "log", *command]]
    printed = subprocess.check_output(words, cwd=folder, stdin=subprocess.DEVNULL, text=True)
    seconds, peak, status = printed.split()
    log = (folder / "log").read_text(errors="replace")
    return Measured(float(seconds), int(peak), int(status), log)


def compile_sources() -> None:
    """As an install does, and an editable one may never."""
    for package in exactlp, exactlp_check:
        compileall.compile_dir(package.__path__[0], quiet=2)


def name_of_run(limit: float) -> str:
    return f"{time.strftime('%Y-%m-%d %H:%M:%S')} on {hardware()}, limit {limit:g} s"


def hardware() -> str:
    """The processor, the number of cores and the Python version."""
    cpuinfo = Path("/proc/cpuinfo")
    lines = cpuinfo.read_text().splitlines() if cpuinfo.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    processor = next(names, platform.machine())
    return f"{processor}, {os.cpu_count()} cores, Python {platform.python_version()}"
