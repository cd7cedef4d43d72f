"""Solvers with a fault put in on purpose, for the fuzzer to find."""

import importlib
import os
import signal
import subprocess
import sys
import time

from gmpy2 import mpq

import exactlp
from exactlp.exact.textbook import find_cycle
from exactlp.problem import relaxation


def sound(problem):
    result = exactlp.solve(problem)
    if result.status != "optimal":
        return {"status": result.status}
    return {"status": "optimal", "objective": result.objective, "x": result.x, "y": result.y}


def no_anti_cycling(problem):
    """Dantzig's rule with nothing to save it. It gives up where it would loop, to be quick."""
    if find_cycle(problem):
        raise RuntimeError("too many iterations")
    return sound(problem)


def loose_tolerance(problem):
    """A row counts as satisfied if it is within 1/100."""

    def widened(row):
        lower = None if row.lower is None else row.lower - mpq(1, 100)
        return row._replace(
            lower=lower, upper=None if row.upper is None else row.upper + mpq(1, 100)
        )

    answer = sound(problem)
    if answer["status"] == "infeasible":
        return sound(problem._replace(rows=tuple(map(widened, problem.rows))))
    return answer


def dropped_bound(problem):
    """The upper bound of a column that also has a lower one is lost."""
    columns = (c if c.lower is None else c._replace(upper=None) for c in problem.columns)
    return sound(problem._replace(columns=tuple(columns)))


def flipped_dual_sign(problem):
    answer = sound(problem)
    if problem.maximize and "y" in answer:
        answer["y"] = {name: -price for name, price in answer["y"].items()}
    return answer


def rounds_to_feasible(problem):
    """Wrong only by less than any tolerance."""
    answer = sound(problem)
    return (
        {"status": "optimal"} if answer["status"] == "infeasible" and _all_but(problem) else answer
    )


def _all_but(problem):
    return exactlp.validate(problem, {"status": "optimal"}).excused


def leaks(problem):
    """An integer counts as whole if it is within 1/100,000, and is then rounded."""
    relaxed = exactlp.solve(relaxation(problem))
    if relaxed.status == "optimal":
        x = relaxed.x | {c.name: round(relaxed.x[c.name]) for c in problem.columns if c.integer}
        if all(abs(x[name] - value) <= mpq(1, 10**5) for name, value in relaxed.x.items()):
            return {"status": "optimal", "objective": relaxed.objective, "x": x}
    return sound(problem)


def stops_early(problem):
    """Any feasible point is called optimal: here, the worst."""
    result = exactlp.solve(problem._replace(maximize=not problem.maximize))
    return {"status": "optimal", "x": result.x} if result.status == "optimal" else sound(problem)


def gives_up(problem):
    return {"status": "iteration limit"}


def lacks_a_library(problem):
    return importlib.import_module("no_such_library").solve(problem)


def _on_three_rows(misbehave):
    def solver(problem):
        if len(problem.rows) >= 3:
            return misbehave()
        return sound(problem)

    return solver


def _hang():
    """Not alone: what a solver starts must end with it."""
    child = subprocess.Popen([sys.executable, "-S", "-c", "import time; time.sleep(600)"])
    with open(os.environ["HANGING"], "a") as file:
        print(os.getpid(), child.pid, file=file)
    time.sleep(600)


def _segfault():
    signal.signal(signal.SIGSEGV, signal.SIG_DFL)  # a sanitiser would catch it, and exit with 1
    os.kill(os.getpid(), signal.SIGSEGV)


segfaults = _on_three_rows(_segfault)
exits = _on_three_rows(lambda: os._exit(7))
hoards = _on_three_rows(lambda: bytearray(4 << 30))
babbles = _on_three_rows(lambda: {"status": "optimal", "x": {"nobody": 1}})
hangs = _on_three_rows(_hang)
