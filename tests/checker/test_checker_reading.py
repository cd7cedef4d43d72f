"""Every part of a certificate is typed, and every part of its problem is compared with a model."""

import json

import pytest

from certificate_vectors import NAMED, places
from exactlp_check import Rejected
from exactlp_check.compare import compare
from exactlp_check.lp import Column, Problem, Row
from exactlp_check.parse import parse


@pytest.mark.parametrize(
    "name", ["optimal-relaxed", "infeasible-crossed-row", "unbounded-no-rows", "integer-unbounded"]
)
def test_no_value_may_be_of_another_type(name):
    document = json.loads(NAMED[name].text())
    for holder, key in places(document):
        right = holder[key]
        for wrong in [], {}, True, "", None:
            if type(wrong) is type(right) or (key in ("lower", "upper") and wrong is None):
                continue
            holder[key] = wrong
            with pytest.raises(Rejected, match=r"rule F[234]"):
                parse(json.dumps(document))
        holder[key] = right


@pytest.mark.parametrize(
    ("name", "word"),
    [
        ("optimal-maximum", "exactlp-certificate"),
        ("optimal-maximum", "maximize"),
        ("optimal-maximum", "optimal"),
        ("infeasible-farkas", "infeasible"),
        ("unbounded-maximum", "unbounded"),
        ("bounded-without-point", "bounded"),
    ],
)
def test_a_keyword_is_matched_exactly(name, word):
    for near in word[:-1], f"{word} ", word.upper():
        with pytest.raises(Rejected, match=r"rule F[23]"):
            parse(NAMED[name].text().replace(f'"{word}"', f'"{near}"'))


def test_the_key_that_a_bounded_proof_lacks_is_one_that_would_complete_it():
    text = NAMED["bounded-by-point-alone"].text().replace('"objective": "4",', "")
    with pytest.raises(Rejected, match="lacks the key 'objective'"):
        parse(text)


def test_the_key_that_a_bounded_proof_should_not_have_is_named():
    text = NAMED["bounded-with-point"].text().replace('"x":', '"y": "0", "x":')
    with pytest.raises(Rejected, match="has the unknown key 'y'"):
        parse(text)


def test_every_relaxed_column_is_labelled():
    text = NAMED["optimal-relaxed"].text()
    assert [column.integer for column in parse(text)[0].columns] == [False, True]
    assert all(column.integer for column in parse(text.replace('["y"]', '["y", "x"]'))[0].columns)


ROWS = Row("r", 1, 2), Row("s", 1, 2)
COLUMNS = Column("x", 0, None, None, {}), Column("y", 5, 1, 2, {0: 3, 1: 4})
PROBLEM = Problem(ROWS, COLUMNS, False, 7, "", "")


def with_column(**changes):
    return PROBLEM._replace(columns=(COLUMNS[0], COLUMNS[1]._replace(**changes)))


def with_row(**changes):
    return PROBLEM._replace(rows=(ROWS[0], ROWS[1]._replace(**changes)))


@pytest.mark.parametrize(
    ("other", "what", "ours", "theirs"),
    [
        (PROBLEM._replace(constant=9), "the objective constant", "7", "9"),
        (PROBLEM._replace(rows=ROWS[::-1]), "column 'y' in row '.'", "[34]", "[34]"),
        (with_row(lower=0), "the lower side of row 's'", "1", "0"),
        (with_row(upper=None), "the upper side of row 's'", "2", "infinite"),
        (with_column(cost=6), "the cost of column 'y'", "5", "6"),
        (with_column(lower=None), "the lower side of column 'y'", "1", "infinite"),
        (with_column(upper=8), "the upper side of column 'y'", "2", "8"),
        (with_column(entries={0: 3, 1: 6}), "column 'y' in row 's'", "4", "6"),
        (with_column(entries={0: 3}), "column 'y' in row 's'", "4", "0"),
    ],
)
def test_each_difference_is_found_either_way_round(other, what, ours, theirs):
    with pytest.raises(Rejected, match=f"{what} is {ours} in the certificate and {theirs} in"):
        compare(PROBLEM, other)
    with pytest.raises(Rejected, match=f"{what} is {theirs} in the certificate and {ours} in"):
        compare(other, PROBLEM)


def test_the_sense_is_compared_either_way_round():
    with pytest.raises(Rejected, match="only the certificate maximises"):
        compare(PROBLEM._replace(maximize=True), PROBLEM)
    with pytest.raises(Rejected, match="only the model maximises"):
        compare(PROBLEM, PROBLEM._replace(maximize=True))


@pytest.mark.parametrize(
    ("proved", "model", "message"),
    [
        ("required", False, "integer in the proof but not in the model \\("),
        ("required", True, "integer in the proof but not in the model as --relax reads it"),
        (False, "required", "integer in the model but not in the proof; --relax"),
        (True, "required", "integer in the model but not in the proof; --relax"),
    ],
)
def test_integrality_is_compared(proved, model, message):
    assert compare(with_column(integer=proved), with_column(integer=proved)) is None
    with pytest.raises(Rejected, match=f"column 'y' is {message}"):
        compare(with_column(integer=proved), with_column(integer=model))


def test_labels_and_listed_zeros_make_no_difference():
    labelled = with_column(entries={0: 3, 1: 0}, integer=True)._replace(name="other")
    assert compare(labelled, with_column(entries={0: 3})) is None
