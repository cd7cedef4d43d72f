"""A user's own solver: set up wrongly, run from a finding's folder, or giving no answer."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from fuzz_command import FAULTY, fuzz, records

from command_line import BAKERY

# It reads a file by a relative path, and writes where a word of its command says.
STUBBORN = """\
#!/bin/sh
cat answer.json > "${2#--out=}"
"""


def shell(command, folder):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = os.environ | {"PATH": path}
    return subprocess.run(
        command, shell=True, cwd=folder, env=environment, capture_output=True, text=True
    )


def script(path, text):
    path.write_text(text)
    path.chmod(0o755)


@pytest.mark.parametrize("command", [["run"], ["shrink", BAKERY]])
@pytest.mark.parametrize(
    ("solver", "cause"),
    [
        ("sh absent.sh {mps}", "absent.sh"),
        ("./uninterpreted {mps}", "No such file or directory"),
        ("echo usage: {mps}", "Its answer cannot be used"),
        ("true {mps} {solution}", "solution.txt"),
        (f"{FAULTY}:lacks_a_library", "No module named 'no_such_library'"),
    ],
)
def test_a_solver_that_never_answers_is_set_up_wrongly(
    tmp_path, monkeypatch, command, solver, cause
):
    monkeypatch.chdir(tmp_path)
    script(tmp_path / "uninterpreted", "#!/no/such/interpreter\n")
    ran = fuzz(*command, "--solver", solver, "--out", "out")
    assert ran.status == 2 and "cannot be run" in ran.err and cause in ran.err, ran.err
    assert not (tmp_path / "out").exists()


def test_the_commands_in_a_report_run_from_its_folder(tmp_path, monkeypatch):
    (home := tmp_path / "my solver").mkdir()
    monkeypatch.chdir(home)
    script(home / "stubborn", STUBBORN)
    (home / "answer.json").write_text('{"status": "infeasible"}')
    solver = "./stubborn {mps} --out={solution}"
    assert fuzz("shrink", BAKERY, "--solver", solver, "--out", "../a finding").status == 1
    folder = tmp_path / "a finding"
    direct, replay = re.findall(r"^    (\(cd .*)", (folder / "report.md").read_text(), re.MULTILINE)
    assert shell(direct, folder).returncode == 0
    assert (folder / "solution.txt").read_text() == '{"status": "infeasible"}'
    assert "fault says-infeasible-is-optimal" in shell(replay, folder).stdout


def test_an_inconclusive_run_says_why(tmp_path):
    solver, why = ("--solver", f"{FAULTY}:gives_up"), "(iteration limit), and claims nothing"
    ran = fuzz("run", *solver, "--count", 4, "--per-kind", 1, "--out", tmp_path / "campaign")
    assert ran.status == 0 and "status-limit: seen 4" in ran.out and why in ran.out
    [folder] = records(tmp_path / "campaign", "inconclusive")
    replayed = fuzz("replay", folder, *solver)
    assert replayed.status == 2 and why in replayed.out
    assert why in fuzz("shrink", folder, *solver, "--out", tmp_path / "shrunk").out


@pytest.mark.parametrize(
    ("bounds", "status", "verdict"),
    [("", 2, "unfinished time-limit"), ("bounds\n n <= 9\n", 1, "fault hang")],
)
def test_a_search_must_end_only_if_its_integers_are_bounded(
    tmp_path, monkeypatch, bounds, status, verdict
):
    monkeypatch.setenv("HANGING", str(tmp_path / "pids"))
    rows = "".join(f" r{k}: n >= {k}\n" for k in range(3))
    (tmp_path / "m.lp").write_text(f"min\n n\nst\n{rows}{bounds}general\n n\nend\n")
    ran = fuzz("replay", tmp_path / "m.lp", "--solver", f"{FAULTY}:hangs", "--time-limit", 0.2)
    assert ran.status == status and verdict in ran.out
