"""The checker in Coq, and the files exported for it."""

import re
import shutil
import subprocess

import pytest

import exactlp
from certificate_vectors import CERTIFICATES, FALSE_PROOFS, NAMED, VALID
from exactlp.cli import main
from exactlp.export import coq
from exactlp.files import save
from exactlp.formats.certificate_reader import from_text

needs_coq = pytest.mark.skipif(
    not shutil.which("coqc"), reason="Coq is not installed (Debian and Ubuntu: apt install coq)"
)
NO_AXIOMS = "Closed under the global context\n"


def coqc(path):
    command = ["coqc", "-Q", ".", "Exactlp", path.name]
    return subprocess.run(command, cwd=path.parent, capture_output=True, text=True)


def assert_proved(path, theorems=1):
    done = coqc(path)
    assert (done.returncode, done.stderr, done.stdout) == (0, "", NO_AXIOMS * theorems)


def test_the_claim_reads_like_the_model():
    claim = "".join(coq.claim(*from_text(NAMED["optimal-maximum"].text())))
    assert '(* "labour" *) 2 * x "x" + x "y" <= 5 /\\' in claim
    assert "Definition optimum : Q := 46 / 5." in claim
    assert "forall x, feasible x -> objective x <= optimum" in claim


def test_a_checkout_without_symbolic_links(tmp_path, monkeypatch):
    whole, sources = "".join(coq.library()), coq._theories()
    package = tmp_path / "exactlp" / "export"
    package.mkdir(parents=True)
    (package / "theories").write_text("../../certificates/coq")
    monkeypatch.setattr(coq, "__file__", str(package / "coq.py"))
    with pytest.raises(exactlp.InputError, match=r"core\.symlinks"):
        "".join(coq.library())
    shutil.copytree(sources, tmp_path / "certificates" / "coq")
    assert "".join(coq.library()) == whole


def test_no_name_can_end_its_string_or_its_comment():
    claim = "".join(coq.claim(*from_text(NAMED["optimal-awkward-names"].text())))
    assert r'(* "a \u{22}b\u{22} \u{2a}) c" *)' in claim
    assert r'"\u{a}' in claim


@needs_coq
def test_the_theories_build_and_assume_nothing(tmp_path):
    folder = CERTIFICATES / "coq"
    for name in re.findall(r"\w+\.v", (folder / "_CoqProject").read_text()):
        shutil.copy(folder / name, tmp_path)
        assert_proved(tmp_path / name, theorems=0)
    theorems = "optimal", "infeasible", "unbounded", "program"
    questions = [f"Print Assumptions {name}_sound.\n" for name in theorems]
    save(["From Exactlp Require Import Soundness ProgramSound.\n", *questions], tmp_path / "ask.v")
    assert_proved(tmp_path / "ask.v", theorems=len(theorems))


@needs_coq
def test_coq_proves_each_valid_vector_of_version_1_and_refuses_each_false_one(tmp_path):
    """One file with a module to a vector, so that the checker is built only once."""
    refused = "Goal check model evidence = false. Proof. vm_compute. reflexivity. Qed.\n"
    parts = [coq.PRELUDE, *coq.library()]
    cases = [case for case in VALID + FALSE_PROOFS if not case.has_steps]
    for k, case in enumerate(cases):
        problem, proof = from_text(case.text())
        parts += [f"Module Case{k}.\n", *coq.claim(problem, proof), *coq.evidence(problem, proof)]
        parts += [refused if case.rule else coq.LP_THEOREM, f"End Case{k}.\n"]
    save(parts, tmp_path / "vectors.v")
    assert_proved(tmp_path / "vectors.v", theorems=sum(not case.rule for case in cases))


@needs_coq
def test_an_exported_file_stands_alone_and_its_claim_cannot_be_edited(tmp_path):
    path = tmp_path / "proof.v"
    assert main(["export", str(NAMED["optimal-maximum"].path), "--to", "coq", "-o", str(path)]) == 0
    assert_proved(path)
    path.write_text(path.read_text().replace('x "y" <= 5', 'x "y" <= 7'))
    done = coqc(path)
    assert done.returncode == 1
    assert 'expected to have type "claim"' in " ".join(done.stderr.split())


@needs_coq
@pytest.mark.parametrize("name", ["afiro", "sc105", "adlittle"])
def test_coq_proves_netlib_lps(shared_data, name, tmp_path):
    certificate = exactlp.solve(exactlp.read(shared_data / "netlib" / f"{name}.mps.gz")).certificate
    save(coq.pieces(certificate.problem, certificate.proof), tmp_path / "proof.v")
    assert_proved(tmp_path / "proof.v")
