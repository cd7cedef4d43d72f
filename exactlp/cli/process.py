"""What every command shares as a process: warnings, failures and their exit statuses."""

import atexit
import errno
import gc
import io
import os
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from exactlp.cli.memory import OUT_OF_MEMORY, as_memory_error, last_word
from exactlp.cli.terminal import tell
from exactlp.errors import FragileWarning, InputError, ReadWarning, TimeLimitError

UNUSABLE = 2
LIMIT_REACHED = 3
INTERRUPTED = 130  # as a shell reports SIGINT
PIPE_CLOSED = 141  # and SIGPIPE

_DISK_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def guarded(command: Callable[[], int]) -> int:
    """Run a command. Whatever a user can cause ends in a message and a status, not a traceback."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        with as_memory_error(), _plain_warnings(), _without_cycle_collector():
            status = command()
        print(end="", flush=True)
        return status
    except InputError as error:
        _abandon_output()
        if isinstance(error.__cause__, BrokenPipeError):
            return PIPE_CLOSED
        message, status = f"error: {error}", UNUSABLE
    except TimeLimitError as error:
        message, status = f"{error}; nothing is claimed", LIMIT_REACHED
    except MemoryError:
        message, status = OUT_OF_MEMORY, LIMIT_REACHED
    except KeyboardInterrupt:
        message, status = "interrupted; nothing is claimed", INTERRUPTED
    except BrokenPipeError:
        _abandon_output()
        return PIPE_CLOSED
    except OSError as error:
        _abandon_output()
        place = f"{error.filename}: " if error.filename else ""
        if not place and error.errno in _DISK_FULL:  # whoever writes a file names it
            place = "standard output: cannot write: "
        message, status = f"error: {place}{error.strerror or error}", UNUSABLE
    # Only here has the traceback let go of the memory that may have run out.
    tell(message)
    return status


def guarded_against_gmp(command: Callable[[], int]) -> int:
    """As `guarded`, and also when memory runs out inside GMP.

    The fuzzer does without this: its workers would inherit it, and a solver's abort is a finding.
    """
    return guarded(last_word(LIMIT_REACHED)(command))


@contextmanager
def _plain_warnings() -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.simplefilter("always", ReadWarning)
        warnings.simplefilter("always", FragileWarning)
        warnings.showwarning = lambda message, *_, **__: tell(f"warning: {message}")
        yield


@contextmanager
def _without_cycle_collector() -> Iterator[None]:
    """A model is millions of small objects without a cycle, which the collector would rescan."""
    enabled = gc.isenabled()
    gc.disable()
    atexit.register(gc.freeze)  # which spares the sweep at exit: a twentieth of a short run
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _abandon_output() -> None:
    """If standard output is what failed, keep Python from trying it again as it exits."""
    try:
        print(end="", flush=True)
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
