"""One model, given to each solver in turn."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from exactlp.problem import REQUIRED, Problem
from harness import solvers as linear
from harness.integer import solvers as integer
from harness.integer.solvers import SCIP, SCIP_PROOF, check_plainly
from harness.models import name_of
from harness.records import ANSWERS, MISSED_ON_RECORD, Answer, Record, Reference
from harness.reference import look_up
from harness.rewrite import write_plain
from harness.solvers import MODEL, run_solver
from harness.verdicts import OURS

# The statuses of an integer program whose proof is checked once more.
PLAIN_CHECKS = {"all": (*ANSWERS, "bounded"), "finished": ANSWERS, "none": ()}


class Rules(NamedTuple):
    """A peer in `spared` is not run on what `reference.tsv` says that it cannot finish."""

    solvers: list[str]
    limit: float
    spared: list[str]
    plain_check: str
    run: str


def race(model: Path, problem: Problem, rules: Rules) -> Iterator[Record]:
    integers = sum(column.integer == REQUIRED for column in problem.columns)
    size = [len(problem.rows), len(problem.columns), problem.nonzeros]
    reference, limit = look_up(model, problem), rules.limit
    unfinished = set()
    with TemporaryDirectory() as temporary:
        folder = Path(temporary)
        write_plain(problem, folder / MODEL)
        has_fractions = b"/" in (folder / MODEL).read_bytes()
        for name, solver in (integer if integers else linear).SOLVERS.items():
            if name not in rules.solvers or (has_fractions and not solver.reads_fractions):
                continue
            if name == SCIP_PROOF and SCIP in unfinished:
                continue
            if _is_spared(name, reference, rules):
                answer, cost = Answer(MISSED_ON_RECORD), (limit, 0)
            else:
                answer, process = run_solver(solver, problem, folder, limit)
                cost = process.seconds, process.peak_bytes
            if integers and name == OURS and answer.status in PLAIN_CHECKS[rules.plain_check]:
                answer = _checked_again(answer, folder)
            if answer.status not in ANSWERS:
                unfinished.add(name)
            title = model.parent.name, name_of(model)
            yield Record(*title, size, name, answer, *cost, limit, reference, rules.run, integers)


def _is_spared(name: str, reference: Reference | None, rules: Rules) -> bool:
    missed = reference.missed if reference else {}
    return name in rules.spared and missed.get(name, 0) >= rules.limit


def _checked_again(answer: Answer, folder: Path) -> Answer:
    check = check_plainly(folder)
    if check.exit_status != 0:
        return Answer("invalid certificate")
    answer.check_seconds = check.seconds
    return answer
