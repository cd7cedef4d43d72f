"""`exactlp solve FOLDER`: one row for each model."""

import argparse

from gmpy2 import mpq

from exactlp.cli.answer import json_members, stats_member
from exactlp.cli.batch import Job, Outcome, files_in, run_jobs
from exactlp.cli.progress import watched
from exactlp.cli.reading import read_model
from exactlp.cli.searching import solved
from exactlp.display.decimals import decimal
from exactlp.errors import InputError


def run(arguments: argparse.Namespace) -> int:
    if arguments.basis is not None or arguments.write_basis is not None:
        raise InputError("--basis and --write-basis are for one model, not a folder")
    if arguments.start is not None:
        raise InputError("--start is for one model, not a folder")
    jobs = [Job(path, path) for path in files_in(arguments.model, models=True)]
    return run_jobs(_row, jobs, arguments)


def _row(job: Job, certificate: str | None, arguments: argparse.Namespace) -> Outcome:
    with watched(arguments.time_limit) as monitor:
        with monitor.stage("read"):
            problem = read_model(job.model, arguments)
        result, status = solved(problem, None, arguments, monitor)
        with monitor.stage("write"):
            members = json_members(result) if arguments.json else []
            if certificate is not None:
                result.certificate.write(certificate)
    details = f"{_shown(result.objective):24}{monitor.elapsed:9.3f} s"
    if result.status == "bounded" and result.bound is not None:
        details += f"  (bound {_shown(result.bound)})"
    details += "  (the relaxation)" * problem.relaxed
    details += f"  ({result.loosened})" * bool(result.loosened)
    details += "  (thin margin)" * bool(result.fragility)
    members += [stats_member(monitor)] * arguments.stats
    return Outcome(status, result.status, details, ", ".join(members))


def _shown(value: mpq | None) -> str:
    return "" if value is None else decimal(value.numerator, value.denominator)
