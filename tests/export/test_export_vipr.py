"""The VIPR export, judged by the VIPR project's own checker where that is on PATH."""

import re
import shutil
import subprocess

import pytest
from gmpy2 import mpq, mpz
from hypothesis import assume, given

import exactlp
from certificate_vectors import NAMED, VALID
from exactlp import Certificate
from exactlp.cli import main
from exactlp.export import vipr
from exactlp.problem import REQUIRED, Column, Problem, Row
from exactlp.proof import TreeProof, Vector, bound_of, objective_of, status_of
from refutations import random_proof
from strategies import problems

needs_viprchk = pytest.mark.skipif(not shutil.which("viprchk"), reason="viprchk is not on PATH")


def text_of(certificate):
    return "".join(vipr.pieces(certificate.problem, certificate.proof))


def viprchk(text, folder):
    path = folder / "proof.vipr"
    path.write_text(text, encoding="utf-8")
    return subprocess.run(["viprchk", path], capture_output=True, text=True, errors="replace")


def assert_verified(certificate, folder):
    done = viprchk(text_of(certificate), folder)
    assert done.returncode == 0, done.stderr
    problem, proof = certificate.problem, certificate.proof
    low, high = (bound_of(proof), objective_of(proof))[:: -1 if problem.maximize else 1]
    span = f"{'(-inf' if low is None else f'[{low!s}'}, {'inf)' if high is None else f'{high!s}]'}"
    if status_of(proof) == "infeasible":
        assert "Successfully verified infeasibility" in done.stdout
    elif bound_of(proof) is None:  # it checks the point, and stops with no verdict in words
        assert span in done.stdout
    else:
        assert f"Successfully verified optimal value range {span}" in done.stdout


def test_a_small_proof_in_full():
    assert text_of(Certificate.read(NAMED["optimal-maximum"].path)).splitlines() == [
        "% A proof about the model example",
        *["VER 1.0", "VAR 3", "x", "y", ":constant", "INT 0", "OBJ max", "3  0 3  1 2  2 1"],
        *["CON 5 3", "x:bound G 0 1  0 1", "y:bound G 0 1  1 1", ":constant:bound E 1 1  2 1"],
        *["labour L 5 2  0 2  1 1", "wood L 6 2  0 1  1 3", "RTP range 46/5 46/5"],
        *["SOL 1", "optimum 3  0 9/5  1 7/5  2 1"],
        *["DER 1", ":objective L 46/5 OBJ { lin 3  3 7/5  4 1/5  2 1 } -1"],
    ]


def test_a_small_tree_in_full():
    text = text_of(Certificate.read(NAMED["integer-minimum"].path))
    assert "INT 2\n0\n1\n" in text
    assert text[text.index("RTP") :].splitlines() == [
        *["RTP range 3 3", "SOL 1", "optimum 1  0 3", "DER 6", ":5 L 3 OBJ { sol } -1"],
        ":6 G 3 2  0 1  1 1 { asm } -1",
        ":7 G 3 OBJ { lin 1  6 1 } -1",
        ":8 L 2 2  0 1  1 1 { asm } -1",
        ":9 G 1 0 { lin 2  4 1  8 -2 } -1",
        ":10 G 3 OBJ { uns 7 6  9 8 } -1",
    ]


def with_steps(name, steps):
    certificate = Certificate.read(NAMED[name].path)
    return Certificate(certificate.problem, certificate.proof._replace(steps=steps))


def test_a_lemma_that_vipr_cannot_state_is_refused():
    """One case of its proof needs only the cutoff, at a tie, and the other its opposite."""
    first = ["split 4 0:1 >= 2", "leaf 0:1 2:3", "leaf 0:2 3:1"]
    rest = Certificate.read(NAMED["integer-mixed"].path).proof.steps
    with pytest.raises(exactlp.InputError, match="step 4: VIPR has no strict inequalities"):
        text_of(with_steps("integer-mixed", ["lemma 3 1:2 >= 5", *first, *rest]))


def test_each_name_is_one_token():
    words = text_of(Certificate.read(NAMED["optimal-awkward-names"].path)).split()
    names = words[words.index("VAR") + 2 : words.index("INT")]
    assert len(names) == len(set(names)) == 4


