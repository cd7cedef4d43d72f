"""The words on a plot: its status, and what each line stands for."""

from gmpy2 import mpq

from exactlp.algebra import linear_text
from exactlp.analysis.solving import ZERO, fractions
from exactlp.analysis.trace.polygons import Point
from exactlp.certificate import Certificate
from exactlp.display.names import harmless
from exactlp.export.argument import steps
from exactlp.numerals import format_number
from exactlp.problem import Column, Problem, Row
from exactlp.proof import Crossed, Infeasible, Optimal
from exactlp_check.wording import leading_digits

_LONGEST_NUMBER = 12


def title(certificate: Certificate) -> str:
    problem, proof = certificate.problem, certificate.proof
    subject = " (LP relaxation)" * problem.relaxed
    if isinstance(proof, Optimal):
        pairs = zip(problem.columns, fractions(proof.x), strict=True)
        point = ", ".join(f"{harmless(column.name)} = {_number(x)}" for column, x in pairs)
        best = "maximum" if problem.maximize else "minimum"
        return f"Optimal{subject}: {best} {_number(proof.objective)} at {point}"
    if isinstance(proof, Infeasible | Crossed):
        return f"Infeasible{subject}: no point satisfies all the constraints marked in conflict"
    moves = "rises" if problem.maximize else "falls"
    return f"Unbounded{subject}: the objective {moves} without end along the ray"


def in_conflict(certificate: Certificate) -> list[Row | Column]:
    """The rows, and the columns' bounds, that a proof of infeasibility adds up."""
    if not isinstance(proof := certificate.proof, Infeasible | Crossed):
        return []
    return [step.item for step in steps(certificate.problem, proof)]


def of_constraint(problem: Problem, owner: Row | Column, normal: Point) -> str:
    name = f"{harmless(owner.name)}: " if isinstance(owner, Row) else ""
    left, lower, upper = _linear(problem, normal, ZERO), owner.lower, owner.upper
    if lower is None:
        return f"{name}{left} free" if upper is None else f"{name}{left} ≤ {_number(upper)}"
    if upper is None or upper == lower:
        return f"{name}{left} {'≥' if upper is None else '='} {_number(lower)}"
    return f"{name}{_number(lower)} ≤ {left} ≤ {_number(upper)}"


def of_objective(problem: Problem) -> str:
    first, second = problem.columns
    objective = _linear(problem, (first.cost, second.cost), problem.constant)
    return f"{'maximise' if problem.maximize else 'minimise'} {objective}"


def _linear(problem: Problem, coefficients: Point, constant: mpq) -> str:
    terms = [(column.name, a) for column, a in zip(problem.columns, coefficients, strict=True)]
    return linear_text(terms, constant, spell=_number)


def _number(value: mpq) -> str:
    text = format_number(value)
    text = text if len(text) <= _LONGEST_NUMBER else str(value)
    return text if len(text) <= _LONGEST_NUMBER else f"~{leading_digits(value)}"
