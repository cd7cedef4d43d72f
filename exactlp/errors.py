"""The exceptions and warnings that a caller may meet."""

import sys
import warnings
from typing import Any


class InputError(ValueError):
    """A file or an argument cannot be used. The message names the place and the cause."""


class ReadWarning(UserWarning):
    """A file was read in a way on which LP readers differ."""


class FloatWarning(UserWarning):
    """A float looks like a rounded fraction, and was taken as the decimal that it prints as."""


class FragileWarning(UserWarning):
    """An answer hangs on digits that doubles do not carry. `Result.fragility` has the details."""


class _Stop(BaseException):
    """An early end, which carries the work that it did not lose."""

    _result: Any = None

    @property
    def result(self) -> Any:
        """A `bounded` `Result` with what had been proved of an integer program, or `None`."""
        return self._result

    @result.setter
    def result(self, result: Any) -> None:
        self._result = result


class TimeLimitError(_Stop, Exception):
    """The time limit passed first. For an integer program, `result` may be a `bounded` answer."""


class Interrupted(_Stop, KeyboardInterrupt):
    """Ctrl-C in the search of an integer program. `result` is as for a time limit."""


def warn(message: str, category: type[Warning]) -> None:
    """Warn in the name of the first caller outside exactlp."""
    level, frame = 2, sys._getframe(1)
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("exactlp."):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, category, stacklevel=level)
