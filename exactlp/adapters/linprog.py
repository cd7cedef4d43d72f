"""`scipy.optimize.linprog`, in exact arithmetic and without SciPy."""

from collections.abc import Callable, Mapping
from typing import Any

from exactlp.adapters import arrays
from exactlp.adapters.linprog_result import LinprogResult, Presentation, of_linprog
from exactlp.adapters.scipy_options import Options
from exactlp.basis import Basis
from exactlp.builder import Builder
from exactlp.converted import Numbers
from exactlp.errors import InputError
from exactlp.inputs import Floats, Inputs
from exactlp.monitor import Progress

_METHODS = ("highs", "highs-ds", "highs-ipm", "simplex", "revised simplex", "interior-point")


def linprog(
    c: Any,
    A_ub: Any = None,
    b_ub: Any = None,
    A_eq: Any = None,
    b_eq: Any = None,
    bounds: Any = (0, None),
    method: str = "highs",
    callback: None = None,
    options: Mapping[str, Any] | None = None,
    x0: Any = None,
    integrality: Any = None,
    *,
    floats: Floats = "decimal",
    basis: Basis | None = None,
    progress: Callable[[Progress], object] | None = None,
    loosen: object = None,
    numbers: Numbers = "mpq",
) -> LinprogResult:
    """Minimise `c @ x` subject to `A_ub @ x <= b_ub`, `A_eq @ x == b_eq` and the bounds, exactly.

    The arguments and the result's fields are those of `scipy.optimize.linprog`; `method` and `x0`
    have no effect. The result also has `certificate`, `basis` and `exact`, the `Result`. Its
    numbers are `gmpy2.mpq`, or with `numbers` "fraction" or, as SciPy gives them, "float".

    A float means its shortest decimal unless `floats="binary"`. `loosen` is as for `exactlp.solve`.
    """
    if not isinstance(method, str) or method.lower() not in _METHODS:
        raise InputError(f"method: {method!r} is not one of {', '.join(_METHODS)}")
    if callback is not None:
        raise NotImplementedError("callback: there are no iterates to show; use progress=")
    presentation = Presentation(numbers, (c, A_ub, b_ub, A_eq, b_eq, bounds))
    inputs = Inputs(floats)
    costs = arrays.costs(c, inputs)
    integers = arrays.integrality(integrality, len(costs), inputs)
    heeded = Options.read(options or {}, integer=bool(integers))

    builder = Builder(inputs)
    for j, sides in enumerate(arrays.bounds(bounds, len(costs), inputs)):
        builder.add_column(f"x{j}", *sides, costs[j])
    for j in integers:
        builder.set_integer(j, True)
    _add_rows(builder, "ub", A_ub, b_ub)
    _add_rows(builder, "eq", A_eq, b_eq)

    outcome = heeded.solve(builder.problem(), basis, progress, loosen)
    return of_linprog(outcome, presentation, integer=bool(integers))


def _add_rows(builder: Builder, kind: str, matrix: Any, right: Any) -> None:
    inputs, a, b = builder.inputs, f"A_{kind}", f"b_{kind}"
    rows = [] if matrix is None else arrays.matrix(matrix, a, len(builder.columns), inputs)
    sides = [] if right is None else arrays.vector(right, b, inputs)
    if len(rows) != len(sides):
        raise InputError(f"{b}: it has length {len(sides)}, but {a} has {len(rows)} rows")
    for i, (row, side) in enumerate(zip(rows, sides, strict=True)):
        builder.add_row(f"{kind}{i}", side if kind == "eq" else None, side, row.items())
