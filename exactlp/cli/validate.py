"""`exactlp validate`: judge another solver's answer, and prove the truth."""

import argparse
import json
import os
from typing import Any

from exactlp import validation
from exactlp.arguments import require_linear
from exactlp.cli.arguments import add_jobs_option, check_outputs, seconds
from exactlp.cli.batch import Job, Outcome, files_in, run_jobs, stem
from exactlp.cli.progress import watched
from exactlp.cli.reading import MODEL_HELP, add_reading_options, read_model
from exactlp.errors import InputError
from exactlp.validation.figures import outcome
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
    add("--as-doubles", action="store_true", help="judge against the model as rounded to doubles")
    add("--time-limit", metavar="S", type=seconds, help="give up after S seconds, with status 3")
    add_jobs_option(parser)
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> int:
    validation.parse_tolerance(arguments.tolerance)
    if os.path.isdir(arguments.model) or os.path.isdir(arguments.solution):
        return run_jobs(_row, _pairs(arguments.model, arguments.solution), arguments)
    if arguments.model == arguments.solution == "-":
        raise InputError("the model and the solution cannot both come from standard input")
    inputs = {"the model": arguments.model, "the solution": arguments.solution}
    check_outputs({"--certificate": arguments.certificate}, inputs, arguments.json)
    report = _validate(arguments.model, arguments.solution, arguments.certificate, arguments)
    if arguments.certificate != "-":
        print(json.dumps(_document(report)) if arguments.json else report)
    return _EXIT[report.verdict]


def _validate(
    model: str, solution: str, certificate: str | None, arguments: argparse.Namespace
) -> Validation:
    tolerance = validation.parse_tolerance(arguments.tolerance)
    with watched(arguments.time_limit) as monitor:
        with monitor.stage("read"):
            problem = read_model(model, arguments)
        require_linear(problem, "validate")
        report = validation.run(problem, model, solution, tolerance, arguments.as_doubles, monitor)
        if certificate is not None:
            with monitor.stage("write"):
                report.certificate.write(certificate)
    return report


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
    report = _validate(job.model, job.solution, certificate, arguments)
    notes = [outcome(report.truth)]
    notes += [f"{part.name}: {part.fault}" for part in report.parts if part.fault]
    notes += ["excused by the tolerance"] * report.excused
    notes += ["a different reading"] * (report.reading is not None)
    if report.basis is not None and not report.basis.recovered:
        notes.append("basis optimal" if report.basis.optimal else "basis not optimal")
    members = json.dumps(_document(report))[1:-1] if arguments.json else ""
    return Outcome(_EXIT[report.verdict], report.verdict, "; ".join(notes), members)


def _document(report: Validation) -> dict[str, Any]:
    def text(number: object) -> str | None:
        return None if number is None else str(number)

    return {
        "verdict": report.verdict,
        "status": report.status,
        "objective": text(report.objective),
        "relaxed": report.certificate.problem.relaxed,
        "excused": report.excused,
        "reading": report.reading,
        "basis": report.basis and report.basis._asdict(),
        "parts": [
            part._asdict()
            | {
                "error": text(part.error),
                "violations": [v._asdict() | {"amount": str(v.amount)} for v in part.violations],
            }
            for part in report.parts
        ],
    }
