"""exactlp itself, by every route through it."""

from collections.abc import Iterator
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from warnings import catch_warnings

from exactlp import __version__, solver
from exactlp.basis import AT_LOWER, AT_ZERO, BASIC, Basis
from exactlp.errors import FragileWarning
from exactlp.guess.guesser import PRESOLVE_ROWS
from exactlp.options import GUESSES, RULES
from exactlp.problem import Problem, has_integers
from exactlp.result import Result
from exactlp_fuzz import truth
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.generators.case import Case
from exactlp_fuzz.generators.integer.enumeration import enumerated
from exactlp_fuzz.targets.sabotage import SABOTAGES, sabotaged
from exactlp_fuzz.targets.searches import Answer, is_variation, search, variations
from exactlp_fuzz.targets.target import SECONDS_FOR_TRUTH, Judgement, Options, Target

_PACKAGES = {"highs": "highspy", "barrier": "highspy"}  # of the guesses that need one
_ONE_LARGE_IN = 100
# Past these, models take the default guess: the others are slow by design.
_MOST_ROWS_TO_PIVOT, _MOST_INTEGERS_TO_PIVOT = 40, 12
_ROUTE = ("guess", "rule")


class Exactlp(Target):
    """Every answer has passed the checker, so the planted answer is a test of the checker too."""

    numbers = "rationals"
    batch = 5000

    def __init__(self) -> None:
        self.guesses = [g for g in GUESSES if g not in _PACKAGES or find_spec(_PACKAGES[g])]
        self.settings = tuple({"guess": g, "rule": rule} for g in self.guesses for rule in RULES)
        self.integer_settings = self.settings

    def load(self) -> str:
        return f"exactlp {__version__}"

    def size(self, dice: Dice, size: int) -> int:
        return max(size, 2 * PRESOLVE_ROWS) if dice.between(1, _ONE_LARGE_IN) == 1 else size

    def options(self, dice: Dice, problem: Problem) -> tuple[Options, ...]:
        options: Options = {"guess": GUESSES[0], "rule": dice.pick(RULES)}
        integers = sum(bool(column.integer) for column in problem.columns)
        if len(problem.rows) <= _MOST_ROWS_TO_PIVOT and integers <= _MOST_INTEGERS_TO_PIVOT:
            if dice.chance(10 if integers else 25):  # a search in rationals is ten times slower
                options["guess"] = dice.pick(self.guesses)
            if not integers and dice.chance(25):
                options["start"] = dice.between(0, 10**9)
            if options["guess"] != "none" and dice.chance(10):
                options["sabotage"] = [dice.pick(SABOTAGES), dice.between(0, 10**9)]
        return (options | variations(dice) if integers else options,)

    def solve(self, problem: Problem, options: Options, scratch: Path) -> Answer:
        basis = any_basis(Dice.seeded(options["start"]), problem) if "start" in options else None
        with sabotaged(*options.get("sabotage", ())):
            if has_integers(problem):
                return search(problem, options)
            with catch_warnings(action="ignore", category=FragileWarning):
                route = {key: options[key] for key in _ROUTE}
                result = solver.solve(problem, basis=basis, **route)
        return Answer(result.status, result.objective)

    def judge(self, case: Case, answer: Answer) -> Judgement:
        status, objective, bound, effort = answer
        if has_integers(case.problem) and len(case.statuses) > 1:
            case = enumerated(case.problem)  # a shrunk or replayed program has nothing planted
        is_bounded = status == "bounded"
        if case.lies_between(bound, objective) if is_bounded else case.admits(status, objective):
            return Judgement("right", effort=effort)
        proved = f"{status} ({objective}{f', bound {bound}' * is_bounded})"
        planted = " or ".join(case.statuses)
        detail = f"It proved {proved}; {planted} ({case.objective}) was planted."
        return Judgement("fault", "not-the-planted-answer", detail)

    def takes(self, options: Options) -> bool:
        route = {
            key: value
            for key, value in options.items()
            if key not in ("start", "sabotage") and not is_variation(key, value)
        }
        match options.get("start", 0), options.get("sabotage", [SABOTAGES[0], 0]):
            case int(), [kind, int()]:
                return kind in SABOTAGES and route in self.settings
        return False

    def simpler(self, options: Options) -> Iterator[Options]:
        for key in sorted(options.keys() - _ROUTE):
            yield {k: value for k, value in options.items() if k != key}
        for name in options.get("without", ()):
            yield options | {"without": [other for other in options["without"] if other != name]}

    def label(self, options: Options) -> str:
        return ""

    def truth(self, problem: Problem) -> Result | None:
        """Exact pivots alone are the route least likely to share the fault, but they may."""
        with suppress(Exception):
            return truth.solve(problem, guess="none", time_limit=SECONDS_FOR_TRUTH)
        return None


def any_basis(dice: Dice, problem: Problem) -> Basis:
    """Any statuses at all; half of the time with as many basic variables as there are rows."""
    m, n = len(problem.rows), len(problem.columns)
    basic = m if dice.chance(50) else dice.between(0, m + n)
    rest = [dice.between(AT_LOWER, AT_ZERO) for _ in range(m + n - basic)]
    statuses = bytes(dice.shuffled([BASIC] * basic + rest))
    return Basis(statuses[:n], statuses[n:])
