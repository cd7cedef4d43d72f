"""A problem and its proof as the Coq terms that the verified checker takes."""

from collections.abc import Iterable, Iterator

from gmpy2 import mpq, mpz

from exactlp.export.argument import Form, cost_form, row_forms
from exactlp.export.coq_claim import number, string
from exactlp.export.coq_steps import packed
from exactlp.problem import REQUIRED, Column, Problem, Row
from exactlp.proof import Crossed, Infeasible, LinearProof, Optimal, Proof, TreeProof, Vector


def evidence(problem: Problem, proof: Proof) -> Iterator[str]:
    """The definitions `model` and `evidence`, and in version 2 `steps`. They follow `claim`."""
    names = [string(column.name) for column in problem.columns]
    if isinstance(proof, TreeProof):
        columns = zip(problem.columns, names, strict=True)
        integers = (name for column, name in columns if column.integer == REQUIRED)
        yield f"\nDefinition model : program := Build_program ({_problem(problem, names)})\n"
        yield f"  {_list(integers)}.\n"
        yield _definition("answer", _answer(proof, names))
        yield from packed(proof.steps)
    else:
        yield f"\nDefinition model : problem := {_problem(problem, names)}.\n"
        yield _definition("proof", _linear_proof(proof, names))


def _definition(kind: str, parts: list[str]) -> str:
    return f"\nDefinition evidence : {kind} := " + "\n  ".join(parts) + ".\n"


def _problem(problem: Problem, names: list[str]) -> str:
    def linear(form: Form) -> str:
        return _terms((_argument(a), names[j]) for a, j in form)

    rows = zip(problem.rows, row_forms(problem), strict=True)
    bounds = zip(problem.columns, names, strict=True)
    return (
        f"Build_problem\n  {str(problem.maximize).lower()} {linear(cost_form(problem))}"
        f" {_argument(problem.constant)}\n"
        f"  {_list(f'row {linear(form)} {_range(row)}' for row, form in rows)}\n"
        f"  {_list(f'column {name} {_range(column)}' for column, name in bounds)}"
    )


def _linear_proof(proof: LinearProof, names: list[str]) -> list[str]:
    """A constructor of `proof` in Checker.v, and its arguments."""
    if isinstance(proof, Optimal):
        prices = _list(map(_long, proof.y.numerators)), _long(proof.y.denominator)
        return ["Optimal optimum", *_point(proof.x, names), *prices]
    if isinstance(proof, Infeasible):
        return ["Farkas", _list(map(_long, proof.farkas.numerators))]
    if isinstance(proof, Crossed):
        return [f"Crossed{proof.kind.title()} (Z.to_nat {proof.position})"]
    return ["Unbounded", *_point(proof.x, names), _numerators(proof.ray, names)]


def _answer(proof: TreeProof, names: list[str]) -> list[str]:
    """A constructor of `answer` in ProgramChecker.v, and its arguments."""
    if proof.x is None:
        return ["NoSolution" if proof.status == "infeasible" else "Bound proved_bound"]
    x = _point(proof.x, names)
    if proof.ray is not None:
        return ["Ray", *x, _numerators(proof.ray, names)]
    if proof.status == "optimal":
        return ["Optimum optimum", *x]
    if proof.bound is None:
        return ["Point best_found", *x]
    return ["PointAndBound best_found", *x, "proved_bound"]


def _point(vector: Vector, names: list[str]) -> tuple[str, str]:
    return _numerators(vector, names), _long(vector.denominator)


def _numerators(vector: Vector, names: list[str]) -> str:
    listed = zip(vector.numerators, names, strict=True)
    return _terms(((_long(value), name) for value, name in listed if value), "\n    ")


def _range(item: Row | Column) -> str:
    sides = [_argument(side) for side in (item.lower, item.upper) if side is not None]
    if len(sides) == 2:
        kind, sides = ("Exactly", sides[:1]) if item.lower == item.upper else ("Between", sides)
    else:
        kind = "Free" if not sides else "AtMost" if item.lower is None else "AtLeast"
    return f"({' '.join([kind, *sides])})"


def _terms(terms: Iterable[tuple[str, str]], gap: str = " ") -> str:
    return _list((f"on {number} {name}" for number, name in terms), gap)


def _list(items: Iterable[str], gap: str = "\n    ") -> str:
    return f"[{f';{gap}'.join(items)}]"


def _argument(value: mpq) -> str:
    text = number(value)
    return f"({text})" if text[0] == "-" else text


def _long(value: mpq | mpz) -> str:
    """A number of the proof. Coq reads hexadecimal in linear time."""
    return f"({int(value.numerator):#x} # {int(value.denominator):#x})" if value else "0"
