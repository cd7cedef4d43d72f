"""Small changes to an LP, shared by the transforms, the targets and the shrinker."""

from collections.abc import Callable, Iterator, Sequence

from gmpy2 import gcd, lcm, mpq

from exactlp.problem import REQUIRED, Column, Problem, Row

Sides = tuple[mpq | None, mpq | None]


def numbers(problem: Problem) -> Iterator[mpq]:
    """Every finite number in the LP."""
    yield problem.constant
    for row in problem.rows:
        yield from (side for side in (row.lower, row.upper) if side is not None)
    for column in problem.columns:
        yield column.cost
        yield from (side for side in (column.lower, column.upper) if side is not None)
        yield from column.entries.values()


def mapped(problem: Problem, change: Callable[[mpq], mpq]) -> Problem:
    """The LP with every finite number changed."""

    def sides(item: Row | Column) -> Sides:
        lower, upper = item.lower, item.upper
        return None if lower is None else change(lower), None if upper is None else change(upper)

    def entries(column: Column) -> dict[int, mpq]:
        return {i: new for i, old in column.entries.items() if (new := change(old))}

    return problem._replace(
        rows=tuple(Row(row.name, *sides(row)) for row in problem.rows),
        columns=tuple(
            Column(c.name, change(c.cost), *sides(c), entries(c), c.integer)
            for c in problem.columns
        ),
        constant=change(problem.constant),
    )


def unlabelled(problem: Problem) -> Problem:
    """Relaxed integer columns become continuous: in a file, they would be integer again."""
    columns = (c if c.integer == REQUIRED else c._replace(integer=False) for c in problem.columns)
    return problem._replace(columns=tuple(columns))


def has_unbounded_integers(problem: Problem) -> bool:
    return any(c.integer and None in (c.lower, c.upper) for c in problem.columns)


def row_entries(problem: Problem, i: int) -> dict[int, mpq]:
    return {j: column.entries[i] for j, column in enumerate(problem.columns) if i in column.entries}


def with_column(problem: Problem, j: int, column: Column) -> Problem:
    """The LP with column `j` replaced, or added if `j` is the number of columns."""
    return problem._replace(columns=(*problem.columns[:j], column, *problem.columns[j + 1 :]))


def with_row(problem: Problem, row: Row, entries: dict[int, mpq]) -> Problem:
    """The LP with one more row."""
    columns = list(problem.columns)
    for j, entry in entries.items():
        if entry:
            columns[j] = columns[j]._replace(
                entries=columns[j].entries | {len(problem.rows): entry}
            )
    return problem._replace(rows=(*problem.rows, row), columns=tuple(columns))


def with_sides(problem: Problem, i: int, sides: Sides) -> Problem:
    rows = problem.rows
    return problem._replace(rows=(*rows[:i], Row(rows[i].name, *sides), *rows[i + 1 :]))


def only_rows(problem: Problem, order: Sequence[int]) -> Problem:
    """The LP with just these rows, in this order."""
    place = {i: k for k, i in enumerate(order)}
    columns = tuple(
        column._replace(entries={place[i]: a for i, a in column.entries.items() if i in place})
        for column in problem.columns
    )
    return problem._replace(rows=tuple(problem.rows[i] for i in order), columns=columns)


def shifted_sides(item: Row | Column, amount: mpq) -> Sides:
    lower, upper = item.lower, item.upper
    return None if lower is None else lower + amount, None if upper is None else upper + amount


def summed_sides(first: Sides, second: Sides) -> Sides:
    """The sides of a sum."""
    lower, upper = (
        None if a is None or b is None else a + b for a, b in zip(first, second, strict=True)
    )
    return lower, upper


def scaled_sides(item: Row | Column, factor: mpq) -> Sides:
    """The sides of a nonzero multiple of a row or column."""
    lower, upper = (item.lower, item.upper) if factor > 0 else (item.upper, item.lower)
    return None if lower is None else lower * factor, None if upper is None else upper * factor


def shifted_rows(rows: Sequence[Row], entries: dict[int, mpq], step: mpq) -> tuple[Row, ...]:
    """The rows, with `step` times a column added to their sides."""
    moved = list(rows)
    for i, entry in entries.items():
        moved[i] = Row(rows[i].name, *shifted_sides(rows[i], entry * step))
    return tuple(moved)


def scaled(problem: Problem, rows: Sequence[mpq], columns: Sequence[mpq]) -> Problem:
    """Each row and each column of the matrix times its nonzero factor.

    The optimum stays, provided that the factor of each integer column is 1 or -1.
    """
    return problem._replace(
        rows=tuple(
            Row(row.name, *scaled_sides(row, factor))
            for row, factor in zip(problem.rows, rows, strict=True)
        ),
        columns=tuple(
            Column(
                column.name,
                column.cost * factor,
                *scaled_sides(column, 1 / factor),
                {i: entry * rows[i] * factor for i, entry in column.entries.items()},
                column.integer,
            )
            for column, factor in zip(problem.columns, columns, strict=True)
        ),
    )


def scaled_objective(problem: Problem, factor: mpq) -> Problem:
    """The objective times a nonzero factor; a negative one also turns its sense."""
    return problem._replace(
        columns=tuple(Column(c.name, c.cost * factor, *c[2:]) for c in problem.columns),
        constant=problem.constant * factor,
        maximize=problem.maximize != (factor < 0),
    )


def in_lowest_integers(problem: Problem) -> Problem:
    """Each row, and the objective, scaled to integers with no common divisor."""
    rows = [[side for side in (row.lower, row.upper) if side] for row in problem.rows]
    for column in problem.columns:
        for i, entry in column.entries.items():
            rows[i].append(entry)
    problem = scaled(problem, [_clearing(row) for row in rows], [mpq(1)] * len(problem.columns))
    costs = [problem.constant, *(column.cost for column in problem.columns)]
    return scaled_objective(problem, _clearing(costs))


def spans(length: int) -> Iterator[tuple[int, int]]:
    """Stretches to cut out: halves, then quarters, and so on down to single places."""
    width = length
    while width:
        width = (width + 1) // 2
        yield from ((start, start + width) for start in range(0, length, width))
        width *= width > 1


def _clearing(values: list[mpq]) -> mpq:
    divisor = gcd(0, *(value.numerator for value in values))
    return mpq(lcm(1, *(value.denominator for value in values)), divisor or 1)
