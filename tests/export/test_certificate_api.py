"""Writing, reading and building certificates from Python."""

import gzip
from decimal import Decimal
from fractions import Fraction

import pytest
from gmpy2 import mpq
from hypothesis import given

import exactlp
from certificate_vectors import NAMED, VALID
from exactlp import Certificate, InputError
from exactlp.certificate import certify
from exactlp.cli import main
from exactlp.formats.certificate_reader import from_text
from exactlp_check import Rejected
from strategies import problems


def problem_of(name):
    return Certificate.read(NAMED[name].path).problem


@pytest.mark.parametrize("case", VALID, ids=str)
def test_writing_and_reading_lose_nothing(case, tmp_path):
    certificate = Certificate.read(case.path)
    certificate.write(tmp_path / "proof.json")
    again = Certificate.read(tmp_path / "proof.json")
    assert (again.problem, again.proof) == (certificate.problem, certificate.proof)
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


def test_a_float_in_the_problem_is_read_as_everywhere_else():
    problem = problem_of("infeasible-farkas")
    rows = (problem.rows[0]._replace(lower=7.1), *problem.rows[1:])
    certificate = Certificate.from_vectors(problem._replace(rows=rows), farkas=[2, -3])
    assert certificate.problem.rows[0].lower == mpq(71, 10)
