"""Finding the truth from where the other solver stopped."""

from contextlib import suppress

from gmpy2 import mpq

from exactlp.arguments import validate as check_arguments
from exactlp.basis import AT_LOWER, AT_UPPER, BASIC, Basis
from exactlp.certificate import certify
from exactlp.exact.form import Form
from exactlp.exact.proofs import optimality
from exactlp.exact.vertex import Vertex
from exactlp.options import GUESSES, RULES
from exactlp.problem import Problem
from exactlp.result import Result
from exactlp.validation.claim import ZERO, Claim, Values
from exactlp.validation.dual import reduced_costs
from exactlp.validation.measure import ONE, Gauge
from exactlp.validation.verdicts import Start
from exactlp_check import Rejected

_AT_BOUND = mpq(1, 10**9)


def find_truth(gauge: Gauge, claim: Claim) -> tuple[Result, Start | None]:
    """The checked answer and, if that is an optimum, how far from it the claim's basis was."""
    problem, basis, monitor = gauge.problem, claim.basis, gauge.monitor
    check_arguments(problem, basis, GUESSES[0], RULES[0])
    hopeful = claim.implied_status in ("optimal", None)
    if basis is None and claim.x is not None and hopeful:
        basis = recover(gauge, claim.x, claim.y)
    if basis is not None and hopeful:
        with monitor.stage("confirm"):
            vertex = vertex_of(gauge, basis)
            proof = optimality(problem, vertex)
        with monitor.stage("check"), suppress(Rejected):
            truth = Result(certify(problem, proof), vertex.basis)
            pivots = exchanges(basis, vertex.basis)
            return truth, Start(claim.basis is None, not pivots, pivots)
    truth = gauge.solve(problem, basis)
    if basis is None or truth.status != "optimal" or not hopeful:
        return truth, None
    return truth, Start(claim.basis is None, False, exchanges(basis, truth.basis))


def vertex_of(gauge: Gauge, basis: Basis) -> Vertex:
    """The vertex of the basis, or one near it if exact arithmetic shows that it is no basis.

    `Vertex.near` drops columns that are dependent only modulo its primes. They are pivoted back.
    """
    vertex = Vertex.near(Form.of(gauge.problem), basis, gauge.monitor)
    if vertex.basis == basis or len(wanted := _basic(basis)) != len(basis.rows):
        return vertex
    form, wishes = vertex.form, basis.columns + basis.rows
    for entering in sorted(wanted - _basic(vertex.basis)):
        edge = form.with_activities(vertex.edge(entering, 1)).numerators
        leaving = min((k for k in _basic(vertex.basis) - wanted if edge[k]), default=None)
        if leaving is None:  # the column is a combination of others in the basis
            break
        resting = form.resting_place(leaving, wishes[leaving])
        vertex = vertex.moved({entering: BASIC, leaving: resting})
    return vertex


def exchanges(first: Basis, second: Basis) -> int:
    """The pivots between two bases: each brings in one variable that the first lacks."""
    if first == second:
        return 0
    ours, theirs = _basic(first), _basic(second)
    return max(len(ours - theirs), len(theirs - ours))


def _basic(basis: Basis) -> set[int]:
    return {k for k, status in enumerate(basis.columns + basis.rows) if status == BASIC}


def recover(gauge: Gauge, x: Values, y: Values | None) -> Basis:
    """A likely basis: the variables furthest from their bounds, then those priced nearest zero."""
    problem = gauge.problem
    n, m = len(problem.columns), len(problem.rows)
    values = [x.entries.get(j, ZERO) for j in range(n)] + gauge.activities(x)
    prices = [ZERO] * (n + m)
    if y is not None:
        prices = reduced_costs(gauge, y) + [y.entries.get(i, ZERO) for i in range(m)]
    near = max(_AT_BOUND, 10 * max(x.precision))
    status, ranks = bytearray(), []
    for k, owner in enumerate(gauge.owners):
        below, above = (
            ONE if side is None else min(ONE, abs(values[k] - side) / max(ONE, abs(side)))
            for side in (owner.lower, owner.upper)
        )
        status.append(AT_UPPER if above < below else AT_LOWER)
        distance, price = min(below, above), abs(prices[k])
        # A column at a bound prints as that bound, but rounding moves a row off its side.
        inside = distance > (near if k >= n else _AT_BOUND) and price <= near
        ranks.append((not inside, -distance if inside else max(price, _AT_BOUND), -k))
    for _, _, k in sorted(ranks)[:m]:
        status[-k] = BASIC
    return Basis(bytes(status[:n]), bytes(status[n:]))


def with_nearest_sides(problem: Problem, basis: Basis, x: Values) -> Basis:
    """The basis with each nonbasic row at the side that the point is on, which some files omit."""
    rows = bytearray(basis.rows)
    for i, activity in enumerate(Gauge(problem, ZERO).activities(x)):
        _, lower, upper = problem.rows[i]
        if rows[i] != BASIC and lower is not None and upper is not None:
            rows[i] = AT_UPPER if upper - activity < activity - lower else AT_LOWER
    return basis._replace(rows=bytes(rows))
