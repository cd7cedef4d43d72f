"""The rules for an LP: all the arithmetic on which its verdict rests. Read it beside SPEC.md.

Each `check_` function returns if its proof holds and raises `Rejected` otherwise. A vector is
never divided out: to compare `numerator / d` with a side, the side is multiplied by d > 0.
"""

from collections.abc import Sequence
from math import lcm

from .errors import Rejected
from .lp import (
    REQUIRED,
    Column,
    Crossed,
    Farkas,
    Number,
    Optimal,
    Problem,
    Proof,
    Row,
    Unbounded,
    Vector,
)
from .wording import amount, label

Items = Sequence[Row | Column]
LONG_BITS = 4000


def check(problem: Problem, proof: Proof) -> None:
    """Return only if `proof`, of version 1, is a proof about `problem`."""
    if any(column.integer == REQUIRED for column in problem.columns):
        raise Rejected("F2", "a problem with integer columns needs a proof of version 2")
    match proof:
        case Optimal(objective, x, y):
            check_optimal(problem, objective, x, y)
        case Farkas(farkas):
            check_farkas(problem, farkas)
        case Crossed(kind, position):
            check_crossed(problem.rows[position] if kind == "row" else problem.columns[position])
        case Unbounded(x, ray):
            check_unbounded(problem, x, ray)
        case _:
            raise Rejected("F3", "this is no kind of proof")


def check_optimal(problem: Problem, objective: Number, x: Vector, y: Vector) -> None:
    """Rules P1, P2 and O1 to O5."""
    activities = check_point(problem, x)
    check_objective(problem, objective, x)

    combined, scale = combine_rows(problem, y)
    reduced = [column.cost * scale - g for column, g in zip(problem.columns, combined, strict=True)]
    check_tight(problem, problem.rows, y, activities, "multiplier", "O2", "O3")
    check_tight(problem, problem.columns, Vector(reduced, scale), x, "reduced cost", "O4", "O5")


def check_objective(problem: Problem, objective: Number, x: Vector) -> None:
    """Rule O1."""
    value = cost_of(problem, x) + problem.constant * x.denominator
    if value != objective * x.denominator:
        found = amount(value, x.denominator)
        miss = amount(abs(value - objective * x.denominator), x.denominator)
        raise Rejected("O1", f"x has objective {found}, which is {miss} off the stated objective")


def check_tight(
    problem: Problem,
    items: Items,
    weights: Vector,
    values: Vector,
    weight_name: str,
    finite_rule: str,
    tight_rule: str,
) -> None:
    """Each nonzero weight selects a finite side, and the value lies exactly on that side."""
    scale = values.denominator
    for item, weight, value in zip(items, weights.numerators, values.numerators, strict=True):
        if weight:
            on_lower = (weight > 0) != problem.maximize
            side = item.lower if on_lower else item.upper
            if side is None or value != side * scale:
                held = f"{label(item)} has {weight_name} {amount(weight, weights.denominator)}"
                if side is None:
                    raise Rejected(finite_rule, f"{held}, but no {side_name(on_lower)}")
                slack = amount(abs(value - side * scale), scale)
                raise Rejected(
                    tight_rule, f"{held}, but x is {slack} off its {side_name(on_lower)}"
                )


def check_farkas(problem: Problem, farkas: Vector) -> None:
    """Rules I1 to I3. For a feasible x, `farkas.Ax` would be at least `need` and at most `most`."""
    combined = combine_rows(problem, farkas)
    need = extreme(problem.rows, farkas, True, "multiplier", "I1")
    most = extreme(problem.columns, combined, False, "combined coefficient", "I2")
    if most * farkas.denominator >= need * combined.denominator:
        wanted, reached = amount(need, farkas.denominator), amount(most, combined.denominator)
        reason = f"the combined row must reach {wanted}, and the bounds let it reach {reached}"
        raise Rejected("I3", reason)


def extreme(items: Items, weights: Vector, least: bool, weight_name: str, rule: str) -> Number:
    """The least or greatest weighted sum that the sides allow, times the weights' denominator."""
    total = 0
    for item, weight in zip(items, weights.numerators, strict=True):
        if weight:
            on_lower = (weight > 0) == least
            side = item.lower if on_lower else item.upper
            if side is None:
                held = f"{label(item)} has {weight_name} {amount(weight, weights.denominator)}"
                raise Rejected(rule, f"{held}, but no {side_name(on_lower)}")
            total += weight * side
    return total


