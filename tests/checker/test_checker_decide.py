"""What the vectors cannot reach: proofs made in memory, and the path taken by long vectors."""

from fractions import Fraction

import pytest

from certificate_vectors import FALSE_PROOFS, NAMED, VALID
from exactlp_check import Rejected, decide
from exactlp_check.lp import Column, Crossed, Problem, Row, Vector
from exactlp_check.parse import parse
from exactlp_check.verdict import decide as decide_either
from exactlp_check.wording import amount, quote

LONG = 2**decide.LONG_BITS


def outcome(problem, proof):
    try:
        decide_either(problem, proof)
    except Rejected as error:
        return str(error)
    return "valid"


@pytest.mark.parametrize("case", VALID + FALSE_PROOFS, ids=str)
def test_a_long_denominator_changes_no_verdict_and_no_amount(case):
    problem, proof = parse(case.text())
    longer = proof._make(
        Vector([value * LONG for value in part.numerators], part.denominator * LONG)
        if isinstance(part, Vector)
        else part
        for part in proof
    )
    assert outcome(problem, longer) == outcome(*parse(case.text()))  # steps are read only once


@pytest.mark.parametrize("case", VALID + FALSE_PROOFS, ids=str)
def test_small_fractions_have_signs_too(case):
    """Divide each vector out, and shrink those whose length does not matter."""
    problem, proof = parse(case.text())
    smaller = proof
    for key, part in proof._asdict().items():
        if isinstance(part, Vector):
            scale = int(part.denominator) * (1000 if key in ("ray", "farkas") else 1)
            numerators = [value * Fraction(1, scale) for value in part.numerators]
            smaller = smaller._replace(**{key: Vector(numerators, 1)})
    assert outcome(problem, smaller).endswith(f"(rule {case.rule})" if case.rule else "valid")


def one_column(*coefficients):
    rows = [Row(f"r{i}", None, None) for i in range(len(coefficients))]
    column = Column("x", 0, None, None, dict(enumerate(coefficients)))
    return Problem(rows, [column], False, 0, "", "")


def test_the_matrix_is_made_whole_only_for_a_long_vector_and_by_a_short_factor():
    problem = one_column(Fraction(1, 4), Fraction(5, 6))
    assert decide.scaled_matrix(problem, Vector([1], LONG // 2)) == ([{0: 3, 1: 10}], 12)
    assert decide.scaled_matrix(problem, Vector([1], LONG // 4))[1] == 1
    assert decide.scaled_matrix(one_column(Fraction(1, 3)), Vector([1], LONG))[1] == 3
    for long in LONG // 2, LONG:
        assert decide.scaled_matrix(one_column(Fraction(1, long)), Vector([1], LONG))[1] == 1


@pytest.mark.parametrize("key", ["x", "y"])
@pytest.mark.parametrize("numerators", [[], [9, 7, 0]])
def test_a_vector_of_the_wrong_length_is_rejected(key, numerators):
    problem, proof = parse(NAMED["optimal-maximum"].text())
    with pytest.raises(Rejected, match=f"has {len(numerators)} entries, not 2"):
        decide.check(problem, proof._replace(**{key: Vector(numerators, 5)}))


def test_a_crossed_row_is_not_taken_for_the_column_in_its_place():
    problem = one_column(1)._replace(rows=[Row("r", 1, 0)])
    assert outcome(problem, Crossed("row", 0)) == "valid"
    assert "column 'x'" in outcome(problem, Crossed("column", 0))


def test_an_unknown_kind_of_proof_is_rejected():
    with pytest.raises(Rejected, match="no kind of proof"):
        decide.check(one_column(), ())


@pytest.mark.parametrize(
    ("value", "scale", "text"),
    [
        (0, LONG**9, "0"),
        (Fraction(-3, 2), 9, "-1/6"),
        (10**40 + 1, 10**38, "about 100"),
        (-(10**40), 3 * 10**42 + 1, "about -0.00333333333333"),
        (2 * 10**30_000, 3, "about 6.66666666666e+29999"),
        (-1, 10**30_000, "about -1e-30000"),
    ],
    ids=range(6),
)
def test_amounts_are_exact_or_marked_as_shortened(value, scale, text):
    assert amount(value, scale) == text


def test_names_in_messages_are_short_and_inert():
    assert quote("a\x1b[2J\u202e") == r"'a\x1b[2J\u202e'"
    assert quote("x" * 1000) == repr("x" * 80) + "..."
