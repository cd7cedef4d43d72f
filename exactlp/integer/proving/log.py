"""The steps in the order in which the search finds them, and their way back into preorder."""

from array import array
from collections.abc import Iterator

from gmpy2 import mpq

from exactlp.certificate import Certificate
from exactlp.integer.proving.audit import Audit
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.proof import TreeProof
from exactlp.spool import Spool, Steps

ROOT = 0  # the ticket of the whole problem
_BLOCK = 1 << 16


class Preorder(Steps):
    """The trunk's steps, then the tree: each ticket's piece, followed by those it parked."""

    def __init__(self) -> None:
        self.spool = Spool()
        self.trunk: list[tuple[int, int]] = []
        self.pieces = array("q", [0] * 4)  # by ticket: start, end, and the tickets parked

    def blocks(self) -> Iterator[bytes]:
        block = bytearray()
        for start, end in self._extents():
            block += self.spool.read(start, end)
            if len(block) > _BLOCK:
                yield bytes(block)
                block.clear()
        yield bytes(block)

    def _extents(self) -> Iterator[tuple[int, int]]:
        yield from self.trunk
        tickets = [ROOT]
        while tickets:
            at = 4 * tickets.pop()
            start, end, first, stop = self.pieces[at : at + 4]
            yield start, end
            tickets += reversed(range(first, stop))


class Log:
    """Writes the lines that `exactlp_check.ledger` reads, and has it read them.

    In the certificate the whole trunk comes before the tree. That does no harm to a step that was
    found earlier, provided that the trunk only narrows the box and tightens the sides of rows.
    """

    def __init__(self, problem: Problem, monitor: Monitor) -> None:
        self.problem = problem
        self.steps = Preorder()
        self.audit = Audit(problem, self.steps.spool, monitor)
        self.cutoff: mpq | None = None

    def extend_trunk(self, steps: bytes) -> None:
        """Add steps that hold for every feasible point, and leave no case of their own open."""
        if steps:
            spool = self.steps.spool
            self.steps.trunk.append((spool.size, spool.size + len(steps)))
            spool.append(steps)
        self.audit.keep_up()

    def add_piece(self, ticket: int, steps: bytes, parked: int = 0) -> int:
        """Take up a ticket's case, even for a second time, and leave so many cases open.

        They get consecutive tickets, the innermost first. Returns the first of them.
        """
        spool, pieces = self.steps.spool, self.steps.pieces
        head, first = b"resume %d\n" % ticket, len(pieces) // 4
        start = spool.size + len(head)
        spool.append(head + steps + b"park\n" * parked)
        entry = start, start + len(steps), first, first + parked
        pieces[4 * ticket : 4 * ticket + 4] = array("q", entry)
        pieces.frombytes(bytes(32 * parked))
        self.audit.keep_up()
        return first

    def cut_off(self, value: mpq) -> None:
        """From now on, only points better than this are to be ruled out."""
        self.cutoff = value
        self.steps.spool.append(f"cutoff {value}\n".encode())

    def certify(self, claim: TreeProof) -> Certificate:
        """Have the checker decide on a claim, which gets the steps if it needs them."""
        self.audit.conclude(claim)
        refutes = claim.status in ("optimal", "infeasible") or claim.bound is not None
        return Certificate._audited(
            self.problem, claim._replace(steps=self.steps if refutes else ())
        )
