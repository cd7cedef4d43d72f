"""The steps of an integer proof in print: numbered cases, each of which ends in a false total."""

from collections.abc import Iterator

from gmpy2 import gcd, lcm, mpq

from exactlp.export.paper.document import (
    Block,
    Datum,
    Display,
    Formula,
    Line,
    Linear,
    Paragraph,
    Piece,
    RowName,
    formula,
    listed,
)
from exactlp.export.reasoning import (
    Branching,
    Claiming,
    Contradiction,
    Fact,
    Move,
    Multiples,
    Reasoning,
    Resuming,
    Tightening,
    as_shown,
    tellable_steps,
)
from exactlp.problem import Problem
from exactlp.proof import TreeProof, bound_of

ADD_UP = (
    "Below, multiply each line by its multiplier (a negative one reverses the inequality) and add "
    "up."
)


def by_cases(problem: Problem, proof: TreeProof) -> Iterator[Block]:
    steps = tellable_steps(problem, proof)
    if steps is None:
        words = (
            f"The rest is an argument by cases in {sum(1 for _ in proof.steps):,} steps, too long "
            "to print, so this text is not itself a proof. The steps are in the certificate, and "
            "each was checked in exact arithmetic."
        )
        yield Paragraph([words])
    elif steps:
        reasoning = Reasoning(problem, bound_of(proof))
        yield Paragraph([*_supposition(reasoning.goal), f" {ADD_UP}"])
        yield from _Cases().tell(_needed(list(reasoning.moves(steps))))
        reason = "Every case is impossible, so" if reasoning.counts["case"] else "So"
        yield Paragraph([f"{reason} there is no such point."])


def _supposition(goal: Fact | None) -> list[Piece]:
    if goal is None:
        return ["Suppose that some point is feasible."]
    return ["Suppose that some feasible point has ", _says(goal), ", and call this the goal."]


def _needed(moves: list[Move]) -> list[Move]:
    """Without the tighter bounds that nothing later cites."""
    cited: set[int] = set()  # by identity: equal bounds may be found in different cases
    kept: list[Move] = []
    for move in reversed(moves):
        if isinstance(move, Tightening):
            news = [(raw, rounded) for raw, rounded in move.news if id(rounded) in cited]
            if not news:
                continue
            columns = {rounded.form[0][1] for _, rounded in news}
            others = [bound for bound in move.bounds if columns != {bound.form[0][1]}]
            move = move._replace(bounds=others, news=news)
            cited.update(map(id, others))
        if isinstance(move, Tightening | Contradiction):
            cited.update(id(fact) for _, fact in move.multiples)
        kept.append(move)
    return kept[::-1]


class _Cases:
    """Print has no room to indent a deep tree, so each heading says where it stands."""

    def __init__(self) -> None:
        self._within = ""  # the label of the innermost supposition
        self._outer: list[str] = []

    def tell(self, moves: list[Move]) -> Iterator[Block]:
        for move in moves:
            match move:
                case Contradiction(multiples, total):
                    yield _sum(multiples, total)
                    yield Paragraph(["The total is false."])
                case Branching(first, second):
                    whole = formula(Linear(as_shown(first)[0]))
                    either = listed(map(_says, (first, second)), " or ")
                    yield Paragraph(["Since ", whole, " is an integer, ", *either, "."])
                    self._outer.append(self._within)
                    yield self._case(first)
                case Claiming(lemma, opposite):
                    words: list[Piece] = [_says(lemma), ". For suppose that ", _says(opposite), "."]
                    yield Paragraph(words, self._heading(lemma))
                    self._outer.append(self._within)
                    self._within = f"the proof of {lemma.source.label}"
                case Resuming(fact, is_lemma):
                    self._within = self._outer.pop()
                    proved = Paragraph([f"So {fact.source.label} holds."])
                    yield proved if is_lemma else self._case(fact)
                case Tightening():
                    yield from _tightening(move)

    def _case(self, fact: Fact) -> Paragraph:
        heading, self._within = self._heading(fact), fact.source.label
        return Paragraph([_says(fact), "."], heading)

    def _heading(self, fact: Fact) -> str:
        return fact.source.label.capitalize() + (f", in {self._within}:" if self._within else ":")


def _tightening(move: Tightening) -> Iterator[Block]:
    words: list[Piece]
    if len(move.multiples) == 1:
        words = ["From ", _says(move.multiples[0][1])]
    else:
        yield _sum(move.multiples, move.total)
        words = ["From the total"]
    if move.bounds:
        words += [", with ", *listed(map(_says, move.bounds)), ","]
    raw, rounded = (listed(map(_says, facts)) for facts in zip(*move.news, strict=True))
    words += [" we get ", *raw, "."]
    if raw != rounded:
        words += [" For integers that means ", *rounded, "."]
    yield Paragraph(words)


def _sum(multiples: Multiples, total: Fact) -> Display:
    """Scaled so that the multipliers are whole numbers with no common factor."""
    scale = mpq(
        lcm(1, *(factor.denominator for factor, _ in multiples)),
        gcd(*(factor.numerator for factor, _ in multiples)) or 1,
    )
    lines = []
    for factor, fact in multiples:
        origin, (form, relation, side) = fact.source, as_shown(fact)
        label = RowName(origin.label) if origin.is_row else origin.label or "bound"
        multiplier = scale * (-factor if origin.is_upper else factor)
        lines.append(Line(label, Linear(form), relation, Datum(side), multiplier))
    form, relation, side = as_shown(total)
    left = Linear([(scale * entry, j) for entry, j in form])
    return Display(lines, Line("total", left, relation, scale * side))


def _says(fact: Fact) -> Formula:
    form, relation, side = as_shown(fact)
    return formula(Linear(form), relation, Datum(side))
