"""Fourier-Motzkin elimination, with every redundant inequality dropped by a checked LP."""

from collections.abc import Iterable, Iterator
from itertools import product
from typing import Literal, NamedTuple

from gmpy2 import mpq

from exactlp.analysis.solving import ZERO, fractions, minimising, solved
from exactlp.arguments import Modelled, in_rationals, require_linear
from exactlp.basis import AT_LOWER
from exactlp.errors import InputError
from exactlp.exact.form import Form
from exactlp.monitor import Monitor
from exactlp.problem import Column, Problem, Row
from exactlp.proof import Crossed, Infeasible

Sparse = dict[int, mpq]


class Inequality(NamedTuple):
    """The sum of `rows` and `bounds`, each times its multiplier. The first coefficient is 1.

    A positive multiplier takes the side that has this `sense`, and a negative one the other.
    """

    coefficients: dict[str, mpq]
    sense: Literal[">=", "<="]
    rhs: mpq
    rows: dict[str, mpq]
    bounds: dict[str, mpq]

    def __str__(self) -> str:
        terms = (
            f"{'-' if a < 0 else '+'} {name if abs(a) == 1 else f'{abs(a)} {name}'}"
            for name, a in self.coefficients.items()
        )
        return f"{' '.join(terms).removeprefix('+ ') or 0} {self.sense} {self.rhs}"


class _Half(NamedTuple):
    """`normal . x >= least`, from `weights` on the variables: positive on a lower side."""

    normal: Sparse
    least: mpq
    weights: Sparse

    def direction(self, sign: int = 1) -> frozenset[tuple[int, mpq]]:
        return frozenset((j, sign * a) for j, a in self.normal.items())


def project(
    problem: Problem | Modelled,
    onto: Iterable[object],
    *,
    limit: int = 2000,
    time_limit: float | None = None,
) -> list[Inequality]:
    """The feasible set as the columns named see it, by inequalities none of which is redundant.

    A variable of a `Model` stands for its name.

    An infeasible problem gives `0 >= 1`. A step that would make more than `limit` inequalities
    raises `InputError`.
    """
    problem, monitor = in_rationals(problem), Monitor(time_limit)
    require_linear(problem, "project")
    form, doomed = Form.of(problem), _others(problem, onto)
    proof = solved(minimising(problem, {}), monitor).certificate.proof
    if isinstance(proof, Crossed):
        owner = (problem.rows if proof.kind == "row" else problem.columns)[proof.position]
        raise InputError(f"problem: the sides of {proof.kind} {owner.name} cross")
    if isinstance(proof, Infeasible):
        weights = fractions(form.reduced_costs({}, proof.farkas, [AT_LOWER] * form.n))
        return [_named(problem, _scaled(form, {}, dict(enumerate(weights))))]

    system = _irredundant(_given(form), monitor)
    while doomed:
        plans = {j: _pairings(system, j) for j in doomed}
        sizes = {j: sum(j not in half.normal for half in system) + _count(plans[j]) for j in doomed}
        j = min(doomed, key=sizes.__getitem__)
        if sizes[j] > limit:
            raise InputError(
                f"limit: eliminating {problem.columns[j].name} would make {sizes[j]:,} "
                f"inequalities, and the limit is {limit:,}"
            )
        doomed.remove(j)
        new = (_without(form, j, *pair) for plan in plans[j] for pair in product(*plan))
        system = _irredundant([*(half for half in system if j not in half.normal), *new], monitor)
    system.sort(key=lambda half: (len(half.normal), sorted(half.normal), _is_upper(half)))
    return [_named(problem, half) for half in system]


def _others(problem: Problem, onto: Iterable[object]) -> list[int]:
    kept = {onto} if isinstance(onto, str) else {getattr(key, "name", key) for key in onto}
    if unknown := kept.difference(column.name for column in problem.columns):
        raise InputError(f"onto: the problem has no column {min(map(repr, unknown))}")
    return [j for j, column in enumerate(problem.columns) if column.name not in kept]


