"""Time and memory of the checker in plain Python, on a proof and on one with ten times its nodes.

Both are the solver's own, of market split programs that differ by a few columns.

example:
  python benchmarks/check_growth.py --nodes 10000
"""

import sys
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import exactlp
from harness.arguments import parser_for
from harness.integer.market_split import market_split
from harness.integer.solvers import check_plainly
from harness.markdown import table, target
from harness.measure import MIB, compile_sources, hardware
from harness.solvers import MODEL, PROOF

_PRODUCTS = 5  # with fewer, a perfect split soon exists and ends the search early
_ABOUT_LINEAR = 1.25  # times the growth in nodes: the larger program's leaves are a little longer
_HARDLY = 1.1  # times the memory


class Run(NamedTuple):
    columns: int
    nodes: int
    proof_bytes: int
    seconds: float
    peak_bytes: int


def main() -> None:
    parser = parser_for(__doc__)
    add = parser.add_argument
    add("--nodes", type=int, default=10_000, help="the least for the smaller (default: 10000)")
    add("--seed", type=int, default=1)
    arguments = parser.parse_args()
    compile_sources()
    results = (exactlp.solve(market_split(_PRODUCTS, size, arguments.seed)) for size in count(2))
    small = _first_with(arguments.nodes, results)
    large = _first_with(10 * small.nodes, results)

    print(hardware(), end="\n\n")
    header = ["columns", "nodes", "proof MiB", "seconds", "µs a node", "peak MiB"]
    print(*table(header, map(_row, (small, large))), sep="\n")
    nodes = large.nodes / small.nodes
    time, memory = large.seconds / small.seconds, large.peak_bytes / small.peak_bytes
    scale = f"for {nodes:.1f} times the nodes"
    print(target(time <= _ABOUT_LINEAR * nodes, "Time about linear", f"{time:.1f} times {scale}"))
    print(target(memory <= _HARDLY, "Memory within a tenth", f"{memory:.2f} times {scale}"))


def _first_with(nodes: int, results: Iterator[exactlp.Result]) -> Run:
    """Check the next proof whose search took at least so many nodes."""
    result = next(result for result in results if (result.nodes or 0) >= nodes)
    problem = result.certificate.problem
    with TemporaryDirectory() as temporary:
        folder = Path(temporary)
        exactlp.write(problem, folder / MODEL)
        result.certificate.write(folder / PROOF)
        size, check = (folder / PROOF).stat().st_size, check_plainly(folder)
    if check.exit_status != 0:
        sys.exit(f"the proof about {problem!r} was not accepted\n{check.log}")
    return Run(len(problem.columns), result.nodes or 0, size, check.seconds, check.peak_bytes)


def _row(run: Run) -> list[str]:
    sizes = f"{run.columns}", f"{run.nodes:,}", f"{run.proof_bytes / MIB:.1f}"
    times = f"{run.seconds:.2f}", f"{1e6 * run.seconds / run.nodes:.0f}"
    return [*sizes, *times, f"{run.peak_bytes / MIB:.1f}"]


if __name__ == "__main__":
    main()
