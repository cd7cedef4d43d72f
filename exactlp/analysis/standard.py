"""The standard form of a problem."""

from gmpy2 import mpq

from exactlp.analysis.reformulation import ONE, ZERO, Affine, Reformulation, rebuilt
from exactlp.arguments import Modelled, in_rationals, require_linear
from exactlp.problem import Column, Problem, Row, unused_name


def standard_form(problem: Problem | Modelled) -> Reformulation:
    """Equations in nonnegative variables, in the original's sense. Free rows are left out."""
    problem = in_rationals(problem)
    require_linear(problem, "the standard form")
    kept = {i: row for i, row in enumerate(problem.rows) if (row.lower, row.upper) != (None, None)}
    place = {i: k for k, i in enumerate(kept)}
    form = _Standard(problem, list(kept.values()))
    x = {
        column.name: form.add(
            column, {place[i]: a for i, a in column.entries.items() if i in place}
        )
        for column in problem.columns
    }
    for k, row in enumerate(kept.values()):
        if row.lower != row.upper:
            width = None if row.lower is None or row.upper is None else row.upper - row.lower
            slack = Column(unused_name(f"{row.name}_slack", form.taken), ZERO, ZERO, width, {})
            form.add(slack, {k: -ONE if row.upper is None else ONE})
    y = {
        row.name: Affine(ZERO, {}, {row.name: ONE} if i in kept else {})
        for i, row in enumerate(problem.rows)
    }
    rows = [Row(name, rhs, rhs) for name, rhs in zip(form.names, form.rhs, strict=True)]
    shifted = problem._replace(constant=form.constant)
    return Reformulation(rebuilt(shifted, rows, form.columns), problem, x, y)


class _Standard:
    """A standard form, as it grows column by column."""

    def __init__(self, problem: Problem, rows: list[Row]) -> None:
        self.names = [row.name for row in rows]
        self.rhs = [(row.lower or ZERO) if row.upper is None else row.upper for row in rows]
        self.columns: list[Column] = []
        self.constant = problem.constant
        self.taken = {owner.name for owner in problem.rows} | {c.name for c in problem.columns}

    def add(self, column: Column, entries: dict[int, mpq]) -> Affine:
        """Shift, mirror or split a variable. It keeps its name only if it keeps its meaning."""
        lower, upper = column.lower, column.upper
        if lower is not None:
            origin, parts = lower, {"_shifted" if lower else "": ONE}
        elif upper is not None:
            origin, parts = upper, {"_mirrored": -ONE}
        else:
            origin, parts = ZERO, {"_plus": ONE, "_minus": -ONE}
        self.constant += column.cost * origin
        for i, entry in entries.items():
            self.rhs[i] -= entry * origin
        terms = {}
        for suffix, sign in parts.items():
            name = unused_name(column.name + suffix, self.taken) if suffix else column.name
            signed = {i: sign * entry for i, entry in entries.items()}
            self.columns.append(Column(name, sign * column.cost, ZERO, None, signed))
            terms[name] = sign
        if lower is not None and upper is not None:
            self.columns[-1].entries[len(self.rhs)] = ONE
            room = unused_name(f"{column.name}_room", self.taken)
            self.columns.append(Column(room, ZERO, ZERO, None, {len(self.rhs): ONE}))
            self.names.append(unused_name(f"{column.name}_upper", self.taken))
            self.rhs.append(upper - lower)
        return Affine(origin, terms, {})
