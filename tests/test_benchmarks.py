"""The benchmark commands run, and judge answers and targets rightly. No time is asserted."""

import os
import shutil
import subprocess
import sys

import pytest
from hypothesis import given

import exactlp
import techniques
from command_line import ROOT, SMALL
from harness.integer import targets as integer_targets
from harness.integer.market_split import market_split
from harness.measure import MIB, measure
from harness.records import Answer, Record, Reference, load
from harness.rewrite import plain_objective, write_plain
from harness.targets import targets
from harness.verdicts import judge, stand_in_for_soplex
from integer.small_programs import program
from strategies import problems

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the benchmarks need a POSIX system")


def script(name, *words):
    command = [sys.executable, ROOT / "benchmarks" / name, *map(str, words)]
    return subprocess.run(command, capture_output=True, text=True)


def lp(name, reference=None, **solvers):
    """The records of one LP, from each solver's status, objective and seconds."""
    return {
        solver: Record("netlib", name, [1], solver, Answer(*said), seconds, MIB, 60, reference, "")
        for solver, (*said, seconds) in solvers.items()
    }


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
@given(problem=problems(crossed=False))
def test_the_rewrite_keeps_the_answer(problem, tmp_path_factory):
    path = tmp_path_factory.getbasetemp() / "rewrite.mps"
    write_plain(problem, path)
    original, plain = exactlp.solve(problem), exactlp.solve(exactlp.read(path))
    assert plain.status == original.status
    if original.status == "optimal":
        assert plain.objective == plain_objective(problem, original.objective)


def test_peak_memory_is_the_childs_own(tmp_path):
    ballast = b"x" * (200 * MIB)
    lean = measure([sys.executable, "-c", "pass"], tmp_path, 600)
    heavy = measure([sys.executable, "-c", "b'x' * 100 * 2**20"], tmp_path, 600)
    assert lean.peak_bytes < 100 * MIB < heavy.peak_bytes < len(ballast)


@pytest.mark.skipif(
    not os.path.exists(f"/proc/self/task/{os.getpid()}/children"), reason="needs Linux's /proc"
)
def test_peak_memory_includes_a_second_process(tmp_path):
    hold = "import os, time; ballast = b'x' * 60 * 2**20; "
    second = [sys.executable, "-c", hold + "time.sleep(0.5)"]
    first = [sys.executable, "-c", hold + f"os.spawnv(os.P_WAIT, {sys.executable!r}, {second})"]
    assert measure(first, tmp_path, 600).peak_bytes > 120 * MIB


def test_the_limit_kills(tmp_path):
    assert measure(["sleep", "3600"], tmp_path, 0.1).exit_status == -9


@pytest.mark.parametrize(
    ("said", "outcome"),
    [
        (("optimal", "1000001/3"), (2, "")),
        (("optimal", "10000..."), (2, "")),
        (("optimal", "10001..."), (60, "wrong objective")),
        (("optimal", "1000001000000000000000001/3000000000000000000"), (60, "wrong objective")),
        (("unbounded", None), (60, "wrong status")),
        (("failed", None), (60, "failed")),
    ],
)
def test_only_a_right_answer_is_a_time_to_beat(said, outcome):
    (case,) = judge([lp("a", exactlp=("optimal", "1000001/3", 1), esolver=(*said, 2))])
    assert case.outcomes["esolver"] == outcome


def test_targets_list_the_losses():
    seconds = {"won": (1, 16), "lost": (4, 2), "close": (0.5, 0.1), "late": (0.9, 0.1)}
    lps = [
        lp(name, exactlp=("infeasible", None, ours), esolver=("infeasible", None, peer))
        for name, (ours, peer) in seconds.items()
    ]
    lines = list(targets(judge(lps)))
    verdicts = [line.split("**")[1] for line in lines if "**" in line]
    assert verdicts == ["Met.", "Met.", "Missed.", "Missed.", "Met."]
    assert "0.354 times, on 2 LPs" in lines[1]
    assert [line for line in lines if "**" not in line] == [
        "  - lost on netlib/lost: 4.00 s against 2.00 s",
        "  - lost on netlib/late: 0.90 s against 0.10 s",
    ]


