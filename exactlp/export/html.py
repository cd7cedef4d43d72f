"""A certificate as one page, with no script and no outside file, that argues as a person would."""

from collections.abc import Iterator
from html import escape
from importlib.resources import files

from gmpy2 import mpq

from exactlp.export.argument import (
    Form,
    Step,
    activity,
    cost_form,
    row_forms,
    spelled,
    steps,
    total_side,
    values,
    whole_ray,
)
from exactlp.export.html_cases import case_analysis
from exactlp.export.typeset import (
    TIMES,
    block,
    datum,
    expression,
    is_short,
    name,
    number,
    rough,
    table,
    total,
)
from exactlp.problem import REQUIRED, Column, Problem, Row, has_integers
from exactlp.proof import (
    Crossed,
    Infeasible,
    Optimal,
    Proof,
    TreeProof,
    Unbounded,
    Vector,
    status_of,
)

_VERDICTS = {
    "optimal": "has a proved optimum",
    "infeasible": "is infeasible",
    "unbounded": "is unbounded",
    "bounded": "has a proved bound",
}
_EXACT_BITS = 10_000_000  # past this in all, only the certificate has the long numbers in full
_STEPS_IN_A_SENTENCE = 8


def pieces(problem: Problem, proof: Proof) -> Iterator[str]:
    """The text of the page."""
    page = _Page(problem, proof)
    yield from page.head()
    if isinstance(proof, Optimal):
        yield from page.optimal(proof)
    elif isinstance(proof, Unbounded):
        yield from page.unbounded(proof)
    elif not isinstance(proof, TreeProof):
        yield from page.infeasible(proof)
    elif proof.x and proof.ray:
        yield from page.unbounded(Unbounded(proof.x, proof.ray))
    else:
        yield from page.by_cases(proof)
    yield from page.model()


