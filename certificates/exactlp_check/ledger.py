"""A refutation checked while it is being found, in whatever order its cases are closed.

No certificate file is judged here. A solver sends steps, and three more kinds of line:

    resume T    take up the case with ticket T, until it is closed
    park        put the current case aside under the next ticket, and go on as if it were closed
    cutoff Z    assume from now on that the objective is better than Z

Between a case and the next `resume`, steps act on the *trunk*: what is known of every feasible
point. Ticket 0 is the trunk's own. The invariant is that every feasible point better than the
latest cutoff lies in the current case, a waiting one or an open ticket's. All that was shown under
an earlier cutoff still holds, since a cutoff may only get better.
"""

from collections.abc import Iterable
from typing import Any
from weakref import WeakValueDictionary

from .errors import Rejected
from .integer import Bounds, Refutation, Row, Waiting, check_points
from .lp import Number, Problem, TreeProof
from .rationals import arithmetic_for
from .steps import parse_step
from .values import Numbers

# What a case knows beyond the trunk: None, or the earlier history and one change to it.
# That is True and the arguments of `set_row`, or False and those of `narrow`.
History = tuple[Any, ...] | None


class Ticket:
    """A parked case. Resuming one again makes void the tickets that came of the last time."""

    __slots__ = ("__weakref__", "history", "parent", "parents_turn", "turn")

    def __init__(self, history: History, parent: "Ticket | None") -> None:
        self.history, self.parent = history, parent
        self.turn, self.parents_turn = 0, parent.turn if parent else 0

    def is_void(self) -> bool:
        ticket = self
        while ticket.parent and ticket.parents_turn == ticket.parent.turn:
            ticket = ticket.parent
        return ticket.parent is not None


class Ledger(Refutation):
    """Keeps account of the cases that are still open. After a rejection it must not be used."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.cutoff: Number | None = None
        self.root = Ticket(None, None)
        self.tickets = WeakValueDictionary({0: self.root})  # the open ones, and their ancestors
        self.open = {0: self.root}
        self.issued = 0
        self.resumed: Ticket | None = None
        self.history: History = None
        self.histories: list[History] = []  # of the waiting cases

    def read(self, lines: Iterable[str]) -> None:
        for line in lines:
            word, _, rest = line.partition(" ")
            if line == "park":
                self._park()
            elif word == "resume" and rest.isdecimal():
                self._resume(int(rest))
            elif word == "cutoff":
                self._cut_off(Numbers(arithmetic_for(rest)).of(rest))
            else:
                self.take(parse_step(line))

    def conclude(self, proof: TreeProof) -> None:
        """Return only if the claim of `proof` is true, with what was read in place of its steps."""
        check_points(self.problem, proof)
        if not proof.needs_refutation:
            return
        if self._weakens(proof.cutoff):
            raise Rejected("T6", "the steps assume a better objective than the claim does")
        if not self.finished and (self.waiting or not all(map(Ticket.is_void, self.open.values()))):
            raise Rejected("T6", "some cases are still open")

    def _cut_off(self, cutoff: Number) -> None:
        if self.waiting or self._weakens(cutoff):
            raise Rejected("T6", "a cutoff may only get better, and only on the trunk")
        self.cutoff = cutoff
        self.assume_better_than(cutoff)

    def _weakens(self, cutoff: Number | None) -> bool:
        if self.cutoff is None or cutoff is None:
            return self.cutoff is not None
        return bool(cutoff < self.cutoff if self.problem.maximize else cutoff > self.cutoff)

    def _resume(self, number: int) -> None:
        ticket = self.tickets.get(number)
        if self.waiting or ticket is None:
            raise Rejected("T6", f"ticket {number} cannot be resumed here")
        self.open.pop(number, None)
        ticket.turn += 1
        self.waiting.append(Waiting(0, Row([], [], None), {}, {}, {}))  # leads back to the trunk
        self._restore(ticket.history)
        self.resumed, self.history = ticket, ticket.history

    def _restore(self, history: History) -> None:
        """Of each row only the latest counts, and bounds may be narrowed in any order."""
        rows: dict[int, Row | None] = {}
        lower: Bounds = []
        upper: Bounds = []
        while history is not None:
            history, is_row, first, second = history
            if is_row:
                rows.setdefault(first, second)
            else:
                lower += first
                upper += second
        for number, row in rows.items():
            self.set_row(number, row)
        self.narrow(lower, upper)

    def _park(self) -> None:
        if self.resumed is None:
            raise Rejected("T6", "only a case of a resumed ticket can be parked")
        self.issued += 1
        self.open[self.issued] = self.tickets[self.issued] = Ticket(self.history, self.resumed)
        self.close_case()

    def open_case(self, number: int, first: Row, second: Row) -> None:
        self.histories.append(self.history)
        super().open_case(number, first, second)

    def close_case(self) -> None:
        if self.resumed is not None and not self.histories:
            self.go_back()
            self.resumed = self.history = None
            return
        if self.histories:
            self.history = self.histories.pop()
        super().close_case()

    def set_row(self, number: int, row: Row | None) -> None:
        if self.resumed is not None:
            self.history = self.history, True, number, row
        super().set_row(number, row)

    def narrow(self, lower: Bounds, upper: Bounds) -> None:
        if self.resumed is not None:
            self.history = self.history, False, lower, upper
        super().narrow(lower, upper)
