"""A small refutation as the moves of an argument that a person can follow, in no format yet."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple, TypeAlias

from gmpy2 import mpq

from exactlp.export import cases
from exactlp.export.argument import Form
from exactlp.export.cases import Case, claims, cutoff_row, form_of, left_side, negated, right_side
from exactlp.problem import Column, Problem, Row
from exactlp.proof import TreeProof
from exactlp_check.steps import Forget, Leaf, Lemma, Split, Tighten, parse_step

_MOST_STEPS = 200
_MOST_TERMS = 100_000  # a step may cite every row and column


class Origin(NamedTuple):
    """What an inequality is called, and if it is shown as an upper side. A bound has no label."""

    label: str
    is_upper: bool
    strict: bool = False
    is_row: bool = False  # and so the label is the model's own text


Fact: TypeAlias = cases.Inequality[Origin]
Multiples: TypeAlias = cases.Multiples[Origin]


class Branching(NamedTuple):
    """Two cases, of which the first begins. It is an `aside` if it fails at once, alone."""

    first: Fact
    second: Fact
    aside: bool


class Claiming(NamedTuple):
    """A lemma, whose opposite is now supposed."""

    lemma: Fact
    opposite: Fact


class Contradiction(NamedTuple):
    """Multiples whose sum is false, which ends the current case."""

    multiples: Multiples
    total: Fact


class Resuming(NamedTuple):
    """The second case of the latest open branching, or the latest open lemma, now holds."""

    fact: Fact
    is_lemma: bool


class Tightening(NamedTuple):
    """A sum of rows, which with these `bounds` gives new ones: each as it comes, and rounded."""

    multiples: Multiples
    total: Fact
    bounds: list[Fact]
    news: list[tuple[Fact, Fact]]


Move: TypeAlias = Branching | Claiming | Contradiction | Resuming | Tightening


def tellable_steps(problem: Problem, proof: TreeProof) -> list[str] | None:
    """All the steps, or None if they are too many to tell."""
    size = 1 + len(problem.rows) + len(problem.columns)
    most = max(1, min(_MOST_STEPS, _MOST_TERMS // size))
    first = list(islice(proof.steps, most + 1))
    return first if len(first) <= most else None


def as_shown(fact: Fact) -> tuple[Form, str, mpq]:
    """The left side, the relation in ASCII, and the right side."""
    form, side, origin = fact
    equal = "" if origin.strict else "="
    return (negated(form), f"<{equal}", -side) if origin.is_upper else (form, f">{equal}", side)


class Reasoning:
    """`goal` says that a point beats `cutoff`. It is what the steps refute, if there is one."""

    def __init__(self, problem: Problem, cutoff: mpq | None) -> None:
        self._case = Case(problem, _in_the_model)
        self._waiting: list[tuple[int, Resuming]] = []
        self.counts: Counter[str] = Counter()
        self.goal: Fact | None = None
        if cutoff is not None:
            origin = Origin("goal", not problem.maximize, strict=True)
            self.goal = cases.Inequality(*cutoff_row(problem, cutoff), origin)
            self._case.add(len(problem.rows), self.goal)

    def moves(self, texts: Sequence[str]) -> Iterator[Move]:
        steps = [parse_step(text) for text in texts]
        for k, step in enumerate(steps):
            match step:
                case Leaf(weights):
                    multiples = self._case.contradiction(self._case.rows(weights))
                    yield Contradiction(multiples, _total(multiples))
                    yield from self._resume()
                case Split():
                    aside = isinstance(steps[k + 1], Leaf) and not isinstance(steps[k + 2], Leaf)
                    yield self._split(step, aside)
                case Lemma():
                    yield self._lemma(step)
                case Tighten():
                    yield from self._tighten(step)
                case Forget(numbers):
                    self._case.forget(numbers)

    def _split(self, step: Split, aside: bool) -> Branching:
        form, side, label = form_of(step.terms), mpq(step.side), self._next("case")
        first = _stated(form, side, f"{label}a")
        second = _stated(negated(form), 1 - side, f"{label}b", not first.source.is_upper)
        self._open(step.number, first, Resuming(second, is_lemma=False))
        return Branching(first, second, aside)

    def _lemma(self, step: Lemma) -> Claiming:
        form, side = form_of(step.terms), mpq(step.side)
        lemma = _stated(form, side, self._next("lemma"))
        origin = Origin(f"not {lemma.source.label}", not lemma.source.is_upper, strict=True)
        opposite = cases.Inequality(negated(form), -side, origin)
        self._open(step.number, opposite, Resuming(lemma, is_lemma=True))
        return Claiming(lemma, opposite)

    def _open(self, number: int, first: Fact, later: Resuming) -> None:
        self._waiting.append((number, later))
        self._case.enter()
        self._case.add(number, first)

    def _resume(self) -> Iterator[Resuming]:
        if self._waiting:
            number, move = self._waiting.pop()
            self._case.leave()
            self._case.add(number, move.fact)
            yield move

    def _tighten(self, step: Tighten) -> Iterator[Tightening]:
        rows = self._case.rows(step.weights)
        narrower = [claim for claim in claims(step) if self._case.narrows(*claim)]
        if not narrower:
            return
        total, news = _total(rows), []
        bounds = self._case.cancelling(total.form)
        excess = right_side(rows + bounds)
        pairs = zip(total.form, bounds, strict=True)
        shares = {j: (abs(g), factor * bound.side) for (g, j), (factor, bound) in pairs}
        for form, side in narrower:
            bound = _stated(form, side, "")
            size, share = shares[form[0][1]]
            origin = bound.source._replace(strict=total.source.strict)
            news.append((cases.Inequality(form, (excess - share) / size, origin), bound))
            self._case.add(None, bound)
        yield Tightening(rows, total, [bound for _, bound in bounds], news)

    def _next(self, kind: str) -> str:
        self.counts[kind] += 1
        return f"{kind} {self.counts[kind]}"


def _in_the_model(item: Row | Column, _: int, on_lower: bool) -> Origin:
    is_row = isinstance(item, Row)
    return Origin(item.name if is_row else "", not on_lower, is_row=is_row)


def _stated(form: Form, side: mpq, label: str, is_upper: bool | None = None) -> Fact:
    """Unless told how, an inequality is turned round if that spares it its minus signs."""
    if is_upper is None:
        is_upper = all(entry < 0 for entry, _ in form)
    return cases.Inequality(form, side, Origin(label, is_upper))


def _total(multiples: Multiples) -> Fact:
    strict = any(fact.source.strict for _, fact in multiples)
    return cases.Inequality(left_side(multiples), right_side(multiples), Origin("", False, strict))
