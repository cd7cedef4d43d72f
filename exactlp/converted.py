"""An answer in the kind of number that its caller asked for. The proof stays as it was checked."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from gmpy2 import mpq

from exactlp.arguments import require_choice
from exactlp.doubles import nearest_double
from exactlp.errors import Interrupted, TimeLimitError
from exactlp.result import ByName, Result

if TYPE_CHECKING:
    from fractions import Fraction

Numbers = Literal["mpq", "fraction", "float"]


def _fraction(value: mpq) -> "Fraction":
    """Of Python's own integers: `Fraction(value)` keeps gmpy2's, and then fails to mix with it."""
    from fractions import Fraction

    return Fraction(int(value.numerator), int(value.denominator))


_CONVERSIONS: dict[str, Callable[[mpq], Any]] = {
    "mpq": mpq,
    "fraction": _fraction,
    "float": nearest_double,
}


def require_numbers(numbers: object) -> None:
    require_choice("numbers", numbers, _CONVERSIONS)


def convert(value: Any, numbers: Numbers) -> Any:
    """An exact number, or a dictionary, list or NumPy array of them. Anything else is kept."""
    if isinstance(value, mpq):
        return _CONVERSIONS[numbers](value)
    if isinstance(value, dict):
        return ByName({name: convert(entry, numbers) for name, entry in value.items()})
    if isinstance(value, list):
        return [convert(entry, numbers) for entry in value]
    if hasattr(value, "flat"):
        array = value.copy()
        array.flat = convert(list(value.flat), numbers)
        return array.astype(float) if numbers == "float" else array
    return value


def in_numbers(numbers: Numbers, solve: Callable[[], Result]) -> Result:
    """The result of `solve`, whether that returns it or stops early with it."""
    require_numbers(numbers)
    if numbers == "mpq":
        return solve()
    try:
        return Converted(solve(), numbers)
    except (TimeLimitError, Interrupted) as stop:
        stop.result = stop.result and Converted(stop.result, numbers)
        raise


def _converting(name: str) -> Any:
    def attribute(self: "Converted") -> Any:
        return convert(getattr(self.exact, name), self._numbers)

    attribute.__doc__ = getattr(Result, name).__doc__
    return cached_property(attribute)


class Converted(Result):
    """A `Result` in fractions or floats. Each number is worked out exactly, and converted last."""

    def __init__(self, exact: Result, numbers: Numbers) -> None:
        super().__init__(exact.certificate, exact.basis, exact.nodes)
        self.loosened, self.fragility = exact.loosened, exact.fragility
        self._exact, self._numbers = exact, numbers

    objective = _converting("objective")
    bound = _converting("bound")
    gap = _converting("gap")
    x = _converting("x")
    y = _converting("y")
    farkas = _converting("farkas")
    ray = _converting("ray")
    reduced_costs = _converting("reduced_costs")
    activities = _converting("activities")

    @property
    def exact(self) -> Result:
        """The same answer in `gmpy2.mpq`."""
        return self._exact

    def value(self, expression: Any) -> Any:
        """The value of an expression at the exact point, converted."""
        return convert(self._exact.value(expression), self._numbers)

    def __repr__(self) -> str:
        return f"{repr(self._exact).removesuffix('>')}, in {self._numbers}s>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Converted, (self._exact, self._numbers)