def test_recorded_times_stand_in_for_a_missing_soplex():
    reference = Reference("infeasible", None, {"esolver": 4, "soplex": 1})
    cases = judge([lp("a", reference, esolver=("infeasible", None, 8))])
    assert stand_in_for_soplex(cases) == 2
    assert cases[0].peer_seconds == 2


def test_a_comparison_with_whichever_peers_are_installed(tmp_path):
    names = ["constants.lp", "open-wedge.lp", "range-on-equality.mps", "workshop-overbooked.lp"]
    for name in names:
        shutil.copy(SMALL / name, tmp_path)
    reference = shutil.copy(SMALL / "expected.tsv", tmp_path / "reference.tsv")
    out = tmp_path / "out"
    first = script("compare.py", tmp_path, "--out", out)
    assert first.returncode == 0, first.stderr
    cases = judge(load(out / "results.jsonl"))
    assert [all(map(case.solved, case.records)) for case in cases] == [True] * 4
    assert "check" in cases[0].records["exactlp"].answer.stages
    assert script("compare.py", "--out", out).stdout == first.stdout

    reference.write_text("file\tstatus\tobjective\nconstants.lp\toptimal\t12\n")
    second = script("compare.py", tmp_path / names[0], "--out", out, "--solvers", "exactlp")
    assert (second.returncode, "constants.lp: wrong objective" in second.stdout) == (1, True)


def test_generated_files_come_with_their_answers(tmp_path):
    assert script("generate.py", tmp_path, "--sizes", "tiny").returncode == 0
    assert f"klee-minty-8.mps.gz\toptimal\t{100**7}\n" in (tmp_path / "reference.tsv").read_text()
    assert exactlp.solve(exactlp.read(tmp_path / "klee-minty-8.mps.gz")).objective == 100**7


def test_the_scaling_benchmark_runs():
    ran = script("scaling.py", "--nonzeros", 7000, 10000)
    assert "| confirm " in ran.stdout, ran.stderr


def test_the_small_benchmark_runs():
    pytest.importorskip("scipy")
    ran = script("small.py", "--seeds", 2, "--calls", 3)
    assert "| decimal-10-10-1 " in ran.stdout, ran.stderr


def integer_program(name, reference=None, **solvers):
    """The records of one integer program, from each solver's answer and seconds."""
    return {
        solver: Record("integer", name, [1], solver, answer, seconds, MIB, 30, reference, "", 1)
        for key, (answer, seconds) in solvers.items()
        for solver in [key.replace("_", "-")]
    }


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
def test_the_rewrite_keeps_integers_and_their_bounds(tmp_path):
    for problem in [exactlp.read(SMALL / "integer.lp"), *(program(s, others=2) for s in range(20))]:
        write_plain(problem, tmp_path / "plain.mps")
        columns = exactlp.read(tmp_path / "plain.mps").columns
        assert [(c.integer, c.lower, c.upper) for c in columns] == [
            (c.integer, c.lower, c.upper) for c in problem.columns
        ]


@pytest.mark.parametrize(
    ("truth", "answer", "seconds", "fault"),
    [
        (("optimal", "~100"), Answer("optimal", "100.00001"), 1, ""),
        (("optimal", "100"), Answer("optimal", "100.00001"), 1, "wrong objective"),
        (("optimal", "~100"), Answer("optimal", "100.1"), 1, "wrong objective"),
        (("optimal", "100"), Answer("optimal", "100"), 31, "late"),
        (("optimal", "100"), Answer("bounded", "100", bound="99"), 31, "bounded"),
        (("optimal", "100"), Answer("bounded", bound="101"), 31, "wrong bound"),
        (("optimal", "100"), Answer("bounded", "99", bound="98"), 31, "wrong bound"),
        (("infeasible", None), Answer("bounded", bound="98"), 31, "bounded"),
        (("infeasible", None), Answer("bounded", "99"), 31, "wrong bound"),
        (("unbounded", None), Answer("bounded", "99", bound="98"), 31, "wrong bound"),
    ],
)
def test_an_integer_answer_is_held_to_the_reference(truth, answer, seconds, fault):
    (case,) = judge([integer_program("a", Reference(*truth, {}), exactlp=(answer, seconds))])
    assert case.outcomes["exactlp"].fault == fault
    assert integer_targets.is_at_fault(case) == fault.startswith("wrong")


