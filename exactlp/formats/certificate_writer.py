"""A certificate in its own JSON format, which certificates/SPEC.md defines.

The text is ASCII, with a line to each row, column, vector entry and step, so that it survives any
change of encoding and two certificates can be compared with `diff`.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from json.encoder import encode_basestring_ascii as _string

from gmpy2 import mpq

from exactlp.problem import REQUIRED, Problem
from exactlp.proof import Crossed, Infeasible, Optimal, Proof, TreeProof, Vector


class _Numerals:
    """The JSON text of numbers, remembered by identity: hashing an mpq costs more than printing it.

    The problem keeps every number alive, so no identity is used twice.
    """

    def __init__(self) -> None:
        self.known: dict[int, str] = {id(None): "null"}

    def text(self, value: mpq | None) -> str:
        text = self.known.get(id(value))
        if text is None:
            text = self.known[id(value)] = f'"{value!s}"'
        return text


def pieces(problem: Problem, proof: Proof) -> Iterator[str]:
    """The text of the certificate, a short piece at a time."""
    rows = [_string(row.name) for row in problem.rows]
    columns = [_string(column.name) for column in problem.columns]
    second = isinstance(proof, TreeProof)
    yield f'{{\n"format": "exactlp-certificate",\n"version": "{1 + second}",\n"problem": {{\n'
    yield from _problem(problem, rows, columns, second)
    yield '\n},\n"proof": {\n'
    yield from _proof(proof, rows, columns)
    yield "\n}"
    if isinstance(proof, TreeProof):
        yield from _steps(proof.steps)
    yield "\n}\n"


def _problem(
    problem: Problem, rows: Sequence[str], columns: Sequence[str], second: bool
) -> Iterator[str]:
    numerals = _Numerals()
    text, known = numerals.text, numerals.known.get
    named = list(zip(columns, problem.columns, strict=True))
    yield f' "name": {_string(problem.name)},\n'
    yield f' "sense": "{"maximize" if problem.maximize else "minimize"}",\n'
    yield f' "objective_name": {_string(problem.objective_name)},\n'
    yield f' "constant": {text(problem.constant)},\n'
    declared = [(name, column.integer == REQUIRED) for name, column in named if column.integer]
    yield f' "relaxed": [{", ".join(name for name, required in declared if not required)}],\n'
    if second:
        yield f' "integer": [{", ".join(name for name, required in declared if required)}],\n'
    yield ' "rows": ['
    yield from _lines(
        f'{{"name": {name}, "lower": {text(row.lower)}, "upper": {text(row.upper)}}}'
        for name, row in zip(rows, problem.rows, strict=True)
    )
    yield '],\n "columns": ['
    keys = [f"{name}: " for name in rows]
    yield from _lines(
        f'{{"name": {name}, "cost": {text(column.cost)}, "lower": {text(column.lower)}, '
        f'"upper": {text(column.upper)}, "entries": {{'
        + ", ".join([keys[i] + (known(id(a)) or text(a)) for i, a in column.entries.items()])
        + "}}"
        for name, column in named
    )
    yield "]"


def _proof(proof: Proof, rows: Sequence[str], columns: Sequence[str]) -> Iterator[str]:
    if isinstance(proof, TreeProof):
        yield f' "status": "{proof.status}"'
        for key, number in ("bound", proof.bound), ("objective", proof.objective):
            if number is not None:
                yield f',\n "{key}": "{number!s}"'
        for key, vector in ("x", proof.x), ("ray", proof.ray):
            if vector is not None:
                yield from _vector(key, vector, columns)
    elif isinstance(proof, Optimal):
        yield f' "status": "optimal",\n "objective": "{proof.objective!s}"'
        yield from _vector("x", proof.x, columns)
        yield from _vector("y", proof.y, rows)
    elif isinstance(proof, Infeasible):
        yield ' "status": "infeasible"'
        yield from _vector("farkas", proof.farkas, rows)
    elif isinstance(proof, Crossed):
        name = (rows if proof.kind == "row" else columns)[proof.position]
        yield f' "status": "infeasible",\n "crossed_{proof.kind}": {name}'
    else:
        yield ' "status": "unbounded"'
        yield from _vector("x", proof.x, columns)
        yield from _vector("ray", proof.ray, columns)


def _steps(steps: Iterable[str]) -> Iterator[str]:
    yield ',\n"steps": ['
    remaining, separator = iter(steps), "\n"
    while some := list(islice(remaining, 256)):
        yield separator + '"' + '",\n"'.join(some) + '"'
        separator = ",\n"
    yield "\n]"


def _vector(key: str, vector: Vector, names: Sequence[str]) -> Iterator[str]:
    yield f',\n "{key}": {{"denominator": "{vector.denominator!s}", "numerators": {{'
    entries = zip(names, vector.numerators, strict=True)
    yield from _lines(f'{name}: "{value!s}"' for name, value in entries if value)
    yield "}}"


def _lines(items: Iterable[str]) -> Iterator[str]:
    separator = "\n  "
    for item in items:
        yield separator + item
        separator = ",\n  "
