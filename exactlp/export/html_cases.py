"""A refutation on the page: told case by case if it is small, and otherwise summarised."""

from collections import Counter
from collections.abc import Iterator, Sequence

from gmpy2 import mpq

from exactlp.export.reasoning import (
    Branching,
    Claiming,
    Contradiction,
    Fact,
    Multiples,
    Reasoning,
    Resuming,
    Tightening,
    as_shown,
    tellable_steps,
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
from exactlp.problem import Problem
from exactlp.proof import TreeProof, bound_of
from exactlp_check.steps import Forget, Leaf, Lemma, Split, Tighten, parse_step

_TERMS_IN_A_CITATION = 4
_COLUMNS_SHOWN = 10
_INDENT, _DEDENT = '<div class="case">\n', "</div>\n"
_RELATIONS = {">=": "≥", "<=": "≤", ">": "&gt;", "<": "&lt;"}


def case_analysis(problem: Problem, proof: TreeProof, names: Sequence[str]) -> Iterator[str]:
    """The section of the page on the proof's steps, if it has any."""
    steps = tellable_steps(problem, proof)
    if steps == []:
        return
    cutoff = bound_of(proof)
    better = "does better" if proof.status == "optimal" else "passes the bound"
    yield f"<h2>No point {'is feasible' if cutoff is None else better}</h2>\n"
    if steps is None:
        yield from _summary(proof, names)
    else:
        yield from _Story(problem, names).tell(cutoff, steps)


class _Story:
    def __init__(self, problem: Problem, names: Sequence[str]) -> None:
        self.problem, self.names = problem, names
        self.depth = 0  # of the blocks that are open on the page
        self.waiting: list[tuple[int, bool]] = []  # the depth to go back to, and if to indent then

    def tell(self, cutoff: mpq | None, texts: list[str]) -> Iterator[str]:
        reasoning = Reasoning(self.problem, cutoff)
        yield block(self._supposition(cutoff, reasoning.goal))
        yield block(
            "In each sum, multiply the inequalities as shown, which turns one round if its factor "
            "is negative, and add them up.",
            "note",
        )
        for move in reasoning.moves(texts):
            match move:
                case Contradiction(multiples, false):
                    says = f"0 {'>' if false.source.strict else '≥'} {number(false.side)}"
                    yield block(f"{self._sum(multiples)} gives {says}, which is false.")
                case Branching():
                    yield self._split(move)
                case Claiming(lemma, opposite):
                    yield _heading(lemma, self._says(lemma)) + self._open(indent_second=False)
                    yield block(f"If not, {self._again(opposite)}.")
                case Resuming():
                    yield self._resume(move)
                case Tightening():
                    yield self._tighten(move)
        yield _DEDENT * self.depth
        reason = "Every case is impossible, so" if reasoning.counts["case"] else "So"
        yield block(f"{reason} there is no such point.")

    def _supposition(self, cutoff: mpq | None, goal: Fact | None) -> str:
        if cutoff is None or goal is None:
            return "Suppose that some point is feasible."
        way = "below" if goal.source.is_upper else "above"
        return (
            f"Suppose that some feasible point has {name(self.problem.objective_name)} {way} "
            f"{number(cutoff)}. Call this the <strong>goal</strong>: {self._says(goal)}."
        )

    def _split(self, move: Branching) -> str:
        first, second, aside = move
        whole = expression(self.names, as_shown(first)[0])
        either = f"{whole} is a whole number, so {self._again(first)} or {self._again(second)}."
        # A long run of cases that each fail at once would drift off the page.
        indent = self._open(indent_second=not (aside and self.depth))
        return block(either) + indent + _heading(first, self._again(first))

    def _open(self, *, indent_second: bool) -> str:
        self.waiting.append((self.depth, indent_second))
        self.depth += 1
        return _INDENT

    def _resume(self, move: Resuming) -> str:
        outer, indent = self.waiting.pop()
        closing, self.depth = _DEDENT * (self.depth - outer), outer + indent
        if move.is_lemma:
            return closing + block(f"So {move.fact.source.label} holds here.")
        return closing + _INDENT * indent + _heading(move.fact, self._again(move.fact))

    def _tighten(self, move: Tightening) -> str:
        reach = listing([self._says(bound) for bound in move.bounds])
        lines = [[self._says(raw), self._says(rounded)] for raw, rounded in move.news]
        return block(
            f"<strong>Tighter bounds.</strong> {self._sum(move.multiples)} gives "
            f"{self._says(move.total)}. Here {reach}. Take one column, and put the others at "
            "those bounds."
        ) + "".join(table(["that leaves", "so, as it is a whole number"], lines))

    def _sum(self, multiples: Multiples) -> str:
        return total(
            [
                (each.source.is_upper, f"{number(factor)} {TIMES} ({self._cited(each)})")
                for factor, each in multiples
            ]
        )

    def _cited(self, fact: Fact) -> str:
        label = name(fact.source.label) if fact.source.is_row else fact.source.label
        return f"{label}: {self._again(fact)}" if label else self._again(fact)

    def _again(self, fact: Fact) -> str:
        """A long left side is written out only once."""
        return self._says(fact, brief=len(fact.form) > _TERMS_IN_A_CITATION)

    def _says(self, fact: Fact, brief: bool = False) -> str:
        form, relation, side = as_shown(fact)
        left = "…" if brief else expression(self.names, form)
        return f"{left} {_RELATIONS[relation]} {datum(side)}"


def _heading(fact: Fact, says: str) -> str:
    return block(f"<strong>{fact.source.label.capitalize()}:</strong> {says}.")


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
