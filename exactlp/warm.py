"""What one solve leaves to the next, so that a change costs only what it changes."""

from exactlp.arguments import require_entries_in_rows
from exactlp.changes import Changes, changes_between
from exactlp.exact.factor import whole_matrix
from exactlp.exact.form import Form
from exactlp.exact.memory import Memory
from exactlp.guess.guesser import Guesser
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.proof import Crossed


class Warm:
    """The latest problem in the forms that the guess and the exact stages take, with their factors.

    It may be given any problem next: what no longer serves is dropped. None of this is trusted,
    as every proof is checked against the problem itself. A copy or a pickle starts empty.
    """

    def __init__(self) -> None:
        self.memory = Memory()
        self.is_sound = False  # whether doubles agreed with the latest answer
        self._latest: tuple[Problem, Form] | None = None
        self._guesser: Guesser | None = None

    def take_up(self, problem: Problem, monitor: Monitor) -> Form | Crossed:
        latest, self._latest = self._latest, None
        guesser, self._guesser = self._guesser, None  # should this be cut short, nothing is stale
        changes: Changes | None = latest and changes_between(latest[0], problem)
        if latest is None or changes is None:
            require_entries_in_rows(problem)
            form, guesser = Form.of(problem), None
        else:
            form = latest[1].changed(changes)
            form = form._replace(whole=form.whole or whole_matrix(form, monitor.poll))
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

    def __reduce__(self) -> tuple[type["Warm"], tuple[()]]:
        return Warm, ()
