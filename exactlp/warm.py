"""What one solve leaves to the next, so that a change costs only what it changes."""

from typing import TYPE_CHECKING, cast

from exactlp.arguments import require_entries_in_rows, require_linear
from exactlp.changes import Changes, changes_between
from exactlp.exact.factor import whole_matrix
from exactlp.exact.form import Form
from exactlp.exact.memory import Memory
from exactlp.guess.guesser import Guesser
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.proof import Crossed

if TYPE_CHECKING:
    from exactlp_check import lp
    from exactlp_check.again import Rechecker

DEPTH = 4  # vertices


class Warm:
    """The latest LP in the forms that the guess, the lift and the checker take, with its factors.

    It may be given any LP next: what no longer serves is dropped. Unless it is `lasting`, it
    prepares nothing that would pay only in later solves. A copy or a pickle starts empty.
    """

    def __init__(self, *, lasting: bool = True) -> None:
        self.lasting, self.memory = lasting, Memory(DEPTH if lasting else 1)
        self.is_sound = False  # whether doubles agreed with the latest answer
        self.checker: Rechecker | None = None
        self._latest: tuple[Problem, Form] | None = None
        self._guesser: Guesser | None = None

    def take_up(self, problem: Problem, monitor: Monitor) -> Form | Crossed:
        latest, self._latest = self._latest, None
        guesser, self._guesser = self._guesser, None  # should this be cut short, nothing is stale
        changes: Changes | None = latest and changes_between(latest[0], problem)
        if latest is None or changes is None:
            form, guesser = self._start_afresh(problem, monitor), None
        else:
            form = latest[1].changed(changes)
            guesser = guesser if guesser and guesser.follow(problem, changes, monitor) else None
        if crossed := form.crossed(changes and changes.bounds):
            return crossed
        self._latest, self._guesser = (problem, form), guesser
        return form

    def guesser(self, problem: Problem, monitor: Monitor) -> Guesser:
        """It is the caller's to spoil, unless it is given back to `keep`."""
        guesser, self._guesser = self._guesser, None
        return guesser or Guesser(problem, monitor)

    def keep(self, guesser: Guesser | None) -> None:
        self._guesser = guesser

    def _start_afresh(self, problem: Problem, monitor: Monitor) -> Form:
        require_linear(problem, "this")
        require_entries_in_rows(problem)
        form = Form.of(problem)
        if not self.lasting:
            return form

        from exactlp_check.again import Rechecker

        self.checker = Rechecker(cast("lp.Problem", problem))
        return form._replace(whole=whole_matrix(form, monitor.poll))

    def __reduce__(self) -> tuple[type["Warm"], tuple[()]]:
        return Warm, ()
