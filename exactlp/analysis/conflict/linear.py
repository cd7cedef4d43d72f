"""The conflict of an LP.

No search is needed. The nonbasic variables of a basis are independent, so a Farkas proof that is
one row of the tableau has a minimal support: one basic variable, and the nonbasic ones that hold
it outside its bounds. Each of those, let go, frees it along an edge, which gives its witness.
"""

from collections.abc import Iterator
from typing import cast

from gmpy2 import mpq, mpz

from exactlp.analysis.conflict.members import Side, only
from exactlp.analysis.conflict.report import Conflict, Point
from exactlp.analysis.solving import solved
from exactlp.basis import AT_LOWER, Basis
from exactlp.certificate import Certificate, certify
from exactlp.exact import simplex
from exactlp.exact.form import Form
from exactlp.exact.vertex import Vertex
from exactlp.monitor import Monitor
from exactlp.options import RULES
from exactlp.problem import Column, Problem, Row
from exactlp.proof import Crossed, Infeasible, Vector
from exactlp_check import decide, lp

Members = dict[int, Side]  # by variable: columns first, then rows


def find(problem: Problem, monitor: Monitor) -> Conflict | None:
    """The problem has no costs."""
    result = solved(problem, monitor)
    proof = result.certificate.proof
    if isinstance(proof, Crossed):
        certificate, points = _crossed(problem, proof)
    elif isinstance(proof, Infeasible):
        with monitor.stage("isolate"):
            certificate, vertex = _isolate(problem, proof, result.basis, monitor)
        points = _points(vertex)
    else:
        return None
    checked = []
    for point in monitor.during("witnesses", points):
        with monitor.stage("check"):
            rest = point.rest_of(certificate.problem)
            decide.check_point(cast(lp.Problem, rest), cast(lp.Vector, point.vector()))
        checked.append(point)
        monitor.count("witnesses")
    sides = Form.of(certificate.problem)
    assert len(checked) == sum(side is not None for side in (*sides.lower, *sides.upper))
    return Conflict(certificate, checked)


def _isolate(
    problem: Problem, proof: Infeasible, basis: Basis, monitor: Monitor
) -> tuple[Certificate, Vertex]:
    """Cut the problem down to the support of its proof, until that is one row of the tableau.

    With no costs the exact simplex takes the dual method, which ends at such a row. Most proofs
    are one already, and then the warm start leaves it nothing to do.
    """
    members = _support(problem, proof)
    while True:
        problem, basis = _restricted(problem, members, basis)
        start = Vertex.near(Form.of(problem), basis, monitor)
        found, vertex = simplex.solve(problem, start, RULES[0])
        assert isinstance(found, Infeasible)
        size, members, basis = len(members), _support(problem, found), vertex.basis
        if len(members) == size:
            return certify(problem, found), vertex


def _support(problem: Problem, proof: Infeasible) -> Members:
    form = Form.of(problem)
    weights = form.reduced_costs({}, proof.farkas, [AT_LOWER] * form.n).numerators
    return {j: "lower" if weight > 0 else "upper" for j, weight in enumerate(weights) if weight}


def _restricted(problem: Problem, members: Members, basis: Basis) -> tuple[Problem, Basis]:
    """The members' rows, the columns that they reach, and no other side or bound."""
    n = len(problem.columns)
    place = {i: k for k, i in enumerate(j - n for j in members if j >= n)}
    rows = tuple(only(problem.rows[i], members[n + i]) for i in place)
    columns = {}
    for j, column in enumerate(problem.columns):
        if entries := {place[i]: entry for i, entry in column.entries.items() if i in place}:
            columns[j] = only(column, members.get(j))._replace(entries=entries)
    statuses = Basis(bytes(basis.columns[j] for j in columns), bytes(basis.rows[i] for i in place))
    return problem._replace(rows=rows, columns=tuple(columns.values())), statuses


def _points(vertex: Vertex) -> Iterator[Point]:
    form = vertex.form
    ((blamed, shortfall),) = vertex.violations.items()
    row = vertex.priced({blamed: mpq(1)})[1]
    for j, rate in enumerate(row.numerators):
        side: Side = "upper" if form.lower[j] is None else "lower"
        if j == blamed:
            yield Point(j, side, vertex.x)
        elif rate:
            # A whole step that is long enough keeps the witness's numbers short.
            exact = mpq(shortfall * row.denominator, rate * vertex.z.denominator)
            step = -(-abs(exact.numerator) // exact.denominator)
            rates, unit = vertex.edge(j, 1 if exact > 0 else -1)
            edge = {k: value for k, value in enumerate(rates) if value}
            yield Point(j, side, vertex.x, edge, mpq(step, unit))


def _crossed(problem: Problem, proof: Crossed) -> tuple[Certificate, Iterator[Point]]:
    """One row or column is the whole conflict, and one of its columns makes both witnesses."""
    owner: Row | Column
    if proof.kind == "column":
        owner, entry = problem.columns[proof.position], mpq(1)
        alone = problem._replace(rows=(), columns=(owner._replace(entries={}),))
    else:
        owner, n = problem.rows[proof.position], len(problem.columns)
        assert owner.lower is not None
        members: Members = {n + proof.position: "lower" if owner.lower > 0 else "upper"}
        alone, _ = _restricted(problem, members, Basis.slack(len(problem.rows), n))
        if not alone.columns:  # an empty row has a side that fails by itself
            farkas = Vector([mpz(1 if owner.lower > 0 else -1)], mpz(1))
            origin = Point(0, members[n + proof.position], Vector([], mpz(1)))
            return certify(alone, Infeasible(farkas)), iter([origin])
        alone, entry = alone._replace(rows=(owner,)), alone.columns[0].entries[0]
    assert owner.lower is not None and owner.upper is not None
    zeros, j = [mpq(0)] * (len(alone.columns) - 1), len(alone.columns) + len(alone.rows) - 1
    values: dict[Side, mpq] = {"lower": owner.upper / entry, "upper": owner.lower / entry}
    points = (Point(j, side, Vector([value, *zeros], mpz(1))) for side, value in values.items())
    return certify(alone, Crossed(proof.kind, 0)), points
