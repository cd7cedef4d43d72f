"""A checked proof in sentences and sums, each of which a reader can verify by hand."""

from collections.abc import Iterator

from exactlp.export.argument import (
    Step,
    activity,
    cost_form,
    row_forms,
    steps,
    total_side,
    values,
    whole_ray,
)
from exactlp.export.paper.by_cases import ADD_UP, by_cases
from exactlp.export.paper.document import (
    Block,
    Datum,
    Display,
    Line,
    Linear,
    Paragraph,
    Piece,
    RowName,
    column,
    formula,
    listed,
)
from exactlp.export.paper.statement import objective, statement
from exactlp.problem import Problem, Row
from exactlp.proof import Crossed, Infeasible, Optimal, Proof, TreeProof, Vector, point_of, ray_of


def told(problem: Problem, proof: Proof) -> Iterator[Block]:
    yield from statement(problem, proof)
    first, *rest = _argument(problem, proof)
    assert isinstance(first, Paragraph)
    yield first._replace(lead="Proof.")
    yield from rest


def _argument(problem: Problem, proof: Proof) -> Iterator[Block]:
    x, ray = point_of(proof), ray_of(proof)
    if x and ray:
        yield _unbounded(problem, x, whole_ray(problem, ray))
    elif x:
        value = activity(cost_form(problem), x) + problem.constant
        attains: list[Piece] = [" is feasible, and its objective is ", formula(value), "."]
        yield Paragraph(["The point ", *_vector(x), *attains])
    if isinstance(proof, Optimal):
        yield from _bound(problem, proof)
    elif isinstance(proof, Infeasible | Crossed):
        yield Paragraph([f"Suppose that some point is feasible. {ADD_UP}"])
        yield _sum(problem, steps(problem, proof), Linear([]), ">=")
        yield Paragraph(["The total is false, so there is no such point."])
    elif isinstance(proof, TreeProof):
        yield from by_cases(problem, proof)


def _bound(problem: Problem, proof: Optimal) -> Iterator[Block]:
    if not (used := steps(problem, proof)):
        yield Paragraph(["The objective is constant, so no point does better."])
        return
    relation = "<=" if problem.maximize else ">="
    yield Paragraph([f"Now take any feasible point. {ADD_UP}"])
    yield _sum(problem, used, Linear(cost_form(problem)), relation)
    shifted: list[Piece] = []
    if problem.constant:
        bound = formula(objective(problem), relation, proof.objective)
        shifted = ["Adding ", formula(Datum(problem.constant)), " gives ", bound, ". "]
    yield Paragraph([*shifted, "So no feasible point does better."])


def _sum(problem: Problem, used: list[Step], left: Linear, relation: str) -> Display:
    forms = row_forms(problem)

    def line(step: Step) -> Line:
        item = step.item
        sense = "=" if item.lower == item.upper else ">=" if step.on_lower else "<="
        says = sense, Datum(step.side), step.weight
        if isinstance(item, Row):
            return Line(RowName(item.name), Linear(forms[step.position]), *says)
        return Line("bound", column(step.position), *says)

    return Display([*map(line, used)], Line("total", left, relation, total_side(used)))


def _unbounded(problem: Problem, x: Vector, ray: Vector) -> Paragraph:
    slope = activity(cost_form(problem), ray)
    return Paragraph(
        [
            *("The point ", *_vector(x), " is feasible. Add to it any number of times the step "),
            *(*_vector(ray), ". This moves no constraint or variable towards a limit that it has"),
            f", so the point stays feasible. With each step the objective "
            f"{'rises' if slope > 0 else 'falls'} by ",
            *(formula(abs(slope)), "."),
        ]
    )


def _vector(vector: Vector) -> list[Piece]:
    entries = values(vector)
    named = listed(formula(column(j), "=", value) for j, value in enumerate(entries) if value)
    if not named:
        return ["with every variable 0"]
    return named if all(entries) else [*named, " (every other variable 0)"]
