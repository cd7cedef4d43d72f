"""Writing, reading and building certificates from Python."""

import gzip
import json
import pickle
from decimal import Decimal
from fractions import Fraction

import pytest
from gmpy2 import mpq
from hypothesis import given

import exactlp
from certificate_vectors import INVALID, NAMED, VALID
from exactlp import Certificate, InputError, spool
from exactlp.certificate import certify
from exactlp.cli import main
from exactlp.formats.certificate_reader import from_text
from exactlp.proof import TreeProof
from exactlp_check import Rejected
from strategies import problems


def problem_of(name):
    return Certificate.read(NAMED[name].path).problem


def contents(certificate):
    proof = certificate.proof
    is_tree = isinstance(proof, TreeProof)
    return certificate.problem, proof._replace(steps=list(proof.steps)) if is_tree else proof


@pytest.mark.parametrize("case", VALID, ids=str)
def test_writing_and_reading_lose_nothing(case, tmp_path):
    certificate = Certificate.read(case.path)
    certificate.write(tmp_path / "proof.json")
    again = Certificate.read(tmp_path / "proof.json")
    assert contents(again) == contents(certificate)
    assert contents(pickle.loads(pickle.dumps(certificate))) == contents(certificate)
    assert (tmp_path / "proof.json").read_bytes() == again.to_json().encode("ascii")


@given(problems())
def test_the_solvers_certificate_holds_its_problem(problem):
    assert certify(*from_text(exactlp.solve(problem).certificate.to_json())).problem == problem


def test_compressed_bytes_do_not_depend_on_the_name(tmp_path):
    certificate = Certificate.read(NAMED["optimal-relaxed"].path)
    assert certificate.problem.relaxed
    certificate.write(tmp_path / "a.json.gz")
    certificate.write(tmp_path / "b.json.gz")
    data = (tmp_path / "a.json.gz").read_bytes()
    assert data == (tmp_path / "b.json.gz").read_bytes()
    assert gzip.decompress(data).decode() == certificate.to_json()


def test_steps_that_outgrow_memory_outlive_their_file(tmp_path, monkeypatch):
    monkeypatch.setattr(spool, "IN_MEMORY", 1000)
    text = NAMED["integer-minimum"].text().replace('"split', '"forget",\n' * 20_000 + '"split')
    (tmp_path / "proof.json").write_text(text)
    certificate = Certificate.read(tmp_path / "proof.json")
    (tmp_path / "proof.json").unlink()
    for each in certificate, pickle.loads(pickle.dumps(certificate)):
        assert json.loads(each.to_json()) == json.loads(text)


@pytest.mark.parametrize("case", INVALID, ids=str)
def test_reading_names_the_rule_that_is_broken(case):
    if case.model:
        assert Certificate.read(case.path).problem.name
    else:
        with pytest.raises(Rejected, match=f"rule {case.rule}"):
            Certificate.read(case.path)


def test_reading_checks(tmp_path):
    with pytest.raises(Rejected) as caught:
        Certificate.read(NAMED["O3-slack-row"].path)
    assert caught.value.rule == "O3"
    with pytest.raises(InputError, match="cannot read"):
        Certificate.read(tmp_path / "none.json")


@pytest.mark.parametrize("target", ["vipr", "coq", "html"])
def test_an_invalid_certificate_is_not_exported(target, tmp_path, capsys):
    source = str(NAMED["I3-feasible"].path)
    assert main(["export", source, "--to", target, "-o", str(tmp_path / "out")]) == 1
    assert "rule I3" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_ones_own_vectors_make_a_certificate():
    problem = problem_of("optimal-maximum")
    by_name = Certificate.from_vectors(
        problem, x={"x": "9/5", "y": 1.4}, y={"labour": Decimal("1.4"), "wood": Fraction(1, 5)}
    )
    in_order = Certificate.from_vectors(problem, x=[mpq(9, 5), "1.4"], y=(1.4, 0.2))
    assert by_name.proof.objective == mpq(46, 5)
    assert by_name.to_json() == in_order.to_json()
    farkas = Certificate.from_vectors(problem_of("infeasible-farkas"), farkas=[2, -3])
    assert '"status": "infeasible"' in farkas.to_json()
    ray = Certificate.from_vectors(problem_of("unbounded-maximum"), x={"x": 1}, ray={"y": 1})
    assert '"status": "unbounded"' in ray.to_json()


