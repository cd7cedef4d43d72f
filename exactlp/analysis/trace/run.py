"""A trace as Python gets it: one finished run, which can be printed, written and drawn."""

import os
from itertools import pairwise
from typing import TYPE_CHECKING

from gmpy2 import mpq

from exactlp.analysis.trace.story import story
from exactlp.analysis.trace.styles import STYLES, style_of
from exactlp.analysis.trace.tables import FORMS
from exactlp.arguments import Modelled, in_rationals, require_choice, require_linear
from exactlp.certificate import certify
from exactlp.errors import InputError
from exactlp.exact.simplex import Pivot
from exactlp.exact.textbook import Run
from exactlp.files import save
from exactlp.monitor import Monitor
from exactlp.options import METHODS, TEXTBOOK_RULES, TIES
from exactlp.problem import Problem
from exactlp.proof import Status, objective_of, status_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_ROWS, _MOST_COLUMNS = 100, 200


def trace(
    problem: Problem | Modelled,
    *,
    method: str = METHODS[0],
    rule: str = TEXTBOOK_RULES[0],
    ties: str = TIES[0],
    form: str = "tableau",
    time_limit: float | None = None,
) -> "Trace":
    """Run the simplex method on a small LP as a textbook does, and keep every pivot.

    `method` is "two-phase", "big-m" or "dual". `rule` is "dantzig", "steepest-edge", "bland" or
    "lexicographic", and `ties` is "lowest-index" or "largest-pivot". `form` shows each step as a
    "tableau" or in the "revised" form. After `time_limit` seconds this raises `TimeLimitError`.
    """
    require_choice("method", method, METHODS)
    require_choice("rule", rule, TEXTBOOK_RULES)
    require_choice("ties", ties, TIES)
    require_choice("form", form, FORMS)
    monitor, problem = Monitor(time_limit), in_rationals(problem)
    require_traceable(problem, "problem")
    return Trace(Run(problem, method, rule, ties, monitor), form)


def require_traceable(problem: Problem, place: str) -> None:
    require_linear(problem, "trace")
    if len(problem.rows) > _MOST_ROWS or len(problem.columns) > _MOST_COLUMNS:
        raise InputError(
            f"{place}: a trace takes at most {_MOST_ROWS} rows and {_MOST_COLUMNS} "
            f"columns, not {len(problem.rows):,} and {len(problem.columns):,}"
        )


class Trace:
    """A run of the simplex method, from `trace`. `print` and notebooks show every step.

    `certificate` is the checked proof with which it ends. `pivots` lists the names of the
    variables that enter and leave, as pairs.
    """

    def __init__(self, run: Run, form: str) -> None:
        steps, names = list(run), run.equations.names
        self.certificate = certify(run.problem, run.proof)
        pivots = (step.outcome for step in steps if isinstance(step.outcome, Pivot))
        self.pivots = [(names[pivot.entering], names[pivot.leaving]) for pivot in pivots]
        # Worked out now, since the run's time limit would end any later arithmetic on its steps.
        self._blocks = list(story(run, steps, self.certificate, form))
        self._path = [step.vertex.x for step in steps[:1]] + [
            after.vertex.x for step, after in pairwise(steps) if isinstance(step.outcome, Pivot)
        ]

    @property
    def status(self) -> Status:
        """What the certificate proves."""
        return status_of(self.certificate.proof)

    @property
    def objective(self) -> mpq | None:
        """The optimal value, if there is one."""
        return objective_of(self.certificate.proof)

    def render(self, to: str = "text") -> str:
        """Every step, as "text", as "markdown" or as a "latex" document."""
        require_choice("to", to, STYLES)
        return "\n".join(STYLES[to](self._blocks)).rstrip() + "\n"

    def export(self, path: str | os.PathLike[str], *, to: str | None = None) -> None:
        """Write what `render` gives. By default a suffix `.md` or `.tex` says which."""
        save([self.render(style_of(path) if to is None else to)], path)

    def plot(self, path: str | os.PathLike[str] | None = None) -> "Figure":
        """Draw an LP of two variables with the run's path. This needs matplotlib.

        With a `path` that ends in `.png`, `.svg` or `.pdf`, the figure is also written there.
        """
        from exactlp.analysis.trace.plot import plot

        return plot(self.certificate, self._path, None if path is None else os.fspath(path))

    def __repr__(self) -> str:
        count = len(self.pivots)
        return f"<Trace: {self.status} after {count} pivot{'s' * (count != 1)}>"

    def __str__(self) -> str:
        return self.render().rstrip()

    def _repr_markdown_(self) -> str:
        return self.render("markdown")
