"""A refutation for a person: told case by case if it is small, and otherwise summarised."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.export.argument import Form
from exactlp.export.cases import (
    Case,
    Inequality,
    Multiples,
    claims,
    cutoff_row,
    form_of,
    left_side,
    negated,
    right_side,
)
from exactlp.export.typeset import (
    TIMES,
    block,
    datum,
    expression,
    listing,
    name,
    number,
    table,
    total,
)
from exactlp.problem import Column, Problem, Row
from exactlp.proof import TreeProof, bound_of
from exactlp_check.steps import Forget, Leaf, Lemma, Pairs, Split, Tighten, parse_step

_MOST_STEPS = 200
_MOST_TERMS = 100_000  # a step may cite every row and column
_TERMS_IN_A_CITATION = 4
_COLUMNS_SHOWN = 10
_INDENT = '<div class="case">\n'


class _Origin(NamedTuple):
    """What the page calls an inequality, and if it shows it as an upper side."""

    label: str
    is_upper: bool
    strict: bool = False


class _Second(NamedTuple):
    """A case that waits: the words that begin it, what it knows, and where it stands."""

    opening: str
    number: int
    row: Inequality[_Origin]
    outer: int  # the blocks that stay open from before
    depth: int


def case_analysis(problem: Problem, proof: TreeProof, names: Sequence[str]) -> Iterator[str]:
    """The section of the page on the proof's steps, if it has any."""
    size = 1 + len(problem.rows) + len(problem.columns)
    most = max(1, min(_MOST_STEPS, _MOST_TERMS // size))
    first = list(islice(proof.steps, most + 1))
    if not first:
        return
    cutoff = bound_of(proof)
    better = "does better" if proof.status == "optimal" else "passes the bound"
    yield f"<h2>No point {'is feasible' if cutoff is None else better}</h2>\n"
    if len(first) > most:
        yield from _summary(proof, names)
    else:
        yield from _Story(problem, names).tell(cutoff, first)


class _Story:
    def __init__(self, problem: Problem, names: Sequence[str]) -> None:
        self.problem, self.names = problem, names
        self.case = Case(problem, _in_the_model)
        self.waiting: list[_Second] = []
        self.depth = 0  # of the blocks that are open on the page
        self.counts: Counter[str] = Counter()

    def tell(self, cutoff: mpq | None, texts: list[str]) -> Iterator[str]:
        yield block(self._supposition(cutoff))
        yield block(
            "In each sum, multiply the inequalities as shown, which turns one round if its factor "
            "is negative, and add them up.",
            "note",
        )
        steps = [parse_step(text) for text in texts]
        for k, step in enumerate(steps):
            match step:
                case Leaf(weights):
                    yield self._leaf(weights)
                    yield self._next_case()
                case Split():
                    # A long run of cases that each fail at once would drift off the page.
                    aside = isinstance(steps[k + 1], Leaf) and not isinstance(steps[k + 2], Leaf)
                    yield self._split(step, aside and self.depth > 0)
                case Lemma():
                    yield self._lemma(step)
                case Tighten():
                    yield self._tighten(step)
                case Forget(numbers):
                    self.case.forget(numbers)
        reason = "Every case is impossible, so" if self.counts["case"] else "So"
        yield block(f"{reason} there is no such point.")

    def _supposition(self, cutoff: mpq | None) -> str:
        if cutoff is None:
            return "Suppose that some point is feasible."
        origin = _Origin("goal", not self.problem.maximize, strict=True)
        goal = Inequality(*cutoff_row(self.problem, cutoff), origin)
        self.case.add(len(self.problem.rows), goal)
        objective, way = name(self.problem.objective_name), "below" if origin.is_upper else "above"
        return (
            f"Suppose that some feasible point has {objective} {way} {number(cutoff)}. "
            f"Call this the <strong>goal</strong>: {self._says(goal)}."
        )

    def _split(self, step: Split, aside: bool) -> str:
        form, side = form_of(step.terms), mpq(step.side)
        label = self._next("case")
        first = _stated(form, side, f"{label}a")
        second = _stated(negated(form), 1 - side, f"{label}b", not first.source.is_upper)
        whole = expression(self.names, negated(form) if first.source.is_upper else form)
        either = f"{whole} is a whole number, so {self._again(first)} or {self._again(second)}."
        opening = _heading(second, self._again(second))
        if aside:
            self._open(step.number, first, opening, second, 0)
        else:
            self._open(step.number, first, _INDENT + opening, second, 1)
        return block(either) + _INDENT + _heading(first, self._again(first))

    def _lemma(self, step: Lemma) -> str:
        form, side = form_of(step.terms), mpq(step.side)
        lemma = _stated(form, side, self._next("lemma"))
        origin = _Origin(f"not {lemma.source.label}", not lemma.source.is_upper, strict=True)
        opposite = Inequality(negated(form), -side, origin)
        self._open(step.number, opposite, block(f"So {lemma.source.label} holds here."), lemma, 0)
        return (
            _heading(lemma, self._says(lemma))
            + _INDENT
            + block(f"If not, {self._again(opposite)}.")
        )

    def _open(
        self,
        row_number: int,
        first: Inequality[_Origin],
        opening: str,
        second: Inequality[_Origin],
        indent: int,
    ) -> None:
        self.waiting.append(_Second(opening, row_number, second, self.depth, self.depth + indent))
        self.depth += 1
        self.case.enter()
        self.case.add(row_number, first)

    def _next_case(self) -> str:
        if not self.waiting:
            return "</div>\n" * self.depth
        second = self.waiting.pop()
        self.case.leave()
        self.case.add(second.number, second.row)
        closing, self.depth = "</div>\n" * (self.depth - second.outer), second.depth
        return closing + second.opening

    def _leaf(self, weights: Pairs) -> str:
        multiples = self.case.contradiction(self.case.rows(weights))
        false = f"0 {'>' if _is_strict(multiples) else '≥'} {number(right_side(multiples))}"
        return block(f"{self._sum(multiples)} gives {false}, which is false.")

    def _tighten(self, step: Tighten) -> str:
        rows = self.case.rows(step.weights)
        combined, strict = left_side(rows), _is_strict(rows)
        news, lines = [claim for claim in claims(step) if self.case.narrows(*claim)], []
        if not news:
            return ""
        bounds = self.case.cancelling(combined)
        excess = right_side(rows + bounds)
        shares = {j: (abs(g), f * b.side) for (g, j), (f, b) in zip(combined, bounds, strict=True)}
        for form, side in news:
            bound = _stated(form, side, "")
            size, share = shares[form[0][1]]
            raw = Inequality(form, (excess - share) / size, bound.source._replace(strict=strict))
            lines.append([self._says(raw), self._says(bound)])
            self.case.add(None, bound)
        row = Inequality(combined, right_side(rows), _Origin("", False, strict))
        reach = listing([self._says(bound) for _, bound in bounds])
        return block(
            f"<strong>Tighter bounds.</strong> {self._sum(rows)} gives {self._says(row)}. Here "
            f"{reach}. Take one column, and put the others at those bounds."
        ) + "".join(table(["that leaves", "so, as it is a whole number"], lines))

    def _sum(self, multiples: Multiples[_Origin]) -> str:
        return total(
            [
                (each.source.is_upper, f"{number(factor)} {TIMES} ({self._cited(each)})")
                for factor, each in multiples
            ]
        )

    def _cited(self, inequality: Inequality[_Origin]) -> str:
        label, says = inequality.source.label, self._again(inequality)
        return f"{label}: {says}" if label else says

    def _again(self, inequality: Inequality[_Origin]) -> str:
        """A long left side is written out only once."""
        return self._says(inequality, brief=len(inequality.form) > _TERMS_IN_A_CITATION)

    def _says(self, inequality: Inequality[_Origin], brief: bool = False) -> str:
        form, side, (_, is_upper, strict) = inequality
        if is_upper:
            form, side = negated(form), -side
        relation = (("≥", "&gt;"), ("≤", "&lt;"))[is_upper][strict]
        return f"{'…' if brief else expression(self.names, form)} {relation} {datum(side)}"

    def _next(self, kind: str) -> str:
        self.counts[kind] += 1
        return f"{kind} {self.counts[kind]}"


def _in_the_model(item: Row | Column, _: int, on_lower: bool) -> _Origin:
    return _Origin(name(item.name) if isinstance(item, Row) else "", not on_lower)


def _stated(form: Form, side: mpq, label: str, is_upper: bool | None = None) -> Inequality[_Origin]:
    """Unless told how, the page turns an inequality round if that spares it its minus signs."""
    if is_upper is None:
        is_upper = all(entry < 0 for entry, _ in form)
    return Inequality(form, side, _Origin(label, is_upper))


def _heading(inequality: Inequality[_Origin], says: str) -> str:
    return block(f"<strong>{inequality.source.label.capitalize()}:</strong> {says}.")


def _is_strict(multiples: Multiples[_Origin]) -> bool:
    return any(inequality.source.strict for _, inequality in multiples)


def _summary(proof: TreeProof, names: Sequence[str]) -> Iterator[str]:
    kinds: Counter[type] = Counter()
    split_on: Counter[int] = Counter()
    for text in proof.steps:
        if text.startswith("leaf"):  # most of a proof's length, and nothing in it is counted
            kinds[Leaf] += 1
            continue
        step = parse_step(text)
        kinds[type(step)] += 1
        if isinstance(step, Split) and len(step.terms) == 1:
            split_on[step.terms[0][0]] += 1
    yield block(
        f"The proof argues by cases, in {kinds.total():,} steps. That is too long to tell, so this "
        "page only counts them, and is not itself a proof. The steps are in the certificate, and "
        "each was checked before the page was written.",
        "argument",
    )
    meanings = [
        (Split, "split", "A whole number is at least k or at most k \N{MINUS SIGN} 1: two cases."),
        (Leaf, "leaf", "A sum of rows and bounds is false, so a case is impossible."),
        (Lemma, "lemma", "A new inequality holds, because its opposite is impossible."),
        (Tighten, "tighten", "A sum of rows narrows the bounds of integer columns."),
        (Forget, "forget", "Some inequalities are not needed again."),
    ]
    lines = [[word, f"{kinds[kind]:,}", meaning] for kind, word, meaning in meanings if kinds[kind]]
    yield from table(["step", "count", "what it says"], lines)
    if split_on:
        yield block("")
        lines = [[names[j], f"{count:,}"] for j, count in split_on.most_common(_COLUMNS_SHOWN)]
        yield from table(["the columns most often split on", "splits"], lines)
