"""The steps of a refutation as VIPR's derivations.

VIPR has no strict rows, and ours are the cutoff row and the opposite of each open lemma. Call them
*hypotheses*. A sum that uses some is written without them: where our rows and `h > s` add up to a
contradiction, the rows alone add up to `h <= s`. So a case concludes either an absurdity, or the
opposite of a mix of hypotheses. That is the lemma in a lemma's proof, and the bound at the root.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple, TypeAlias

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.export.argument import Form
from exactlp.export.cases import (
    ONE,
    ZERO,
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
from exactlp.problem import REQUIRED, Column, Problem, Row
from exactlp.proof import TreeProof, bound_of
from exactlp.spool import Spool
from exactlp_check.steps import Forget, Leaf, Lemma, Split, Step, Tighten, parse_step

# Factors by the index of a constraint in the file, or by the negative key of a hypothesis.
Sum: TypeAlias = dict[int, mpq]
Locate: TypeAlias = Callable[[Row | Column, int, bool], int]

_CUTOFF, _ON_TRIAL = -1, -2  # the keys of lemmas go on down from here
_BOUNDS_TO_A_ROW = 32  # each cites the others, so more would grow with the square
_BLOCK = 1 << 16


class _Move(NamedTuple):
    """A step, counted from 1. A split comes with its first case if that is one leaf."""

    place: int
    step: Step
    leaf: Leaf | None = None


class _Conclusion(NamedTuple):
    """A constraint that refutes this mix, whose innermost hypothesis has factor 1."""

    line: int
    mix: Sum


class _FirstCase(NamedTuple):
    """A step's first case. `premise` is the index of its assumption, or its hypothesis's key."""

    premise: int
    number: int | None
    form: Form
    side: mpq


class _SecondCase(NamedTuple):
    """The second case of a split, which is to be joined with the first."""

    first: _Conclusion
    premises: tuple[int, int]


class _UnlikeCases(Exception):
    """Two cases refute different mixes, and so have no conclusion in common."""


class Derivations:
    """A DER section. Its lines are kept aside, because their count comes before them."""

    def __init__(self, constraints: int) -> None:
        self.count, self._start = 0, constraints
        self._spool, self._block = Spool(), bytearray()

    def add(self, statement: str, reason: str) -> int:
        index = self._start + self.count
        self.count += 1
        self._block += f":{index} {statement} {{ {reason} }} -1\n".encode()
        if len(self._block) > _BLOCK:
            self._spool.append(bytes(self._block))
            self._block.clear()
        return index

    def __iter__(self) -> Iterator[str]:
        yield f"DER {self.count}\n"
        for start in range(0, self._spool.size, _BLOCK):
            yield self._spool.read(start, start + _BLOCK).decode()
        yield self._block.decode()


def derivations(
    problem: Problem, proof: TreeProof, locate: Locate, constraints: int
) -> Derivations:
    """Translate a checked proof. `locate` gives the index of a side among the `constraints`."""
    # A lemma in integer columns is also a split. That always serves, but burdens viprchk with one
    # more assumption to carry through the whole tree.
    integers = {j for j, column in enumerate(problem.columns) if column.integer == REQUIRED}
    for splittable in set(), integers:
        lines = Derivations(constraints)
        translation = _Translation(problem, proof, locate, lines)
        with suppress(_UnlikeCases):
            translation.take(_moves(proof.steps, splittable))
            return lines
    raise InputError(
        f"step {translation.place}: VIPR has no strict inequalities, so it cannot join two "
        "cases that rely on different ones to prove a lemma about continuous columns; "
        "export to coq or html instead"
    )


def sparse(form: Form) -> str:
    """A list of coefficients or multipliers."""
    return str(len(form)) + "".join([f"  {k} {value!s}" for value, k in form])


class _Translation:
    def __init__(
        self, problem: Problem, proof: TreeProof, locate: Locate, lines: Derivations
    ) -> None:
        self.lines, self.maximize = lines, problem.maximize
        self.case: Case[Sum] = Case(
            problem, lambda item, k, lower: {locate(item, k, lower): ONE if lower else -ONE}
        )
        items: list[tuple[int, Row | Column]] = [
            *enumerate(problem.rows),
            *enumerate(problem.columns),
        ]
        self.equations = {
            locate(item, k, True): item.lower
            for k, item in items
            if item.lower is not None and item.lower == item.upper
        }
        self.open: list[_FirstCase | _SecondCase] = []
        self.hypotheses: dict[int, Inequality[Sum]] = {}
        self.place, self.bound = 0, bound_of(proof)
        if self.bound is not None:
            self._suppose(_CUTOFF, len(problem.rows), *cutoff_row(problem, self.bound))
        self.solution = None  # the cutoff row without its strictness
        if proof.status == "optimal" and not problem.maximize:  # viprchk has it for no maximum
            self.solution = lines.add(f"L {self.bound!s} OBJ", "sol")

    def take(self, moves: Iterator[_Move]) -> None:
        for place, step, leaf in moves:
            self.place = place
            match step:
                case Leaf(weights):
                    self._close(self._conclude(*self._refute(self.case.rows(weights))), moves)
                case Split(number, terms, side) if leaf:
                    rows = partial(self.case.rows, leaf.weights)
                    self._rule_out(number, form_of(terms), mpq(side), rows)
                case Split(number, terms, side):
                    self._split(number, form_of(terms), mpq(side))
                case Lemma(number, terms, side):
                    self._lemma(number, form_of(terms), mpq(side))
                case Tighten():
                    self._tighten(step)
                case Forget(numbers):
                    self.case.forget(numbers)

    # Opening cases

    def _split(self, number: int, form: Form, side: mpq) -> None:
        premise = self.lines.add(_at_least(form, side), "asm")
        self.open.append(_FirstCase(premise, number, form, side))
        self.case.enter()
        self.case.add(number, Inequality(form, side, {premise: ONE}))

    def _lemma(self, number: int, form: Form, side: mpq) -> None:
        key = _ON_TRIAL - 1 - len(self.hypotheses)
        self.open.append(_FirstCase(key, number, form, side))
        self.case.enter()
        self._suppose(key, number, negated(form), -side)

    def _suppose(self, key: int, number: int, form: Form, side: mpq) -> None:
        self.hypotheses[key] = Inequality(form, side, {key: ONE})
        self.case.add(number, self.hypotheses[key])

    def _rule_out(
        self, number: int | None, form: Form, side: mpq, rows: Callable[[], Multiples[Sum]]
    ) -> None:
        """A split whose first case is one leaf. With no hypothesis in it, that is a rounding."""
        self.case.enter()
        self.case.add(number, Inequality(form, side, {_ON_TRIAL: ONE}))
        cited, mix = self._refute(rows())
        self.case.leave()
        weight = mix.pop(_ON_TRIAL, ZERO)
        if mix:
            premise = self.lines.add(_at_least(form, side), "asm")
            first = self._conclude({**cited, premise: weight}, mix)
            self._second_case(_FirstCase(premise, number, form, side), first)
            return
        second = negated(form), 1 - side
        if weight:
            line = self._round(*second, cited, weight)
        else:  # the sum is absurd without the split, and anything follows
            line = self.lines.add(_at_least(*second), f"lin {_multipliers(cited, ONE)}")
        self.case.add(number, Inequality(*second, {line: ONE}))

    def _tighten(self, step: Tighten) -> None:
        """Rule out what is past each bound, from a row that has only the columns in question."""
        news = [claim for claim in claims(step) if self.case.narrows(*claim)]
        rows = self.case.rows(step.weights)
        combined = left_side(rows)
        for start in range(0, len(news), _BOUNDS_TO_A_ROW):
            some = news[start : start + _BOUNDS_TO_A_ROW]
            columns = {j for form, _ in some for _, j in form}
            kept = [(total, j) for total, j in combined if j in columns]
            short = [(ONE, self._deduce(kept, rows + self.case.cancelling(combined, columns)))]
            for form, side in some:
                self._rule_out(None, negated(form), 1 - side, short.copy)

    # Closing them

    def _close(self, conclusion: _Conclusion, moves: Iterator[_Move]) -> None:
        """Pass a conclusion up the tree, as far as a second case that is still to be closed."""
        while self.open:
            case = self.open.pop()
            if isinstance(case, _SecondCase):
                conclusion = self._join(case, conclusion)
                continue
            self.case.leave()
            if case.premise >= 0:
                self._second_case(case, conclusion)
                return
            del self.hypotheses[case.premise]
            if case.premise in conclusion.mix:
                source = {**conclusion.mix, conclusion.line: ONE}
                del source[case.premise]
                self.case.add(case.number, Inequality(case.form, case.side, source))
                return
            _skip_case(moves)  # the lemma's opposite played no part, so both cases are closed
        if self.bound is not None and not conclusion.mix:
            self.lines.add(self._opposite({_CUTOFF: ONE}), f"lin 1  {conclusion.line} 1")

    def _second_case(self, case: _FirstCase, first: _Conclusion) -> None:
        premise = self.lines.add(f"L {case.side - 1!s} {sparse(case.form)}", "asm")
        self.open.append(_SecondCase(first, (case.premise, premise)))
        self.case.add(case.number, Inequality(negated(case.form), 1 - case.side, {premise: -ONE}))

    def _join(self, case: _SecondCase, second: _Conclusion) -> _Conclusion:
        first, (above, below) = case
        if first.mix and second.mix and first.mix != second.mix:
            raise _UnlikeCases
        mix = first.mix or second.mix
        reason = f"uns {first.line} {above}  {second.line} {below}"
        return _Conclusion(self.lines.add(self._opposite(mix), reason), mix)

    # Sums

    def _refute(self, rows: Multiples[Sum]) -> tuple[Sum, Sum]:
        """The constraints and the hypotheses of a leaf. It does without the cutoff if it can."""
        multiples = self.case.contradiction(rows)
        cited, mix = _sources(multiples)
        if self.solution is not None and _CUTOFF in mix:
            has_lemma = min(mix) < _ON_TRIAL
            if has_lemma or right_side(multiples) > 0:
                cited[self.solution] = -mix.pop(_CUTOFF)
        return cited, mix

    def _conclude(self, cited: Sum, mix: Sum) -> _Conclusion:
        innermost = mix[min(mix)] if mix else ONE
        mix = {key: factor / innermost for key, factor in mix.items()}
        from_above = self.maximize and mix.keys() == {_CUTOFF}
        reason = f"lin {_multipliers(cited, -innermost if from_above else innermost)}"
        return _Conclusion(self.lines.add(self._opposite(mix), reason), mix)

    def _deduce(self, form: Form, multiples: Multiples[Sum]) -> Inequality[Sum]:
        """The sum of `multiples`, whose left side is `form`, as one line and some hypotheses."""
        (cited, mix), side = _sources(multiples), right_side(multiples)
        line = self.lines.add(self._without(mix, form, side), f"lin {_multipliers(cited, ONE)}")
        return Inequality(form, side, {**mix, line: ONE})

    def _round(self, form: Form, side: mpq, cited: Sum, divisor: mpq) -> int:
        """`form >= side`, by rounding up a sum. VIPR does not round a sum of equations."""
        reason = _multipliers(cited, divisor)
        if all(k in self.equations or not factor for k, factor in cited.items()):
            total = sum((f * self.equations[k] for k, f in cited.items() if f), ZERO)
            line = self.lines.add(_at_least(form, total / divisor), f"lin {reason}")
            reason = f"1  {line} 1"
        return self.lines.add(_at_least(form, side), f"rnd {reason}")

    def _opposite(self, mix: Sum) -> str:
        if mix.keys() == {_CUTOFF}:
            return f"{'L' if self.maximize else 'G'} {self.bound!s} OBJ"
        return self._without(mix, [], ZERO if mix else ONE)

    def _without(self, mix: Sum, form: Form, side: mpq) -> str:
        """`form >= side`, less a mix of hypotheses."""
        rest = [(ONE, Inequality(form, side, mix))]
        rest += [(-factor, self.hypotheses[key]) for key, factor in mix.items()]
        return _at_least(left_side(rest), right_side(rest))


def _moves(texts: Iterable[str], splittable: set[int]) -> Iterator[_Move]:
    """The steps, with a lemma in `splittable` columns as a split."""
    held = None
    for place, text in enumerate(texts, 1):
        step = parse_step(text)
        if held is not None and isinstance(step, Leaf):
            yield _Move(place, held, step)
            held = None
            continue
        if held is not None:
            yield _Move(place - 1, held)
        if isinstance(step, Lemma) and splittable >= {j for j, _ in step.terms}:
            step = Split(step.number, [(j, -entry) for j, entry in step.terms], 1 - step.side)
        held = step if isinstance(step, Split) else None
        if held is None:
            yield _Move(place, step)


def _skip_case(moves: Iterator[_Move]) -> None:
    open_cases = 1
    while open_cases:
        _, step, leaf = next(moves)
        open_cases += isinstance(step, Split | Lemma) - isinstance(leaf or step, Leaf)


def _sources(multiples: Multiples[Sum]) -> tuple[Sum, Sum]:
    """The factor of each constraint in a sum, and of each hypothesis."""
    cited: Sum = {}
    for factor, inequality in multiples:
        for key, share in inequality.source.items():
            cited[key] = cited.get(key, ZERO) + factor * share
    return cited, {key: cited.pop(key) for key in [key for key in cited if key < 0]}


def _multipliers(cited: Sum, divisor: mpq) -> str:
    return sparse([(factor / divisor, index) for index, factor in cited.items() if factor])


def _at_least(form: Form, side: mpq) -> str:
    return f"G {side!s} {sparse(form)}"
