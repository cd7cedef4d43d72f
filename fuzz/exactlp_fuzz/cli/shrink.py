"""`exactlp-fuzz shrink`: from a failing model to a finding."""

import argparse
from pathlib import Path

from exactlp.display.names import harmless
from exactlp.problem import has_integers
from exactlp_fuzz.cli.subject import add_subject, load_subject
from exactlp_fuzz.findings import examine, read_record
from exactlp_fuzz.folders import require_new, write_folder
from exactlp_fuzz.trials import Bench

EXAMPLE = "exactlp-fuzz shrink model.mps --solver clp --out finding"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", metavar="DIR", type=Path, required=True, help="a new or empty folder"
    )
    add_subject(parser)


def run(arguments: argparse.Namespace) -> int:
    require_new(arguments.out)
    setup, trials = load_subject(arguments)
    with Bench(setup) as bench:
        bench.require_usable(has_integers(trials[0].case.problem))
        judged = list(zip(trials, bench.run(trials), strict=True))
        findings = [(trial, seen) for trial, seen in judged if seen.judgement.is_finding]
        if not findings:
            print(harmless(bench.sandbox.version), "shows no fault here; nothing is written")
            for _, ((verdict, _, detail, _), _) in judged:
                if verdict != "right":
                    print(harmless(f"  {verdict}: {detail}"))
            return 0
        trial, seen = min(findings, key=lambda finding: finding[1].judgement.verdict != "fault")
        origin = Path(arguments.path).resolve().name
        _, files = examine(bench, trial, seen, origin, rename=False)
    write_folder(arguments.out, files.items())
    record = read_record(arguments.out)
    shape = f"{record.rows} by {record.columns}"
    print(harmless(f"{record.verdict} {record.kind}, {shape}: {arguments.out}"))
    return 1 if record.verdict == "fault" else 0
