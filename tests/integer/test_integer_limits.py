"""A search that is stopped, or loses what it works with, keeps what was proved and no more."""

import json
import os
import pickle
import re
import signal
import tempfile
from itertools import count

import pytest
from gmpy2 import mpq

import exactlp
from command_line import finish, run, start
from exactlp import spool
from exactlp.integer.proving import audit
from exactlp.monitor import Monitor
from exactlp.problem import Column
from exactlp_check import Rejected
from exactlp_check.ledger import Ledger
from harness.integer.market_split import market_split
from integer.small_programs import program

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")

HARD = market_split(7, 60, seed=1)  # no machine would finish it
RETAILERS = [column for column in HARD.columns if column.integer]
ENDLESS = HARD._replace(  # only its rows bound its objective
    columns=[*RETAILERS, Column("t", mpq(-1), mpq(0), None, {0: mpq(1)}, "required")],
    rows=[row._replace(lower=None) for row in HARD.rows],
)
MODEST = market_split(3, 16, seed=1)
STOPPED = "; the answer is what had been proved by then\n"


@pytest.fixture
def hard(tmp_path):
    exactlp.write(HARD, tmp_path / "hard.lp")
    return tmp_path / "hard.lp"


@pytest.fixture
def a_node_a_second(monkeypatch):
    """A clock that runs alike on every machine."""
    monkeypatch.setattr(Monitor, "elapsed", property(lambda self: self.counts["nodes"] + 1e-3))


