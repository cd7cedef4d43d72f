"""A finding's folder: all that a maintainer needs to see the fault, and that `replay` needs."""

import json
import re
import shlex
from pathlib import Path
from typing import Any, NamedTuple

from exactlp.display.names import harmless
from exactlp.errors import InputError
from exactlp.result import Result
from exactlp.validation.figures import outcome
from exactlp_fuzz.carrying import NUMBERS
from exactlp_fuzz.model_files import Files, model_files
from exactlp_fuzz.sandbox import MOST_MEGABYTES, MOST_SECONDS
from exactlp_fuzz.shrinking import shrink
from exactlp_fuzz.targets import TARGETS
from exactlp_fuzz.targets.target import FINDING, Direct, Judgement, Options, from_here
from exactlp_fuzz.trials import Bench, Observation, Setup, Trial

RECORD = "finding.json"
FORMAT, VERSION = "exactlp-fuzz finding", 1

_SHOWN_LINES = 60
_MARKUP = re.compile(r"[\\`*\[\]<>&~$]|(?<![^\W_])_|_(?![^\W_])")  # `_` is inert within a word
_JSON_TYPES: dict[object, Any] = {float: int | float, Options: dict}


class Record(NamedTuple):
    """The keys of `finding.json`, after `format` and `version`."""

    solver: str
    solver_version: str
    options: Options
    numbers: str
    time_limit: float
    memory_limit: int
    verdict: str
    kind: str
    origin: str
    rows: int
    columns: int
    nonzeros: int

    @property
    def setup(self) -> Setup:
        return Setup(self.solver, self.numbers, self.time_limit, self.memory_limit)


def examine(
    bench: Bench, trial: Trial, seen: Observation, origin: str, *, rename: bool
) -> tuple[Judgement, Files]:
    """Write up what was seen, shrunk if it is a finding."""
    before, note = trial.case.problem, ""
    if not seen.judgement.is_finding:
        note = " It is no finding, so it is not shrunk."
    elif bench.run_one(trial).judgement.shows(seen.judgement):
        trial, seen = shrink(bench, trial, seen, rename=rename)
    else:
        note = " It did not recur on a second run, so it is not shrunk."
    origin += f", which is {len(before.rows)} by {len(before.columns)}.{note}"
    return seen.judgement, _files(bench, trial, seen, origin)


def read_record(folder: Path) -> Record:
    path = folder / RECORD
    try:
        data: Any = json.loads(path.read_bytes())
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: it is not JSON: {error}") from None
    if not isinstance(data, dict) or (data.get("format"), data.get("version")) != (FORMAT, VERSION):
        raise InputError(f"{path}: it is not an {FORMAT} of version {VERSION}")
    for key, kind in Record.__annotations__.items():
        if not isinstance(data.get(key), _JSON_TYPES.get(kind) or kind):
            raise InputError(f"{path}: {key!r} is missing, or has the wrong type")
    record = Record(*(data[key] for key in Record._fields))
    if record.numbers not in NUMBERS:
        raise InputError(f"{path}: 'numbers' is not one of {', '.join(NUMBERS)}")
    for key, most in ("time_limit", MOST_SECONDS), ("memory_limit", MOST_MEGABYTES):
        if not 0 < data[key] <= most:
            raise InputError(f"{path}: {key!r} is outside its limits, 0 and {most:,}")
    return record


def _files(bench: Bench, trial: Trial, seen: Observation, origin: str) -> Files:
    problem, (solver, numbers, seconds, megabytes) = trial.case.problem, bench.setup
    verdict, kind, detail, _ = seen.judgement
    shape = len(problem.rows), len(problem.columns), problem.nonzeros
    about = solver, bench.sandbox.version, trial.options, numbers, seconds, megabytes
    record = Record(*about, verdict, kind, origin, *shape)
    truth, direct = bench.target.truth(problem), bench.target.direct(problem, trial.options)
    files, options = model_files(problem, truth), bench.target.describe(trial.options)
    texts = {
        RECORD: json.dumps({"format": FORMAT, "version": VERSION} | record._asdict(), indent=2),
        "output.txt": seen.output.rstrip("\n"),
        "report.md": _report(record, options, detail, files["model.lp"].decode(), truth, direct),
    }
    files |= {name: f"{text}\n".encode(errors="replace") for name, text in texts.items()}
    return files | (direct.files if direct else {})


def _report(
    record: Record,
    options: str,
    detail: str,
    model: str,
    truth: Result | None,
    direct: Direct | None,
) -> str:
    replay = "exactlp-fuzz replay ."
    if record.solver not in TARGETS:
        replay = from_here(f"exactlp-fuzz replay {FINDING} --solver {shlex.quote(record.solver)}")
    parts = [
        f"# {_inline(record.solver_version)}: {record.kind}",
        f"The model is {record.rows} by {record.columns}. Options: {options}.",
        _block(detail),
    ]
    if record.verdict == "excused":
        parts.append("The tolerances within which solvers work excuse this.")
    if record.verdict == "unfinished":
        parts.append("Some integer columns lack bounds, so the search was not certain to end.")
    if model.count("\n") <= _SHOWN_LINES:
        parts.append(_block(model))
    if direct:
        parts += ["To run the solver on it, in this folder:", _block(direct.command)]
    parts += ["`output.txt` is what it printed. To run and judge it again:", _block(replay)]
    if truth:
        parts += [
            f"`certificate.json` proves that the model is {outcome(truth)}. To check that:",
            _block("exactlp-check certificate.json --model model.mps"),
        ]
    return "\n\n".join([*parts, f"It comes from {_inline(record.origin)}"])


def _inline(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", harmless(text))


def _block(text: str) -> str:
    """Indented, so that nothing in the text can end the block."""
    return "\n".join(f"    {harmless(line)}".rstrip() for line in text.splitlines())
