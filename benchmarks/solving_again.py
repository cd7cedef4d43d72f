"""Time COBRApy's loops of solves with exactlp, beside GLPK in doubles and GLPK's exact mode.

example:
  python benchmarks/solving_again.py textbook
  python benchmarks/solving_again.py iJO1366 --exact-sample 40
"""

import gc
import warnings
from collections.abc import Callable, Sequence
from functools import partial
from importlib.resources import files
from statistics import median
from time import process_time
from typing import Any

import cobra  # type: ignore[import-untyped]

from exactlp.adapters import optlang
from harness.arguments import parser_for
from harness.markdown import table, target

Analysis = Callable[[Any, Sequence[Any]], Any]
ANALYSES: dict[str, tuple[Analysis, str]] = {
    "flux variability": (
        partial(cobra.flux_analysis.flux_variability_analysis, processes=1),
        "reactions",
    ),
    "gene deletions": (partial(cobra.flux_analysis.single_gene_deletion, processes=1), "genes"),
}


def main() -> None:
    parser = parser_for(__doc__)
    parser.add_argument(
        "models", nargs="+", help="SBML files, or names of those that COBRApy ships"
    )
    parser.add_argument("--runs", type=int, default=1, help="of which the median counts")
    parser.add_argument(
        "--exact-sample",
        type=int,
        metavar="N",
        help="give glpk_exact only the first N reactions or genes, and scale its time up to all",
    )
    arguments = parser.parse_args()
    warnings.simplefilter("ignore")  # of the deletions that are infeasible
    cobra.Configuration().solver = "glpk"  # for reading, whatever else is installed
    rows, ratios, leads = [], [], []
    for name in arguments.models:
        shipped = files(cobra) / "data" / f"{name}.xml.gz"
        model = cobra.io.read_sbml_model(str(shipped) if shipped.is_file() else name)
        for title, (analysis, part) in ANALYSES.items():
            entrants = [(optlang, None), ("glpk", None), ("glpk_exact", arguments.exact_sample)]
            runs = [
                [_seconds(model, analysis, part, *entrant) for entrant in entrants]
                for _ in range(arguments.runs)
            ]
            ours, glpk, exact = map(median, zip(*runs, strict=True))
            about = "about " * bool(arguments.exact_sample)
            times = f"{ours:.2f}", f"{glpk:.2f}", f"{about}{exact:.2f}"
            ratios.append(median(run[0] / run[1] for run in runs))
            leads.append(median(run[0] / run[2] for run in runs))
            rows.append([f"{name}, {title}", *times, f"{ratios[-1]:.1f}"])
    header = ["Analysis", "exactlp, s", "GLPK, s", "glpk_exact, s", "exactlp / GLPK"]
    print(*table(header, rows), sep="\n")
    print(target(max(ratios) <= 4, "At most 4 times GLPK's time", f"{max(ratios):.1f} times"))
    print(target(max(leads) < 1, "Less than that of glpk_exact", f"{max(leads):.2f} times"))


def _seconds(model: Any, analysis: Analysis, part: str, solver: Any, sample: int | None) -> float:
    """Processor time, the first solve included."""
    model = model.copy()
    model.solver = solver
    chosen = (everything := getattr(model, part))[:sample]
    gc.collect()
    started = process_time()
    analysis(model, chosen)
    return (process_time() - started) * len(everything) / len(chosen)


if __name__ == "__main__":
    main()
