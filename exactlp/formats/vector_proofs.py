"""The proof that a caller's vectors amount to. Whether it holds is for the checker."""

from collections.abc import Sequence

from gmpy2 import lcm, mpq, mpz

from exactlp.problem import Problem, has_integers
from exactlp.proof import Infeasible, Optimal, Proof, TreeProof, Unbounded, Vector


def by_prices(problem: Problem, x: Vector | None, y: Vector) -> Proof:
    """Optimality, or else the bound that the shadow prices give."""
    objective = None
    if x is not None:
        costs = (column.cost * v for column, v in zip(problem.columns, x.numerators, strict=True))
        objective = sum(costs, problem.constant)
        if not has_integers(problem):
            return Optimal(objective, x, y)
    sign, bound = -1 if problem.maximize else 1, _dual_bound(problem, y.numerators)
    steps = [_leaf([*(sign * price for price in y.numerators), mpq(1)])]
    if bound == objective:
        return TreeProof("optimal", objective, x, steps=steps)
    return TreeProof("bounded", objective, x, bound=bound, steps=steps)


def by_ray(problem: Problem, x: Vector, ray: Vector) -> Proof:
    return TreeProof("unbounded", x=x, ray=ray) if has_integers(problem) else Unbounded(x, ray)


def by_farkas(problem: Problem, farkas: Vector) -> Proof:
    if has_integers(problem):
        return TreeProof("infeasible", steps=[_leaf(farkas.numerators)])
    return Infeasible(farkas)


def _dual_bound(problem: Problem, y: Sequence[mpz | mpq]) -> mpq:
    """An infinite side is passed over here, for the checker to name."""
    reduced = [
        column.cost - sum(y[i] * entry for i, entry in column.entries.items())
        for column in problem.columns
    ]
    sides = [(item.lower, item.upper) for items in problem[:2] for item in items]
    bound = problem.constant
    for (lower, upper), weight in zip(sides, [*y, *reduced], strict=True):
        bound += weight * ((lower if (weight > 0) != problem.maximize else upper) or 0)
    return bound


def _leaf(weights: Sequence[mpz | mpq]) -> str:
    scale = lcm(1, *(weight.denominator for weight in weights))
    return "leaf" + "".join(f" {i}:{weight * scale}" for i, weight in enumerate(weights) if weight)
