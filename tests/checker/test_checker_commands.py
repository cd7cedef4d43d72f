"""`exactlp-check` and `exactlp check`, and the checker's folder on its own."""

import json
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import exactlp
from certificate_vectors import CERTIFICATES, FOLDER, NAMED
from exactlp.cli import main as exactlp_main
from exactlp_check.cli import main as checker_main

SMALL = Path(__file__).parents[1] / "data" / "small"
VALID, MODEL = NAMED["optimal-maximum"].path, FOLDER / "models" / "workshop.mps"


@pytest.fixture(params=["exactlp-check", "exactlp check"])
def check(request, capsys):
    def run(*arguments):
        words = [str(each) for each in arguments]
        own = request.param == "exactlp-check"
        status = checker_main(words) if own else exactlp_main(["check", *words])
        return status, *capsys.readouterr()

    return run


def test_exit_statuses(check, tmp_path):
    status, out, _ = check(VALID, "--model", MODEL)
    assert (status, out.splitlines()[-1]) == (0, "model:   the same problem")
    status, out, _ = check(NAMED["M1-other-cost"].path, "--model", MODEL)
    assert (status, out[:8]) == (1, "INVALID:")
    for arguments in [tmp_path / "none"], [tmp_path], [VALID, "--model", SMALL / "cut-short.mps"]:
        status, out, err = check(*arguments)
        assert (status, out) == (2, "")
        assert str(arguments[-1]) in err


def test_reading_options_come_from_the_user(check, tmp_path):
    model = tmp_path / "integer.mps"
    model.write_text(MODEL.read_text().replace("ENDATA", "BOUNDS\n UI b y 1e30\nENDATA"))
    relaxed = NAMED["optimal-relaxed"].path
    status, out, _ = check(relaxed, "--model", model)
    assert (status, "--relax" in out) == (1, True)
    status, out, _ = check(VALID, "--model", model, "--relax", "--format", "free-mps")
    assert (status, "relaxation" in out) == (0, True)
    assert check(relaxed, "--model", model, "--relax", "--infinity", "none")[0] == 1


@pytest.mark.parametrize(
    ("name", "as_it_is", "relaxed"),
    [
        ("integer-minimum", 0, 1),
        ("bounded-linear-minimum", 1, 0),
        ("M2-relaxation-of-version-1", 1, 0),
        ("M2-integer-in-the-model", 1, 1),
    ],
)
def test_a_relaxation_matches_an_integer_model_only_under_relax(check, name, as_it_is, relaxed):
    for options, expected in ([], as_it_is), (["--relax"], relaxed):
        status, out, _ = check(NAMED[name].path, "--model", FOLDER / "models/cover.mps", *options)
        assert (status, "rule M2" in out) == (expected, bool(expected))
        if not expected:
            assert ("the relaxation of a model" in out) == bool(options)


def test_the_solvers_command_compares_lp_files(tmp_path, capsys):
    proof = str(tmp_path / "proof.json.gz")
    exactlp.solve(exactlp.read(SMALL / "workshop.lp")).certificate.write(proof)
    assert exactlp_main(["check", proof, "--model", str(SMALL / "workshop.lp")]) == 0
    assert exactlp_main(["check", proof, "--model", str(SMALL / "workshop-overbooked.lp")]) == 1
    assert checker_main([proof, "--model", str(SMALL / "workshop.lp")]) == 2
    assert "exactlp check --model" in capsys.readouterr().err


@pytest.fixture
def alone(tmp_path):
    """Run Python beside a copy of the checker, with no installed package in sight."""
    shutil.copytree(CERTIFICATES / "exactlp_check", tmp_path / "exactlp_check")

    def run(*arguments, text=None):
        command = [sys.executable, "-S", "-E", "-X", "int_max_str_digits=640", *arguments]
        return subprocess.run(command, cwd=tmp_path, input=text, capture_output=True, text=True)

    assert run("-c", "import gmpy2").returncode == 1
    return run


def test_a_copy_runs_on_the_standard_library(alone):
    assert alone("-m", "exactlp_check", VALID, "--model", MODEL).returncode == 0
    assert alone("-m", "exactlp_check", NAMED["steps-long-numbers"].path).returncode == 0
    assert alone("-m", "exactlp_check", NAMED["U3-zero-ray"].path).returncode == 1


@pytest.mark.parametrize(("last", "status", "words"), [("7", 0, "shortened"), ("8", 1, "by 2 ")])
def test_a_copy_takes_numbers_of_100_000_digits(alone, last, status, words):
    document = json.loads(VALID.read_text())
    huge, doubled = "1" + "0" * 99_998 + "7", "2" + "0" * 99_997 + "14"
    document["problem"] |= {
        "constant": "0",
        "rows": [{"name": "r", "lower": None, "upper": doubled}],
        "columns": [{"name": "x", "cost": "1", "lower": "0", "upper": None, "entries": {"r": "2"}}],
    }
    document["proof"] |= {
        "objective": huge,
        "x": {"denominator": "1", "numerators": {"x": huge[:-1] + last}},
        "y": {"denominator": doubled, "numerators": {"r": huge}},
    }
    done = alone("-m", "exactlp_check", "-", text=json.dumps(document))
    assert (done.returncode, done.stderr) == (status, "")
    assert words in done.stdout
    assert len(done.stdout) < 400


def test_the_deciding_part_imports_no_reader(alone):
    done = alone("-c", "import exactlp_check.decide, sys; print(*sys.modules)")
    loaded = {name.partition(".")[2] for name in done.stdout.split() if "exactlp" in name}
    assert loaded == {"", "decide", "errors", "lp", "wording"}


@pytest.mark.parametrize("options", [[], ["--relax", "--infinity", "none"]])
def test_the_command_that_is_suggested_for_an_lp_file_works(tmp_path, capsys, options):
    proof, model = str(tmp_path / "the proof.json"), tmp_path / "model.lp"
    model.write_text("\\ a remark\nMax\n x\nst\n 2 x <= 3\nBounds\n x <= 1e30\nGeneral\n x\nEnd\n")
    assert exactlp_main(["solve", str(model), "--certificate", proof, *options]) == 0
    assert checker_main([proof, "--model", str(model), *options]) == 2
    program, *words = shlex.split(capsys.readouterr().err.split("`")[1])
    assert (program, exactlp_main(words)) == ("exactlp", 0)
    assert "the same problem" in capsys.readouterr().out
