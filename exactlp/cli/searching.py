"""The options of a search, and a solve that keeps what was proved when it is stopped."""

import argparse
from typing import TYPE_CHECKING

from gmpy2 import mpq

from exactlp.cli.process import INTERRUPTED, LIMIT_REACHED
from exactlp.cli.terminal import tell
from exactlp.errors import InputError, Interrupted, TimeLimitError
from exactlp.monitor import Monitor
from exactlp.numerals import parse_number, quote
from exactlp.problem import REQUIRED, Column, Problem, has_integers

if TYPE_CHECKING:
    from exactlp.basis import Basis
    from exactlp.result import Result


def add_search_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("integer programs").add_argument
    help = "stop once the best point is proved this near the optimum: 0.01 is 1%% (default: 0)"
    add("--gap", metavar="G", type=_gap, default=0, help=help)
    add("--start", metavar="SOLUTION", help="first try the point in this file, from any solver")


def solved(
    problem: Problem, basis: "Basis | None", arguments: argparse.Namespace, monitor: Monitor
) -> "tuple[Result, int]":
    """The answer and the exit status. A stop with nothing to show is raised."""
    from exactlp import solver

    with monitor.stage("read"):
        start = _start(arguments.start, problem, monitor)
    options = {key: getattr(arguments, key) for key in ("guess", "rule", "gap", "loosen")}
    try:
        return solver.answer(problem, monitor, basis=basis, start=start, **options), 0
    except (TimeLimitError, Interrupted) as stop:
        if stop.result is None:
            raise
        return stop.result, INTERRUPTED if isinstance(stop, Interrupted) else LIMIT_REACHED


def _start(path: str | None, problem: Problem, monitor: Monitor) -> list[mpq] | None:
    """A start is only a hint, so a file that holds none is no reason to give up."""
    if path is None:
        return None
    if not has_integers(problem):
        tell("warning: --start is for integer programs, and is not used; an LP takes --basis")
        return None

    from exactlp.formats.source import load
    from exactlp.validation.solutions import parse_solution

    source = load(path)
    try:
        x = parse_solution(source, problem).x
    except InputError as error:
        tell(f"warning: --start is not used: {error}")
        return None
    source.warn()
    if x is None:
        tell(f"warning: --start is not used: {source.name} holds no point")
        return None
    point = [x.entries.get(j, mpq(0)) for j in range(len(problem.columns))]
    if flaw := _flaw(point, problem, monitor):
        tell(f"warning: --start is not used: in {source.name}, {flaw}")
        return None
    return point


def _flaw(point: list[mpq], problem: Problem, monitor: Monitor) -> str | None:
    """Why no feasible point has these integers, if none has. The search would not say."""
    from exactlp import solver

    columns = []
    for column, value in zip(problem.columns, point, strict=True):
        name, _, lower, upper, entries, integer = column
        if integer == REQUIRED:
            whole = mpq(round(value))
            if (lower is not None and whole < lower) or (upper is not None and whole > upper):
                return f"column {quote(name)} is outside its bounds"
            lower = upper = whole
        columns.append(Column(name, mpq(0), lower, upper, entries))
    result = solver.run(problem._replace(columns=tuple(columns)), monitor.subordinate())
    if result.status != "infeasible":
        return None
    rows = [quote(name) for name, weight in (result.farkas or {}).items() if weight]
    broken = f"row {rows[0]}" if len(rows) == 1 else "the rows"
    return f"the integers' values do not let {broken} hold"


def _gap(text: str) -> mpq:
    try:
        if (value := parse_number(text)) >= 0:
            return value
    except InputError:
        pass
    raise argparse.ArgumentTypeError(f"expected a number such as 0.01, for 1%, not {text!r}")
