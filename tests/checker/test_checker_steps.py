"""The rules of version 2 against a naive reading of them, and on proofs made in memory."""

import re
import sys
from fractions import Fraction
from functools import cache
from random import Random

import pytest

from certificate_vectors import NAMED
from exactlp_check import Rejected, lp, rationals
from exactlp_check.errors import Unusable
from exactlp_check.integer import Refutation
from exactlp_check.parse import parse
from exactlp_check.steps import Leaf, parse_step
from exactlp_check.verdict import decide
from refutations import first_fault, random_proof


def fault(problem, proof):
    """As `first_fault`, by the checker."""
    try:
        decide(problem, lp.TreeProof._make(proof))
    except Rejected as error:
        found = re.match("step ([0-9]+):", error.reason)
        return int(found[1]) if found else 0
    return None


def altered(steps, random):
    """One number nudged, one step dropped or doubled, or a split and a lemma confused."""
    k = random.randrange(len(steps))
    step, choice = steps[k], random.random()
    numbers = list(re.finditer("-?[0-9]+", step))
    if choice < 0.1 or not numbers:
        return steps[:k] + [step] * random.choice([0, 2]) + steps[k + 1 :]
    if choice < 0.3 and step.startswith(("split", "lemma")):
        step = ("lemma" if step.startswith("split") else "split") + step[5:]
    else:
        found = random.choice(numbers)
        value = int(found[0]) + random.choice([-1, 1])
        signed = step[: found.start()].endswith((":", ">= "))
        step = f"{step[: found.start()]}{value if signed else abs(value)}{step[found.end() :]}"
    return [*steps[:k], step, *steps[k + 1 :]]


@cache
def variations(seed):
    problem, proof = random_proof(seed)
    random = Random(seed)
    proofs = [proof._replace(steps=altered(proof.steps, random)) for _ in range(20)]
    return [(each, first_fault(problem, each)) for each in proofs]


@pytest.mark.parametrize("seed", range(60))
def test_the_checker_stops_where_a_naive_one_does(seed):
    problem, proof = random_proof(seed)
    assert fault(problem, proof) is None
    for other, expected in variations(seed):
        assert fault(problem, other) == expected, other.steps


def test_the_random_proofs_reach_every_step_status_and_outcome():
    proofs = [random_proof(seed)[1] for seed in range(60)]
    assert {proof.status for proof in proofs} == {"optimal", "infeasible", "bounded"}
    assert len({step.split()[0] for proof in proofs for step in proof.steps}) == 5
    assert {None, 0, 1, 2} <= {outcome for seed in range(60) for _, outcome in variations(seed)}


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("integer-minimum", {"x": None}),
        ("integer-minimum", {"objective": None}),
        ("integer-minimum", {"status": "best"}),
        ("integer-minimum", {"status": "unbounded", "steps": ()}),
        ("integer-unbounded", {"status": "optimal", "objective": 0}),
        ("integer-unbounded", {"x": None}),
        ("bounded-without-point", {"status": "infeasible"}),
        ("bounded-without-point", {"bound": None, "steps": ()}),
    ],
)
def test_a_proof_made_in_memory_has_the_parts_of_its_status(name, changes):
    problem, proof = parse(NAMED[name].text())
    with pytest.raises(Rejected, match="rule F3"):
        decide(problem, proof._replace(**changes))


def test_a_proof_of_version_1_says_nothing_of_integer_columns():
    problem, proof = parse(NAMED["optimal-maximum"].text())
    x, y = problem.columns
    with pytest.raises(Rejected, match="needs a proof of version 2"):
        decide(problem._replace(columns=[x, y._replace(integer=lp.REQUIRED)]), proof)


def test_a_rejection_gives_what_is_spared_in_the_problems_own_units():
    rows = [lp.Row("r", Fraction(1, 3), None), lp.Row("s", Fraction(1, 5), None)]
    column = lp.Column("x", 0, 0, Fraction(1, 2), {0: 1, 1: 1})
    proof = lp.TreeProof("infeasible", None, None, None, None, ["leaf 0:1 1:1"])
    with pytest.raises(Rejected, match="with 7/15 to spare"):
        decide(lp.Problem(rows, [column], False, 0, "", ""), proof)


def test_fractions_in_the_problem_leave_none_in_the_sums():
    rows = [lp.Row("r", Fraction(1, 11), Fraction(14, 13))]
    column = lp.Column("x", 0, Fraction(-1, 3), Fraction(51, 5), {0: Fraction(1, 7)}, lp.REQUIRED)
    refutation = Refutation(lp.Problem(rows, [column], False, 0, "", ""))
    for step in "forget", "split 1 0:2 >= 4":
        refutation.take(parse_step(step))
        row = refutation.rows[0]
        entries = *dict(row.terms).values(), *dict(row.runs)
        numbers = *refutation.lower, *refutation.upper, row.lower, row.upper, *entries
        assert set(map(type, numbers)) == {int}


def test_a_column_far_out_of_range_is_named():
    problem, proof = parse(NAMED["integer-minimum"].text())
    with pytest.raises(Rejected, match="there is no column 70 "):
        decide(problem, proof._replace(steps=["lemma 2 70:1 0:1 >= 0"]))


@pytest.mark.parametrize("text", ["", " leaf", "leaf ", "leaf\n", "Leaf", "leafs", "forget 1:1"])
def test_a_step_matches_as_a_whole(text):
    with pytest.raises(Rejected, match="rule F10"):
        parse_step(text)


@pytest.mark.parametrize("gmpy2", [True, False])
def test_a_step_takes_integers_up_to_the_limit_on_digits(monkeypatch, gmpy2):
    if not gmpy2:
        monkeypatch.setitem(sys.modules, "gmpy2", None)
    monkeypatch.setattr(rationals, "MAX_DIGITS", 5001)
    assert parse_step(f"leaf 3:-1{'0' * 5000}") == Leaf([(3, -(10**5000))])
    with pytest.raises(Unusable, match="more than 5001 digits"):
        parse_step(f"leaf 3:-1{'0' * 5001}")


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        (["lemma 2 0:1 1:1 2:1 3:1 4:2 5:2 6:2 7:2 >= 12", "leaf 0:2 2:1", "leaf 2:1"], 3),
        (["lemma 2 0:1 1:1 2:1 3:1 4:2 5:2 6:2 7:2 >= 13", "leaf 0:2 2:1", "leaf 2:1"], 2),
        (["lemma 2 0:1 1:1 2:1 3:1 4:1 5:-3 >= 1", "leaf 0:3 2:1", "leaf 0:1"], 3),
        (["lemma 2 0:1 1:1 2:1 3:1 4:1 5:-3 >= 1", "leaf 0:3 2:1", "leaf 2:1"], 3),
    ],
)
def test_a_row_with_many_equal_entries_counts_each_once(steps, expected):
    """Such a row is held in parts, of which one may have a single term."""
    zero, one = Fraction(0), Fraction(1)
    columns = [lp.Column(f"x{j}", zero, zero, one, {0: one}, lp.REQUIRED) for j in range(8)]
    problem = lp.Problem([lp.Row("r", 8 * one, None)], columns, False, zero, "", "")
    assert fault(problem, lp.TreeProof("infeasible", None, None, None, None, steps)) == expected
