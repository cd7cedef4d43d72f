"""One judged line for each part of a claim, given the truth."""

from collections.abc import Iterator

from gmpy2 import mpq

from exactlp.basis import Basis
from exactlp.exact.proofs import optimality
from exactlp.result import Result
from exactlp.validation import dual, nearby, primal
from exactlp.validation.claim import Claim, Status, Values
from exactlp.validation.measure import Gauge
from exactlp.validation.start import exchanges, vertex_of
from exactlp.validation.verdicts import Part, worst


def judge_parts(gauge: Gauge, claim: Claim, truth: Result) -> Iterator[Part]:
    status = claim.implied_status
    if status == "limit":
        yield judge_limit(claim)
        return
    if claim.status is None and status == "optimal" and _is_one_sided(claim, truth):
        text = f"none is stated, and the model is {truth.status}: this may be where a run stopped"
        yield Part("status", "inconclusive", text, "no-claim")
        claim = claim._replace(objective=None)
    elif status is not None:
        yield _judge_status(gauge, status, claim.status is None, truth)
    if status == "optimal":
        yield from _judge_optimum(gauge, claim, truth)
    elif status == "unbounded" and claim.x is not None:
        yield primal.judge_point(gauge, claim.x, gauge.activities(claim.x))
    if claim.ray is not None:
        yield primal.judge_ray(gauge, claim.ray)
    if claim.farkas is not None:
        yield dual.judge_farkas(gauge, claim.farkas)
    if claim.basis is not None and claim.x is None and status in ("optimal", None):
        yield _judge_basis(gauge, claim.basis, truth)


def judge_limit(claim: Claim) -> Part:
    said = f" ({claim.wording})" if claim.wording else ""
    text = f"the run hit a limit or gave no answer{said}, and claims nothing"
    return Part("status", "inconclusive", text, "limit")


def _is_one_sided(claim: Claim, truth: Result) -> bool:
    """Whether this may be an unbounded run's last point, or an infeasible run's last duals."""
    if claim.y is None:
        return claim.x is not None and truth.status == "unbounded"
    return claim.x is None and truth.status == "infeasible"


def _judge_status(gauge: Gauge, status: Status, implied: bool, truth: Result) -> Part:
    right = truth.status == status
    if status == "infeasible or unbounded":
        right = truth.status != "optimal"
    elif status == "dual infeasible" and truth.status != "optimal":
        right = truth.status == "unbounded" or not nearby.is_feasible(nearby.dual_of(gauge), gauge)
    said = f"{status} (implied)" if implied else status
    if right:
        return Part("status", "exact", f"{said} is right")
    text = f"{said} is wrong: the model is {truth.status}"
    if status == "dual infeasible" and truth.status == "infeasible":
        text += ", and its dual is feasible"
    excused = nearby.could_be(status, gauge)
    return Part("status", "refuted", text, "wrong-status", excused=excused)


def _judge_optimum(gauge: Gauge, claim: Claim, truth: Result) -> Iterator[Part]:
    x, y, optimum = claim.x, claim.y, truth.objective
    parts: dict[str, Part] = {}

    def add(part: Part) -> None:
        parts[part.name] = part

    if claim.objective is not None and optimum is None:
        add(Part("objective", "refuted", "there is no optimum", "wrong-objective"))
    elif claim.objective is not None and optimum is not None:
        add(primal.judge_objective(gauge, claim.objective, optimum, x))
    if x is not None:
        activities = gauge.activities(x)
        add(primal.judge_point(gauge, x, activities))
        if optimum is not None:
            add(primal.judge_optimality(gauge, x, activities, truth))
        if claim.activities is not None:
            add(primal.judge_activities(gauge, x, activities, claim.activities))
    if y is not None:
        d = dual.reduced_costs(gauge, y)
        add(dual.judge_duals(gauge, y, d, truth))
        if claim.reduced_costs is not None:
            add(dual.judge_reduced_costs(gauge, y, d, claim.reduced_costs))
    if x is not None:
        for name in _excusable(gauge, claim, x, activities, parts):
            add(parts[name]._replace(excused=True))
    yield from parts.values()


def _excusable(
    gauge: Gauge, claim: Claim, x: Values, activities: list[mpq], parts: dict[str, Part]
) -> list[str]:
    """The refuted parts that are right for a nearby model, of which the point is an optimum."""
    faults = {part.fault for part in parts.values() if part.verdict == "refuted"}
    names = ["optimality"] * ("not-optimal" in faults)
    if "wrong-objective" in faults and claim.objective is not None:
        names += ["objective"] * primal.is_objective_at(gauge, claim.objective, x)
    if "duality-gap" in faults and claim.y is not None:
        names += ["duals"] * dual.are_complementary(gauge, claim.y, x, activities)
    if names and "infeasible-point" not in faults and nearby.could_be_optimal(x, activities, gauge):
        return names
    return []


def _judge_basis(gauge: Gauge, basis: Basis, truth: Result) -> Part:
    """A basis with no point beside it is judged by its own exact solution."""
    if truth.status != "optimal":
        text = f"a basis can claim only an optimum, and the model is {truth.status}"
        return Part("basis", "inconclusive", text, "no-claim")
    if basis != truth.basis:
        vertex = vertex_of(gauge, basis)
        if exchanges(basis, vertex.basis):
            text = "it is singular, or has the wrong number of basic variables"
            return Part("basis", "refuted", text, "not-a-basis")
        proof = optimality(gauge.problem, vertex)
        x, y = (
            Values({k: mpq(value, unit) for k, value in enumerate(values) if value})
            for values, unit in (proof.x, proof.y)
        )
        parts = list(_judge_optimum(gauge, Claim(x=x, y=y), truth))
        verdict = worst(part.verdict for part in parts)
        if verdict != "exact":
            alike = [part for part in parts if part.verdict == verdict]
            part = min(alike, key=lambda part: part.excused)
            return part._replace(name="basis", text=f"{part.name}: {part.text}")
    return Part("basis", "exact", "its exact solution is optimal")