@pytest.mark.parametrize(
    ("vectors", "error", "message"),
    [
        ({"x": [1.8, 1.4], "y": [1.4, 0.2000001]}, Rejected, "column 'x' has reduced cost"),
        ({"farkas": [-1, 0]}, Rejected, "rule I3"),
        ({"ray": [1, 1]}, InputError, "give x and y"),
        ({"x": [0, 0], "y": [0, 0], "ray": [1, 1]}, InputError, "give x and y"),
        ({"farkas": {"x": 1}}, InputError, "unknown name 'x'"),
        ({"farkas": [1]}, InputError, "has 1 entries, and needs 2"),
        ({"farkas": "12"}, InputError, "must be a mapping or a sequence"),
        ({"farkas": [None, 0]}, InputError, r"farkas\['labour'\]: expected a rational"),
        ({"farkas": [0, float("nan")]}, InputError, r"farkas\['wood'\]: NaN"),
    ],
)
def test_vectors_that_prove_nothing_are_refused(vectors, error, message):
    with pytest.raises(error, match=message):
        Certificate.from_vectors(problem_of("optimal-maximum"), **vectors)


@pytest.mark.parametrize(
    ("name", "vectors", "status", "objective", "bound"),
    [
        ("optimal-maximum", {"y": {"labour": 2}}, "bounded", None, 11),
        ("optimal-maximum", {"y": ["7/5", "1/5"]}, "bounded", None, mpq(46, 5)),
        ("bounded-linear-minimum", {"y": ["1/3"]}, "bounded", None, mpq(5, 3)),
        ("bounded-linear-minimum", {"y": [1]}, "bounded", None, -1),
        ("bounded-linear-minimum", {"y": {}}, "bounded", None, 0),
        ("integer-minimum", {"y": [0.5]}, "bounded", None, mpq(5, 2)),
        ("integer-minimum", {"x": [1, 2], "y": [0.5]}, "bounded", 3, mpq(5, 2)),
        ("integer-maximum", {"x": [1, 0], "y": ["5/6"]}, "bounded", mpq(11, 2), mpq(26, 3)),
        ("integer-empty", {"x": [], "y": []}, "optimal", -7, None),
        ("integer-unbounded", {"x": [2, 1], "ray": [3, 2]}, "unbounded", None, None),
    ],
)
def test_vectors_prove_bounds_and_claims_about_integers(name, vectors, status, objective, bound):
    proof = Certificate.from_vectors(problem_of(name), **vectors).proof
    found = exactlp.proof.status_of(proof), proof.objective, getattr(proof, "bound", None)
    assert found == (status, objective, bound)


def test_vectors_settle_an_integer_program_whose_relaxation_does():
    problem = problem_of("integer-minimum")
    even, beyond = (problem._replace(rows=(problem.rows[0]._replace(lower=b),)) for b in (4, 13))
    assert Certificate.from_vectors(even, x=[1, 1], y=[0.5]).proof[:2] == ("optimal", 2)
    assert Certificate.from_vectors(beyond, farkas=["1/3"]).proof.status == "infeasible"


@pytest.mark.parametrize(
    ("name", "vectors", "message"),
    [
        ("optimal-maximum", {"y": [1, 0]}, "column 'x' is left in the combined row"),
        ("optimal-maximum", {"y": [-1, 9]}, "row 'labour' has weight 1, but no lower side"),
        ("integer-minimum", {"x": [2.5, 0], "y": [0.5]}, "rule P3"),
        ("integer-minimum", {"x": [1, 1], "y": [0.5]}, "rule P2"),
        ("integer-minimum", {"farkas": [1]}, "rule T3"),
        ("integer-unbounded", {"x": [0.5, 0], "ray": [3, 2]}, "rule P3"),
    ],
)
def test_vectors_that_prove_no_bound_are_refused(name, vectors, message):
    with pytest.raises(Rejected, match=message):
        Certificate.from_vectors(problem_of(name), **vectors)


@given(problems())
def test_optimal_prices_alone_prove_the_optimum_as_a_bound(problem):
    result = exactlp.solve(problem)
    if result.status == "optimal":
        assert Certificate.from_vectors(problem, y=result.y).proof.bound == result.objective


def test_a_float_in_the_problem_is_read_as_everywhere_else():
    problem = problem_of("infeasible-farkas")
    rows = (problem.rows[0]._replace(lower=7.1), *problem.rows[1:])
    certificate = Certificate.from_vectors(problem._replace(rows=rows), farkas=[2, -3])
    assert certificate.problem.rows[0].lower == mpq(71, 10)
