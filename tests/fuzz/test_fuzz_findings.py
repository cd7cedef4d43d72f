"""Faulty solvers are caught, their faults shrunk, and the findings stand on their own."""

import json
import os
import shlex
import sys
from pathlib import Path

import pytest
from fuzz_command import FAULTY, fuzz, records, start_fuzz, wait_until

import exactlp
from command_line import BAKERY, SMALL
from exactlp_check import cli as checker
from exactlp_fuzz.generators.case import Case
from exactlp_fuzz.trials import Bench, Setup, Trial

BOXED = """\
Maximize
 profit: 0.1 tea + 3 cake + buns
Subject To
 oven: 2 cake + buns <= 40
 staff: tea + cake + buns <= 70
 shelf: tea - buns <= 30
Bounds
 cake <= 6
End
"""
OWN_ROUTE = {"guess": "none", "rule": "bland"}


def campaign(folder, solver, *words):
    return fuzz("run", "--solver", f"{FAULTY}:{solver}", "--out", folder, "--per-kind", 1, *words)


@pytest.mark.parametrize(
    ("solver", "words"),
    [
        ("no_anti_cycling", ["--count", 1, "--generator", "cycling", "--size", 10]),
        ("loose_tolerance", ["--count", 12, "--generator", "thin-infeasible", "--size", 5]),
        ("dropped_bound", ["--count", 6, "--generator", "optimal"]),
        ("flipped_dual_sign", ["--count", 60]),
    ],
)
def test_a_fault_is_caught_and_shrunk(tmp_path, solver, words):
    ran = campaign(tmp_path, solver, *words)
    found = records(tmp_path)
    assert ran.status == 1 and found
    for folder, record in found.items():
        problem = exactlp.read(folder / "model.lp")
        assert len(problem.rows) <= 4 and len(problem.columns) <= 7
        assert checker.main([f"{folder}/certificate.json", "--model", f"{folder}/model.mps"]) == 0
        assert record["kind"] in ran.out and record["kind"] in (folder / "report.md").read_text()
    replayed = fuzz("replay", folder, "--solver", record["solver"])
    assert replayed.status == 1 and record["kind"] in replayed.out
    assert fuzz("replay", folder, "--solver", f"{FAULTY}:sound").status == 0


def test_what_a_tolerance_excuses_is_kept_apart(tmp_path):
    ran = campaign(tmp_path, "rounds_to_feasible", "--count", 12, "--generator", "thin-infeasible")
    assert (ran.status, records(tmp_path)) == (0, {})
    assert [r["kind"] for r in records(tmp_path, "excused").values()] == [
        "says-optimal-is-infeasible"
    ]


@pytest.mark.parametrize(
    ("solver", "kind"),
    [
        ("segfaults", "crash-SIGSEGV"),
        ("exits", "crash-exit-7"),
        ("hoards", "out-of-memory"),
        ("babbles", "unusable-answer"),
    ],
)
def test_a_failure_costs_one_trial(solver, kind):
    big = exactlp.read(BAKERY)
    small = big._replace(rows=(), columns=tuple(c._replace(entries={}) for c in big.columns))
    with Bench(Setup(f"{FAULTY}:{solver}", "rationals", 60, 1024)) as bench:
        seen = bench.run([Trial(Case(problem), {}) for problem in (small, big, small)])
        assert [each.judgement[:2] for each in seen] == [
            ("right", ""),
            ("fault", kind),
            ("right", ""),
        ]


def is_running(pid):
    try:
        os.kill(pid, 0)
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except (ProcessLookupError, FileNotFoundError):
        return False


def test_a_hang_is_a_finding(tmp_path, monkeypatch):
    monkeypatch.setenv("HANGING", str(tmp_path / "pids"))
    ran = fuzz("replay", BAKERY, "--solver", f"{FAULTY}:hangs", "--time-limit", 0.2)
    assert ran.status == 1 and "fault hang" in ran.out


