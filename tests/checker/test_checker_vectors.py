"""The checker on the published vectors, in both kinds of arithmetic."""

import hashlib
import re
import sys

import pytest

from certificate_vectors import CASES, CERTIFICATES, FOLDER, INVALID, NAMED, VALID
from exactlp_check.mps import read_mps
from exactlp_check.verdict import judge as judge_text
from exactlp_check.verdict import verdict


@pytest.fixture(params=["gmpy2", "plain"])
def arithmetic(request, monkeypatch):
    pytest.importorskip("gmpy2")
    if request.param == "plain":
        monkeypatch.setitem(sys.modules, "gmpy2", None)


def judge(case):
    model = case.model and read_mps(case.model.read_text())[0]
    return verdict(str(case.path), model)


@pytest.mark.parametrize("case", VALID, ids=str)
def test_valid_vectors_are_accepted(case, arithmetic):
    status, report = judge(case)
    assert status == 0
    assert report.startswith("valid certificate\nproved:")


@pytest.mark.parametrize("case", INVALID, ids=str)
def test_invalid_vectors_break_their_rule(case, arithmetic):
    status, report = judge(case)
    assert status == 1
    assert report.endswith(f"(rule {case.rule})")


def test_a_proof_about_another_model_is_valid_alone():
    others = [case for case in INVALID if case.rule[0] == "M"]
    assert {verdict(str(case.path))[0] for case in others} == {0}


def test_every_rule_has_a_vector_and_every_file_an_entry():
    specification = (CERTIFICATES / "SPEC.md").read_text(encoding="utf-8")
    rules = set(re.findall(r"^- \*\*([A-Z][0-9]+)\*\*", specification, re.MULTILINE))
    assert rules == {case.rule for case in INVALID}
    assert set(FOLDER.glob("*/*.json")) == {case.path for case in CASES}


@pytest.mark.parametrize("name", ["optimal-maximum", "integer-minimum"])
def test_the_examples_in_the_specification_are_vectors(name):
    specification = (CERTIFICATES / "SPEC.md").read_text(encoding="utf-8")
    assert f"```json\n{NAMED[name].text()}```" in specification


def test_valid_vectors_are_frozen():
    sums = dict(line.split()[::-1] for line in (FOLDER / "SHA256SUMS").read_text().splitlines())
    assert {FOLDER / name for name in sums} >= {case.path for case in VALID}
    for name, digest in sums.items():
        assert hashlib.sha256((FOLDER / name).read_bytes()).hexdigest() == digest, name


def test_the_model_can_show_that_a_proof_is_about_a_relaxation():
    model = read_mps((FOLDER / "models" / "cover.mps").read_text(), relax=True)[0]
    path = str(NAMED["bounded-linear-minimum"].path)
    assert "relaxation" in verdict(path, model)[1]
    assert "relaxation" not in verdict(path)[1]


def test_a_long_value_is_shortened_and_says_so():
    text = NAMED["bounded-linear-minimum"].text().replace('"bound": "2"', f'"bound": "-{10**400}"')
    assert "below about -1e+400 (shortened; the cert" in judge_text(text, (), None)[1]


