"""Claims held in Python: a mapping of parts, or a bare point."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from math import isfinite
from numbers import Rational, Real

from gmpy2 import mpq

from exactlp.basis import Basis
from exactlp.errors import InputError
from exactlp.inputs import Inputs
from exactlp.numerals import parse_number, quote
from exactlp.problem import Column, Problem, Row, has_integers
from exactlp.validation.claim import DOUBLE, EXACT, ZERO, Claim, Number, Precision, Values
from exactlp.validation.statuses import parse_status

_OF_COLUMNS, _OF_ROWS = ("x", "ray"), ("y", "farkas")
_SINGLE = Precision.of(digits=6)
_WHOLE = 2.0**53  # a whole float below this is its own shortest decimal
_INPUTS = Inputs("binary")
_OF_A_SEARCH = ("bound", "gap")
KEYS = ("status", "objective", *_OF_COLUMNS, *_OF_ROWS, "basis", *_OF_A_SEARCH)


def from_object(solution: object, problem: Problem, *, binary: bool) -> Claim:
    """With `binary`, a float means its binary value, and otherwise its shortest decimal."""
    if not isinstance(solution, Iterable) or isinstance(solution, bytes):
        raise TypeError(
            f"solution: expected a path, a mapping or a point, not {type(solution).__name__}"
        )
    if not isinstance(solution, Mapping) or _is_point(solution, problem):
        solution = {"x": solution}
    for key in solution:
        if key not in KEYS:
            raise InputError(f"solution: {quote(str(key))} is none of {', '.join(KEYS)}")
    given = {key: value for key, value in solution.items() if value is not None}
    wording = given.get("status")
    if wording is not None and not isinstance(wording, str):
        raise InputError(f"status: expected words such as 'optimal', not {wording!r}")
    status = None if wording is None else parse_status(wording)
    is_integer = has_integers(problem)
    if not is_integer and (key := next((key for key in _OF_A_SEARCH if key in given), None)):
        raise InputError(f"solution: a {key} is judged only for an integer program")
    keeps_point = status in (None, "optimal") or (status == "limit" and is_integer)
    if not keeps_point:  # what a solver leaves in these then is no claim
        for key in ("objective", "y") if status == "unbounded" else ("objective", "x", "y"):
            given.pop(key, None)
    x, ray, y, farkas = (
        vector(given[key], owners, key, binary=binary) if key in given else None
        for keys, owners in ((_OF_COLUMNS, problem.columns), (_OF_ROWS, problem.rows))
        for key in keys
    )
    objective = (
        number(given["objective"], "objective", binary=binary) if "objective" in given else None
    )
    basis = given.get("basis")
    if basis is not None and not isinstance(basis, Basis):
        raise InputError(f"basis: expected an exactlp.Basis, not {type(basis).__name__}")
    bound, gap = (reached(given.get(key), key, binary=binary) for key in _OF_A_SEARCH)
    claim = Claim(status, objective, x, y, ray, farkas, basis=basis, wording=wording or "")
    return claim._replace(bound=bound, gap=gap)


def _is_point(solution: Mapping[object, object], problem: Problem) -> bool:
    """Whether a mapping gives columns their values. Columns are often called x and y."""
    names = {column.name for column in problem.columns}
    numeric = all(isinstance(value, Real | Decimal | str) for value in solution.values())
    return numeric and bool(names & solution.keys()) and "status" not in solution.keys() - names


def number(value: object, place: str, *, binary: bool) -> Number:
    """A float is good to the digits that its width holds. Any other number is exact."""
    if isinstance(value, Real) and not isinstance(value, Rational) and isfinite(value):
        # Not through `Inputs`, which warns of rounded fractions: a solution is full of them.
        precision = DOUBLE if getattr(value, "itemsize", 8) >= 8 else _SINGLE
        return Number(mpq(float(value)) if binary else parse_number(str(value)), precision)
    return Number(_INPUTS.number(value, place))


def reached(value: object, place: str, *, binary: bool) -> Number | None:
    """The bound or gap that a search reached, unless it has none."""
    if value is None or (isinstance(value, float) and not isfinite(value)):
        return None
    return number(value, place, binary=binary)


def vector(values: object, owners: Sequence[Row | Column], what: str, *, binary: bool) -> Values:
    """Numbers by name, which may leave zeros out, or all of them in order."""
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise InputError(f"{what}: expected a mapping or a sequence of numbers")
    if hasattr(values, "items"):  # a pandas Series too
        positions = {owner.name: k for k, owner in enumerate(owners)}
        given = {}
        for name, value in values.items():
            if name not in positions:
                raise InputError(f"{what}: the model has no such name as {quote(str(name))}")
            given[positions[name]] = value
    elif len(given := dict(enumerate(values))) != len(owners):
        raise InputError(f"{what}: it has {len(given)} entries, and the model needs {len(owners)}")
    entries, precision = {}, EXACT
    for k, value in given.items():
        if isinstance(value, float) and isfinite(value):  # the usual case, on a short path
            exact = binary or (value.is_integer() and abs(value) < _WHOLE)
            entries[k] = mpq(value if exact else float.__repr__(value)) if value else ZERO
            precision = precision if precision is not EXACT else DOUBLE
        else:
            entries[k], own = number(value, f"{what}[{owners[k].name}]", binary=binary)
            precision = max(precision, own)
    return Values(entries, precision)
