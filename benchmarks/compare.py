"""Run exactlp and its peers on folders of models, compare the answers, and write a report.

example:
  python benchmarks/compare.py data/netlib data/infeasible --out build/comparison
  python benchmarks/compare.py data/integer --limit 30 --out build/integer
"""

import argparse
import sys
from importlib.util import find_spec
from pathlib import Path

from exactlp.errors import InputError
from harness import plot, records, report
from harness.arguments import existing, parser_for, some_of
from harness.integer import report as integer_report
from harness.integer.solvers import SOLVERS as INTEGER_SOLVERS
from harness.integer.targets import is_at_fault
from harness.measure import compile_sources, name_of_run
from harness.models import models_in, read_quietly
from harness.race import PLAIN_CHECKS, Rules, race
from harness.solvers import SOLVERS
from harness.verdicts import OURS, Case, judge, stand_in_for_soplex


def main() -> int:
    """The exit status is 1 if exactlp failed, contradicted the reference, or left an LP open."""
    arguments = _arguments()
    raw = arguments.out / "results.jsonl"
    arguments.out.mkdir(parents=True, exist_ok=True)
    _run(arguments, raw)
    if not raw.exists():
        sys.exit(f"no model was run, and there is no {raw} to report on")

    cases = judge(records.load(raw))
    lps, programs = [c for c in cases if not c.integers], [c for c in cases if c.integers]
    pages = _report_on_lps(lps, arguments.out) + _report_on_programs(programs)
    (arguments.out / "report.md").write_text("\n".join(pages))
    print(f"The line of each model is in {arguments.out / 'report.md'}.")
    unsolved = any(OURS in case.outcomes and not case.solved(OURS) for case in lps)
    return int(unsolved or any(map(is_at_fault, programs)))


def _run(arguments: argparse.Namespace, raw: Path) -> None:
    compile_sources()
    limit, run = arguments.limit, name_of_run(arguments.limit)
    rules = Rules(arguments.solvers, limit, arguments.skip_missed, arguments.plain_check, run)
    for model in models_in(arguments.folders):
        try:
            problem = read_quietly(model, relax=arguments.relax)
        except InputError as error:
            print(f"left out: {error}", file=sys.stderr)
            continue
        for record in race(model, problem, rules):
            records.append(record, raw)
            said = f"{record.solver:10} {record.seconds:7.3f} s  {record.answer.status}"
            print(f"{record.name:24} {said}", file=sys.stderr)


def _report_on_lps(cases: list[Case], out: Path) -> list[str]:
    """Print the summary, and return the whole report."""
    if not cases:
        return []
    pages = list(report.summary(cases, stand_in_for_soplex(cases)))
    print(*pages, sep="\n")
    if find_spec("matplotlib"):
        plot.performance_profile(cases, out / "profile.png")
        pages.append("![Performance profile](profile.png)\n")
    else:
        print("no plot: matplotlib is not installed", file=sys.stderr)
    return [*pages, *report.details(cases)]


def _report_on_programs(cases: list[Case]) -> list[str]:
    if not cases:
        return []
    pages = list(integer_report.summary(cases))
    print(*pages, sep="\n")
    return [*pages, *integer_report.details(cases)]


def _arguments() -> argparse.Namespace:
    known = SOLVERS | INTEGER_SOLVERS
    found = [name for name, solver in known.items() if solver.is_installed()]
    usual = [name for name in found if name != "barrier"]  # which is exactlp with another guess
    parser = parser_for(__doc__)
    add = parser.add_argument
    add("folders", nargs="*", type=existing, help="folders or files; with none, only report again")
    add("--out", type=Path, default="build/comparison", help="where results are added up")
    add("--limit", type=float, default=60, help="seconds for each solver on a model (default: 60)")
    add(
        "--solvers",
        type=some_of(known),
        default=usual,
        help=f"some of {','.join(known)} (default: {','.join(usual)})",
    )
    add(
        "--skip-missed",
        metavar="PEERS",
        type=some_of(known),
        default=[],
        help="do not run these where reference.tsv says that they missed as long a limit",
    )
    add(
        "--plain-check",
        choices=PLAIN_CHECKS,
        default="all",
        help="the integer proofs on which to time the checker in plain Python (default: all)",
    )
    add("--relax", action="store_true", help="treat integer columns as continuous")
    arguments = parser.parse_args()
    if missing := [name for name in arguments.solvers if name not in found]:
        parser.error(f"no such solver was found: {', '.join(missing)}")
    return arguments


if __name__ == "__main__":
    sys.exit(main())
