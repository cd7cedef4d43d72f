"""What a model means, apart from what writers are free to change.

They may rename and reorder, drop what is void, split a range or give it a slack column, and carry
the constant in a fixed column.
"""

from collections import Counter
from math import isinf
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.problem import Column, Problem, Row
from exactlp.validation.readings import model_in_doubles


class Meaning(NamedTuple):
    maximize: bool
    constant: mpq
    columns: dict  # the bounds and integrality of each column in use, by its cost
    limits: set  # each side of a row, as the terms and the right-hand side of a `<=`


def as_problem(model):
    """One of the awkward models, with the exact values of its doubles."""

    def exact(value):
        return None if isinf(value) else mpq(value)

    columns = []
    for j, (name, *numbers, integer) in enumerate(model.columns):
        entries = {i: exact(row.terms[j]) for i, row in enumerate(model.rows) if j in row.terms}
        columns.append(Column(name, *map(exact, numbers), entries, integer))
    rows = [Row(row.name, exact(row.lower), exact(row.upper)) for row in model.rows]
    return Problem(tuple(rows), tuple(columns), model.maximize, exact(model.constant))


def meaning(problem, costs):
    """`costs` are those of the columns that were built. Any other column must be an aid."""
    constant, columns = problem.constant, {}
    sums = [{} for _ in problem.rows]
    sides = [(row.lower, row.upper) for row in problem.rows]
    sizes = Counter(i for x in problem.columns for i in x.entries)
    for x in problem.columns:
        if x.cost in costs and x.cost not in columns and (x.cost or x.entries):
            columns[x.cost] = x.lower, x.upper, bool(x.integer) and not _is_fixed(x)
            for i, value in x.entries.items():
                sums[i][x.cost] = value
        elif (value := _forced_value(x, problem, sizes)) is not None:
            constant += x.cost * value
            for i, entry in x.entries.items():
                sides[i] = [side if side is None else side - entry * value for side in sides[i]]
        elif not x.cost and len(x.entries) == 1 and _is_slack(x, sides):
            [(i, sign)] = x.entries.items()
            ends = [None if end is None else sides[i][0] - sign * end for end in (x.lower, x.upper)]
            sides[i] = ends[:: -int(sign)]
        elif x.cost or x.entries:
            columns[x.name] = x
    limits = {
        (frozenset((key, sign * value) for key, value in terms.items()), sign * side)
        for terms, pair in zip(sums, sides, strict=True)
        for sign, side in zip((-1, 1), pair, strict=True)
        if side is not None and (terms or sign * side < 0)
    }
    return Meaning(problem.maximize, constant, columns, limits)


def _is_fixed(column):
    return column.lower == column.upper is not None


def _forced_value(column, problem, sizes):
    """The value that a column's bounds give it, or an equation in which it stands alone."""
    if _is_fixed(column):
        return column.lower
    alone = (i for i in column.entries if sizes[i] == 1 and _is_fixed(problem.rows[i]))
    return next((problem.rows[i].lower / column.entries[i] for i in alone), None)


def _is_slack(column, sides):
    [(i, value)] = column.entries.items()
    return abs(value) == 1 and not column.integer and sides[i][0] == sides[i][1] is not None


def differences(problem, model):
    """The parts of `Meaning` in which a problem is not the model that was built."""
    built = as_problem(model)
    costs = {column.cost for column in built.columns if column.cost or column.entries}
    # The model was built in doubles, which some print with 17 digits.
    ours, theirs = meaning(built, costs), meaning(model_in_doubles(problem), costs)
    return [part for part, a, b in zip(Meaning._fields, ours, theirs, strict=True) if a != b]
