"""Bad arguments, limits and interruptions end in a message and a status, and claim nothing."""

import os
import signal
import subprocess
import sys
import time

import pytest

from command_line import BAKERY, finish, run, start
from exactlp import pipeline
from exactlp.cli import progress
from exactlp_check import decide

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals, named pipes and terminals")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "usage"),
        (["prove"], "invalid choice"),
        (["solve", "absent.lp"], "absent.lp"),
        (["solve", BAKERY.parents[1] / "docs"], "holds no .mps or .lp file"),
        (["solve", BAKERY, "--guess", "hard"], "--guess"),
        (["solve", BAKERY, "--time-limit", "soon"], "seconds"),
        (["solve", BAKERY, "--time-limit", "nan"], "seconds"),
        (["solve", BAKERY, "--time-limit=-1"], "seconds"),
        (["solve", BAKERY, "--infinity", "big"], "infinity"),
        (["solve", BAKERY, "--format", "xml"], "xml"),
        (["solve", BAKERY, "--format", "mps"], "bakery.lp"),
        (["solve", BAKERY, "--basis", BAKERY], "bakery.lp"),
        (["solve", BAKERY, "--json", "--certificate", "-"], "standard output"),
        (["solve", "-", "--basis", "-"], "standard input"),
        (["convert", BAKERY], "--output"),
        (["check", "-", "--model", "-"], "standard input"),
        (["iis", "absent.lp", "-o", "conflict.txt"], "ends in .mps or .lp"),
    ],
)
def test_unusable_arguments(words, cause):
    ran = run(*words)
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err


@pytest.mark.parametrize("flag", ["--certificate", "--write-basis"])
def test_an_unwritable_output_is_reported_before_the_model_is_read(flag, tmp_path):
    ran = run("solve", "absent.lp", flag, tmp_path / "nowhere" / "file")
    assert (ran.status, "nowhere" in ran.err, "absent.lp" in ran.err) == (2, True, False)


@pytest.mark.parametrize(
    "words", ["solve --certificate", "convert -o", "export --to html -o", "iis -o", "trace -o"]
)
def test_the_input_is_never_overwritten(words, tmp_path):
    model = tmp_path / "model.lp"
    model.write_text(BAKERY.read_text())
    ran = run(*words.split(), model, model)
    assert (ran.status, "cannot share" in ran.err) == (2, True)
    assert model.read_text() == BAKERY.read_text()


def test_only_a_basis_may_replace_the_starting_basis(tmp_path):
    basis = tmp_path / "start.bas"
    basis.write_text("NAME\nENDATA\n")
    ran = run("solve", BAKERY, "--basis", basis, "--certificate", basis)
    assert (ran.status, "cannot share" in ran.err, basis.read_text()) == (2, True, "NAME\nENDATA\n")
    assert run("solve", BAKERY, "--basis", basis, "--write-basis", basis).status == 0
    assert "bread" in basis.read_text()


def test_a_limit_leaves_the_old_certificate(tmp_path):
    proof = tmp_path / "proof.json"
    proof.write_text("old")
    ran = run("solve", BAKERY, "--time-limit", 0, "--json", "--certificate", proof)
    assert ran == (3, "", "exactlp: the time limit of 0 s was reached; nothing is claimed\n")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@posix
def test_the_limit_ends_a_read_that_never_would():
    with start("solve", "-", "--time-limit", 0.2) as process:
        assert (process.wait(), process.stdout.read()) == (3, "")


@posix
def test_the_limit_ends_a_check_that_never_would(monkeypatch):
    monkeypatch.setattr(decide, "check", lambda *_: time.sleep(3600))
    assert run("solve", BAKERY, "--time-limit", 0.5)[:2] == (3, "")


@posix
def test_ctrl_c(tmp_path):
    os.mkfifo(tmp_path / "model.lp")
    # A job that a shell started in the background ignores SIGINT, and so would its children.
    heed = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
    process = start("solve", tmp_path / "model.lp", **heed)
    with open(tmp_path / "model.lp", "w"):  # returns once the command has begun to read
        process.send_signal(signal.SIGINT)
    assert finish(process) == (130, "", "exactlp: interrupted; nothing is claimed\n")


@posix
def test_progress_is_drawn_on_a_terminal_and_erased():
    screen, terminal = os.openpty()
    process = start("solve", "-", stderr=terminal, env=os.environ | {"TERM": "xterm"})
    shown = b""
    while b" s | read" not in shown:
        shown += os.read(screen, 1000)
    assert "proof checked" in finish(process, BAKERY.read_text()).out
    os.write(terminal, b"$")
    while not shown.endswith(b"$"):
        shown += os.read(screen, 1000)
    os.close(screen)
    os.close(terminal)
    assert shown.endswith(b"\r\x1b[K$")


