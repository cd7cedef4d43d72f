"""`exactlp-fuzz replay`: run a solver on one model, and judge it."""

import argparse

from exactlp.cli.process import UNUSABLE
from exactlp.display.names import harmless
from exactlp.problem import has_integers
from exactlp_fuzz.cli.subject import add_subject, load_subject
from exactlp_fuzz.trials import Bench

EXAMPLE = """\
exactlp-fuzz replay campaign/faults/says-infeasible-is-unbounded/30
exactlp-fuzz replay model.mps --solver highs"""

_UNJUDGED = {"inconclusive", "unfinished"}


def configure(parser: argparse.ArgumentParser) -> None:
    add_subject(parser)


def run(arguments: argparse.Namespace) -> int:
    setup, trials = load_subject(arguments)
    verdicts = set()
    with Bench(setup) as bench:
        bench.require_usable(has_integers(trials[0].case.problem))
        version = bench.sandbox.version
        for trial, ((verdict, kind, detail, _), _) in zip(trials, bench.run(trials), strict=True):
            options = bench.target.describe(trial.options)
            heading = f"{version} with {options}: {verdict} {kind}".rstrip()
            lines = [heading, *(f"  {line}".rstrip() for line in detail.splitlines())]
            print(*map(harmless, lines), sep="\n")
            verdicts.add(verdict)
    return 1 if "fault" in verdicts else UNUSABLE if verdicts <= _UNJUDGED else 0
