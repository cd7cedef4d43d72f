"""Certificates of version 2 in Coq. Cases share a file, so that the checker is built only once."""

import random
import re
import runpy

from gmpy2 import mpq
from test_export_coq import assert_proved, coqc, needs_coq

import exactlp
from certificate_vectors import CERTIFICATES, FALSE_PROOFS, NAMED, VALID
from exactlp.export import coq, coq_steps
from exactlp.files import save
from exactlp.formats.certificate_reader import from_text
from exactlp_check import Rejected

VALID_TREES = [case for case in VALID if case.has_steps]
# A test asks once what the checker assumes; to ask of each theorem takes most of a second.
THEOREM = coq.TREE_THEOREM.replace("Print Assumptions proved.\n", "")


def verdict(accepted):
    goal = f"check_program model evidence steps = {str(accepted).lower()}"
    return f"Goal {goal}. Proof. vm_compute. reflexivity. Qed.\n"


def module(name, problem, proof, *endings):
    name = name.replace("-", "_")
    yield f"Module {name}.\n"
    yield from (*coq.claim(problem, proof), *coq.evidence(problem, proof), *endings)
    yield f"End {name}.\n"


def assert_all_hold(modules, folder):
    parts = [part for pieces in modules for part in pieces]
    assert parts
    save([coq.PRELUDE, *coq.library(trees=True), *parts], folder / "cases.v")
    assert_proved(folder / "cases.v", theorems=0)


def claim_of(name):
    return "".join(coq.claim(*from_text(NAMED[name].text())))


def test_the_claim_names_the_integer_columns_and_not_the_relaxed_ones():
    problem, _ = from_text(NAMED["integer-and-relaxed"].text())
    assert problem.relaxed
    required = [column.name for column in problem.columns if column.integer == "required"]
    assert re.findall(r'integer \(x "(.*)"\)', claim_of("integer-and-relaxed")) == required


def test_a_bounded_answer_claims_only_what_it_has():
    def parts(name):
        claim = claim_of(name)
        return "exists x, feasible x" in claim, "forall x, feasible x" in claim

    assert parts("bounded-with-point") == (True, True)
    assert parts("bounded-without-point") == (False, True)
    assert parts("bounded-by-point-alone") == (True, False)
    assert "objective x <= proved_bound" in claim_of("bounded-linear-maximum")
    assert "integer" not in claim_of("bounded-linear-maximum")


def test_the_export_has_every_theory_and_an_lp_only_those_it_needs():
    listed = re.findall(r"\w+\.v", (CERTIFICATES / "coq" / "_CoqProject").read_text())
    assert sorted(listed) == sorted(path.name for path in (CERTIFICATES / "coq").glob("*.v"))
    whole = "".join(coq.library(trees=True))
    for name in listed:
        assert (CERTIFICATES / "coq" / name).read_text().partition("\n")[0] in whole
    assert "check_program" not in "".join(coq.pieces(*from_text(NAMED["optimal-maximum"].text())))


@needs_coq
def test_coq_proves_each_valid_vector_and_refuses_each_false_one(tmp_path):
    cases = VALID_TREES + [case for case in FALSE_PROOFS if case.has_steps]
    modules = (
        module(str(case), *from_text(case.text()), verdict(False) if case.rule else THEOREM)
        for case in cases
    )
    assert_all_hold(modules, tmp_path)


def altered(steps, rng):
    """The steps, with one number changed a little."""
    text = "\n".join(steps)
    found = rng.choice(list(re.finditer(r"([: ])(-?\d{1,99})\b", text)))
    value = int(found[2]) + rng.choice((-1, 1))
    number = value if found[1] == ":" else abs(value)
    return f"{text[: found.start(2)]}{number}{text[found.end(2) :]}".split("\n")


def is_valid(problem, proof):
    try:
        exactlp.Certificate(problem, proof)
    except Rejected:
        return False
    return True


@needs_coq
def test_the_two_checkers_agree_on_altered_steps(tmp_path):
    rng, modules, verdicts = random.Random(0), [], []
    for case in VALID_TREES:
        problem, proof = from_text(case.text())
        trials = []
        for k in range(12 if any(proof.steps) else 0):
            steps = altered(proof.steps, rng)
            verdicts.append(is_valid(problem, proof._replace(steps=steps)))
            trials += [f"Module Trial{k}.\n", *coq_steps.packed(steps), verdict(verdicts[-1])]
            trials.append(f"End Trial{k}.\n")
        modules.append(module(str(case), problem, proof, *trials))
    assert set(verdicts) == {True, False}
    assert_all_hold(modules, tmp_path)


def solved_programs():
    model = exactlp.Model()
    a, b = (model.variable(name, integer=True) for name in "ab")
    c = model.variable("c", None, mpq(7, 3))
    model.maximize(5 * a + 4 * b + c / 7 + 2)
    model.add(2 * a - 3 * b + c / 2 <= mpq(1, 3))
    yield "unbounded", model.solve()
    model.add(6 * a + 4 * b + c <= 25)
    model.add(c >= -1)
    yield "optimal", model.solve()
    model.add(2 * a + 4 * b == 7)
    yield "infeasible", model.solve()


@needs_coq
def test_coq_proves_what_the_solver_finds_and_steps_of_any_length(tmp_path):
    modules = []
    for status, result in solved_programs():
        problem, proof = result.certificate.problem, result.certificate.proof
        assert proof.status == status
        modules.append(module(status, problem, proof, THEOREM))
    # One step that spans many parts, and that is a leaf only if none of its bytes is lost.
    problem, proof = from_text(NAMED["integer-minimum"].text())
    weights = [random.Random(k).getrandbits(60) - 2**59 for k in range(3000)]
    terms = "".join(f" 0:{weight}" for weight in [*weights, -sum(weights)])
    steps = [f"lemma {2**70}{terms} >= 0", f"leaf {2**70}:1", *proof.steps]
    modules.append(module("long", problem, proof._replace(steps=steps), THEOREM))
    assert_all_hold(modules, tmp_path)


@needs_coq
def test_the_example_ends_in_a_theorem_that_needs_its_integers(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(CERTIFICATES.parent / "examples" / "football_pool.py"))
    path = tmp_path / "football_pool.v"
    assert "Definition optimum : Q := 5." in path.read_text()
    assert_proved(path)
    path.write_text(path.read_text().replace('integer (x "buy(111)") /\\', ""))
    done = coqc(path)
    assert done.returncode == 1
    assert 'expected to have type "claim"' in " ".join(done.stderr.split())
