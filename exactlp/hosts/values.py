"""The value of another library's expression at an exact point."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.inputs import Floats, Inputs

# The module here that evaluates each package's objects.
_EVALUATORS = {
    **dict.fromkeys(("optlang", "cobra", "sympy", "symengine"), "optlang"),
    **{package: package for package in ("pulp", "pyomo", "cvxpy")},
}


class Point:
    """The variables' values by name, and the reading of the numbers in an expression."""

    def __init__(self, values: Mapping[str, mpq], floats: Floats) -> None:
        self.values, self.inputs = values, Inputs(floats)

    def __getitem__(self, name: str) -> mpq:
        if name not in self.values:
            raise InputError(f"the problem that was solved has no variable {name!r}")
        return self.values[name]

    def number(self, value: object) -> mpq:
        return self.inputs.number(value, "a number in the expression")


def value_at(expression: object, values: Mapping[str, mpq], floats: Floats) -> Any:
    for kind in type(expression).__mro__:
        if host := _EVALUATORS.get(kind.__module__.partition(".")[0]):
            return import_module(f"exactlp.hosts.{host}").value(expression, Point(values, floats))
    raise TypeError(f"expected a variable or an expression, not {expression!r}")