def test_a_hanging_solver_ends_with_the_fuzzer(tmp_path, monkeypatch):
    pids = tmp_path / "pids"
    monkeypatch.setenv("HANGING", str(pids))
    with start_fuzz(
        "replay", BAKERY, "--solver", f"{FAULTY}:hangs", "--time-limit", 500
    ) as process:
        wait_until(lambda: pids.exists() and pids.read_text())
        process.kill()
    wait_until(lambda: not any(is_running(int(pid)) for pid in pids.read_text().split()))


@pytest.fixture(scope="module")
def finding(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    model = folder / "<b>my_cafe\n*.lp"
    model.write_text(BOXED)
    words = model, "--solver", f"{FAULTY}:dropped_bound", "--out", folder / "finding"
    return folder / "finding", fuzz("shrink", *words)


def test_a_users_model_shrinks_and_keeps_its_names(finding):
    folder, ran = finding
    assert ran.status == 1 and "rounded to doubles" in ran.err
    assert [column.name for column in exactlp.read(folder / "model.lp").columns] == ["cake"]


def test_a_files_name_stays_text_in_the_report(finding):
    assert r"It comes from \<b\>my_cafe\\n\*.lp, " in (finding[0] / "report.md").read_text()


def test_a_model_with_no_fault_leaves_nothing(tmp_path):
    ran = fuzz("shrink", BAKERY, "--solver", "exactlp", "--out", tmp_path / "none")
    assert (ran.status, [*tmp_path.iterdir()]) == (0, [])


@pytest.mark.parametrize("command", [["replay"], ["shrink", "--out", "found"]])
def test_a_solver_of_lps_gets_an_integer_model_only_relaxed(command, tmp_path, monkeypatch):
    pytest.importorskip("sympy", reason="SymPy is not installed")
    monkeypatch.chdir(tmp_path)
    words = *command, SMALL / "integer.lp", "--solver", "sympy"
    ran = fuzz(*words)
    assert ran.status == 2 and "'sympy' takes no integer programs" in ran.err
    assert fuzz(*words, "--relax").status == 0


def test_a_folder_does_not_choose_what_is_run(finding):
    ran = fuzz("replay", finding[0])
    assert ran.status == 2 and "give --solver" in ran.err


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 2}, "of version 1"),
        ({"options": []}, "'options' is missing, or has the wrong type"),
        ({"time_limit": -1}, "'time_limit' is outside its limits"),
        ({"time_limit": float("inf")}, "'time_limit' is outside its limits"),
        ({"solver": "exactlp", "options": OWN_ROUTE | {"sabotage": 5}}, "no such options"),
        ({"solver": "readers", "options": {"reader": "lp", "file": "≤"}}, "no such options"),
        ({"solver": "highs", "options": {"presolve": "on'); print('"}}, "no such options"),
    ],
)
def test_a_damaged_record_is_refused(finding, tmp_path, change, cause):
    record = json.loads((finding[0] / "finding.json").read_text())
    (tmp_path / "finding.json").write_text(json.dumps(record | change))
    ran = fuzz("replay", tmp_path)
    assert ran.status == 2 and "finding.json" in ran.err and cause in ran.err


@pytest.mark.parametrize("field", ["{mps}", "{lp}"])
def test_any_command_line_whose_output_validate_reads(field):
    command = f"{shlex.quote(sys.executable)} -P -m exactlp solve {field} --json"
    ran = fuzz("replay", BAKERY, "--solver", command, "--numbers", "rationals")
    assert ran.status == 0 and ran.out.rstrip().endswith("right")


@pytest.mark.parametrize(
    ("solver", "cause"),
    [
        ("cplx", "unknown solver 'cplx'"),
        ("no-such-program {mps}", "there is no program no-such-program"),
        ("'open {mps}", "No closing quotation"),
        (f"{FAULTY}:absent", "has no function absent"),
        ("no_such_module:solve", "ModuleNotFoundError"),
    ],
)
def test_a_solver_that_cannot_run_is_an_error_and_no_finding(tmp_path, solver, cause):
    ran = fuzz("run", "--solver", solver, "--out", tmp_path / "out")
    assert ran.status == 2 and cause in ran.err
    assert not (tmp_path / "out").exists()
