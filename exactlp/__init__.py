"""exactlp: linear and integer programming with a checked proof for every answer.

The names in `__all__` are public. Everything else in the package is internal.
"""

from importlib import import_module

__version__ = "0.2.0"

TYPE_CHECKING = False  # importing `typing` would delay a command's handling of Ctrl-C
if TYPE_CHECKING:
    from exactlp.adapters.linprog import linprog
    from exactlp.adapters.milp import milp
    from exactlp.analysis.conflict import iis
    from exactlp.analysis.duality import dual
    from exactlp.analysis.projection import project
    from exactlp.analysis.sensitivity import ranges
    from exactlp.analysis.standard import standard_form
    from exactlp.analysis.trace.run import Trace, trace
    from exactlp.basis import Basis
    from exactlp.certificate import Certificate
    from exactlp.errors import (
        FloatWarning,
        FragileWarning,
        InputError,
        Interrupted,
        ReadWarning,
        TimeLimitError,
    )
    from exactlp.formats import read, write
    from exactlp.modelling.arrays import Array
    from exactlp.modelling.expression import Expression
    from exactlp.modelling.grid import ConstraintArray
    from exactlp.modelling.handles import Constraint, Variable
    from exactlp.modelling.model import Model
    from exactlp.monitor import Progress
    from exactlp.problem import Problem
    from exactlp.result import Result
    from exactlp.solver import solve
    from exactlp.validation import validate
    from exactlp.validation.report import Validation

__all__ = [
    "Array",
    "Basis",
    "Certificate",
    "Constraint",
    "ConstraintArray",
    "Expression",
    "FloatWarning",
    "FragileWarning",
    "InputError",
    "Interrupted",
    "Model",
    "Problem",
    "Progress",
    "ReadWarning",
    "Result",
    "TimeLimitError",
    "Trace",
    "Validation",
    "Variable",
    "dual",
    "iis",
    "linprog",
    "milp",
    "project",
    "ranges",
    "read",
    "solve",
    "standard_form",
    "trace",
    "validate",
    "write",
]

# Each name is imported on first use, so that a command loads only what it needs.
_HOMES = {
    "Array": "modelling.arrays",
    "Basis": "basis",
    "Certificate": "certificate",
    "Constraint": "modelling.handles",
    "ConstraintArray": "modelling.grid",
    "Expression": "modelling.expression",
    "FloatWarning": "errors",
    "FragileWarning": "errors",
    "InputError": "errors",
    "Interrupted": "errors",
    "Model": "modelling.model",
    "Problem": "problem",
    "Progress": "monitor",
    "ReadWarning": "errors",
    "Result": "result",
    "TimeLimitError": "errors",
    "Trace": "analysis.trace.run",
    "Validation": "validation.report",
    "Variable": "modelling.handles",
    "dual": "analysis.duality",
    "iis": "analysis.conflict",
    "linprog": "adapters.linprog",
    "milp": "adapters.milp",
    "project": "analysis.projection",
    "ranges": "analysis.sensitivity",
    "read": "formats",
    "solve": "solver",
    "standard_form": "analysis.standard",
    "trace": "analysis.trace.run",
    "validate": "validation",
    "write": "formats",
}


def __dir__() -> list[str]:
    return __all__


if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'exactlp' has no attribute {name!r}")
        value = globals()[name] = getattr(import_module(f"exactlp.{_HOMES[name]}"), name)
        return value