@pytest.fixture
def heeding_ctrl_c():
    """A job that a shell started in the background ignores SIGINT, and so would its children."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, previous)


@pytest.fixture
def a_second_checker(monkeypatch):
    """The second process is started at once, and is handed every piece of the proof."""
    monkeypatch.setattr(audit, "PATIENCE", 0)
    monkeypatch.setattr(audit, "BATCH", 0)
    monkeypatch.setattr(audit, "_has_a_core_to_spare", lambda: True)


def stopped(problem, **options):
    with pytest.raises(exactlp.TimeLimitError) as stop:
        exactlp.solve(problem, **options)
    return stop.value


def checked_afresh(result):
    return exactlp.Certificate(result.certificate.problem, result.certificate.proof)


def test_the_limit_leaves_a_checked_point_and_bound(hard, a_node_a_second, tmp_path):
    proof = tmp_path / "proof.json"
    ran = run("solve", hard, "--time-limit", 50, "--json", "--certificate", proof)
    assert (ran.status, ran.err) == (3, f"exactlp: the time limit was reached{STOPPED}")
    answer = json.loads(ran.out)
    assert (answer["status"], answer["nodes"] >= 50) == ("bounded", True)
    assert run("check", proof, "--model", hard).status == 0
    written = exactlp.Certificate.read(proof).proof
    assert mpq(answer["bound"]) == written.bound < written.objective == mpq(answer["objective"])


def test_a_limit_that_comes_before_any_proof_claims_nothing(hard, tmp_path):
    ran = run("solve", hard, "--time-limit", 0, "--certificate", tmp_path / "proof.json")
    assert ran == (3, "", "exactlp: the time limit of 0 s was reached; nothing is claimed\n")
    assert list(tmp_path.iterdir()) == [hard]
    assert stopped(ENDLESS, time_limit=0).result is None


def test_the_bounds_of_the_columns_give_a_bound_at_once():
    result = stopped(HARD, time_limit=0).result
    assert -mpq(1, 10**6) < result.bound <= 0 and checked_afresh(result)


def test_a_start_outlasts_a_limit_that_leaves_no_bound():
    result = stopped(ENDLESS, time_limit=0, start={"take3": 1}).result
    assert (result.status, result.x["take3"]) == ("bounded", 1)
    assert result.bound is result.gap is None and checked_afresh(result)


def test_a_bound_without_a_point(a_node_a_second):
    whole = [column._replace(cost=mpq(1)) for column in RETAILERS]
    result = stopped(HARD._replace(columns=whole), time_limit=20).result
    assert (result.status, result.objective, result.x, result.gap) == ("bounded", None, None, None)
    assert 0 < result.bound < len(whole) and checked_afresh(result)
    with pytest.raises(ValueError, match="no point is known"):
        result.value(0)


def test_no_bound_is_claimed_while_the_relaxation_is_unbounded(a_node_a_second):
    endless = Column("endless", mpq(-1), mpq(0), None, {})
    assert stopped(HARD._replace(columns=[*RETAILERS, endless]), time_limit=20).result is None


@pytest.mark.parametrize("guess", ["auto", "none"])
@pytest.mark.parametrize("nodes", [1, 4, 30])
def test_the_optimum_lies_between_bound_and_point(guess, nodes, a_node_a_second):
    result = stopped(MODEST, time_limit=nodes, guess=guess).result
    optimum = exactlp.solve(MODEST).objective
    assert result.bound <= optimum and checked_afresh(result)
    assert result.objective is None or optimum <= result.objective


@pytest.mark.parametrize("guess", ["auto", "none"])
@pytest.mark.parametrize("seed", range(12))
def test_a_limit_may_come_at_any_poll(seed, guess, monkeypatch):
    """Time passes only when the solver looks at the clock."""
    problem, clock = program(seed, integers=8, others=seed % 3), count()
    monkeypatch.setattr(Monitor, "elapsed", property(lambda _: next(clock)))
    truth = exactlp.solve(problem, guess=guess, time_limit=10**9)
    polls = next(clock)
    for limit in range(0, polls, 1 + polls // 20):
        clock = count()
        try:
            result = exactlp.solve(problem, guess=guess, time_limit=limit)
        except exactlp.TimeLimitError as stop:
            result = stop.result
        if result is not None:
            assert result.status in ("bounded", truth.status)
            assert result.certificate.problem == problem and checked_afresh(result)


def test_the_error_crosses_processes_with_its_result(a_node_a_second):
    error = stopped(HARD, time_limit=20)
    twin = pickle.loads(pickle.dumps(error))
    assert (str(twin), str(twin.result)) == (str(error), str(error.result))


def test_the_limit_is_for_each_model_of_a_folder(hard, tmp_path):
    exactlp.write(market_split(7, 60, seed=2), tmp_path / "harder.lp")
    ran = run("solve", tmp_path, "--time-limit", 0.3, "--json", "--jobs", 2)
    rows = [json.loads(line) for line in ran.out.splitlines()]
    assert (ran.status, len(rows)) == (3, 2)
    assert all(row.get("status") == "bounded" or "time limit" in row["error"] for row in rows)


def test_ctrl_c_in_python_carries_the_result(heeding_ctrl_c):
    presses = [signal.SIGINT]

    def press(report):
        if report.stage == "search" and presses:
            signal.raise_signal(presses.pop())

    with pytest.raises(KeyboardInterrupt) as stop:
        exactlp.solve(HARD, progress=press)
    assert isinstance(stop.value, exactlp.Interrupted)
    assert stop.value.result.bound is not None and checked_afresh(stop.value.result)
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_a_second_ctrl_c_does_not_wait(heeding_ctrl_c):
    def press_twice(report):
        if report.stage == "search":
            signal.raise_signal(signal.SIGINT)
            signal.raise_signal(signal.SIGINT)

    with pytest.raises(KeyboardInterrupt) as stop:
        exactlp.solve(HARD, progress=press_twice)
    assert not isinstance(stop.value, exactlp.Interrupted)


@posix
def test_a_terminal_shows_the_search_until_ctrl_c(hard, heeding_ctrl_c, tmp_path):
    screen, terminal = os.openpty()
    words = "solve", hard, "--certificate", tmp_path / "proof.json"
    process = start(*words, stderr=terminal, env=os.environ | {"TERM": "xterm"}, process_group=0)
    os.close(terminal)
    try:
        shown = b""
        while not re.search(rb"nodes [1-9][\d,]* \| best \d+ \| unproved: bound .*, gap", shown):
            shown += os.read(screen, 1000) or pytest.fail(f"it ended after {shown}")
        os.killpg(process.pid, signal.SIGINT)  # as a terminal does
        while b"by then" not in shown:
            shown += os.read(screen, 1000) or pytest.fail(f"it ended after {shown}")
        ran = finish(process)
    finally:
        process.kill()
        os.close(screen)
    assert b"\r\x1b[Kexactlp: interrupted; the answer is" in shown
    assert (ran.status, "bounded, proof checked" in ran.out, "Bound " in ran.out) == (
        130,
        True,
        True,
    )
    assert run("check", tmp_path / "proof.json", "--model", hard).status == 0


def after_some_batches(monkeypatch, act):
    """Call `act(audit)` once, when its second process has accepted a part of the proof."""
    keep_up, acted = audit.Audit.keep_up, []

    def watched(self):
        keep_up(self)
        if self.helper is not None and self.checked and not acted:
            acted.append(self.helper)
            act(self)

    monkeypatch.setattr(audit.Audit, "keep_up", watched)
    return acted


@posix
def test_the_second_checker_does_the_work_and_is_ended(a_second_checker, monkeypatch):
    helpers = after_some_batches(monkeypatch, lambda _: None)
    monkeypatch.setattr(Ledger, "conclude", lambda *_: pytest.fail("it was checked here"))
    assert exactlp.solve(MODEST).status == "optimal"
    assert helpers[0].returncode is not None


@posix
def test_a_lost_checker_changes_nothing(request, monkeypatch):
    expected = exactlp.solve(MODEST).certificate.to_json()
    request.getfixturevalue("a_second_checker")
    lost = after_some_batches(monkeypatch, lambda it: it.helper.kill())
    assert exactlp.solve(MODEST).certificate.to_json() == expected
    assert lost


@posix
@pytest.mark.parametrize("is_lost", [False, True])
def test_a_false_step_is_rejected_in_either_process(is_lost, a_second_checker, monkeypatch):
    def spoil(it):
        it.spool.append(b"resume 0\nleaf\n")
        if is_lost:
            it.helper.kill()

    after_some_batches(monkeypatch, spoil)
    with pytest.raises(Rejected):
        exactlp.solve(MODEST)


@posix
def test_a_checker_that_cannot_start_is_not_missed(a_second_checker, monkeypatch, tmp_path):
    monkeypatch.setattr("sys.executable", str(tmp_path / "python"))
    result = exactlp.solve(MODEST)
    assert result.status == "optimal" and checked_afresh(result)


def test_a_short_proof_needs_no_temporary_folder(a_second_checker, monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "absent"))
    result = exactlp.solve(MODEST)
    assert result.status == "optimal" and checked_afresh(result)


@pytest.mark.parametrize("has_a_folder", [True, False])
def test_a_proof_with_nowhere_to_go_is_a_clear_error(has_a_folder, hard, monkeypatch, tmp_path):
    monkeypatch.setattr(spool, "IN_MEMORY", 100)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "absent") if has_a_folder else None)
    monkeypatch.setattr(tempfile, "_candidate_tempdir_list", lambda: [str(tmp_path / "absent")])
    ran = run("solve", hard)
    assert (ran.status, ran.out) == (2, "")
    assert re.fullmatch(r"exactlp: error: .*: cannot keep the proof: .*TMPDIR.*\n", ran.err)
    assert "absent" in ran.err