@pytest.mark.parametrize(
    ("name", "kind"), [("unbounded-maximum", "LP"), ("integer-unbounded", "integer program")]
)
def test_an_unbounded_problem_is_refused(name, kind, tmp_path, capsys):
    source = str(NAMED[name].path)
    assert main(["export", source, "--to", "vipr", "-o", str(tmp_path / "out")]) == 2
    assert f"VIPR cannot express an unbounded {kind}" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


@needs_viprchk
@pytest.mark.parametrize("case", [each for each in VALID if '"ray"' not in each.text()], ids=str)
def test_viprchk_accepts_the_valid_vectors(case, tmp_path):
    assert_verified(Certificate.read(case.path), tmp_path)


@needs_viprchk
@pytest.mark.parametrize("seed", range(60))
def test_viprchk_accepts_random_trees(seed, tmp_path):
    certificate = Certificate(*random_proof(seed))
    try:
        assert_verified(certificate, tmp_path)
    except exactlp.InputError:
        assert not certificate.problem.columns[2].integer
        assert any(re.match("lemma.* 2:", step) for step in certificate.proof.steps)


@needs_viprchk
@pytest.mark.parametrize("name", ["integer-minimum", "integer-maximum"])
def test_viprchk_accepts_long_runs_and_deep_trees(name, tmp_path):
    """Each added split has a case that the box rules out, first or second."""
    steps = list(Certificate.read(NAMED[name].path).proof.steps)
    run, close = ["split 9 0:1 >= 4", "leaf 9:1"] * 1500, ["leaf 9:1"] * 1500
    deep = ["split 9 0:1 >= 0"] * 1500
    assert_verified(with_steps(name, run + deep + steps + close), tmp_path)


@needs_viprchk
@pytest.mark.parametrize("maximize", [False, True])
def test_viprchk_accepts_many_bounds_from_one_sum(maximize, tmp_path):
    size, cost = 70, mpq(-1 if maximize else 1, 3)
    columns = [Column(f"x{j}", cost, mpq(0), mpq(1), {0: mpq(1)}, REQUIRED) for j in range(size)]
    problem = Problem((Row("some", mpq(1), None),), tuple(columns), maximize)
    steps = ["tighten 1:1 lower upper" + "".join(f" {j}:0" for j in range(size)), "leaf 0:1"]
    x = Vector([mpz(j == 0) for j in range(size)], mpz(1))
    for proof in TreeProof("optimal", cost, x), TreeProof("bounded", bound=cost / 2):
        assert_verified(Certificate(problem, proof._replace(steps=steps)), tmp_path)


@needs_viprchk
def test_viprchk_notices_a_wrong_multiplier(tmp_path):
    text = text_of(Certificate.read(NAMED["optimal-maximum"].path))
    assert "Verification failed" in viprchk(text.replace("4 1/5", "4 2/5"), tmp_path).stdout


@needs_viprchk
@given(problems())
def test_viprchk_accepts_lps_of_every_shape(tmp_path_factory, problem):
    result = exactlp.solve(problem)
    assume(result.status != "unbounded")
    assert_verified(result.certificate, tmp_path_factory.getbasetemp())


@needs_viprchk
@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
@pytest.mark.parametrize(
    "name", ["netlib/boeing2", "netlib/e226", "netlib/forplan", "infeasible/forest6"]
)
def test_viprchk_accepts_public_lps_in_either_sense(shared_data, name, tmp_path):
    problem = exactlp.read(shared_data / f"{name}.mps.gz")
    negated = tuple(column._replace(cost=-column.cost) for column in problem.columns)
    for each in problem, problem._replace(columns=negated, maximize=True):
        assert_verified(exactlp.solve(each).certificate, tmp_path)


@needs_viprchk
@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
@pytest.mark.parametrize("name", ["egout", "p0033"])
def test_viprchk_accepts_public_integer_programs_in_either_sense(shared_data, name, tmp_path):
    problem = exactlp.read(shared_data / "integer" / f"{name}.mps.gz")
    negated = tuple(column._replace(cost=-column.cost) for column in problem.columns)
    for each in problem, problem._replace(columns=negated, maximize=True):
        assert_verified(exactlp.solve(each).certificate, tmp_path)
