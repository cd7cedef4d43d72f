"""Ways to make a model simpler. Whether the fault survives one is for the solver to show.

No move changes whether a column is integer.
"""

from collections.abc import Callable, Iterator
from functools import partial

from gmpy2 import mpq

from exactlp.problem import Column, Problem, Row
from exactlp_fuzz import edits
from exactlp_fuzz.edits import Sides, spans
from exactlp_fuzz.generators.case import ONE, ZERO, added

Move = Callable[[], Problem]


def weight(problem: Problem) -> tuple[int, int, int]:
    """Every move that is kept lowers this, so shrinking ends."""
    oddities = sum((c.lower, c.upper) != _plain_bounds(c) for c in problem.columns)
    oddities += problem.maximize
    sizes = (abs(v.numerator) + (v < 0) + 10 * (v.denominator - 1) for v in edits.numbers(problem))
    sides = sum((row.lower is not None) + (row.upper is not None) for row in problem.rows)
    rest = int(sum(sizes)) + 3 * oddities + sides
    return len(problem.rows) + len(problem.columns), problem.nonzeros, rest


def drop_rows(problem: Problem) -> Iterator[Move]:
    m = len(problem.rows)
    for start, stop in spans(m):
        yield partial(_without_rows, problem, start, stop)


def drop_columns(problem: Problem) -> Iterator[Move]:
    """A column goes as if it were zero, or as if it were at one of its bounds."""
    for start, stop in spans(len(problem.columns)):
        yield partial(_without_columns, problem, start, stop)
    for j, column in enumerate(problem.columns):
        for bound in filter(None, (column.lower, column.upper)):
            yield partial(_fixed, problem, j, bound)


def eliminate(problem: Problem) -> Iterator[Move]:
    """A row and a column go together, where neither can go alone."""
    for j, column in enumerate(problem.columns):
        for i in column.entries:
            yield partial(_without_both, problem, i, j)
            for side in dict.fromkeys(problem.rows[i][1:]):
                if isinstance(side, mpq):
                    yield partial(_substituted, problem, i, j, side)


def simplify_whole(problem: Problem) -> Iterator[Move]:
    yield partial(problem._replace, constant=ZERO)
    yield partial(edits.scaled_objective, problem, -ONE)
    yield partial(edits.scaled_objective, problem._replace(maximize=False), ZERO)
    yield partial(edits.in_lowest_integers, problem)
    for j, column in enumerate(problem.columns):
        sizes = {abs(entry) for entry in (column.cost, *column.entries.values())} - {ZERO, ONE}
        units = [] if column.integer else [1 / size for size in sorted(sizes)[:1]]
        for factor in -ONE, *units:
            factors = [factor if k == j else ONE for k in range(len(problem.columns))]
            yield partial(edits.scaled, problem, [ONE] * len(problem.rows), factors)


def drop_entries(problem: Problem) -> Iterator[Move]:
    for j, column in enumerate(problem.columns):
        for i in column.entries:
            yield partial(_with_entry, problem, i, j, ZERO)


def simplify_numbers(problem: Problem) -> Iterator[Move]:
    for i, row in enumerate(problem.rows):
        for sides in _simpler_sides(row):
            yield partial(edits.with_sides, problem, i, sides)
    for j, column in enumerate(problem.columns):
        put = partial(partial, edits.with_column, problem, j)
        for lower, upper in _plain_bounds(column), *_simpler_sides(column):
            yield put(column._replace(lower=lower, upper=upper))
        for cost in _simpler(column.cost):
            yield put(column._replace(cost=cost))
        for i, entry in column.entries.items():
            for value in filter(None, _simpler(entry)):
                yield partial(_with_entry, problem, i, j, value)


PASSES = (drop_rows, drop_columns, simplify_whole, drop_entries, eliminate, simplify_numbers)


def _plain_bounds(column: Column) -> Sides:
    return ZERO, ONE if column.integer else None


def _simpler(value: mpq) -> list[mpq]:
    whole, sign = int(value), 1 if value > 0 else -1
    half, root = int(value / 2), sign * 10 ** (abs(value).numerator.num_digits() // 2)
    choices = [
        0,
        1,
        sign,
        2 * sign,
        root,
        half,
        whole,
        whole + sign,
        whole - sign * (abs(whole) < 10),
    ]
    rounded = [mpq(int(value * 8), 8), value - whole, 2 * value] if value.denominator > 1 else []
    return [v for v in dict.fromkeys([*map(mpq, choices), *rounded]) if value and v != value]


def _simpler_sides(item: Row | Column) -> Iterator[Sides]:
    lower, upper = item.lower, item.upper
    yield from ((None, upper), (lower, None))
    if lower is not None and lower == upper:
        yield from ((value, value) for value in _simpler(lower))
        return
    for value in _simpler(lower or ZERO):
        if upper is None or value <= upper:
            yield value, upper
    for value in _simpler(upper or ZERO):
        if lower is None or lower <= value:
            yield lower, value


def _without_rows(problem: Problem, start: int, stop: int) -> Problem:
    return edits.only_rows(problem, [*range(start), *range(stop, len(problem.rows))])


def _without_columns(problem: Problem, start: int, stop: int) -> Problem:
    return problem._replace(columns=problem.columns[:start] + problem.columns[stop:])


def _without_both(problem: Problem, i: int, j: int) -> Problem:
    return _without_rows(_without_columns(problem, j, j + 1), i, i + 1)


def _fixed(problem: Problem, j: int, value: mpq) -> Problem:
    rows = edits.shifted_rows(problem.rows, problem.columns[j].entries, -value)
    return _without_columns(problem._replace(rows=rows), j, j + 1)


def _substituted(problem: Problem, i: int, j: int, side: mpq) -> Problem:
    """Column `j` put in terms of the others, by row `i` held at a side."""
    pivot, columns = problem.columns[j], list(problem.columns)
    for k, entry in edits.row_entries(problem, i).items():
        ratio, entries = entry / pivot.entries[i], columns[k].entries
        for row, value in pivot.entries.items():
            entries = added(entries, row, -ratio * value)
        columns[k] = columns[k]._replace(cost=columns[k].cost - ratio * pivot.cost, entries=entries)
    rows = edits.shifted_rows(problem.rows, pivot.entries, -side / pivot.entries[i])
    reduced = _without_both(problem._replace(rows=rows, columns=tuple(columns)), i, j)
    return edits.in_lowest_integers(reduced)


def _with_entry(problem: Problem, i: int, j: int, value: mpq) -> Problem:
    column = problem.columns[j]
    entries = {k: a for k, a in (column.entries | {i: value}).items() if a}
    return edits.with_column(problem, j, column._replace(entries=entries))
