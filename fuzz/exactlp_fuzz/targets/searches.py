"""exactlp's search of an integer program: by every route, and stopped at every stage."""

from itertools import count
from math import floor
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.errors import TimeLimitError
from exactlp.integer import pipeline
from exactlp.integer.techniques import Techniques
from exactlp.monitor import Monitor
from exactlp.options import GUESSES
from exactlp.problem import Problem
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.edits import has_unbounded_integers
from exactlp_fuzz.targets.target import FailureError, Judgement, Options

MOST_NODES = 2000  # where integers lack bounds; a count, so that a busy machine changes nothing

_GAPS = ("1/1000", "1/10", "1")
_RETIRED = ("clique_cuts", "feasibility_pump", "rounding")  # a stored finding may name them


class Answer(NamedTuple):
    """What was proved. `effort` is what a search with the default options needed."""

    status: str
    objective: mpq | None = None
    bound: mpq | None = None
    effort: str = ""


def variations(dice: Dice) -> Options:
    """None, half of the time. `stop` is the poll at which a time limit is to strike."""
    options: Options = {}
    if dice.chance(50):
        return options
    if dice.chance(60):
        percent = dice.pick((15, 50, 85))
        options["without"] = [name for name in Techniques._fields if dice.chance(percent)]
    if dice.chance(20):
        options["point"] = dice.between(0, 10**9)
    if dice.chance(20):
        options["gap"] = dice.pick(_GAPS)
    if dice.chance(30):
        options["stop"] = dice.between(0, dice.pick((10, 40, 200)))
    return options


def is_variation(key: str, value: object) -> bool:
    match key, value:
        case "without", list(names):
            return all(name in Techniques._fields + _RETIRED for name in names)
        case "point" | "stop", int():
            return True
    return key == "gap" and value in _GAPS


def search(problem: Problem, options: Options) -> Answer:
    monitor, gap = _monitor(problem, options.get("stop")), mpq(options.get("gap", 0))
    start = _any_point(Dice.seeded(options["point"]), problem) if "point" in options else None
    techniques = Techniques(
        *(name not in options.get("without", ()) for name in Techniques._fields)
    )
    route = pipeline.Options(options["guess"], options["rule"], gap, start, techniques)
    try:
        result = pipeline.prove(problem, monitor, route)
    except _OutOfNodes:
        detail = f"It had not finished after {MOST_NODES:,} nodes."
        raise FailureError(Judgement("unfinished", "node-limit", detail)) from None
    except TimeLimitError as stop:
        if stop.result is None:
            return Answer("bounded")
        return Answer(stop.result.status, stop.result.objective, stop.result.bound)
    if result.status == "bounded" and (result.gap is None or result.gap > gap):
        detail = f"It stopped at a gap of {result.gap}, where {gap} was asked for."
        raise FailureError(Judgement("fault", "gap-not-met", detail))
    is_default = options.keys() == {"guess", "rule"} and options["guess"] == GUESSES[0]
    effort = _effort(monitor) if is_default else ""
    return Answer(result.status, result.objective, result.bound, effort)


class _OutOfNodes(TimeLimitError):
    pass


def _monitor(problem: Problem, stop: int | None) -> Monitor:
    """Like a time limit, it strikes only once, and the search then winds up."""
    polls, may_not_end = count(), has_unbounded_integers(problem)

    def watch(monitor: Monitor) -> None:
        if next(polls) == stop:
            monitor.observer = None
            raise TimeLimitError
        if may_not_end and monitor.counts["nodes"] > MOST_NODES:
            monitor.observer = None
            raise _OutOfNodes

    return Monitor(observer=watch)


def _any_point(dice: Dice, problem: Problem) -> list[int]:
    """Near the lower bounds, and feasible only by luck."""
    return [floor(column.lower or 0) + dice.between(0, 1) for column in problem.columns]


def _effort(monitor: Monitor) -> str:
    used = {"branching": monitor.counts["nodes"] > 1, "cuts": monitor.counts["cuts"] > 0}
    return " and ".join(name for name in used if used[name]) or "neither"
