"""Change LPs to other units in doubles: is a changed answer noticed, and does loosening mend it?

example:
  python benchmarks/rounding.py data/netlib --seeds 1 2
"""

import argparse
import gc
import warnings
from collections import Counter
from collections.abc import Iterator
from random import Random

from gmpy2 import mpq

import exactlp
from exactlp import solver
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.result import Result
from exactlp_fuzz.families.units import in_other_units
from harness.arguments import existing, parser_for
from harness.markdown import table
from harness.models import models_in, name_of

NEAR = mpq(1, 10**6)
FAULTS = ("false alarm", "changed, with no warning", "loosened, to another answer")


def main() -> int:
    """The exit status is 1 if there is a false alarm, a silent change, or one that stays."""
    arguments = _arguments()
    warnings.simplefilter("ignore")
    gc.disable()  # as the commands do
    counts: Counter[str] = Counter()
    solving = noticing = 0.0
    for path in models_in(arguments.folders):
        problem, monitor = exactlp.read(path), Monitor()
        original = solver.answer(problem, monitor)
        solving, noticing = solving + monitor.elapsed, noticing + monitor.seconds["margin"]
        events = ["original", *["false alarm"] * bool(original.fragility)]
        for seed in arguments.seeds:
            changed = in_other_units(problem, Random(f"{name_of(path)}/{seed}").choice)
            events += _events(changed, original, arguments)
        counts.update(events)
        print(f"{name_of(path):12}", "; ".join(events), flush=True)
        gc.collect()
    print(*table(["LPs", "count"], [[event, str(n)] for event, n in counts.items()]), sep="\n")
    print(f"On the originals, noticing took {noticing:.2f} s of {solving:.1f} s.")
    return int(any(counts[fault] for fault in FAULTS))


def _events(problem: Problem, original: Result, arguments: argparse.Namespace) -> Iterator[str]:
    plain = _within(problem, arguments.limit, None)
    if plain is None:
        yield "not solved in time"
    else:
        warned = plain.fragility is not None and plain.fragility.rounded
        same = "the same" if _agree(plain, original) else "changed"
        yield f"{same}, with {'a' if warned else 'no'} warning"
    loose = _within(problem, arguments.limit, arguments.loosen)
    if loose is None:
        yield "loosened, not solved in time"
    else:
        yield f"loosened, to {'the original' if _agree(loose, original) else 'another'} answer"
        if loose.loosened is not None and loose.loosened.cap is not None:
            yield "loosened, with caps"


def _within(problem: Problem, seconds: float, loosen: str | None) -> Result | None:
    try:
        return exactlp.solve(problem, time_limit=seconds, loosen=loosen)
    except exactlp.TimeLimitError:
        return None


def _agree(result: Result, original: Result) -> bool:
    if result.objective is None or original.objective is None:
        return result.status == original.status
    return abs(result.objective - original.objective) <= NEAR * abs(original.objective)


def _arguments() -> argparse.Namespace:
    parser = parser_for(__doc__)
    add = parser.add_argument
    add("folders", nargs="+", type=existing, help="folders or files")
    add("--seeds", nargs="*", default=["1"], help="a change of units for each (default: 1)")
    add("--loosen", default="1e-10", help="default: %(default)s")
    add("--limit", type=float, default=60, help="seconds for each solve (default: 60)")
    return parser.parse_args()


if __name__ == "__main__":
    raise SystemExit(main())
