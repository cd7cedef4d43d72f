"""What an accepted certificate proves, in words."""

from collections.abc import Iterator

from .lp import REQUIRED, Crossed, Number, Optimal, Problem, Proof, TreeProof, Unbounded
from .wording import amount, leading_digits, quote

_EXACT_BITS = 1000


def statement(problem: Problem, proof: Proof) -> str:
    """One line for the problem and one for what was proved about it."""
    nonzeros = sum(len(column.entries) for column in problem.columns)
    size = f"{len(problem.rows)} rows, {len(problem.columns)} columns, {nonzeros} entries"
    if integers := sum(column.integer == REQUIRED for column in problem.columns):
        size = size.replace(" columns", f" columns ({integers} integer)")
    name = f"{quote(problem.name)}, " if problem.name else ""
    return f"proved:  {_claim(problem, proof)}\nproblem: {name}{size}"


def _claim(problem: Problem, proof: Proof) -> str:
    objective = quote(problem.objective_name)
    status = proof.status if isinstance(proof, TreeProof) else None
    if isinstance(proof, TreeProof) and proof.status == "bounded":
        return f"bounded: {' and '.join(_bounds(problem, proof))}"
    if isinstance(proof, Optimal | TreeProof) and proof.objective is not None:
        best = "maximum" if problem.maximize else "minimum"
        return f"optimal: the {best} of {objective} is {_value(proof.objective)}"
    if isinstance(proof, Unbounded) or status == "unbounded":
        side = "upper" if problem.maximize else "lower"
        return f"unbounded: there are feasible points, and {objective} has no {side} bound on them"
    if isinstance(proof, Crossed):
        item = (problem.rows if proof.kind == "row" else problem.columns)[proof.position]
        return f"infeasible: the lower side of {proof.kind} {quote(item.name)} is above its upper"
    whole = any(column.integer == REQUIRED for column in problem.columns)
    return f"infeasible: no point satisfies all the rows and bounds{' in integers' * whole}"


def _bounds(problem: Problem, proof: TreeProof) -> Iterator[str]:
    objective = quote(problem.objective_name)
    if proof.bound is not None:
        way = "above" if problem.maximize else "below"
        yield f"no feasible point has {objective} {way} {_value(proof.bound)}"
    if proof.objective is not None:
        yield f"a feasible point has {objective} at {_value(proof.objective)}"


def _value(number: Number) -> str:
    value = amount(number, bits=_EXACT_BITS)
    if "/" in value:
        return f"{value} (about {leading_digits(number)})"
    shortened = " (shortened; the certificate has it in full)"
    return value + shortened * value.startswith("about")
