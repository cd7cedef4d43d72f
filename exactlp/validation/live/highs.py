"""The claim in a `highspy.Highs`."""

from math import isfinite
from typing import Any

from exactlp.basis import AT_LOWER, AT_UPPER, AT_ZERO, BASIC, Basis
from exactlp.errors import InputError
from exactlp.hosts.highs import integers, require_one_linear_objective
from exactlp.problem import Column, Problem, Row, has_integers
from exactlp.validation.claim import DOUBLE, Claim, Values
from exactlp.validation.live.hosted import allowance
from exactlp.validation.objects import number, reached
from exactlp.validation.ranges import whole_or_split
from exactlp.validation.statuses import parse_status

_CODES = {"kBasic": BASIC, "kUpper": AT_UPPER, "kZero": AT_ZERO}
_FEASIBLE = 2  # as a solution's status


def read(highs: Any, problem: Problem, *, binary: bool) -> Claim:
    require_one_linear_objective(highs)
    return whole_or_split(lambda model: _claim(highs, model), problem)


def _claim(highs: Any, problem: Problem) -> Claim:
    wording = highs.modelStatusToString(highs.getModelStatus())
    claim = Claim(parse_status(wording), origin="HiGHS", wording=wording, readings=("huge",))
    lp, solution = highs.getLp(), highs.getSolution()
    if integers(lp) and not highs.getOptions().solve_relaxation:
        claim = _of_a_search(highs, claim, problem)
    columns = _positions(lp.col_names_, lp.num_col_, problem.columns, "column")
    rows = _positions(lp.row_names_, lp.num_row_, problem.rows, "row")

    def placed(positions: list[int], values: Any, what: str) -> Values:
        numbers = (number(value, what, binary=True).value for value in values)
        return Values(dict(zip(positions, numbers, strict=True)), DOUBLE)

    if claim.status == "infeasible" and highs.getDualRayExist()[1]:
        return claim._replace(farkas=placed(rows, highs.getDualRay()[2], "the dual ray"))
    if claim.status == "unbounded" and highs.getPrimalRayExist()[1]:
        return claim._replace(ray=placed(columns, highs.getPrimalRay()[2], "the primal ray"))
    has_point = highs.getInfo().primal_solution_status == _FEASIBLE
    stopped = claim.status == "limit" and claim.integer and has_integers(problem)
    if claim.status != "optimal" and not (stopped and has_point):
        return claim
    claim = claim._replace(
        objective=number(highs.getObjectiveValue(), "the objective", binary=True),
        x=placed(columns, solution.col_value, "col_value"),
        y=placed(rows, solution.row_dual, "row_dual") if solution.dual_valid else None,
    )
    if not (basis := highs.getBasis()).valid:
        return claim
    statuses = bytearray(len(problem.columns)), bytearray([BASIC]) * len(problem.rows)
    for ours, positions, theirs in zip(
        statuses, (columns, rows), (basis.col_status, basis.row_status), strict=True
    ):
        for k, status in zip(positions, theirs, strict=True):
            ours[k] = _CODES.get(status.name, AT_LOWER)
    return claim._replace(basis=Basis(*map(bytes, statuses)))


def _of_a_search(highs: Any, claim: Claim, problem: Problem) -> Claim:
    options, info = highs.getOptions(), highs.getInfo()
    gap = allowance("HiGHS", options.mip_rel_gap, options.mip_abs_gap)
    claim = claim._replace(integer=True, allowance=gap)
    if isfinite(options.objective_bound):  # it has looked only at points that beat this cutoff
        return claim._replace(status="limit") if claim.status == "infeasible" else claim
    if not has_integers(problem) or not info.valid or info.mip_node_count < 0:
        return claim
    return claim._replace(bound=reached(info.mip_dual_bound, "mip_dual_bound", binary=True))


def _positions(
    names: list[str], count: int, owners: tuple[Row | Column, ...], kind: str
) -> list[int]:
    """Where each of HiGHS's rows or columns is in the model: by name, or else in order."""
    known = {owner.name: k for k, owner in enumerate(owners)}
    kept = [
        k for k, o in enumerate(owners) if kind == "column" or (o.lower, o.upper) != (None, None)
    ]
    if count not in (len(owners), len(kept)):
        raise InputError(f"HiGHS has {count} {kind}s, and the model has {len(owners)}")
    if len(set(names)) == count and all(name in known for name in names):
        return [known[name] for name in names]
    return list(range(count)) if count == len(owners) else kept
