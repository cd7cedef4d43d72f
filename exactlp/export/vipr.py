"""A certificate in the VIPR format, version 1.0, for the VIPR project's `viprchk`."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.export.argument import Form, cost_form, row_forms, spelled, steps, values
from exactlp.export.vipr_derivations import Locate, derivations, sparse
from exactlp.problem import REQUIRED, Column, Problem, Row, has_integers
from exactlp.proof import (
    Crossed,
    Infeasible,
    Optimal,
    Proof,
    TreeProof,
    Unbounded,
    Vector,
    bound_of,
    objective_of,
    point_of,
    ray_of,
    status_of,
)

_Exportable = Optimal | Infeasible | Crossed | TreeProof


class _Constraint(NamedTuple):
    name: str
    sense: str
    side: mpq
    form: Form


def pieces(problem: Problem, proof: Proof) -> Iterator[str]:
    """The text of the file, a line at a time."""
    if isinstance(proof, Unbounded) or ray_of(proof):
        kind = "integer program" if has_integers(problem) else "LP"
        raise InputError(f"VIPR cannot express an unbounded {kind}; export to coq or html instead")
    names = [_name(column.name) for column in problem.columns]
    items: list[Row | Column] = [*problem.rows, *problem.columns]
    all_free = all(item.lower is None and item.upper is None for item in items)
    # viprchk needs a constraint.
    if status_of(proof) != "infeasible" and (problem.constant or all_free):
        problem, proof = _constant_as_column(problem, proof)
        names.append(":constant")

    bounds = [
        each
        for j, column in enumerate(problem.columns)
        for each in _constraints(f"{names[j]}:bound", column, [(mpq(1), j)])
    ]
    rows = [
        each
        for row, form in zip(problem.rows, row_forms(problem), strict=True)
        for each in _constraints(_name(row.name), row, form)
    ]
    constraints = bounds + rows
    index = {constraint.name: k for k, constraint in enumerate(constraints)}

    def locate(item: Row | Column, position: int, on_lower: bool) -> int:
        stem = f"{names[position]}:bound" if isinstance(item, Column) else _name(item.name)
        return index[_side_name(stem, item, on_lower)]

    derived: Iterable[str]
    if isinstance(proof, TreeProof):  # before any text, since it may be refused
        derived = derivations(problem, proof, locate, len(constraints))
    else:
        derived = [_one_derivation(problem, proof, locate)]

    about = "the relaxation of " if problem.relaxed else ""
    model = f"the model {_name(problem.name)}" if problem.name else "a model"
    integers = [j for j, column in enumerate(problem.columns) if column.integer == REQUIRED]
    yield f"% A proof about {about}{model}\nVER 1.0\n"
    yield f"VAR {len(names)}\n" + "".join(f"{name}\n" for name in names)
    yield f"INT {len(integers)}\n" + "".join(f"{j}\n" for j in integers)
    yield f"OBJ {'max' if problem.maximize else 'min'}\n{sparse(cost_form(problem))}\n"
    yield f"CON {len(constraints)} {len(bounds)}\n"
    for name, sense, side, form in constraints:
        yield f"{name} {sense} {side!s} {sparse(form)}\n"
    yield from _claim(problem, proof)
    yield from derived


def _claim(problem: Problem, proof: Proof) -> Iterator[str]:
    if status_of(proof) == "infeasible":
        yield "RTP infeas\n"
    else:
        bound, objective = bound_of(proof), objective_of(proof)
        low, high = (objective, bound) if problem.maximize else (bound, objective)
        yield f"RTP range {'-inf' if low is None else low!s} {'inf' if high is None else high!s}\n"
    if x := point_of(proof):
        point = [(value, j) for j, value in enumerate(values(x)) if value]
        name = "optimum" if status_of(proof) == "optimal" else "best"
        yield f"SOL 1\n{name} {sparse(point)}\n"
    else:
        yield "SOL 0\n"


def _one_derivation(problem: Problem, proof: Optimal | Infeasible | Crossed, locate: Locate) -> str:
    used = steps(problem, proof)
    if isinstance(proof, Optimal):
        statement = f":objective {'L' if problem.maximize else 'G'} {proof.objective!s} OBJ"
    else:
        statement = f":contradiction G {sum(step.weight * step.side for step in used)!s} 0"
    multipliers = [(weight, locate(item, k, on_lower)) for weight, item, k, on_lower in used]
    return f"DER 1\n{statement} {{ lin {sparse(multipliers)} }} -1\n"


def _constant_as_column(problem: Problem, proof: _Exportable) -> tuple[Problem, _Exportable]:
    """VIPR has no objective constant, so a variable fixed at 1 carries it."""
    one = Column("", problem.constant, mpq(1), mpq(1), {})
    if isinstance(proof, Optimal | TreeProof) and (x := proof.x):
        proof = proof._replace(x=Vector([*x.numerators, x.denominator], x.denominator))
    return problem._replace(columns=(*problem.columns, one), constant=mpq(0)), proof


def _constraints(stem: str, item: Row | Column, form: Form) -> Iterator[_Constraint]:
    if item.lower is not None:
        sense = "E" if item.lower == item.upper else "G"
        yield _Constraint(_side_name(stem, item, True), sense, item.lower, form)
    if item.upper is not None and item.upper != item.lower:
        yield _Constraint(_side_name(stem, item, False), "L", item.upper, form)


def _side_name(stem: str, item: Row | Column, on_lower: bool) -> str:
    if item.lower is None or item.upper is None or item.lower == item.upper:
        return stem
    return f"{stem}:{'lower' if on_lower else 'upper'}"


def _name(name: str) -> str:
    """One token with no colon, which is left for the names that we add."""
    return spelled(name, reserved=" :%") or "\\u{}"
