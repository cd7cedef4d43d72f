"""The exceptions and warnings that a caller may meet."""

from typing import Any


class InputError(ValueError):
    """A file or an argument cannot be used. The message names the place and the cause."""


class ReadWarning(UserWarning):
    """A file was read in a way on which LP readers differ."""


class FloatWarning(UserWarning):
    """A float looks like a rounded fraction, and was taken as the decimal that it prints as."""


class TimeLimitError(Exception):
    """The time limit passed first. For an integer program, `result` may be a `bounded` answer."""

    result: Any = None


class Interrupted(KeyboardInterrupt):
    """Ctrl-C in the search of an integer program. `result` is as for a time limit."""

    result: Any = None
