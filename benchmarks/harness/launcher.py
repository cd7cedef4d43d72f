"""Run one command and print its seconds, peak bytes and exit status: `launcher.py LIMIT LOG ...`.

A process inherits its parent's peak memory, so the parent must be as small as this one. On Linux
the peaks of the command's own children are added to its peak.
"""

import os
import signal
import sys
import time

TICK = 0.05  # seconds between two looks at the children


def main(limit: str, log: str, *command: str) -> None:
    output = os.open(log, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o644)
    started = time.perf_counter()
    child = os.fork()
    if child == 0:
        os.dup2(output, 1)
        os.dup2(output, 2)
        try:
            os.execvp(command[0], command)
        finally:
            os._exit(127)
    peaks: dict[str, int] = {}

    def tick(*_: object) -> None:
        peaks.update(_peaks_of_children(child))
        left = started + float(limit) - time.perf_counter()
        if left > 0:
            signal.setitimer(signal.ITIMER_REAL, min(left, TICK))
        else:
            os.kill(child, signal.SIGKILL)

    signal.signal(signal.SIGALRM, tick)
    tick()
    _, status, usage = os.wait4(child, 0)
    signal.signal(signal.SIGALRM, signal.SIG_IGN)
    seconds = time.perf_counter() - started
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(seconds, peak + sum(peaks.values()), os.waitstatus_to_exitcode(status))


def _peaks_of_children(parent: int) -> dict[str, int]:
    return {
        child: 1024 * int(line.split()[1])
        for child in _text(f"/proc/{parent}/task/{parent}/children").split()
        for line in _text(f"/proc/{child}/status").splitlines()
        if line.startswith("VmHWM:")
    }


def _text(path: str) -> str:
    try:
        with open(path) as file:
            return file.read()
    except OSError:  # the process has ended, or this is not Linux
        return ""


if __name__ == "__main__":
    main(*sys.argv[1:])
