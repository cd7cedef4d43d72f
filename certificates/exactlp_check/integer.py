"""The integer rules: all the arithmetic on which a verdict about version 2 rests, with decide.py.

Read it beside section 6 of SPEC.md. Sums are taken in integers, which need no gcd: each row is
multiplied by its own `scale`, and every side and bound by one `unit`. Neither changes a verdict.
"""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from math import lcm
from typing import Any, NamedTuple

from .decide import check_objective, check_point, check_unbounded, side_name
from .errors import Rejected
from .lp import REQUIRED, TREE_PARTS, Number, Problem, TreeProof, Vector
from .steps import Forget, Leaf, Lemma, Pairs, Split, Step, Tighten, parse_step
from .wording import amount, label

Bounds = list[tuple[int, Number]]  # columns, and their bounds times the unit
RUN = 4  # columns with the same entry


def check_tree_proof(problem: Problem, proof: TreeProof) -> None:
    """Return only if `proof` is a proof about `problem`."""
    check_points(problem, proof)
    refutation = Refutation(problem)
    if proof.cutoff is not None:
        refutation.assume_better_than(proof.cutoff)
    refutation.finished = not proof.needs_refutation
    for count, text in enumerate(proof.steps, 1):
        try:
            refutation.take(parse_step(text))
        except Rejected as error:
            raise error.within(f"step {count}") from None
    if not refutation.finished:
        raise Rejected("T6", f"the steps end with {len(refutation.waiting) + 1} of the cases open")


def check_points(problem: Problem, proof: TreeProof) -> None:
    """Rules F3, P1 to P3, O1 and U1 to U3: all of a proof but its steps."""
    parts = tuple(k for k in ("bound", "objective", "x", "ray") if getattr(proof, k) is not None)
    if parts not in TREE_PARTS.get(proof.status, ()):  # it may never have been in a file
        raise Rejected("F3", f"no proof has the status {proof.status!r} and the parts {parts}")
    if proof.x is None:
        return
    if proof.ray is None:
        check_point(problem, proof.x)
        check_objective(problem, proof.objective, proof.x)
    else:
        check_unbounded(problem, proof.x, proof.ray)
    check_integral(problem, proof.x)


def check_integral(problem: Problem, x: Vector) -> None:
    """Rule P3."""
    for column, value in zip(problem.columns, x.numerators, strict=True):
        if column.integer == REQUIRED and value % x.denominator:
            raise Rejected(
                "P3", f"x puts integer {label(column)} at {amount(value, x.denominator)}"
            )


class Row(NamedTuple):
    """`lower <= a.x <= upper`, times `scale`. If `strict`, then `lower < a.x` and no upper side."""

    terms: Pairs  # columns, and their entries
    runs: list[tuple[int, list[int]]]  # the rest: an entry, and the many columns that have it
    lower: Number | None
    upper: Number | None = None
    scale: int = 1
    strict: bool = False
    label: str = ""  # of one of the problem's rows


class Combination(NamedTuple):
    """A point of the case would have `need <= g.x <= most`, the first strictly if `strict`."""

    g: Any  # by column: a list, or a mapping that has zeros for the rest
    need: Number
    most: Number
    strict: bool

    def falls_short(self, most: Number) -> bool:
        return bool(most < self.need or (self.strict and most == self.need))


class Waiting(NamedTuple):
    """A second case, and all that must be put back before it begins."""

    number: int
    row: Row
    lower: dict[int, Number | None]
    upper: dict[int, Number | None]
    rows: dict[int, Row | None]


