"""How to run each solver on the plain rewrite, and how to read its answer off the clock."""

import json
import re
import shutil
import sys
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.cli.process import LIMIT_REACHED
from exactlp.problem import Problem
from exactlp_check.verdict import verdict
from harness.measure import Measured, measure
from harness.records import ANSWERS, Answer
from harness.rewrite import plain_objective

MODEL = "model.mps"
PROOF = "proof.json"
SOLVE = [sys.executable, "-m", "exactlp", "solve", MODEL, "--stats", "--certificate", PROOF]

_STAGE = re.compile(r"^  (\S.*?) +([\d.]+) s +\d+%$", re.MULTILINE)
_COUNT = re.compile(r"^  (\S.*?) +([\d,]+)$", re.MULTILINE)
_ESOLVER_INTACT = 4000  # it cuts its lines at 4,096 characters


class Solver(NamedTuple):
    """`module` is the Python package that it needs, if it is not a program of its own.

    One that `stops_itself` is told the time limit and may answer after it. The others are killed.
    """

    command: list[str]
    answer: Callable[[str, Path, Problem], Answer]
    module: str | None = None
    reads_fractions: bool = True
    stops_itself: bool = False

    def is_installed(self) -> bool:
        return bool(find_spec(self.module) if self.module else shutil.which(self.command[0]))


def run_solver(
    solver: Solver, problem: Problem, folder: Path, limit: float
) -> tuple[Answer, Measured]:
    """Solve the rewrite of `problem` that lies in `folder`."""
    command, patience, statuses = solver.command, limit, [0]
    if solver.stops_itself:
        command, patience = [*command, "--time-limit", str(limit)], 2 * limit + 30
        statuses.append(LIMIT_REACHED)
    process = measure(command, folder, patience)
    if process.seconds >= patience:
        return Answer("failed to stop" if solver.stops_itself else "time limit"), process
    if process.exit_status not in statuses:
        return Answer(f"failed with status {process.exit_status}"), process
    try:
        return solver.answer(process.log, folder, problem), process
    except (OSError, ValueError, IndexError):
        return Answer("no readable answer"), process


def _ours(log: str, folder: Path, _: Problem) -> Answer:
    """Only the written certificate counts, and only if the checker accepts it once more."""
    certificate = folder / PROOF
    if verdict(str(certificate))[0] != 0:
        return Answer("invalid certificate")
    proof = json.loads(certificate.read_bytes())["proof"]
    stats = log.rpartition("\nTime ")[2]
    stages = {stage: float(seconds) for stage, seconds in _STAGE.findall(stats)}
    counts = {name: int(count.replace(",", "")) for name, count in _COUNT.findall(stats)}
    return Answer(proof["status"], proof.get("objective"), stages, counts)


def _soplex(log: str, folder: Path, problem: Problem) -> Answer:
    """SoPlex prints its objective as a double, so the exact one comes from its x."""
    status = re.findall(r"SoPlex status *:.*\[(.*)\]", log)[-1]
    if status != "optimal":
        return Answer(status if status in ANSWERS else "failed")
    x = re.findall(r"^C(\d+)\s+(\S+)$", (folder / "x.txt").read_text(), re.MULTILINE)
    costs = [(cost, value) for j, value in x if (cost := problem.columns[int(j)].cost)]
    objective = sum((cost * mpq(value) for cost, value in costs), problem.constant)
    return Answer(status, str(plain_objective(problem, objective)))


def _esolver(_log: str, folder: Path, _problem: Problem) -> Answer:
    solution = (folder / "out.sol").read_text(errors="replace")
    status = re.findall(r"^status = (\w+)", solution)[0].lower()
    if status != "optimal":
        return Answer(status if status in ANSWERS else "failed")
    value = re.findall(r"Value = ([-\d/]+)", solution)[0]
    cut = len(value) > _ESOLVER_INTACT
    return Answer(status, f"{value[:_ESOLVER_INTACT]}..." if cut else value)


def _highs(log: str, _folder: Path, _problem: Problem) -> Answer:
    status, objective, stages, counts = json.loads(log.splitlines()[-1])
    exact = str(mpq(objective)) if status == "optimal" else None
    return Answer(status if status in ANSWERS else "failed", exact, stages, counts)


def highs(method: str) -> Solver:
    command = [sys.executable, "-P", str(Path(__file__).with_name("highs.py").resolve())]
    return Solver([*command, method, MODEL], _highs, module="highspy", reads_fractions=False)


_EXACT_MODE = (
    "--readmode=1 --solvemode=2 --int:syncmode=1 --int:checkmode=2 --real:feastol=0 --real:opttol=0"
)
SOLVERS = {
    "exactlp": Solver(SOLVE, _ours, module="exactlp"),
    "barrier": Solver([*SOLVE, "--guess", "barrier"], _ours, module="highspy"),
    "soplex": Solver(["soplex", *_EXACT_MODE.split(), "-X=x.txt", "-Y=y.txt", MODEL], _soplex),
    "esolver": Solver(["esolver", "-O", "out.sol", MODEL], _esolver),
    "highs": highs("simplex"),
}