class _Page:
    def __init__(self, problem: Problem, proof: Proof) -> None:
        self.problem = problem
        self.verdict = _VERDICTS[status_of(proof)]
        self.names = [name(column.name) for column in problem.columns]
        self.forms = row_forms(problem)
        self.objective = expression(self.names, cost_form(problem), problem.constant)
        vectors = [part for part in proof if isinstance(part, Vector)]
        lengths = (value.numerator.bit_length() for v in vectors for value in v.numerators)
        self.in_full = sum(lengths) <= _EXACT_BITS

    def head(self) -> Iterator[str]:
        problem = self.problem
        title = escape(f"{spelled(problem.name) or 'The model'} {self.verdict}")
        style = (files("exactlp.export") / "page.css").read_text(encoding="utf-8")
        yield '<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n'
        yield '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        yield f"<title>{title}</title>\n<style>\n{style}</style>\n<h1>{title}</h1>\n"
        integers = sum(column.integer == REQUIRED for column in problem.columns)
        whole = f" ({integers:,} integer)" if integers else ""
        notes = [
            f"{_count(len(problem.rows), 'row')}, {_count(len(problem.columns), 'column')}{whole}, "
            f"{_count(problem.nonzeros, 'nonzero')}. The proof was checked in exact arithmetic."
        ]
        if problem.relaxed and integers:
            notes.append(
                "It is about a relaxation: some integer columns are treated as continuous."
            )
        elif problem.relaxed:
            notes.append("It is about the relaxation: integer columns are treated as continuous.")
        if not self.in_full:
            notes.append("Numbers marked ≈ are cut short here; the certificate has them in full.")
        yield block(" ".join(notes), "note")

    def optimal(self, proof: Optimal) -> Iterator[str]:
        relation = "≤" if self.problem.maximize else "≥"
        yield block(self._optimum(proof.objective), "claim")
        used = steps(self.problem, proof)
        bound = f"{self.objective} {relation} {number(proof.objective)}"
        if used:
            shift = self.problem.constant
            added = f", with {datum(shift)} added to both sides," if shift else ""
            reason = f"{self._sum(used)}{added} gives {bound}"
        else:
            reason = f"The objective is constant, so {bound}"
        yield block(f"{reason}, and this point attains it: {self._brief(proof.x)}.", "argument")
        yield from self._steps("No point does better", used, cost_form(self.problem), relation)
        yield "<h2>This point attains the bound</h2>\n"
        yield from self._point({"value": proof.x})

    def infeasible(self, proof: Infeasible | Crossed) -> Iterator[str]:
        yield block("No point satisfies all the rows and bounds.", "claim")
        used = steps(self.problem, proof)
        need = number(total_side(used))
        yield block(f"{self._sum(used)} gives 0 ≥ {need}, which is false.", "argument")
        yield from self._steps("These constraints contradict each other", used, [], "≥")

    def unbounded(self, proof: Unbounded) -> Iterator[str]:
        side, moves = ("upper", "rises") if self.problem.maximize else ("lower", "falls")
        objective = name(self.problem.objective_name)
        yield block(f"The objective {objective} has no {side} bound.", "claim")
        proof = proof._replace(ray=whole_ray(self.problem, proof.ray))
        slope = abs(activity(cost_form(self.problem), proof.ray))
        yield block(
            f"This point is feasible: {self._brief(proof.x)}. It stays feasible after any number "
            f"of steps of {self._brief(proof.ray)}, and with each step {self.objective} {moves} "
            f"by {number(slope)}.",
            "argument",
        )
        yield "<h2>The point is feasible, and no step leads towards a finite side</h2>\n"
        yield from self._point({"at the point": proof.x, "change with each step": proof.ray})

    def by_cases(self, proof: TreeProof) -> Iterator[str]:
        yield block(" ".join(self._claims(proof)), "claim")
        if proof.x and proof.objective is not None:
            attained = f"{self.objective} = {number(proof.objective)}"
            yield block(f"This feasible point has {attained}: {self._brief(proof.x)}.", "argument")
        yield from case_analysis(self.problem, proof, self.names)
        if proof.x:
            yield "<h2>The point is feasible</h2>\n"
            yield from self._point({"value": proof.x})

    def model(self) -> Iterator[str]:
        problem = self.problem
        yield "<h2>The model</h2>\n"
        yield block(f"{'Maximise' if problem.maximize else 'Minimise'} {self.objective}")
        rows = zip(problem.rows, self.forms, strict=True)
        yield from table(
            ["row", "constraint"],
            [[name(row.name), _within(row, expression(self.names, form))] for row, form in rows],
        )
        yield block("")
        columns = zip(problem.columns, self.names, strict=True)
        yield from table(
            ["column", "bounds"], [[text, _within(column, text)] for column, text in columns]
        )

    def _claims(self, proof: TreeProof) -> Iterator[str]:
        objective = name(self.problem.objective_name)
        if proof.status == "infeasible":
            whole = ", with whole numbers in the integer columns" * has_integers(self.problem)
            yield f"No point satisfies all the rows and bounds{whole}."
        elif proof.status == "optimal" and proof.objective is not None:
            yield self._optimum(proof.objective)
        else:
            if proof.bound is not None:
                way = "above" if self.problem.maximize else "below"
                yield f"No feasible point has {objective} {way} {_headline(proof.bound)}."
            if proof.objective is None:
                yield "Whether any point is feasible is left open."
            else:
                yield f"A feasible point has {objective} at {_headline(proof.objective)}."
            if proof.objective not in (None, proof.bound):
                yield "Whether there is a better one is left open."

    def _optimum(self, value: mpq) -> str:
        best = "maximum" if self.problem.maximize else "minimum"
        return f"The {best} of {name(self.problem.objective_name)} is {_headline(value)}."

    def _steps(self, heading: str, used: list[Step], left: Form, relation: str) -> Iterator[str]:
        if not used:
            return
        yield f"<h2>{heading}</h2>\n"
        yield block(
            "Multiply each line by its multiplier, which turns the inequality round if it is "
            "negative, and add the lines up.",
            "note",
        )
        lines = [
            [
                ("" if isinstance(step.item, Row) else "bound on ") + name(step.item.name),
                self._inequality(step),
                number(step.weight, unfolds=self.in_full),
                number(step.weight * step.side, unfolds=False),
            ]
            for step in used
        ]
        yield from table(["constraint", "says", "multiplier", f"multiplier {TIMES} side"], lines)
        right = number(total_side(used), unfolds=self.in_full)
        yield block(f"<strong>Total:</strong> {expression(self.names, left)} {relation} {right}")

    def _point(self, vectors: dict[str, Vector]) -> Iterator[str]:
        """The vectors by column, and what they make of each row."""
        columns = [values(vector) for vector in vectors.values()]
        yield block("Columns that are not listed are 0.", "note")
        lines = [
            [self.names[j], _within(self.problem.columns[j], "value")]
            + [number(value, unfolds=self.in_full) for value in entries]
            for j, entries in enumerate(zip(*columns, strict=True))
            if any(entries)
        ]
        yield from table(["column", "must satisfy", *vectors], lines)
        yield block("")
        lines = [
            [name(row.name), _within(row, "value")]
            + [number(activity(form, vector), unfolds=False) for vector in vectors.values()]
            for row, form in zip(self.problem.rows, self.forms, strict=True)
        ]
        yield from table(["row", "must satisfy", *vectors], lines)

    def _sum(self, used: list[Step]) -> str:
        if len(used) > _STEPS_IN_A_SENTENCE:
            return f"A weighted sum of the {len(used):,} rows and bounds listed below"
        terms = []
        for step in used:
            item = step.item
            named = isinstance(item, Row) and (
                None in (item.lower, item.upper) or item.lower == item.upper
            )
            what = name(item.name) if named else f"({self._inequality(step)})"
            terms.append((step.weight < 0, f"{number(abs(step.weight))} {TIMES} {what}"))
        return total(terms)

    def _inequality(self, step: Step) -> str:
        item = step.item
        is_row = isinstance(item, Row)
        left = expression(self.names, self.forms[step.position]) if is_row else name(item.name)
        relation = "=" if item.lower == item.upper else "≥" if step.on_lower else "≤"
        return f"{left} {relation} {datum(step.side)}"

    def _brief(self, vector: Vector) -> str:
        nonzero = [(j, value) for j, value in enumerate(vector.numerators) if value]
        if len(nonzero) > _STEPS_IN_A_SENTENCE:
            return f"the {len(nonzero):,} nonzero values listed below"
        parts = [f"{self.names[j]} = {number(mpq(v, vector.denominator))}" for j, v in nonzero]
        if len(nonzero) < len(self.names) or not nonzero:
            parts.append("all else 0" if nonzero else "every column 0")
        return ", ".join(parts)


def _count(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def _headline(value: mpq) -> str:
    is_fraction = is_short(value) and value.denominator != 1
    return f"{number(value)} {rough(value)}" if is_fraction else number(value)


def _within(item: Row | Column, value: str) -> str:
    whole = isinstance(item, Column) and item.integer == REQUIRED
    return _between(item, value) + ", integer" * whole


def _between(item: Row | Column, value: str) -> str:
    if item.lower is None:
        return f"{value} is free" if item.upper is None else f"{value} ≤ {datum(item.upper)}"
    if item.upper is None or item.lower == item.upper:
        return f"{value} {'≥' if item.upper is None else '='} {datum(item.lower)}"
    return f"{datum(item.lower)} ≤ {value} ≤ {datum(item.upper)}"
