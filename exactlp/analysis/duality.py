"""The dual of a problem."""

from gmpy2 import mpq

from exactlp.analysis.reformulation import ONE, ZERO, Affine, Reformulation, rebuilt
from exactlp.arguments import Modelled, in_rationals, require_linear
from exactlp.problem import Column, Problem, Row, unused_name


def dual(problem: Problem | Modelled) -> Reformulation:
    """A row for each column, and a column for each row and for each bound other than zero."""
    problem = in_rationals(problem)
    require_linear(problem, "the dual")
    taken = {row.name for row in problem.rows}
    transposed: list[dict[int, mpq]] = [{} for _ in problem.rows]
    for j, column in enumerate(problem.columns):
        for i, entry in column.entries.items():
            transposed[i][j] = entry

    def multipliers(owner: Row | Column, entries: dict[int, mpq]) -> list[Column]:
        """One for each side, signed as a shadow price is; a single free one for equal sides."""
        signs = ((None, ZERO), (ZERO, None)) if problem.maximize else ((ZERO, None), (None, ZERO))
        sides = [("lower", owner.lower, signs[0]), ("upper", owner.upper, signs[1])]
        finite = [(label, side, sign) for label, side, sign in sides if side is not None]
        if finite and owner.lower == owner.upper:
            return [Column(f"{owner.name}_fixed", finite[0][1], None, None, entries)]
        return [
            Column(f"{owner.name}_{end}", side, lower, upper, dict(entries))
            for end, side, (lower, upper) in finite
        ]

    def named(new: list[Column]) -> list[Column]:
        return [column._replace(name=unused_name(column.name, taken)) for column in new]

    rows, columns, x, y = [], [], {}, {}
    for row, entries in zip(problem.rows, transposed, strict=True):
        new = multipliers(row, entries)
        new = [new[0]._replace(name=row.name)] if len(new) == 1 else named(new)
        y[row.name] = Affine(ZERO, {column.name: ONE for column in new}, {})
        columns += new
    for j, column in enumerate(problem.columns):
        new = multipliers(column, {j: ONE})
        # The multiplier of a bound of zero costs nothing: it is the slack of an inequality.
        slack = next((multiplier for multiplier in new if not multiplier.cost), None)
        lower = None if slack and slack.upper is None else column.cost
        upper = None if slack and slack.lower is None else column.cost
        rows.append(Row(column.name, lower, upper))
        x[column.name] = Affine(ZERO, {}, {column.name: ONE})
        columns += named([multiplier for multiplier in new if multiplier is not slack])
    flipped = problem._replace(maximize=not problem.maximize)
    return Reformulation(rebuilt(flipped, rows, columns), problem, x, y)
