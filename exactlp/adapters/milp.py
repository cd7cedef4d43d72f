"""`scipy.optimize.milp`, in exact arithmetic and without SciPy."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from exactlp.adapters import arrays
from exactlp.adapters.linprog_result import LinprogResult, Presentation, of_milp
from exactlp.adapters.scipy_options import Options
from exactlp.builder import Builder
from exactlp.converted import Numbers
from exactlp.errors import InputError
from exactlp.inputs import Floats, Inputs
from exactlp.monitor import Progress

_CONSTRAINT, _BOUNDS = ("A", "lb", "ub"), ("lb", "ub")


def milp(
    c: Any,
    *,
    integrality: Any = None,
    bounds: Any = None,
    constraints: Any = None,
    options: Mapping[str, Any] | None = None,
    floats: Floats = "decimal",
    progress: Callable[[Progress], object] | None = None,
    loosen: object = None,
    numbers: Numbers = "mpq",
) -> LinprogResult:
    """Minimise `c @ x` subject to `lb <= A @ x <= ub`, the bounds and `integrality`, exactly.

    The arguments and the result's fields are those of `scipy.optimize.milp`, but the default gap
    is 0. The result also has `certificate` and `exact`, the `Result`. Its numbers are `gmpy2.mpq`,
    or with `numbers` "fraction" or, as SciPy gives them, "float".

    A float means its shortest decimal unless `floats="binary"`. `loosen` is as for `exactlp.solve`.
    """
    inputs = Inputs(floats)
    costs = arrays.costs(c, inputs)
    integers = arrays.integrality(integrality, len(costs), inputs)
    heeded = Options.read(options or {}, integer=bool(integers))
    box = [0, None] if bounds is None else _fields(bounds, "bounds", "Bounds", _BOUNDS)
    blocks = {
        name: _fields(block, name, "LinearConstraint", _CONSTRAINT)
        for name, block in _listed(constraints).items()
    }
    given = [c, integrality, *box, *(field for block in blocks.values() for field in block)]
    presentation = Presentation(numbers, given)

    builder = Builder(inputs)
    for j, sides in enumerate(arrays.sides(box[0], box[1], "bounds", len(costs), inputs)):
        builder.add_column(f"x{j}", *sides, costs[j])
    for j in integers:
        builder.set_integer(j, True)
    for name, block in blocks.items():
        _add_rows(builder, name, *block)

    outcome = heeded.solve(builder.problem(), None, progress, loosen)
    return of_milp(outcome, presentation)


def _listed(constraints: Any) -> dict[str, Any]:
    """Each constraint under its name in messages."""
    if constraints is None:
        return {}
    if hasattr(constraints, "lb") or not isinstance(constraints, Iterable):
        return {"constraints": constraints}
    items = list(constraints)
    # In one (A, lb, ub) the second item is flat. In a list of three it holds a matrix.
    if len(items) == 3 and not hasattr(items[1], "lb") and arrays.is_flat(items[1], "constraints"):
        return {"constraints": items}
    return {f"constraints[{k}]": item for k, item in enumerate(items)}


def _fields(given: Any, name: str, kind: str, fields: tuple[str, ...]) -> list[Any]:
    """Those of SciPy's object, or of the arguments that make one. A side left out is infinite."""
    if all(hasattr(given, field) for field in fields):
        return [getattr(given, field) for field in fields]
    values = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else []
    if not 0 < len(values) <= len(fields) + 1:  # the last may be `keep_feasible`
        raise InputError(f"{name}: expected a {kind} or a tuple ({', '.join(fields)})")
    return [*values, None, None][: len(fields)]


def _add_rows(builder: Builder, name: str, matrix: Any, lower: Any, upper: Any) -> None:
    inputs, width = builder.inputs, len(builder.columns)
    if arrays.is_flat(matrix, f"{name}.A"):
        matrix = [arrays.vector(matrix, f"{name}.A", inputs)]
    rows = arrays.matrix(matrix, f"{name}.A", width, inputs)
    for row, sides in zip(rows, arrays.sides(lower, upper, name, len(rows), inputs), strict=True):
        builder.add_row(f"r{len(builder.rows)}", *sides, row.items())
