"""What all other solvers share: their answers are claims, which `exactlp.validate` judges."""

from collections.abc import Iterator
from math import ceil, floor

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.exact.form import Form
from exactlp.problem import Problem, Row, has_integers, unused_name
from exactlp.validation import read_claim, validate
from exactlp.validation.claim import Claim
from exactlp.validation.judge import judge
from exactlp.validation.parts import judge_limit
from exactlp.validation.report import Validation
from exactlp_fuzz import edits
from exactlp_fuzz.generators.case import ONE, ZERO, Case, assemble
from exactlp_fuzz.targets.excuses import is_excusable
from exactlp_fuzz.targets.target import SECONDS_FOR_TRUTH, FailureError, Judgement, Options, Target

_LIMITS = {"hang": "time-limit", "out-of-memory": "memory-limit"}


class Foreign(Target):
    def shaped(self, problem: Problem) -> Problem | None:
        """What a solver does with no columns, or with crossed sides, is its own affair."""
        return problem if problem.columns and not Form.of(problem).crossed() else None

    def probes(self) -> Iterator[tuple[Problem, Options]]:
        """Minimise `x` or `-x`, where one row holds it to a value or on one side of that."""
        for cost, sides in (ONE, (ONE, None)), (-ONE, (None, ONE)), (ONE, (ONE, ONE)):
            if problem := self.shaped(assemble([cost], [{0: ONE}], [sides], [(ZERO, None)])):
                yield problem, self.settings[0]

    def judge_failure(self, problem: Problem, failure: Judgement) -> Judgement:
        limit = _LIMITS.get(failure.kind) if edits.has_unbounded_integers(problem) else None
        return Judgement("unfinished", limit, failure.detail) if limit else failure

    def judge(self, case: Case, answer: Claim) -> Judgement:
        try:
            if has_integers(case.problem):
                return self._judge_search(case.problem, answer)
            report = validate(case.problem, answer)
        except InputError as error:
            return _unusable(error)
        # Where there is no optimum any objective is wrong, so another part says more.
        return _judgement(answer, report, last="objective" if report.objective is None else None)

    def _judge_search(self, problem: Problem, claim: Claim) -> Judgement:
        """With the whole truth in hand, no verdict depends on the clock."""
        if (truth := self.truth(problem)) is None:
            detail = f"exactlp did not solve the model in {SECONDS_FOR_TRUTH} s"
            return Judgement("inconclusive", "no-truth", detail)
        report = judge(problem, claim.allowing(None), truth=truth)
        judgement = _judgement(claim, report, last="objective")
        if judgement.verdict == "fault" and is_excusable(problem, claim, truth):
            return judgement._replace(verdict="excused")
        return judgement


def claim_of(solution: object, problem: Problem) -> Claim:
    """A float is taken at its binary value, which is what the solver held."""
    try:
        return read_claim(solution, problem, binary=True)
    except (InputError, TypeError) as error:
        raise FailureError(_unusable(error)) from None


def plain(problem: Problem) -> Problem:
    """A minimisation with no constant and no free row, which every solver reads alike."""
    if problem.maximize:
        problem = edits.scaled_objective(problem, -ONE)
    kept = [i for i, row in enumerate(problem.rows) if (row.lower, row.upper) != (None, None)]
    return edits.only_rows(problem._replace(constant=ZERO), kept)


def without_ranges(problem: Problem) -> Problem:
    """Each row that has two different sides becomes two rows."""
    for i, (name, lower, upper) in enumerate(problem.rows):
        if lower is not None and upper is not None and lower != upper:
            twin = unused_name(f"{name}u", {row.name for row in problem.rows})
            problem = edits.with_sides(problem, i, (lower, None))
            problem = edits.with_row(problem, Row(twin, None, upper), edits.row_entries(problem, i))
    return problem


def with_whole_bounds(problem: Problem) -> Problem:
    """Fractional bounds of an integer column become a row, and are themselves rounded outward."""
    for j, column in enumerate(problem.columns):
        lower = None if column.lower is None else mpq(floor(column.lower))
        upper = None if column.upper is None else mpq(ceil(column.upper))
        if column.integer and (lower, upper) != (column.lower, column.upper):
            name = unused_name(f"{column.name}b", {row.name for row in problem.rows})
            problem = edits.with_column(problem, j, column._replace(lower=lower, upper=upper))
            problem = edits.with_row(problem, Row(name, column.lower, column.upper), {j: ONE})
    return problem


def _judgement(claim: Claim, report: Validation, last: str | None) -> Judgement:
    """The first fault names the kind, but the part `last` only if no other is as bad."""
    if report.faults:
        part = min(report.faults, key=lambda part: (part.excused, part.name == last))
        kind = f"{part.name}-{part.fault}"
        if part.name == "status":
            kind = f"says-{claim.implied_status}-is-{report.status}"
        return Judgement("excused" if report.excused else "fault", kind, str(report))
    # A run that stopped has not answered, even if the point that it gives is sound.
    for part in [judge_limit(claim)] if claim.implied_status == "limit" else report.parts:
        if part.verdict == "inconclusive":
            kind = f"{part.name}-{part.fault}"
            return Judgement("inconclusive", kind, f"{part.name}: {part.text}")
    return Judgement("right")


def _unusable(error: Exception) -> Judgement:
    return Judgement("fault", "unusable-answer", f"Its answer cannot be used: {error}")
