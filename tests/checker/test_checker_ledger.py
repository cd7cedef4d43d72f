"""The account of open cases that lets a solver send its steps out of order."""

from random import Random

import pytest

from certificate_vectors import NAMED
from exactlp.proof import bound_of
from exactlp_check import Rejected, lp
from exactlp_check.ledger import Ledger
from exactlp_check.parse import parse
from refutations import random_proof

# Maximise 5 tent + 4 stove + 1/2 in binaries, which do not both fit. Row 1 is the cutoff row.
SACK, BEST = parse(NAMED["integer-maximum"].text())
FORK = "resume 0; split 2 0:1 >= 1; park; park"
TENT = "split 3 1:1 >= 1; leaf 0:-1; leaf 1:1"
NO_TENT = "leaf 1:1"


def audit(lines, problem=SACK, claim=BEST):
    ledger = Ledger(problem)
    ledger.read(lines.split("; ") if isinstance(lines, str) else lines)
    ledger.conclude(lp.TreeProof._make(claim))
    return ledger


@pytest.mark.parametrize(
    "lines",
    [
        f"cutoff 11/2; split 2 0:1 >= 1; {TENT}; {NO_TENT}",
        f"cutoff 11/2; resume 0; split 2 0:1 >= 1; {TENT}; {NO_TENT}",
        f"cutoff 11/2; {FORK}; resume 2; {NO_TENT}; resume 1; {TENT}",
        # Cases that were closed or parked under a worse cutoff, or under none.
        f"{FORK}; cutoff 9/2; resume 2; {NO_TENT}; cutoff 5; cutoff 11/2; resume 1; {TENT}",
        f"cutoff 11/2; cutoff 11/2; {FORK}; resume 1; park; resume 3; {TENT}; resume 2; {NO_TENT}",
        # A second attempt makes void the tickets of the first, and theirs.
        f"cutoff 11/2; {FORK}; resume 1; park; resume 0; split 2 0:1 >= 1; {TENT}; {NO_TENT}",
        f"cutoff 11/2; {FORK}; {FORK}; resume 3; {TENT}; resume 4; {NO_TENT}",
        # What the trunk learns later reaches a ticket, and may close all of them.
        f"cutoff 11/2; {FORK}; tighten 1:1 lower 1:1 upper; resume 1; leaf 0:-1; "
        f"resume 2; {NO_TENT}",
        f"cutoff 11/2; {FORK}; split 2 1:1 >= 1; tighten 0:-1 lower upper 0:0; leaf 1:1; leaf 1:1",
    ],
)
def test_cases_may_be_closed_in_any_order(lines):
    ledger = audit(lines)
    assert (ledger.waiting, ledger.history) == ([], None)


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("cutoff 11/2", "still open"),
        (f"cutoff 11/2; {FORK}; resume 1; {TENT}", "still open"),
        (f"cutoff 11/2; {FORK}; resume 2; {NO_TENT}; resume 1", "still open"),
        (f"cutoff 11/2; {FORK}; resume 2; {NO_TENT}; resume 1; park", "still open"),
        (f"cutoff 11/2; resume 0; split 2 0:1 >= 1; {TENT}", "still open"),
        (f"cutoff 11/2; split 2 0:1 >= 1; {TENT}", "still open"),
        # Closing void tickets, or one ticket twice, settles nothing.
        (f"cutoff 11/2; {FORK}; {FORK}; resume 1; {TENT}; resume 2; {NO_TENT}", "still open"),
        (f"cutoff 11/2; {FORK}; resume 1; park; resume 3; {TENT}; resume 0; park", "still open"),
        (f"cutoff 11/2; {FORK}; resume 2; {NO_TENT}; resume 2", "ticket 2 cannot"),
        (f"{FORK}; resume 3", "ticket 3 cannot"),
        ("resume -1", "not a step"),
        ("resume first", "not a step"),
        ("return 0", "not a step"),
        ("sume 0", "not a step"),
        ("cut 6", "not a step"),
        ("resume 0; resume 0", "ticket 0 cannot"),
        ("split 2 0:1 >= 1; resume 0", "ticket 0 cannot"),
        ("park", "can be parked"),
        ("split 2 0:1 >= 1; park", "can be parked"),
        ("resume 0; park; park", "can be parked"),
        ("cutoff 11/2; cutoff 5", "only get better"),
        ("resume 0; cutoff 11/2", "only on the trunk"),
        ("split 2 0:1 >= 1; cutoff 11/2", "only on the trunk"),
        ("cutoff 5.5", "rule F4"),
        ("cutoff 10; leaf 1:1", "better objective than the claim"),
        ("resume 0; leaf 1:1", "no row 1"),
        # What one ticket knows reaches neither another nor the trunk.
        (f"cutoff 11/2; {FORK}; resume 2; {NO_TENT}; resume 1; {NO_TENT}", "rule T3"),
        (f"cutoff 11/2; {FORK}; resume 2; {NO_TENT}; {NO_TENT}", "rule T3"),
        (f"cutoff 11/2; {FORK}; resume 2; park; forget 2", "no row 2"),
        (f"{FORK}; resume 1; forget 2; park; resume 3; forget 2", "no row 2"),
    ],
)
def test_an_account_that_does_not_add_up_is_rejected(lines, message):
    with pytest.raises(Rejected, match=message):
        audit(lines)


def test_the_claim_may_not_be_stronger_than_the_cutoff():
    problem, best = parse(NAMED["integer-minimum"].text())
    bounded = lp.TreeProof("bounded", None, None, None, 2, ())
    for cutoff in "2", "5/2":
        assert audit(f"cutoff {cutoff}; leaf 0:1 1:2", problem, bounded).finished
    for claim in best, bounded._replace(status="infeasible", bound=None):
        with pytest.raises(Rejected, match="better objective than the claim"):
            audit("cutoff 2; leaf 0:1 1:2", problem, claim)
    with pytest.raises(Rejected, match="only get better"):
        audit("cutoff 2; cutoff 3", problem, bounded)


def test_a_point_is_checked_and_needs_no_steps():
    assert not audit(FORK, claim=BEST._replace(status="bounded")).finished
    with pytest.raises(Rejected, match="rule O1"):
        audit("cutoff 10; leaf 1:1", claim=BEST._replace(objective=10))


def end_of_case(steps, k):
    open_cases = 1
    while open_cases:
        open_cases += steps[k].startswith(("split", "lemma")) - steps[k].startswith("leaf")
        k += 1
    return k


def in_pieces(steps, random):
    """The steps as the pieces of tickets, with cases parked and resumed at random."""
    starts, pieces, issued = {0: 0}, [], 0
    while starts:
        ticket = random.choice(list(starts))
        k = starts.pop(ticket)
        piece, end = [f"resume {ticket}"], end_of_case(steps, k)
        while k < end:
            if random.random() < 0.3:
                issued += 1
                starts[issued], k = k, end_of_case(steps, k)
                piece.append("park")
            else:
                piece.append(steps[k])
                k += 1
        pieces.append(piece)
    return pieces


@pytest.mark.parametrize("seed", range(40))
def test_a_random_proof_holds_in_pieces_but_not_without_its_last(seed):
    problem, proof = random_proof(seed)
    start = [] if bound_of(proof) is None else [f"cutoff {bound_of(proof)!s}"]
    *pieces, last = in_pieces(proof.steps, Random(seed))
    lines = start + [line for piece in pieces for line in piece]
    assert not audit(lines + last, problem, proof).open
    for cut in lines, lines + last[:-1]:
        with pytest.raises(Rejected, match="still open"):
            audit(cut, problem, proof)
