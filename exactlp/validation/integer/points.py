"""Feasible points of an integer program that need no search. The checker accepts each."""

from math import floor

from gmpy2 import lcm, mpq, mpz

from exactlp.basis import Basis
from exactlp.certificate import Certificate
from exactlp.problem import Problem
from exactlp.proof import TreeProof, Vector, point_of, ray_of
from exactlp.result import Result
from exactlp.validation.claim import Values
from exactlp.validation.measure import Gauge, dot
from exactlp.validation.primal import objective_at


def as_a_point_of(problem: Problem, fixed: Result) -> Result:
    """What the LP with the integers fixed shows of the program: a point, and perhaps a ray."""
    x, ray = point_of(fixed.certificate.proof), ray_of(fixed.certificate.proof)
    if ray is not None:
        return _checked(problem, TreeProof("unbounded", x=x, ray=ray))
    return _checked(problem, TreeProof("bounded", fixed.objective, x))


def beyond(gauge: Gauge, unbounded: Result, value: mpq) -> Result:
    """A point along the ray whose objective is better than this value."""
    assert unbounded.x is not None and unbounded.ray is not None
    x, ray = (dict(enumerate(vector.values())) for vector in (unbounded.x, unbounded.ray))
    unit = lcm(*(rate.denominator for rate in ray.values()))  # so that integers stay whole
    gain = -gauge.sense * unit * dot(gauge.costs, ray)
    steps = max(0, floor(gauge.sense * (objective_at(gauge, Values(x)) - value) / gain) + 1)
    moved = {j: x[j] + steps * unit * ray[j] for j in x}
    point = Vector(list(moved.values()), mpz(1))
    return _checked(gauge.problem, TreeProof("bounded", objective_at(gauge, Values(moved)), point))


def _checked(problem: Problem, proof: TreeProof) -> Result:
    basis = Basis.slack(len(problem.rows), len(problem.columns))
    return Result(Certificate(problem, proof), basis, nodes=0)
