"""`exactlp validate`: judge another solver's answer, and prove the truth."""

import argparse
import json
import os
from typing import Any

from exactlp import validation
from exactlp.arguments import as_gap
from exactlp.cli.arguments import add_jobs_option, check_outputs, seconds
from exactlp.cli.batch import Job, Outcome, files_in, run_jobs, stem
from exactlp.cli.process import INTERRUPTED, LIMIT_REACHED
from exactlp.cli.progress import watched
from exactlp.cli.reading import MODEL_HELP, add_reading_options, read_model
from exactlp.cli.terminal import is_interactive, tell
from exactlp.display.listing import exact_texts
from exactlp.errors import InputError, Interrupted
from exactlp.result import Result
from exactlp.validation.figures import outcome
from exactlp.validation.integer.clock import MOMENT
from exactlp.validation.report import Validation, Verdict

EXAMPLE = """\
exactlp validate model.mps model.sol
exactlp validate models/ solutions/ --jobs 4"""

_EXIT: dict[Verdict, int] = {"exact": 0, "approximate": 0, "refuted": 1, "inconclusive": 2}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help=f"{MODEL_HELP}; or a folder of them")
    parser.add_argument(
        "solution",
        metavar="SOLUTION",
        help="a solver's solution or basis file, or a folder of them",
    )
    add = parser.add_argument_group("output").add_argument
    add(
        "--certificate", metavar="FILE", help="write the proof of the truth (a folder, for folders)"
    )
    add("--json", action="store_true", help="print one JSON object for each solution")
    add = parser.add_argument_group("judging").add_argument
    add(
        "--tolerance",
        metavar="T",
        default="1e-6",
        help="the scaled error that is allowed (default: %(default)s)",
    )
    add("--gap", metavar="G", help="the relative gap at which the solver was allowed to stop")
    add("--as-doubles", action="store_true", help="judge against the model as rounded to doubles")
    add("--time-limit", metavar="S", type=seconds, help="stop after S seconds, with status 3")
    add_jobs_option(parser)
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> int:
    _terms(arguments)  # refuses wrong ones before any file is read
    if os.path.isdir(arguments.model) or os.path.isdir(arguments.solution):
        return run_jobs(_row, _pairs(arguments.model, arguments.solution), arguments)
    if arguments.model == arguments.solution == "-":
        raise InputError("the model and the solution cannot both come from standard input")
    inputs = {"the model": arguments.model, "the solution": arguments.solution}
    check_outputs({"--certificate": arguments.certificate}, inputs, arguments.json)
    report, status = _validate(
        arguments.model, arguments.solution, arguments.certificate, arguments
    )
    if arguments.certificate != "-":
        print(json.dumps(_document(report)) if arguments.json else report)
    return status


def _terms(arguments: argparse.Namespace) -> validation.Terms:
    gap = None if arguments.gap is None else as_gap(arguments.gap)
    tolerance = validation.parse_tolerance(arguments.tolerance)
    return validation.Terms(tolerance, arguments.as_doubles, gap, arguments.time_limit)


def _validate(
    model: str, solution: str, certificate: str | None, arguments: argparse.Namespace
) -> tuple[Validation, int]:
    """The report and the exit status. A point is judged however short the limit, if it is read."""
    limit = arguments.time_limit
    with watched(None if limit is None else max(limit, MOMENT)) as monitor:
        with monitor.stage("read"):
            problem = read_model(model, arguments)
        try:
            report = validation.run(problem, model, solution, _terms(arguments), monitor, _reassure)
            status = LIMIT_REACHED if report.unsettled else _EXIT[report.verdict]
        except Interrupted as stop:
            if not isinstance(stop.result, Validation):
                raise
            report, status = stop.result, INTERRUPTED
        if certificate is not None and report.certificate is None:
            tell("nothing is proved of the model, so no certificate is written")
        if certificate is not None and report.certificate is not None:
            with monitor.stage("write"):
                report.certificate.write(certificate)
    return report, status


def _reassure() -> None:
    if is_interactive():
        tell("no fault so far, but the rest needs a search; Ctrl-C shows what is settled")


def _pairs(model: str, solution: str) -> list[Job]:
    """Each solution with the model whose name, less its suffixes, begins the solution's."""
    if not os.path.isdir(model):
        return [Job(path, model, path) for path in files_in(solution, models=False)]
    models = files_in(model, models=True)
    solutions = files_in(solution, models=False) if os.path.isdir(solution) else [solution]
    by_stem: dict[str, list[str]] = {}
    for path in models:
        by_stem.setdefault(stem(path), []).append(path)
    jobs = []
    for path in solutions:
        name = os.path.basename(path)
        while name not in by_stem and "." in name:
            name = name.rpartition(".")[0]
        found = [other for other in by_stem.get(name, []) if other != path]
        if len(found) == 1:
            jobs.append(Job(path, found[0], path))
        elif found or path not in models:
            count = f"{len(found)} models" if found else "no model"
            jobs.append(Job(path, "", path, f"{model} has {count} of this name"))
    if os.path.isdir(solution):
        used = {job.model for job in jobs}
        lonely = [
            paths[0] for paths in by_stem.values() if len(paths) == 1 and paths[0] not in used
        ]
        jobs += [
            Job(path, path, None, f"{solution} has no solution of this name") for path in lonely
        ]
    return jobs


def _row(job: Job, certificate: str | None, arguments: argparse.Namespace) -> Outcome:
    assert job.solution is not None
    report, status = _validate(job.model, job.solution, certificate, arguments)
    notes = [outcome(report.truth)]
    notes += [f"{part.name}: {part.fault}" for part in report.parts if part.fault]
    notes += ["excused by the tolerance"] * report.excused
    notes += ["a different reading"] * (report.reading is not None)
    if report.basis is not None and not report.basis.recovered:
        notes.append("basis optimal" if report.basis.optimal else "basis not optimal")
    members = json.dumps(_document(report))[1:-1] if arguments.json else ""
    return Outcome(status, report.verdict, "; ".join(notes), members)


def _document(report: Validation) -> dict[str, Any]:
    def text(number: object) -> str | None:
        return None if number is None else str(number)

    def point(result: Result | None) -> dict[str, Any] | None:
        if result is None:
            return None
        x = None if result.x is None else exact_texts(result.x)
        return {"objective": text(result.objective), "x": x}

    return {
        "verdict": report.verdict,
        "status": report.status,
        "objective": text(report.objective),
        "bound": text(report.bound),
        "gap": text(report.gap),
        "relaxed": report.certificate is not None and report.certificate.problem.relaxed,
        "excused": report.excused,
        "reading": report.reading,
        "basis": report.basis and report.basis._asdict(),
        "rounded": point(report.rounded),
        "repaired": point(report.repaired),
        "better": point(report.better),
        "hints": report.hints,
        "parts": [
            part._asdict()
            | {
                "error": text(part.error),
                "violations": [v._asdict() | {"amount": str(v.amount)} for v in part.violations],
            }
            for part in report.parts
        ],
    }
