"""Validate what HiGHS, GLPK and CLP say about folders of models, and time that against solving.

    python benchmarks/validate_peers.py verdicts ../shared/data/netlib ../shared/data/infeasible
    python benchmarks/validate_peers.py times ../shared/data/netlib
    python benchmarks/validate_peers.py integer ../shared/data/integer

`verdicts` gives each solver the same plain rewrite of each model, with its default options but
for GLPK's presolver, which is off because with it an infeasible model's file has no status.
`times` compares solving from nothing with validating an optimal basis, both in this process.
`integer` validates what HiGHS says of each integer program, with `--limit` seconds to search.
"""

import gc
import subprocess
import tempfile
import warnings
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path
from statistics import geometric_mean, median
from time import process_time
from typing import TypeVar

import exactlp
from exactlp.formats import read_basis
from exactlp.validation.solutions import read_solution
from exactlp.validation.verdicts import SEVERITY
from harness.arguments import parser_for
from harness.markdown import table
from harness.rewrite import write_plain

SECONDS = 60
T = TypeVar("T")


def highs(model: Path, solution: Path) -> None:
    import highspy

    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("time_limit", float(SECONDS))
    solver.setOptionValue("threads", 1)
    solver.readModel(str(model))
    solver.run()
    solver.writeSolution(str(solution), 0)


def glpk(model: Path, solution: Path) -> None:
    words = ["glpsol", "--freemps", model, "--nopresol", "--tmlim", SECONDS, "-w", solution]
    subprocess.run([*map(str, words)], capture_output=True, check=True)


def clp(model: Path, solution: Path) -> None:
    words = ["clp", model, "-seconds", SECONDS, "-solve", "-printingOptions", "all"]
    words += ["-solution", solution, "-basisOut", solution.with_suffix(".bas")]
    subprocess.run([*map(str, words)], capture_output=True, check=True)


SOLVERS = {"HiGHS": highs, "GLPK": glpk, "CLP": clp}


def models(folder: Path) -> Iterator[tuple[str, exactlp.Problem]]:
    for path in sorted(folder.glob("*.mps*")):
        yield path.name.partition(".")[0], exactlp.read(path)


def verdicts(folders: list[Path], scratch: Path) -> None:
    rows = []
    for folder in folders:
        counts: dict[str, Counter[str]] = {solver: Counter() for solver in SOLVERS}
        for name, original in models(folder):
            write_plain(original, model := scratch / f"{folder.name}-{name}.mps")
            exactlp.write(problem := exactlp.read(model), model)  # in the columns that CLP expects
            for solver, solve in SOLVERS.items():
                solution = scratch / f"{model.stem}.{solver}.sol"
                if not solution.exists():
                    solve(model, solution)
                claim = read_solution(solution, problem)
                if (basis := solution.with_suffix(".bas")).exists() and claim.status == "optimal":
                    claim = claim._replace(basis=read_basis(basis, problem))
                report = exactlp.validate(problem, claim)
                counts[solver][report.verdict] += 1
                if report.basis is not None and not report.basis.recovered:
                    counts[solver].update(["bases", *["optimal bases"] * report.basis.optimal])
                if report.verdict in ("refuted", "inconclusive"):
                    print(f"{solver} on {model.stem}\n{report}\n", flush=True)
        for solver, count in counts.items():
            bases = f"{count['optimal bases']} of {count['bases']}" if count["bases"] else ""
            rows.append([f"{solver}, {folder.name}", *(str(count[v]) for v in SEVERITY), bases])
    print(*table(["Solver and set", *SEVERITY, "Exactly optimal bases"], rows), sep="\n")


def integer(folders: list[Path], scratch: Path, seconds: float) -> None:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    at_once = []
    for name, original in chain.from_iterable(map(models, folders)):
        write_plain(original, model := scratch / f"{name}.mps")
        if not (solution := model.with_suffix(".sol")).exists():
            highs(model, solution)
        claim = read_solution(solution, problem := exactlp.read(model))
        started = process_time()
        exactlp.validate(problem, claim, time_limit=0)
        at_once.append((process_time() - started, name))
        report = exactlp.validate(problem, claim, time_limit=seconds)
        with_point = ", with a point" * (claim.status == "limit" and claim.x is not None)
        counts[f"{claim.status}{with_point}"][report.verdict] += 1
        print(f"{name}: HiGHS says {claim.status}; {report.verdict}", flush=True)
        if report.faults:
            print(report, end="\n\n", flush=True)
    rows = [[said, *(str(count[v]) for v in SEVERITY)] for said, count in sorted(counts.items())]
    print(*table(["HiGHS says", *SEVERITY], rows), sep="\n")
    middle, (longest, name) = median(spent for spent, _ in at_once), max(at_once)
    print(f"With no search: a median of {middle:.3f} s, and at most {longest:.1f} s ({name})")


def timed(work: Callable[..., T], *arguments: object) -> tuple[float, T]:
    """Processor seconds and the outcome. A short run is repeated, and the less time counts."""
    spent: list[float] = []
    while len(spent) < 2 and sum(spent) < 0.1:
        started = process_time()
        outcome = work(*arguments)
        spent.append(process_time() - started)
    return min(spent), outcome


def times(folders: list[Path]) -> None:
    gc.disable()  # as the commands do
    timings = {}
    for folder in folders:
        for name, problem in models(folder):
            gc.collect()
            seconds, result = timed(exactlp.solve, problem)
            if result.x is not None and result.y is not None:
                x, y = ([float(v) for v in vector.values()] for vector in (result.x, result.y))
                claims = {"basis": result.basis}, {"basis": result.basis, "x": x, "y": y}
                timings[name] = [seconds]
                timings[name] += [timed(exactlp.validate, problem, claim)[0] for claim in claims]
    rows = []
    for k, what in enumerate(["Solve", "Validate a basis", "Validate a basis, x and y"]):
        ratios = {name: spent[k] / spent[0] for name, spent in timings.items()}
        worst = max(ratios, key=ratios.__getitem__)
        total = sum(spent[k] for spent in timings.values())
        slower = sum(ratio > 1 for ratio in ratios.values())
        cells = [f"{geometric_mean(ratios.values()):.2f}", f"{slower} of {len(ratios)}"]
        cells.append(f"{ratios[worst]:.2f} ({worst}, {1000 * timings[worst][k]:.0f} ms)")
        rows.append([what, f"{total:.1f}", *(cells if k else [""] * 3)])
    print(*table(["", "Seconds", "Mean ratio", "Slower on", "Worst ratio"], rows), sep="\n")


def main() -> None:
    parser = parser_for(__doc__)
    parser.add_argument("what", choices=["verdicts", "times", "integer"])
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    parser.add_argument("--keep", type=Path, help="keep the solvers' files here, and reuse them")
    parser.add_argument("--limit", type=float, default=10, help="seconds, for `integer`")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore", exactlp.ReadWarning)
    if arguments.what == "times":
        times(arguments.folders)
        return
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        if arguments.what == "integer":
            integer(arguments.folders, folder, arguments.limit)
        else:
            verdicts(arguments.folders, folder)


if __name__ == "__main__":
    main()
