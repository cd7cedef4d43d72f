"""An integer model is refused, and an integer answer is not held against the relaxation."""

import json
import shutil

import pytest

import exactlp
from command_line import SMALL, run

INTEGER = SMALL / "integer.lp"
REFUSAL = "'x1' is integer, and validate is for linear programs"


def test_the_model_is_refused_before_the_solution_is_opened(tmp_path):
    ran = run("validate", INTEGER, tmp_path / "absent.sol")
    assert ran.status == 2 and REFUSAL in ran.err
    with pytest.raises(exactlp.InputError, match=REFUSAL):
        exactlp.validate(INTEGER, tmp_path / "absent.sol", floats="binary")


def test_in_a_folder_too(tmp_path):
    shutil.copy(INTEGER, tmp_path)
    (tmp_path / "integer.sol").write_text("x1 4\nx2 2\n")
    ran = run("validate", tmp_path, tmp_path, "--jobs", "1")
    assert ran.status == 2 and REFUSAL in ran.out + ran.err


def test_our_integer_optimum_is_not_refuted_by_the_relaxation(tmp_path):
    (answer := tmp_path / "answer.json").write_text(run("solve", INTEGER, "--json").out)
    ran = run("validate", INTEGER, answer, "--relax")
    assert ran.status == 2 and "solves the integer model" in ran.err


def test_a_bounded_answer_claims_no_optimum_and_serves_as_a_start(tmp_path):
    bounded = {"status": "bounded", "objective": "600", "bound": "320", "x": {"x1": "12"}}
    (answer := tmp_path / "answer.json").write_text(json.dumps(bounded))
    ran = run("validate", INTEGER, answer, "--relax", "--json")
    assert (ran.status, json.loads(ran.out)["verdict"]) == (2, "inconclusive")
    ran = run("solve", INTEGER, "--start", answer)
    assert (ran.status, ran.err) == (0, "")