def _given(form: Form) -> Iterator[_Half]:
    normals: list[Sparse] = [{j: mpq(1)} for j in range(form.n)] + [{} for _ in range(form.m)]
    for j, column in enumerate(form.columns):
        for i, entry in column.items():
            normals[form.n + i][j] = entry
    for j, normal in enumerate(normals):
        for sign, side in ((mpq(1), form.lower[j]), (mpq(-1), form.upper[j])):
            if side is not None:
                yield _scaled(form, {k: sign * a for k, a in normal.items()}, {j: sign})


def _scaled(form: Form, normal: Sparse, weights: Sparse) -> _Half:
    """The inequality that some weights derive, with a first coefficient of 1 or -1."""
    least = ZERO
    for j, weight in weights.items():
        if weight:
            side = form.lower[j] if weight > 0 else form.upper[j]
            assert side is not None
            least += weight * side
    size = abs(next((normal[j] for j in sorted(normal) if normal[j]), least or mpq(1)))
    normal, weights = ({j: v[j] / size for j in sorted(v) if v[j]} for v in (normal, weights))
    return _Half(normal, least / size, weights)


def _pairings(system: list[_Half], j: int) -> list[tuple[list[_Half], list[_Half]]]:
    """Each bound from below meets each from above. Given an equation, each need only meet that."""
    below = [half for half in system if half.normal.get(j, 0) > 0]
    above = [half for half in system if half.normal.get(j, 0) < 0]
    opposites = {(half.direction(-1), -half.least): half for half in above}
    for half in below:
        if other := opposites.get((half.direction(), half.least)):
            return [([half], above), (below, [other])]
    return [(below, above)]


def _count(pairings: list[tuple[list[_Half], list[_Half]]]) -> int:
    return sum(len(below) * len(above) for below, above in pairings)


def _without(form: Form, j: int, below: _Half, above: _Half) -> _Half:
    p, q = -above.normal[j], below.normal[j]

    def mixed(a: Sparse, b: Sparse) -> Sparse:
        return {k: p * a.get(k, ZERO) + q * b.get(k, ZERO) for k in a.keys() | b.keys()}

    return _scaled(form, mixed(below.normal, above.normal), mixed(below.weights, above.weights))


def _irredundant(halves: Iterable[_Half], monitor: Monitor) -> list[_Half]:
    """Most fall to the few that are kept so far, so the LPs stay small until the second pass."""
    tightest = {
        half.direction(): half for half in sorted(halves, key=lambda h: h.least) if half.normal
    }
    kept: list[_Half] = []
    for half in sorted(tightest.values(), key=lambda half: len(half.weights)):
        if not _implied(half, kept, monitor):
            kept.append(half)
    for half in kept[:-1]:
        if _implied(half, others := [other for other in kept if other is not half], monitor):
            kept = others
    return kept


def _implied(half: _Half, others: list[_Half], monitor: Monitor) -> bool:
    entries: dict[int, Sparse] = {}
    for i, other in enumerate(others):
        for j, entry in other.normal.items():
            entries.setdefault(j, {})[i] = entry
    if not half.normal.keys() <= entries.keys():
        return False
    rows = (Row(f"r{i}", other.least, None) for i, other in enumerate(others))
    columns = (Column(f"x{j}", half.normal.get(j, ZERO), None, None, a) for j, a in entries.items())
    least = solved(Problem(tuple(rows), tuple(columns)), monitor).objective
    return least is not None and least >= half.least


def _is_upper(half: _Half) -> bool:
    return next(iter(half.normal.values()), 1) < 0


def _named(problem: Problem, half: _Half) -> Inequality:
    columns, n, sign = problem.columns, len(problem.columns), -1 if _is_upper(half) else 1
    return Inequality(
        {columns[j].name: sign * a for j, a in half.normal.items()},
        ">=" if sign > 0 else "<=",
        sign * half.least,
        {problem.rows[j - n].name: sign * w for j, w in half.weights.items() if j >= n},
        {columns[j].name: sign * w for j, w in half.weights.items() if j < n},
    )
