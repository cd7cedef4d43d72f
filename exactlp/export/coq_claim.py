"""The statement of an exported theorem: the problem, and what is said of it.

It uses nothing but Coq's rationals, and mirrors term for term how Problem.v and Program.v unfold.
"""

from collections.abc import Iterator

from gmpy2 import mpq

from exactlp.export.argument import Form, cost_form, row_forms, spelled
from exactlp.numerals import format_number
from exactlp.problem import REQUIRED, Column, Problem, Row, has_integers
from exactlp.proof import Proof, bound_of, objective_of, status_of

_TERMS_TO_A_LINE = 4


def claim(problem: Problem, proof: Proof) -> Iterator[str]:
    """The definitions `feasible`, `objective` and `claim`."""
    names = [f"x {string(column.name)}" for column in problem.columns]
    if has_integers(problem):
        yield "\nDefinition integer (t : Q) : Prop := exists n : Z, t == inject_Z n.\n"
    yield "\n(* A point x gives a rational value to each name. *)\n"
    yield "Definition feasible (x : string -> Q) : Prop :=\n"
    for row, form in zip(problem.rows, row_forms(problem), strict=True):
        yield f"  (* {string(row.name)} *) {_within(row, _expression(form, names))} /\\\n"
    for column, name in zip(problem.columns, names, strict=True):
        yield f"  {_within(column, name)} /\\\n"
    for column, name in zip(problem.columns, names, strict=True):
        if column.integer == REQUIRED:
            yield f"  integer ({name}) /\\\n"
    yield "  True.\n\nDefinition objective (x : string -> Q) : Q :=\n"
    yield f"  {_expression(cost_form(problem), names)} + {number(problem.constant)}.\n\n"
    yield from _conclusion(problem, proof)


def _conclusion(problem: Problem, proof: Proof) -> Iterator[str]:
    status, objective, bound = status_of(proof), objective_of(proof), bound_of(proof)
    found, limit = ("optimum", "optimum") if status == "optimal" else ("best_found", "proved_bound")
    for name, value in {found: objective, limit: bound}.items():
        if value is not None:
            yield f"Definition {name} : Q := {_fraction(value)}.\n\n"
    parts = []
    if objective is not None:
        parts.append(f"exists x, feasible x /\\ objective x == {found}")
    if bound is not None:
        within = f"objective x <= {limit}" if problem.maximize else f"{limit} <= objective x"
        parts.append(f"forall x, feasible x -> {within}")
    if status == "unbounded":
        better = "m < objective x" if problem.maximize else "objective x < m"
        parts.append(f"forall m : Q, exists x, feasible x /\\ {better}")
    if status == "infeasible":
        parts.append("forall x, ~ feasible x")
    text = parts[0] if len(parts) == 1 else " /\\\n  ".join(f"({part})" for part in parts)
    yield f"Definition claim : Prop :=\n  {text}.\n"


def _expression(form: Form, names: list[str]) -> str:
    words = []
    for k, (coefficient, j) in enumerate(form):
        if k:
            words.append("\n      " if k % _TERMS_TO_A_LINE == 0 else " ")
            words.append("- " if coefficient < 0 else "+ ")
        shown = abs(coefficient) if k else coefficient
        words.append(names[j] if shown == 1 else f"{number(shown)} * {names[j]}")
    return "".join(words) or "0"


def _within(item: Row | Column, value: str) -> str:
    if item.lower is not None and item.lower == item.upper:
        return f"{value} == {number(item.lower)}"
    if item.lower is None:
        return "True" if item.upper is None else f"{value} <= {number(item.upper)}"
    text = f"{number(item.lower)} <= {value}"
    return text if item.upper is None else f"({text} <= {number(item.upper)})"


def _fraction(value: mpq) -> str:
    return str(value).replace("/", " / ")


def number(value: mpq) -> str:
    """A number of the model: a decimal where it has one."""
    text = format_number(value)
    return f"({text})" if "/" in text else text


def string(name: str) -> str:
    """A Coq string that is inert in a comment too."""
    reserved = '"*' if "(*" in name or "*)" in name else '"'
    return f'"{spelled(name, reserved)}"'
