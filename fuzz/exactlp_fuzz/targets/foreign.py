"""What all other solvers share: their answers are claims, which `exactlp.validate` judges."""

from collections.abc import Iterator
from math import ceil, floor

from gmpy2 import mpq

from exactlp.errors import InputError
from exactlp.exact.form import Form
from exactlp.problem import Problem, Row, unused_name
from exactlp.validation import read_claim, validate
from exactlp.validation.claim import Claim
from exactlp_fuzz import edits
from exactlp_fuzz.generators.case import ONE, ZERO, Case, assemble
from exactlp_fuzz.targets.target import FailureError, Judgement, Options, Target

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
            report = validate(case.problem, answer)
        except InputError as error:
            return _unusable(error)
        if report.verdict == "inconclusive":
            part = next(part for part in report.parts if part.verdict == "inconclusive")
            return Judgement(
                "inconclusive", f"{part.name}-{part.fault}", f"{part.name}: {part.text}"
            )
        if report.verdict != "refuted":
            return Judgement("right")
        # Where there is no optimum any objective is wrong, so another part says more.
        vacuous = "objective" if report.objective is None else None
        part = min(report.faults, key=lambda part: (part.excused, part.name == vacuous))
        kind = f"{part.name}-{part.fault}"
        if part.name == "status":
            kind = f"says-{answer.implied_status}-is-{report.status}"
        return Judgement("excused" if report.excused else "fault", kind, str(report))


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


def _unusable(error: Exception) -> Judgement:
    return Judgement("fault", "unusable-answer", f"Its answer cannot be used: {error}")
