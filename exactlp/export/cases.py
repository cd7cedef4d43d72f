"""What each case of a checked refutation knows, and where each of its inequalities comes from.

The checker needs only the numbers. An export must also cite every row and bound that a step uses.
"""

from collections import defaultdict
from collections.abc import Callable, Container, Iterator
from typing import Generic, NamedTuple, TypeAlias, TypeVar

from gmpy2 import mpq

from exactlp.export.argument import Form, cost_form, row_forms
from exactlp.problem import Column, Problem, Row
from exactlp_check.steps import Pairs, Tighten

Source = TypeVar("Source")
ZERO, ONE = mpq(0), mpq(1)


class Inequality(NamedTuple, Generic[Source]):
    """`form >= side`. An upper side is kept negated. Only `source` can say that it is strict."""

    form: Form
    side: mpq
    source: Source


Multiples: TypeAlias = list[tuple[mpq, Inequality[Source]]]  # each by a positive factor


class Case(Generic[Source]):
    """The rows and the box of the current case, as section 6 of SPEC.md defines them."""

    def __init__(self, problem: Problem, cite: Callable[[Row | Column, int, bool], Source]) -> None:
        """`cite` gives the source of a row's or column's side: its position, and if it is lower."""
        self._known: dict[tuple[type, int, bool], Inequality[Source] | None] = {}
        self._earlier: list[dict[tuple[type, int, bool], Inequality[Source] | None]] = []
        for i, (row, form) in enumerate(zip(problem.rows, row_forms(problem), strict=True)):
            self._enrol(row, i, form, cite)
        for j, column in enumerate(problem.columns):
            self._enrol(column, j, [(ONE, j)], cite)

    def enter(self) -> None:
        """Begin a first case."""
        self._earlier.append({})

    def leave(self) -> None:
        """Undo all that was learnt since the matching `enter`."""
        self._known.update(self._earlier.pop())

    def add(self, number: int | None, row: Inequality[Source]) -> None:
        """Know a row, under a number if it has one. A row of one term also narrows the box."""
        if number is not None:
            self._set((Row, number, True), row)
        if self.narrows(row.form, row.side):
            ((entry, j),) = row.form
            self._set((Column, j, entry > 0), row)

    def forget(self, numbers: list[int]) -> None:
        for number in numbers:
            self._set((Row, number, True), None)

    def narrows(self, form: Form, side: mpq) -> bool:
        """Whether `form >= side` is a bound on one column, and tighter than the one it has."""
        if len(form) != 1:
            return False
        ((entry, j),) = form
        old = self._known.get((Column, j, entry > 0))
        return old is None or side * abs(old.form[0][0]) > old.side * abs(entry)

    def rows(self, weights: Pairs) -> Multiples[Source]:
        """The sides that a step's weights select."""
        return [(mpq(abs(w)), self._get((Row, number, w > 0))) for number, w in weights if w]

    def cancelling(self, form: Form, but: Container[int] = ()) -> Multiples[Source]:
        """The bounds that, added to `form`, leave no column in it but the given ones."""
        bounds = ((total, self._get((Column, j, total < 0))) for total, j in form if j not in but)
        return [(-total / bound.form[0][0], bound) for total, bound in bounds]

    def contradiction(self, rows: Multiples[Source]) -> Multiples[Source]:
        """The rows of a leaf, and the bounds with which their left sides add up to 0."""
        return rows + self.cancelling(left_side(rows))

    def _enrol(
        self,
        item: Row | Column,
        position: int,
        form: Form,
        cite: Callable[[Row | Column, int, bool], Source],
    ) -> None:
        kind = Row if isinstance(item, Row) else Column
        if item.lower is not None:
            lower = Inequality(form, item.lower, cite(item, position, True))
            self._known[kind, position, True] = lower
        if item.upper is not None:
            upper = Inequality(negated(form), -item.upper, cite(item, position, False))
            self._known[kind, position, False] = upper

    def _get(self, key: tuple[type, int, bool]) -> Inequality[Source]:
        found = self._known[key]
        assert found is not None  # rules T1 and T2
        return found

    def _set(self, key: tuple[type, int, bool], value: Inequality[Source] | None) -> None:
        if self._earlier:
            self._earlier[-1].setdefault(key, self._known.get(key))
        self._known[key] = value


def left_side(multiples: Multiples[Source]) -> Form:
    totals: defaultdict[int, mpq] = defaultdict(mpq)
    for factor, inequality in multiples:
        for entry, j in inequality.form:
            totals[j] += factor * entry
    return [(total, j) for j, total in totals.items() if total]


def right_side(multiples: Multiples[Source]) -> mpq:
    return sum((factor * inequality.side for factor, inequality in multiples), ZERO)


def form_of(terms: Pairs) -> Form:
    """A step's terms, with each column once."""
    return left_side([(ONE, Inequality([(mpq(entry), j) for j, entry in terms], ZERO, None))])


def negated(form: Form) -> Form:
    return [(-entry, j) for entry, j in form]


def cutoff_row(problem: Problem, value: mpq) -> tuple[Form, mpq]:
    """The two sides of the strict row that says that the objective is better than `value`."""
    costs, side = cost_form(problem), value - problem.constant
    return (costs, side) if problem.maximize else (negated(costs), -side)


def claims(step: Tighten) -> Iterator[tuple[Form, mpq]]:
    """The two sides of each new bound."""
    for bounds, sign in (step.lower, ONE), (step.upper, -ONE):
        for j, value in bounds:
            yield [(sign, j)], sign * value