WORDS = {
    "optimal-maximum": "optimal: the maximum of 'obj' is 46/5 (about 9.2)\n"
    "problem: 'example', 2 rows, 2 columns, 4 entries\nmodel:   not compared",
    "optimal-empty": "optimal: the minimum of 'obj' is -7\nproblem: 0 rows",
    "optimal-relaxed": "the relaxation of a model with integer columns",
    "model-in-another-order": "4 entries\nmodel:   the same problem",
    "infeasible-farkas": "infeasible: no point satisfies all the rows and bounds\n",
    "infeasible-crossed-row": "infeasible: the lower side of row 'odd' is above its upper",
    "infeasible-crossed-column": "infeasible: the lower side of column 'w' is above its upper",
    "unbounded-maximum": "unbounded: there are feasible points, and 'obj' has no upper bound",
    "unbounded-minimum": "has no lower bound",
    "integer-mixed": "optimal: the minimum of 'obj' is 23/6 (about 3.83333333333)\n"
    "problem: 'example', 2 rows, 2 columns (1 integer), 3 entries\nmodel:",
    "integer-minimum": "1 rows, 2 columns (2 integer), 2 entries",
    "integer-and-relaxed": "2 columns (1 integer), 3 entries\nnote:",
    "integer-infeasible-parity": "no point satisfies all the rows and bounds in integers\n",
    "integer-unbounded": "unbounded: there are feasible points, and 'obj' has no upper bound",
    "bounded-linear-minimum": "bounded: no feasible point has 'obj' below 2\n",
    "bounded-by-point-alone": "bounded: a feasible point has 'obj' at 4\n",
    "bounded-with-point": "'obj' above 17/2 (about 8.5) and a feasible point has 'obj' at 9/2",
    "F3-bounded-objective-alone": "the bounded proof lacks the key 'x'",
    "F9-missing-comma": "after a step with no comma, but found the line '\"leaf 0:1 2:2\"'",
    "F10-fractional-side": "step 1: 'split 2 0:1 1:1 >= 7/2' is not a step",
    "P3-fractional-optimum": "x puts integer column 'b' at 1/2 ",
    "T1-lemma-outside-its-subtree": "step 5: there is no row 3 in this case",
    "T1-split-column-out-of-range": "step 1: there is no column 2 ",
    "T2-no-upper-side": "row 'cover' has weight -1, but no upper side",
    "T2-cutoff-reversed": "row 1 has weight -1, but no upper side",
    "T2-no-lower-side": "row 'weight' has weight 1, but no lower side",
    "T2-no-upper-bound": "column 'load' is left in the combined row, but has no upper side",
    "T2-no-lower-bound": "column 'a' is left in the combined row, but has no lower side",
    "T4-continuous-column": "column 'b' is not integer",
    "T5-lower-too-high": "the lower side 3 of column 'a' does not follow",
    "T5-upper-too-low": "the upper side -1 of column 'b' does not follow",
    "T6-tree-cut-short": "the steps end with 2 of the cases open",
    "F1-cut-short": "not JSON: line 14, column 53",
    "F1-duplicate-key": "the key 'objective' appears twice",
    "F3-unknown-key": "the certificate has the unknown key 'trusted'",
    "F3-ray-without-point": "an unbounded proof lacks the key 'x'",
    "F4-decimal": "row 'labour': '5.0' is not",
    "F4-boolean": "column 'x': a number must be a string",
    "F6-duplicate-relaxed": "the relaxed or integer name 'y' appears twice",
    "F7-unknown-column": "x: there is no column 'z'",
    "P1-below-bound": "x puts column 'g' below its lower side by 1/4 ",
    "P1-above-bound": "x puts column 'c' above its upper side by 1/4 ",
    "P2-above-row": "x puts row 'labour' above its upper side by 1/5 ",
    "P2-by-a-hair": "x puts row 'link' above its upper side by about 1e-40 ",
    "O1-objective-too-high": "x has objective 46/5, which is 1/5 off the stated objective",
    "O2-no-lower-side": "row 'labour' has multiplier -7/5, but no lower side",
    "O3-slack-row": "row 'wood' has multiplier 1/5, but x is 7/2 off its upper side",
    "O4-no-upper-bound": "column 'x' has reduced cost 3, but no upper side",
    "O5-off-bound": "column 'g' has reduced cost 4, but x is 3/4 off its lower side",
    "I1-signs-reversed": "row 'demand' has multiplier -1/2, but no upper side",
    "I2-no-lower-bound": "column 'z' has combined coefficient -1/4, but no lower side",
    "I3-feasible": "the combined row must reach 2, and the bounds let it reach 17/4 ",
    "C1-ordinary-range": "the sides of row 'wide' do not cross: they leave room of 5/2 ",
    "U1-towards-lower-bound": "the ray moves column 'z' by -1/2 towards its lower side",
    "U2-towards-upper-side": "the ray moves row 'gap' by 1/3 towards its upper side",
    "U3-worsening-ray": "the ray does not improve the objective: it changes it by 4/3 ",
    "M1-other-sense": "only the model maximises",
    "M1-other-constant": "constant is -1 in the certificate and 1 in the model, 2 apart",
    "M1-other-cost": "the cost of column 'x' is 4 in the certificate and 3 in the model, 1 apart",
    "M1-other-side": "side of row 'wood' is 0 in the certificate and infinite in the model (",
    "M1-missing-entry": "column 'x' in row 'wood' is 0 in the certificate and 1 in the model",
    "M1-extra-row": "row 'idle' is in the certificate but not in the model",
    "M1-missing-column": "column 'y' is in the model but not in the certificate",
}


@pytest.mark.parametrize("name", WORDS)
def test_the_report_says_what_was_proved_or_what_is_wrong(name):
    assert WORDS[name] in judge(NAMED[name])[1]
