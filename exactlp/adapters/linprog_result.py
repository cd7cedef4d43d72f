"""An answer in the fields, codes and signs of SciPy's `linprog` and `milp`."""

import sys
from collections.abc import Iterable
from contextlib import suppress
from importlib import import_module
from math import inf
from numbers import Rational
from textwrap import indent
from typing import Any

from gmpy2 import mpq

from exactlp.adapters.hosting import Outcome
from exactlp.converted import Numbers, convert, require_numbers
from exactlp.display.decimals import shortened_fraction

_OUTCOMES = {
    "optimal": (0, "The optimum was found, and its proof checked."),
    "infeasible": (2, "The problem is infeasible, and the proof of that was checked."),
    "unbounded": (3, "The problem is unbounded, and the proof of that was checked."),
    "bounded": (0, "A point within the gap was found, and the proof of that was checked."),
}
_SHOWN = 10


class LinprogResult(dict[str, Any]):
    """A dictionary whose keys are attributes too, like SciPy's `OptimizeResult`."""

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(name)
        return self[name]

    def __setattr__(self, name: str, value: Any) -> None:
        self[name] = value

    def __dir__(self) -> list[str]:
        return list(self)

    def __repr__(self) -> str:
        shown = {key: value for key, value in self.items() if key not in ("basis", "exact")}
        width = max(map(len, shown), default=0)
        return "\n".join(
            f"{key:>{width}}: {indent(_text(value), ' ' * (width + 2))[width + 2 :]}"
            for key, value in shown.items()
        )


class Presentation:
    """The kinds of number and of vector that a call's result has.

    Floats come in NumPy arrays, as from SciPy. Exact numbers do only if an argument was an array.
    """

    def __init__(self, numbers: Numbers, arguments: Iterable[object]) -> None:
        require_numbers(numbers)
        self.numbers, self._numpy = numbers, None
        if numbers == "float":
            with suppress(ImportError):
                self._numpy = import_module("numpy")
        elif any(hasattr(argument, "ndim") for argument in arguments):
            self._numpy = sys.modules.get("numpy")

    def number(self, value: mpq | None) -> Any:
        return convert(value, self.numbers)

    def vector(self, values: Iterable[mpq | float]) -> Any:
        items = convert(list(values), self.numbers)
        if self._numpy is None:
            return items
        return self._numpy.array(items, dtype=float if self.numbers == "float" else object)


def of_milp(outcome: Outcome, shown: Presentation) -> LinprogResult:
    result, exact = _answer(outcome, shown), outcome.result
    result.update(_of_the_search(outcome, shown))
    result.update(certificate=exact and exact.certificate, exact=exact)
    return result


def of_linprog(outcome: Outcome, shown: Presentation, *, integer: bool) -> LinprogResult:
    """As `of_milp`, with residuals, and for an LP with marginals."""
    result, exact, x = _answer(outcome, shown), outcome.result, outcome.point
    result.update(slack=None, con=None, nit=outcome.monitor.pivots, crossover_nit=0)
    for key in ("lower", "upper", "eqlin", "ineqlin"):
        result[key] = LinprogResult(residual=None, marginals=None)
    if integer:
        result.update(_of_the_search(outcome, shown))
    elif shown.numbers == "float" and x is not None:  # SciPy gives an optimal LP these too
        result.update(mip_node_count=0, mip_dual_bound=result.fun, mip_gap=0.0)
    result.update(certificate=exact and exact.certificate, basis=exact and exact.basis, exact=exact)
    if exact is None or x is None or exact.activities is None:
        return result

    vector, problem, zero = shown.vector, exact.certificate.problem, mpq(0)
    room = {r.name: r.upper - exact.activities[r.name] for r in problem.rows if r.upper is not None}
    for key, field, prefix in (("ineqlin", "slack", "ub"), ("eqlin", "con", "eq")):
        names = [name for name in room if name.startswith(prefix)]
        result[field] = result[key].residual = vector(room[name] for name in names)
        if exact.y is not None:
            result[key].marginals = vector(exact.y[name] for name in names)
    points = list(zip(problem.columns, x.values(), strict=True))
    result.lower.residual = vector(inf if c.lower is None else v - c.lower for c, v in points)
    result.upper.residual = vector(inf if c.upper is None else c.upper - v for c, v in points)
    if (reduced := exact.reduced_costs) is not None:
        result.lower.marginals = vector(max(cost, zero) for cost in reduced.values())
        result.upper.marginals = vector(min(cost, zero) for cost in reduced.values())
    return result


def _answer(outcome: Outcome, shown: Presentation) -> LinprogResult:
    exact, limit, x = outcome.result, outcome.limit, outcome.point
    if exact is None:
        status, message = 1, f"Nothing was proved: {limit}."
    elif limit is not None:
        found = "No point was found" if x is None else "This point is not proved optimal"
        status, message = 1, f"{found}: {limit}."
    else:
        status, message = _OUTCOMES[exact.status]
    if exact is not None and exact.loosened is not None:
        message += f" This is about the problem {exact.loosened}."
    if exact is not None and exact.fragility is not None:
        message += f" Note: {exact.fragility}"
    result = LinprogResult(message=message, success=status == 0, status=status)
    result.fun = exact and shown.number(exact.objective)
    result.x = None if x is None else shown.vector(x.values())
    return result


def _of_the_search(outcome: Outcome, shown: Presentation) -> dict[str, Any]:
    """As in SciPy, these are None without a point."""
    exact = outcome.result
    if exact is None or exact.nodes is None or outcome.point is None:
        return dict.fromkeys(("mip_node_count", "mip_dual_bound", "mip_gap"))
    return {
        "mip_node_count": exact.nodes,
        "mip_dual_bound": -inf if exact.bound is None else shown.number(exact.bound),
        "mip_gap": inf if exact.gap is None else shown.number(exact.gap),
    }


def _text(value: Any) -> str:
    if isinstance(value, Rational) and not isinstance(value, int):
        return shortened_fraction(mpq(int(value.numerator), int(value.denominator)))
    if isinstance(value, list) or getattr(value, "ndim", 0) > 0:
        return f"[{', '.join([*map(_text, value[:_SHOWN]), *['...'] * (len(value) > _SHOWN)])}]"
    return str(value)
