"""Known answers, from a `reference.tsv` in or beside a folder of models."""

from contextlib import suppress
from functools import cache
from pathlib import Path

from gmpy2 import mpq

from exactlp.problem import Problem, has_integers
from harness.records import Reference
from harness.rewrite import plain_objective

_RECORDED_SECONDS = {
    "soplex": "soplex_s",
    "esolver": "qsopt_ex_s",
    "scip": "scip_s",
    "scip-proof": "scip_proof_s",
    "highs": "highs_s",
}


def look_up(model: Path, problem: Problem) -> Reference | None:
    row = (_table(model.parent) | _table(model.parent.parent)).get(model)
    if row is None:
        return None
    reference = Reference(row["status"], None, {})
    for solver, column in _RECORDED_SECONDS.items():
        with suppress(KeyError, ValueError):  # such as "failed"
            times = reference.missed if row[column].startswith(">") else reference.seconds
            times[solver] = float(row[column].removeprefix(">"))
    if objective := row.get("objective"):
        reference.objective = str(plain_objective(problem, mpq(objective)))
    elif (rounded := row.get("approximately")) and has_integers(problem):
        reference.objective = f"~{plain_objective(problem, mpq(rounded))}"
    return reference


@cache
def _table(folder: Path) -> dict[Path, dict[str, str]]:
    path = folder / "reference.tsv"
    if not path.is_file():
        return {}
    header, *lines = (line.split("\t") for line in path.read_text().splitlines())
    rows = (dict(zip(header, line, strict=False)) for line in lines)
    return {folder / row["file"]: row for row in rows}