def test_the_targets_for_integer_programs():
    ours = Answer("infeasible", stages={"check": 1}, proof_bytes=MIB, check_seconds=5)
    theirs = Answer("infeasible", proof_bytes=5 * MIB)
    programs = [
        integer_program("won", exactlp=(ours, 2), scip=(theirs, 25), scip_proof=(theirs, 28)),
        integer_program("lost", exactlp=(ours, 4), scip=(theirs, 2)),
        integer_program("open", exactlp=(Answer("bounded", "7", bound="3"), 31.5)),
        integer_program("blank", exactlp=(Answer("time limit"), 30.1)),
    ]
    lines = list(integer_targets.targets(judge(programs)))
    assert [(line.split("**")[1], line.split(": ")[1]) for line in lines if "**" in line] == [
        ("Missed.", "2 of 4; no run took more than 1 MiB."),
        ("Met.", "0.400 times, on 2 programs."),
        ("Met.", "1.0 MiB against 5.0, 0.200 times, on 1 programs."),
        ("Missed.", "1 of 2, 1 with a point, at most 1.50 s past the limit."),
        ("Missed.", "10.0 s against 4.0 s, 2.50 times, on 2 of 4 programs."),
    ]
    assert [line for line in lines if "**" not in line] == [
        "  - lost on lost: 4.00 s against 2.00 s",
        "  - blank: no bound",
    ]


def test_a_comparison_on_integer_programs(tmp_path):
    shutil.copy(SMALL / "integer.lp", tmp_path)
    shutil.copy(ROOT / "examples" / "crates.lp", tmp_path)
    (tmp_path / "reference.tsv").write_text(
        "file\tstatus\tapproximately\tscip_s\thighs_s\n"
        "integer.lp\toptimal\t400.00001\t0.1\t0.1\ncrates.lp\tinfeasible\t\t>60\t>60\n"
    )
    out = tmp_path / "out"
    first = script("compare.py", tmp_path, "--out", out, "--skip-missed", "scip,highs")
    assert first.returncode == 0, first.stderr
    spared, solved = judge(load(out / "results.jsonl"))
    assert all(map(solved.solved, solved.records))
    for peer in set(spared.records) - {"exactlp"}:
        assert spared.outcomes[peer] == (60, "missed on record")
        assert f"{peer} was not run on the 1 that" in first.stdout
    answer = solved.records["exactlp"].answer
    assert (answer.objective, "check" in answer.stages) == ("400", True)
    assert answer.proof_bytes > 0 and answer.check_seconds > 0
    assert script("compare.py", "--out", out).stdout == first.stdout


def test_a_program_left_open_is_reported_and_is_no_failure(tmp_path):
    exactlp.write(market_split(7, 60, seed=1), tmp_path / "hard.mps")
    words = "--limit", 0.3, "--solvers", "exactlp", "--plain-check", "finished"
    ran = script("compare.py", tmp_path, "--out", tmp_path / "out", *words)
    assert ran.returncode == 0, ran.stderr
    assert "Each of the rest" in ran.stdout and "The checker in plain" not in ran.stdout
    assert "## At the time limit" in (tmp_path / "out" / "report.md").read_text()


def test_the_worth_of_a_technique():
    trials = [
        techniques.Trial(name, off, seconds, answer, 1, None, "")
        for name, off, seconds, answer in [
            ("a", "nothing", 1, "optimal 1"),
            ("b", "nothing", 1, "optimal 2"),
            ("c", "nothing", 15, None),
            ("a", "probing", 1, "optimal 3"),
            ("b", "probing", 7, None),
        ]
    ]
    *_, last, _ = techniques.report(trials)
    cells = [cell.strip() for cell in last.split("|")]
    assert cells[1:6] == ["probing", "1 of 2", "3.00", "3.00", "b, 7.0"]
    assert list(techniques.faults(trials)) == ["- a has another answer with probing off"]


def test_the_techniques_benchmark_runs(tmp_path):
    switch = techniques.SWITCHES[0]
    ran = script("techniques.py", SMALL / "integer.lp", "--switches", switch, "--out", tmp_path)
    assert (ran.returncode, ran.stdout.count(" 1 of 1 ")) == (0, 2), ran.stderr
    assert script("techniques.py", "--out", tmp_path).stdout == ran.stdout


def test_the_checkers_growth_is_measured():
    ran = script("check_growth.py", "--nodes", 10)
    assert ran.stdout.count("times the nodes.") == 2, ran.stderr
