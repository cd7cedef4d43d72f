"""How to run each integer solver on the plain rewrite, and the checker on our proof."""

import json
import re
import sys
from pathlib import Path

from exactlp.problem import Problem
from harness.measure import Measured, measure
from harness.records import Answer
from harness.solvers import MODEL, PROOF, SOLVE, Solver, highs

SCIP, SCIP_PROOF = "scip", "scip-proof"

_VIPR = "proof.vipr"
_SCIP_STATUSES = {
    "optimal solution found": "optimal",
    "infeasible": "infeasible",
    "unbounded": "unbounded",
}
_PLAIN_CHECK = """
import sys
sys.modules["gmpy2"] = None
import exactlp_check.__main__
"""
_CHECK_SECONDS = 3600


def check_plainly(folder: Path) -> Measured:
    """Run `exactlp-check` on the proof and model in `folder`, with only the standard library."""
    command = [sys.executable, "-c", _PLAIN_CHECK, PROOF, "--model", MODEL]
    return measure(command, folder, _CHECK_SECONDS)


def _ours(log: str, folder: Path, _: Problem) -> Answer:
    if "was reached; nothing is claimed" in log:
        return Answer("time limit")
    said = json.loads(re.findall(r'^\{"status".*', log, re.MULTILINE)[0])
    stats, size = said["stats"], (folder / PROOF).stat().st_size
    objective, bound = said.get("objective"), said.get("bound")
    return Answer(said["status"], objective, stats["stages"], stats["counts"], bound, size)


def _scip(log: str, folder: Path, _: Problem) -> Answer:
    said = re.findall(r"SCIP Status *:.*\[(.*)\]", log)[-1]
    answer = Answer(_SCIP_STATUSES.get(said, "failed"))
    nodes = re.findall(r"Solving Nodes *: (\d+)(?: \(total of (\d+))?", log)[-1]
    answer.counts["nodes"] = int(nodes[1] or nodes[0])
    if answer.status == "optimal":
        answer.objective = re.findall(r"Exact Primal Bound *: ([-\d/]+)$", log, re.MULTILINE)[-1]
    if (folder / _VIPR).exists():
        answer.proof_bytes = (folder / _VIPR).stat().st_size
        (folder / _VIPR).unlink()
    return answer


def _exact_scip(*settings: str) -> Solver:
    lines = ["set exact enable TRUE", *settings, f"read {MODEL}", "optimize", "quit"]
    return Solver(["scip", *(word for line in lines for word in ("-c", line))], _scip)


SOLVERS = {
    "exactlp": Solver([*SOLVE, "--json"], _ours, module="exactlp", stops_itself=True),
    SCIP: _exact_scip(),
    # SCIP's certificate does not cover its presolve.
    SCIP_PROOF: _exact_scip("set presolving maxrounds 0", f"set certificate filename {_VIPR}"),
    "highs": highs("search"),
}
