"""How far each cost and each right-hand side can move, alone, before the optimal basis changes."""

from typing import Literal, NamedTuple

from gmpy2 import mpq

from exactlp.analysis.solving import fractions, solved
from exactlp.analysis.uniqueness import second_optimum
from exactlp.arguments import Modelled, in_rationals, require_linear
from exactlp.basis import AT_UPPER, BASIC
from exactlp.certificate import certify
from exactlp.errors import InputError
from exactlp.exact import ratio, simplex
from exactlp.exact.form import Form
from exactlp.exact.vertex import Vertex
from exactlp.monitor import Monitor
from exactlp.options import RULES
from exactlp.problem import Problem
from exactlp.proof import Optimal, Vector
from exactlp.result import Result

Interval = tuple[mpq | None, mpq | None]  # closed; `None` is an infinite end
Side = Literal["lower", "upper", "both"]


class ColumnRange(NamedTuple):
    """The basis stays optimal while `cost` lies in `range`. `None` is an infinite end."""

    value: mpq
    reduced_cost: mpq
    cost: mpq
    range: Interval


class RowRange(NamedTuple):
    """`side` is the one that moves: the active or else the nearer one, or `None` in a free row."""

    activity: mpq
    shadow_price: mpq
    side: Side | None
    rhs: mpq | None
    range: Interval


class Ranges(NamedTuple):
    """The ranges of `result.basis`. `other_optimum` is a second optimal point, if there is one."""

    result: Result
    columns: dict[str, ColumnRange]
    rows: dict[str, RowRange]
    degenerate: bool
    other_optimum: dict[str, mpq] | None

    @property
    def unique(self) -> bool:
        return self.other_optimum is None


def ranges(problem: Problem | Modelled, *, time_limit: float | None = None) -> Ranges:
    """Solve an LP, and give the exact ranges of its optimal basis."""
    monitor, problem = Monitor(time_limit), in_rationals(problem)
    require_linear(problem, "ranges")
    result = solved(problem, monitor)
    if result.status != "optimal":
        raise InputError(f"problem: it is {result.status}, so it has no optimal basis to range")
    return ranges_of(result, monitor)


def ranges_of(optimum: Result, monitor: Monitor) -> Ranges:
    problem = optimum.certificate.problem
    with monitor.stage("ranges"):
        start = Vertex.near(Form.of(problem), optimum.basis, monitor)
        proof, vertex = simplex.solve(problem, start, RULES[0])
        result = Result(certify(problem, proof), vertex.basis)
        assert isinstance(proof, Optimal)
        form, sense, z = vertex.form, -1 if problem.maximize else 1, fractions(vertex.z)
        d = [sense * value for value in fractions(vertex.d)]
        columns, rows = {}, {}
        for j, column in enumerate(problem.columns):
            fall, rise = _cost_room(vertex, j)[::sense]
            columns[column.name] = ColumnRange(
                z[j], d[j], column.cost, _around(column.cost, fall, rise)
            )
            monitor.count("ranges")
        for j, row in enumerate(problem.rows, form.n):
            rows[row.name] = RowRange(z[j], d[j], *_side_range(vertex, j, z[j]))
            monitor.count("ranges")
    basic = (j for j, status in enumerate(vertex.status) if status == BASIC)
    degenerate = any(z[j] in (form.lower[j], form.upper[j]) for j in basic)
    return Ranges(result, columns, rows, degenerate, second_optimum(problem, proof, vertex))


def _cost_room(vertex: Vertex, j: int) -> list[mpq | None]:
    """How far a cost, as minimised, can fall and rise: a dual ratio test each way."""
    if vertex.status[j] != BASIC:
        d = abs(mpq(vertex.d.numerators[j], vertex.d.denominator))
        return [d if vertex.form.can_move(j, vertex.status[j], way) else None for way in (1, -1)]
    row = vertex.priced({j: mpq(1)})[1]
    unit = mpq(row.denominator, vertex.d.denominator)
    return [_reach(ratio.dual_blocks(vertex, way), unit) for way in (_negated(row), row)]


def _side_range(vertex: Vertex, j: int, activity: mpq) -> tuple[Side | None, mpq | None, Interval]:
    lower, upper = vertex.form.lower[j], vertex.form.upper[j]
    if vertex.status[j] == BASIC or (lower is None and upper is None):
        if lower == upper:
            return None if lower is None else "both", lower, (lower, upper)
        if lower is None or (upper is not None and upper - activity <= activity - lower):
            return "upper", upper, (activity, None)
        return "lower", lower, (None, activity)

    side: Side = "both" if lower == upper else "upper" if vertex.status[j] == AT_UPPER else "lower"
    edge = vertex.form.with_activities(vertex.edge(j, 1))
    unit = mpq(edge.denominator, vertex.z.denominator)
    room = []
    for way, behind in ((_negated(edge), "upper"), (edge, "lower")):
        # A side that moves is stopped by the row's other side, but not by itself.
        blocks = [b for b in ratio.primal_blocks(vertex, way) if b.variable != j or side == behind]
        room.append(_reach(blocks, unit))
    return side, activity, _around(activity, *room)


def _reach(blocks: list[ratio.Block], unit: mpq) -> mpq | None:
    if not blocks:
        return None
    first = ratio.nearest(blocks)[0]
    return unit * first.gap / first.rate


def _around(value: mpq, fall: mpq | None, rise: mpq | None) -> Interval:
    return None if fall is None else value - fall, None if rise is None else value + rise


def _negated(vector: Vector) -> Vector:
    return Vector([-numerator for numerator in vector.numerators], vector.denominator)
