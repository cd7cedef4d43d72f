"""Nearly dependent equations and free columns, replaced by the little that tells them apart.

Any combination of equations may stand in for one of them, and so for free columns. Added up
exactly and scaled, it is as good a row or column as any. The new LP has the same optimal bases.
"""

from collections import defaultdict

from gmpy2 import mpq

from exactlp.problem import Column, Problem, Row

Combinations = dict[int, dict[int, mpq]]  # by the row or column that each replaces


def with_equations(problem: Problem, combinations: Combinations) -> Problem:
    """Fixed columns go into the side, where they cancel."""
    uses: dict[int, list[tuple[int, mpq]]] = defaultdict(list)
    sides = dict.fromkeys(combinations, mpq(0))
    for own, weights in combinations.items():
        for i, weight in weights.items():
            uses[i].append((own, weight))
            sides[own] += weight * (problem.rows[i].lower or 0)
    columns = []
    for column in problem.columns:
        totals: dict[int, mpq] = defaultdict(mpq)
        for i in column.entries.keys() & uses.keys():
            for own, weight in uses[i]:
                totals[own] += weight * column.entries[i]
        if column.lower is not None and column.lower == column.upper:
            for own in totals:
                sides[own] -= totals[own] * column.lower
                totals[own] = mpq(0)
        entries = {i: a for i, a in (column.entries | totals).items() if a}
        columns.append(column._replace(entries=entries))
    rows = list(problem.rows)
    for own, side in sides.items():
        rows[own] = Row(rows[own].name, side, side)
    return problem._replace(rows=tuple(rows), columns=tuple(columns))


def with_free_columns(problem: Problem, combinations: Combinations) -> Problem:
    """Entries in free rows are left out, since they constrain nothing and do not cancel."""
    binds = [row.lower is not None or row.upper is not None for row in problem.rows]
    columns = list(problem.columns)
    for own, weights in combinations.items():
        cost = mpq(0)
        totals: dict[int, mpq] = defaultdict(mpq)
        for j, weight in weights.items():
            cost += weight * problem.columns[j].cost
            for i, entry in problem.columns[j].entries.items():
                totals[i] += weight * entry
        entries = {i: a for i, a in totals.items() if a and binds[i]}
        columns[own] = Column(columns[own].name, cost, None, None, entries)
    return problem._replace(columns=tuple(columns))