def check_crossed(item: Row | Column) -> None:
    """Rule C1."""
    if item.lower is None or item.upper is None:
        raise Rejected("C1", f"{label(item)} has an infinite side, so its sides do not cross")
    if item.lower <= item.upper:
        room = amount(item.upper - item.lower)
        raise Rejected("C1", f"the sides of {label(item)} do not cross: they leave room of {room}")


def check_unbounded(problem: Problem, x: Vector, ray: Vector) -> None:
    """Rules P1, P2 and U1 to U3."""
    check_point(problem, x)
    drift = multiply(problem, ray)
    check_recedes(problem.columns, ray, "U1")
    check_recedes(problem.rows, drift, "U2")
    slope = cost_of(problem, ray)
    if not (slope > 0 if problem.maximize else slope < 0):
        change = amount(slope, ray.denominator)
        raise Rejected("U3", f"the ray does not improve the objective: it changes it by {change}")


def check_recedes(items: Items, steps: Vector, rule: str) -> None:
    """No step leads towards a finite side."""
    for item, step in zip(items, steps.numerators, strict=True):
        if step:
            on_lower = step < 0
            if (item.lower if on_lower else item.upper) is not None:
                moved = f"the ray moves {label(item)} by {amount(step, steps.denominator)}"
                raise Rejected(rule, f"{moved} towards its {side_name(on_lower)}")


def check_point(problem: Problem, x: Vector) -> Vector:
    """Rules P1 and P2: x is feasible. Returns the row activities `Ax`."""
    activities = multiply(problem, x)
    check_within(problem.columns, x, "P1")
    check_within(problem.rows, activities, "P2")
    return activities


def check_within(items: Items, values: Vector, rule: str) -> None:
    """Each value lies between its two sides."""
    scale = values.denominator
    for item, value in zip(items, values.numerators, strict=True):
        if item.lower is not None and value < item.lower * scale:
            excess = amount(item.lower * scale - value, scale)
            raise Rejected(rule, f"x puts {label(item)} below its lower side by {excess}")
        if item.upper is not None and value > item.upper * scale:
            excess = amount(value - item.upper * scale, scale)
            raise Rejected(rule, f"x puts {label(item)} above its upper side by {excess}")


def multiply(problem: Problem, x: Vector) -> Vector:
    """The product `Ax`."""
    check_shape(x, problem.columns)
    matrix, factor = scaled_matrix(problem, x)
    totals: list[Number] = [0] * len(problem.rows)
    for entries, value in zip(matrix, x.numerators, strict=True):
        if value:
            for i, coefficient in entries.items():
                totals[i] += coefficient * value
    return Vector(totals, factor * x.denominator)


def combine_rows(problem: Problem, y: Vector) -> Vector:
    """The product `yA`."""
    check_shape(y, problem.rows)
    matrix, factor = scaled_matrix(problem, y)
    weights, totals = y.numerators, []
    for entries in matrix:
        total = 0
        for i, coefficient in entries.items():
            if weights[i]:
                total += coefficient * weights[i]
        totals.append(total)
    return Vector(totals, factor * y.denominator)


def scaled_matrix(problem: Problem, vector: Vector) -> tuple[list[dict[int, Number]], int]:
    """The columns of `factor * A`, and the factor. Any positive factor gives the same verdict.

    Against a long vector it pays to make the matrix whole, as sums of integers need no gcd.
    """
    matrix = [column.entries for column in problem.columns]
    if vector.denominator.bit_length() < LONG_BITS:
        return matrix, 1
    factor = 1
    for denominator in {a.denominator for entries in matrix for a in entries.values()}:
        factor = lcm(factor, denominator)
        if factor.bit_length() >= LONG_BITS:
            return matrix, 1
    return [{i: (a * factor).numerator for i, a in entries.items()} for entries in matrix], factor


def cost_of(problem: Problem, x: Vector) -> Number:
    """The product `c.x`, times the denominator of x."""
    pairs = zip(problem.columns, x.numerators, strict=True)
    return sum(column.cost * value for column, value in pairs if value)


def check_shape(vector: Vector, items: Items) -> None:
    """Rule F8. Every vector passes through here before any comparison relies on its sign."""
    if vector.denominator <= 0:
        raise Rejected("F8", "a vector's denominator is not positive")
    if len(vector.numerators) != len(items):
        raise Rejected("F8", f"a vector has {len(vector.numerators)} entries, not {len(items)}")


def side_name(on_lower: bool) -> str:
    """Which side, for a message."""
    return "lower side" if on_lower else "upper side"