@posix
@pytest.mark.parametrize(
    ("guess", "stage", "advised"),
    [("auto", "guess", True), ("barrier", "guess", False), ("auto", "confirm", False)],
)
def test_progress_mentions_the_barrier_once_a_simplex_guess_is_long(
    guess, stage, advised, monkeypatch
):
    screen, terminal = os.openpty()
    with open(terminal, "w") as stream:
        monkeypatch.setenv("TERM", "xterm")
        monkeypatch.setattr(sys, "stderr", stream)
        monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
        with progress.watched(None, guess) as monitor:
            monitor.seconds[stage] = 60.0
            with monitor.stage(stage):
                shown = os.read(screen, 1000)
    os.close(screen)
    assert stage.encode() in shown
    assert (b"--guess barrier" in shown) == advised


@posix
@pytest.mark.parametrize("more", [[], ["--certificate", "-"]])
def test_a_closed_pipe_ends_the_command_quietly(more):
    reader, writer = os.pipe()
    os.close(reader)
    ran = finish(start("solve", BAKERY, *more, stdout=writer))
    os.close(writer)
    assert (ran.status, ran.err) == (141, "")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("words", [["solve", BAKERY], ["convert", BAKERY, "-o", "-", "--to", "lp"]])
def test_a_full_disk_under_standard_output(words):
    buffered = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    with open("/dev/full", "w") as full:
        ran = finish(start(*words, stdout=full, env=buffered))
    message = "exactlp: error: standard output: cannot write: No space left on device\n"
    assert (ran.status, ran.err) == (2, message)


@posix
def test_a_file_cannot_go_to_a_closed_standard_output():
    ran = finish(start("solve", BAKERY, "--certificate", "-", preexec_fn=lambda: os.close(1)))
    assert ran == (2, "", "exactlp: error: standard output: cannot write: it is closed\n")


@pytest.mark.parametrize("package", ["exactlp", "exactlp_check"])
def test_ctrl_c_during_start_up(package):
    script = f"""
import sys
class Interrupting:
    def find_spec(self, name, *_):
        if name in ("argparse", "typing", "contextlib", "re"):
            raise KeyboardInterrupt
sys.meta_path.insert(0, Interrupting())
from {package}.cli import main
sys.exit(main(["--help"]))
"""
    ran = subprocess.run([sys.executable, "-P", "-c", script], capture_output=True, text=True)
    assert (ran.returncode, ran.stderr.count("\n"), "interrupted" in ran.stderr) == (130, 1, True)


def test_running_out_of_memory(monkeypatch):
    monkeypatch.setattr(pipeline, "run", lambda *_, **__: bytearray(2**62))
    assert run("solve", BAKERY) == (3, "", "exactlp: out of memory; nothing is claimed\n")


def in_place_of_the_solver(statement, *words):
    """Run `exactlp solve` with 48 MiB to spare, in a process where solving runs a statement."""
    script = f"""
import os, resource, sys, gmpy2
from exactlp import cli, pipeline
def run(*_, **__):
    used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (used + (48 << 20),) * 2)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    {statement}
pipeline.run = run
sys.exit(cli.main(["solve", *sys.argv[1:]]))
"""
    command = [sys.executable, "-P", "-c", script, *map(str, words)]
    return subprocess.run(command, capture_output=True, text=True)


linux = pytest.mark.skipif(
    sys.platform != "linux" or "libasan" in os.environ.get("LD_PRELOAD", ""),
    reason="needs Linux's cap on address space, under which the address sanitiser cannot run",
)


@linux
@pytest.mark.parametrize(
    "statement",
    [
        "gmpy2.mpz(1) << 2**31",
        "raise ImportError('failed to map segment from shared object')",
        "import mmap; mmap.mmap(-1, 2**30)",
    ],
)
def test_running_out_of_memory_outside_python(statement):
    ran = in_place_of_the_solver(statement, BAKERY)
    assert (ran.returncode, ran.stdout) == (3, "")
    assert ran.stderr.endswith("exactlp: out of memory; nothing is claimed\n")
    assert "Traceback" not in ran.stderr


@linux
def test_gmp_running_out_costs_only_one_row_of_a_folder(tmp_path):
    for name in ("a.lp", "b.lp"):
        (tmp_path / name).write_text(BAKERY.read_text())
    ran = in_place_of_the_solver("gmpy2.mpz(1) << 2**31", tmp_path)
    assert (ran.returncode, ran.stdout.count("stopped       out of memory")) == (3, 2)


@linux
def test_another_abort_is_not_blamed_on_memory():
    ran = in_place_of_the_solver("os.path.exists('absent'); os.abort()", BAKERY)
    assert (ran.returncode, ran.stderr) == (-signal.SIGABRT, "")


def test_a_missing_module_is_not_blamed_on_memory(monkeypatch):
    monkeypatch.setattr(pipeline, "run", lambda *_, **__: __import__("no_such_module"))
    with pytest.raises(ModuleNotFoundError):
        run("solve", BAKERY)