class Refutation:
    """What is known in the current case, and the cases that wait for it to be closed."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        columns = problem.columns
        bounds = [bound for column in columns for bound in (column.lower, column.upper)]
        self.unit = _common_denominator(bounds)
        self.lower: list[Number] = [_times(column.lower, self.unit) for column in columns]
        self.upper: list[Number] = [_times(column.upper, self.unit) for column in columns]
        self.integer = [column.integer == REQUIRED for column in columns]
        entries: list[dict[int, Number]] = [{} for _ in problem.rows]
        for j, column in enumerate(columns):
            for i, entry in column.entries.items():
                entries[i][j] = entry
        self.rows = {
            i: self._scaled(entries[i], row.lower, row.upper)._replace(label=label(row))
            for i, row in enumerate(problem.rows)
        }
        self.waiting: list[Waiting] = []
        self.finished = False

    def assume_better_than(self, cutoff: Number) -> None:
        """Make the cutoff row, whose number is the count of the problem's rows."""
        problem = self.problem
        sign = 1 if problem.maximize else -1
        costs = {j: sign * column.cost for j, column in enumerate(problem.columns) if column.cost}
        row = self._scaled(costs, None, None)
        side = _times(sign * (cutoff - problem.constant), row.scale * self.unit)
        self.rows[len(problem.rows)] = row._replace(lower=side, strict=True)

    def take(self, step: Step) -> None:
        if self.finished:
            raise Rejected("T6", "no case is left for this step")
        match step:
            case Leaf(weights):
                self._check_leaf(weights)
                self.close_case()
            case Split(number, terms, side):
                self._check_integer(terms, "T4")
                self.open_case(number, self._row(terms, side, 1), self._row(terms, side - 1, -1))
            case Lemma(number, terms, side):
                below = self._row(terms, side, -1)._replace(strict=True)
                self.open_case(number, below, self._row(terms, side, 1))
            case Tighten(weights, lower, upper):
                self._check_tighten(weights, lower, upper)
                unit = self.unit
                self.narrow([(j, v * unit) for j, v in lower], [(j, v * unit) for j, v in upper])
            case Forget(numbers):
                for number in numbers:
                    self._known(number)
                    self.set_row(number, None)

    # The rules

    def _check_leaf(self, weights: Pairs) -> None:
        """Rule T3."""
        total = self._combine(weights)
        if not total.falls_short(total.most):
            excess = amount(total.most - total.need, self.unit * self._common_scale(weights))
            raise Rejected("T3", f"the bounds let the combined row hold, with {excess} to spare")

    def _check_tighten(self, weights: Pairs, lower: Pairs, upper: Pairs) -> None:
        """Rule T5: past each new bound, the combination would be a leaf."""
        self._check_integer(lower + upper, "T5")
        total = self._combine(weights)
        for claims, way, selected in (lower, 1, self.upper), (upper, -1, self.lower):
            for j, value in claims:
                g, past = total.g[j], (value - way) * self.unit
                if g * way <= 0 or not total.falls_short(total.most + g * (past - selected[j])):
                    bound = f"the {side_name(way > 0)} {amount(value)}"
                    reason = f"{bound} of {label(self.problem.columns[j])} does not follow"
                    raise Rejected("T5", reason)

    def _combine(self, weights: Pairs) -> Combination:
        """Rule T2."""
        rows, common, need, strict = self.rows, self._common_scale(weights), 0, False
        # Of a few rows, the sum is most often far shorter than a list of all the columns.
        g: Any = [0] * len(self.lower) if len(weights) > 8 else defaultdict(int)
        for number, weight in weights:
            if weight:
                row = rows[number]
                side = row.lower if weight > 0 else row.upper
                if side is None:
                    held = f"{row.label or f'row {amount(number)}'} has weight {amount(weight)}"
                    raise Rejected("T2", f"{held}, but no {side_name(weight > 0)}")
                weight *= common // row.scale
                need += weight * side
                strict |= row.strict
                for j, entry in row.terms:
                    g[j] += weight * entry
                for entry, columns in row.runs:
                    term = weight * entry
                    for j in columns:
                        g[j] += term
        lower, upper, most = self.lower, self.upper, 0
        for j, total in enumerate(g) if type(g) is list else g.items():
            if total:
                bound = upper[j] if total > 0 else lower[j]
                if bound:
                    most += total * bound
                elif bound is None:
                    held = f"{label(self.problem.columns[j])} is left in the combined row"
                    raise Rejected("T2", f"{held}, but has no {side_name(total < 0)}")
        return Combination(g, need, most, strict)

    def _common_scale(self, weights: Pairs) -> int:
        rows = self.rows
        return lcm(*{(rows.get(number) or self._known(number)).scale for number, _ in weights})

    def _known(self, number: int) -> Row:
        """Rule T1, for a row."""
        if number not in self.rows:
            raise Rejected("T1", f"there is no row {amount(number)} in this case")
        return self.rows[number]

    def _check_columns(self, pairs: Pairs) -> None:
        """Rule T1, for columns."""
        if pairs and (last := max(pairs)[0]) >= len(self.integer):
            raise Rejected("T1", f"there is no column {amount(last)}")

    def _check_integer(self, pairs: Pairs, rule: str) -> None:
        self._check_columns(pairs)
        for j, _ in pairs:
            if not self.integer[j]:
                raise Rejected(rule, f"{label(self.problem.columns[j])} is not integer")

    # What a case knows

    def open_case(self, number: int, first: Row, second: Row) -> None:
        self.waiting.append(Waiting(number, second, {}, {}, {}))
        self.assume(number, first)

    def close_case(self) -> None:
        if self.waiting:
            self.assume(*self.go_back())
        else:
            self.finished = True

    def go_back(self) -> tuple[int, Row]:
        """Undo all since the latest waiting case was made, and return what that case assumes."""
        number, second, lower, upper, rows = self.waiting.pop()
        for box, earlier in (self.lower, lower), (self.upper, upper):
            for j, bound in earlier.items():
                box[j] = bound
        for key, row in rows.items():
            if row is None:
                del self.rows[key]
            else:
                self.rows[key] = row
        return number, second

    def assume(self, number: int, row: Row) -> None:
        """A row of one term also narrows the box."""
        self.set_row(number, row)
        if len(row.terms) == 1 and not row.runs:
            ((j, entry),) = row.terms
            if entry:
                side: Number = row.lower
                bound: Bounds = [(j, Fraction(side, entry) if side % entry else side // entry)]
                self.narrow(*((bound, []) if entry > 0 else ([], bound)))

    def set_row(self, number: int, row: Row | None) -> None:
        earlier = self.waiting[-1].rows if self.waiting else {}
        if earlier.setdefault(number, self.rows.pop(number, None)) is None and row is None:
            del earlier[number]  # it came and went within this case
        if row is not None:
            self.rows[number] = row

    def narrow(self, lower: Bounds, upper: Bounds) -> None:
        earlier = self.waiting[-1].lower if self.waiting else {}
        for j, bound in lower:
            if (old := self.lower[j]) is None or bound > old:
                earlier.setdefault(j, old)
                self.lower[j] = bound
        earlier = self.waiting[-1].upper if self.waiting else {}
        for j, bound in upper:
            if (old := self.upper[j]) is None or bound < old:
                earlier.setdefault(j, old)
                self.upper[j] = bound

    # Rows in integers

    def _row(self, terms: Pairs, side: int, sign: int) -> Row:
        """`terms >= side` if the sign is 1, and `terms <= side` if it is -1."""
        self._check_columns(terms)
        return Row(*_grouped([(j, sign * entry) for j, entry in terms]), sign * side * self.unit)

    def _scaled(self, entries: dict[int, Number], lower: Number, upper: Number) -> Row:
        scale = _common_denominator([lower, upper, *entries.values()])
        whole = [(j, int(a.numerator * (scale // a.denominator))) for j, a in entries.items()]
        sides = _times(lower, scale * self.unit), _times(upper, scale * self.unit)
        return Row(*_grouped(whole), *sides, scale)


def _grouped(terms: Pairs) -> tuple[Pairs, list[tuple[int, list[int]]]]:
    """A long row often has few distinct entries, and each need be multiplied only once."""
    if len(terms) < RUN:
        return terms, []
    columns: dict[int, list[int]] = {}
    for j, entry in terms:
        columns.setdefault(entry, []).append(j)
    runs = {entry: run for entry, run in columns.items() if len(run) >= RUN}
    return [term for term in terms if term[1] not in runs], list(runs.items())


def _common_denominator(values: Iterable[Number | None]) -> int:
    return lcm(*{int(value.denominator) for value in values if value is not None})


def _times(value: Number | None, factor: int) -> Number | None:
    """The product, as an `int` if it is whole."""
    if value is None:
        return None
    top, bottom = int(value.numerator) * factor, int(value.denominator)
    return Fraction(top, bottom) if top % bottom else top // bottom
