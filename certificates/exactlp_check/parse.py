"""From the text of a certificate to a problem and a proof, as SPEC.md lays it out."""

import re
from collections import deque
from collections.abc import Iterable
from itertools import chain
from typing import Any

from .errors import Rejected
from .lp import (
    REQUIRED,
    TREE_PARTS,
    Column,
    Crossed,
    Farkas,
    Number,
    Optimal,
    Problem,
    Proof,
    Row,
    TreeProof,
    Unbounded,
    Vector,
)
from .rationals import arithmetic_for
from .steps import unquoted
from .values import Numbers, Positions, load_json, members, name_of, typed
from .wording import quote

FORMAT = "exactlp-certificate"

_STEPS = re.compile(r'"steps": \[[ \t\r]*\n(?=[ \t\r]*"|\Z)')
_LAYOUT = 'the steps must come last, a line to each, after a line that holds only "steps": ['


def parse(text: str, more: Iterable[str] = ()) -> tuple[Problem, Proof]:
    """Read a certificate from its text and any further lines. Its steps are read as they are used.

    Whether its proof holds is for `verdict.decide` to say.
    """
    text, steps = _without_steps(text, more)
    document = typed(load_json(text), dict, "the certificate")
    if not document.keys() >= {"format", "version", "problem", "proof"}:
        deque(steps, 0)  # if the key comes after them, that is the fault to name
    if document.get("format") != FORMAT:
        raise Rejected("F2", f'this is not a certificate: it lacks "format": "{FORMAT}"')
    if document.get("version") not in ("1", "2"):
        raise Rejected("F2", 'unknown version: this checker reads "version": "1" and "2"')
    second = document["version"] == "2"
    members(
        document, "the certificate", "format", "version", "problem", "proof", *["steps"] * second
    )
    numbers = Numbers(arithmetic_for(text))
    problem, rows, columns = _problem(document["problem"], numbers, second)
    if not second:
        return problem, _proof(document["proof"], rows, columns, numbers)
    if typed(document["steps"], list, '"steps"'):
        raise Rejected("F9", _LAYOUT)
    return problem, _tree_proof(document["proof"], columns, numbers, steps)


def _without_steps(text: str, more: Iterable[str]) -> tuple[str, Iterable[str]]:
    """Rule F9: the certificate as it would be with no steps, and the steps."""
    found = _STEPS.search(text)
    if found is None:
        return text, ()
    if text[: found.start()].rpartition("\n")[2].strip(" \t\r"):
        raise Rejected("F9", _LAYOUT)
    rest = text[found.end() :].removesuffix("\n")
    return text[: found.end()] + "]}", unquoted(chain(rest.split("\n") if rest else (), more))


def _problem(part: Any, numbers: Numbers, second: bool) -> tuple[Problem, Positions, Positions]:
    keys = "name", "sense", "objective_name", "constant", "relaxed", "rows", "columns"
    name, sense, objective_name, constant, relaxed, row_parts, column_parts, *integer = members(
        part, "the problem", *keys, *["integer"] * second
    )
    if sense not in ("minimize", "maximize"):
        raise Rejected("F3", 'the sense must be "minimize" or "maximize"')
    rows = [_row(each, numbers) for each in typed(row_parts, list, '"rows"')]
    row_at = Positions("row", [row.name for row in rows])
    columns = [_column(each, row_at, numbers) for each in typed(column_parts, list, '"columns"')]
    column_at = Positions("column", [column.name for column in columns])
    relaxed = [name_of(each) for each in typed(relaxed, list, '"relaxed"')]
    integer = [name_of(each) for listed in integer for each in typed(listed, list, '"integer"')]
    for each, place in Positions("relaxed or integer", relaxed + integer).items():
        j = column_at[each]
        columns[j] = columns[j]._replace(integer=place < len(relaxed) or REQUIRED)
    labels = name_of(name), name_of(objective_name)
    problem = Problem(rows, columns, sense == "maximize", numbers.of(constant), *labels)
    return problem, row_at, column_at


def _row(part: Any, numbers: Numbers) -> Row:
    name, lower, upper = members(part, "a row", "name", "lower", "upper")
    name = name_of(name)
    try:
        return Row(name, numbers.side(lower), numbers.side(upper))
    except Rejected as error:
        raise error.within(f"row {quote(name)}") from None


def _column(part: Any, rows: Positions, numbers: Numbers) -> Column:
    name, cost, lower, upper, entries = members(
        part, "a column", "name", "cost", "lower", "upper", "entries"
    )
    name = name_of(name)
    try:
        sides = numbers.side(lower), numbers.side(upper)
        return Column(name, numbers.of(cost), *sides, _sparse(entries, rows, numbers))
    except Rejected as error:
        raise error.within(f"column {quote(name)}") from None


def _sparse(part: Any, positions: Positions, numbers: Numbers) -> dict[int, Number]:
    listed = typed(part, dict, "a map from names to numbers").items()
    try:
        return {positions[name]: numbers[text] for name, text in listed}
    except TypeError:  # some value is not a string; the slower way says so
        return {positions[name]: numbers.of(text) for name, text in listed}


def _proof(part: Any, rows: Positions, columns: Positions, numbers: Numbers) -> Proof:
    def vector(key: str, positions: Positions) -> Vector:
        return _vector_at(part, key, positions, numbers)

    status = typed(part, dict, "the proof").get("status")
    if status == "optimal":
        members(part, "an optimal proof", "status", "objective", "x", "y")
        return Optimal(numbers.of(part["objective"]), vector("x", columns), vector("y", rows))
    if status == "unbounded":
        members(part, "an unbounded proof", "status", "x", "ray")
        return Unbounded(vector("x", columns), vector("ray", columns))
    if status != "infeasible":
        raise Rejected("F3", 'the status must be "optimal", "infeasible" or "unbounded"')
    for positions in rows, columns:
        if (key := f"crossed_{positions.kind}") in part:
            members(part, "an infeasible proof", "status", key)
            return Crossed(positions.kind, positions[name_of(part[key])])
    members(part, "an infeasible proof", "status", "farkas")
    return Farkas(vector("farkas", rows))


def _tree_proof(part: Any, columns: Positions, numbers: Numbers, steps: Iterable[str]) -> TreeProof:
    status = typed(part, dict, "the proof").get("status")
    if type(status) is not str or status not in TREE_PARTS:
        raise Rejected("F3", 'the status must be "optimal", "infeasible", "unbounded" or "bounded"')
    choices = TREE_PARTS[status]
    keys = next((keys for keys in choices if part.keys() <= {"status", *keys}), choices[-1])
    members(part, f"the {status} proof", "status", *keys)
    objective, bound = (numbers.of(part[k]) if k in keys else None for k in ("objective", "bound"))
    x, ray = (_vector_at(part, k, columns, numbers) if k in keys else None for k in ("x", "ray"))
    return TreeProof(status, objective, x, ray, bound, steps)


def _vector_at(proof: Any, key: str, positions: Positions, numbers: Numbers) -> Vector:
    try:
        return _vector(proof[key], positions, numbers)
    except Rejected as error:
        raise error.within(key) from None


def _vector(part: Any, positions: Positions, numbers: Numbers) -> Vector:
    denominator, listed = members(part, "a vector", "denominator", "numerators")
    scale = numbers.of(denominator)
    if "/" in denominator:
        raise Rejected("F8", "a vector's denominator must be written as an integer")
    numerators = _sparse(listed, positions, numbers)
    return Vector([numerators.get(k, 0) for k in range(len(positions))], scale)
