"""Claims about integer programs: each part, the gap, leaks, and a search that is cut short."""

import itertools
import json
import pickle
import random
import shutil
import signal

import pytest
from gmpy2 import mpq
from real_programs import CARGO, INTEGER, RECORDED

import exactlp
from command_line import SMALL, run
from exactlp import solver
from exactlp.monitor import Monitor
from exactlp.problem import REQUIRED, Column, Problem, Row
from harness.integer.market_split import market_split

LEAK = INTEGER / "big-m-leak.lp"
BEST = {"x3": 1, "x4": 1, "x6": 1, "x8": 1, "x9": 1, "sand": "9.5"}  # worth 398.75
FAIR = {"x3": 1, "x4": 1, "x6": 1, "x8": 1, "sand": 20}  # worth 316


def parts(report):
    return {part.name: part for part in report.parts}


def faults(report):
    return {part.name: part.fault for part in report.faults}


def places(part):
    return [(violation.kind, violation.name) for violation in part.violations]


@pytest.fixture
def written(tmp_path):
    def write(text, name="model.lp"):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return write


def test_the_optimum_is_exact():
    report = exactlp.validate(CARGO, {"status": "optimal", "objective": "398.75", "x": BEST})
    assert (report.verdict, report.objective, report.gap) == ("exact", mpq(1595, 4), 0)
    assert " ".join(parts(report)) == "status objective integrality point rounding optimality"
    assert (report.rounded.objective, report.better, report.hints) == (mpq(1595, 4), None, ())


@pytest.mark.parametrize(("value", "verdict"), [(1e-9, "approximate"), (1e-4, "refuted")])
def test_integrality(value, verdict):
    whole = parts(exactlp.validate(CARGO, BEST | {"x0": value}))["integrality"]
    assert (whole.verdict, places(whole)) == (verdict, [("column", "x0")])
    assert whole.error == mpq(str(value))


@pytest.mark.parametrize("value", ["2.7", "20000000.5"])
def test_neither_size_nor_few_digits_excuse_a_fraction(value, written):
    model = written(f"Minimize\n k\nSubject To\n k >= {value}\nGeneral\n k\nEnd\n")
    report = exactlp.validate(model, written(f"k {value}\n", "k.sol"))
    assert (faults(report)["integrality"], report.excused) == ("fractional", False)
    assert exactlp.validate(exactlp.read(model, relax=True), {"k": value}).verdict == "exact"


def test_a_refutation_of_optimal_comes_with_the_better_point():
    report = exactlp.validate(CARGO, FAIR)
    assert (faults(report), report.excused) == ({"optimality": "not-optimal"}, False)
    assert {name: str(v) for name, v in report.better.x.items() if v} == {
        name: str(mpq(v)) for name, v in BEST.items()
    }
    assert report.rounded.objective == mpq(1277, 4)  # more sand fits
    assert "A better point, at 398.75" in str(report) and "--gap" in report.hints[0]


def test_a_better_point_lies_along_the_ray():
    claim = {"status": "optimal", "x": {"a": 301, "b": 200}}
    report = exactlp.validate(INTEGER / "unbounded.lp", claim)
    a, b = report.better.x.values()
    assert (report.status, 2 * a - 3 * b, a.denominator) == ("unbounded", 2, 1)
    assert report.better.objective == a + b > 501


def test_a_refutation_of_infeasible_comes_with_a_point():
    report = exactlp.validate(LEAK, {"status": "infeasible"})
    assert (faults(report), report.better.objective) == ({"status": "wrong-status"}, 170)


def test_the_objective_must_be_the_points():
    report = exactlp.validate(CARGO, {"objective": "398.75", "x": FAIR}, gap=1)
    assert (faults(report), report.faults[0].error) == ({"objective": "wrong-objective"}, 82.75)


@pytest.mark.parametrize(
    ("objective", "verdict"), [("398.75", "exact"), (398, "refuted"), (399, "refuted")]
)
def test_an_objective_alone(objective, verdict):
    assert exactlp.validate(CARGO, {"objective": objective}).verdict == verdict


@pytest.mark.parametrize(
    ("model", "true"),
    [
        ("big-m-leak", {"optimal"}),
        ("infeasible-called-optimal", {"infeasible", "infeasible or unbounded"}),
        ("unbounded", {"unbounded", "infeasible or unbounded", "dual infeasible"}),
        ("relaxation-unbounded", {"infeasible", "infeasible or unbounded", "dual infeasible"}),
    ],
)
def test_each_status(model, true):
    statuses = "optimal", "infeasible", "unbounded", "infeasible or unbounded", "dual infeasible"
    verdicts = {
        s: exactlp.validate(INTEGER / f"{model}.lp", {"status": s}).verdict for s in statuses
    }
    assert verdicts == {status: "exact" if status in true else "refuted" for status in statuses}


@pytest.mark.parametrize(
    ("stated", "gap", "expected"),
    [
        ({}, "0.3", {}),
        ({}, "0.2", {"optimality": "not-optimal"}),
        ({"gap": "0.3"}, None, {}),
        ({"gap": "0.3"}, 0, {"optimality": "not-optimal"}),
        ({"gap": "0.2"}, None, {"optimality": "not-optimal", "gap": "wrong-gap"}),
        ({"objective": 316, "bound": "398.75"}, None, {}),
        ({"status": "Optimal (within gap tolerance)"}, None, {}),
        ({"status": "gap limit reached"}, "0.2", {"optimality": "not-optimal"}),
        ({"status": "time limit"}, None, {}),
        ({"status": "time limit", "bound": 400}, None, {}),
        ({"status": "time limit", "bound": 398}, None, {"bound": "wrong-bound"}),
        ({"status": "time limit", "bound": float("inf"), "gap": float("inf")}, None, {}),
    ],
)
def test_a_solver_claims_no_more_than_its_gap(stated, gap, expected):
    report = exactlp.validate(CARGO, {"x": FAIR, **stated}, gap=gap)
    assert faults(report) == expected
    assert report.verdict != "inconclusive"


def test_a_stopped_search_still_claims_that_its_point_is_feasible():
    report = exactlp.validate(CARGO, {"status": "time limit", "x": BEST | {"x0": 1}})
    assert faults(report) == {"point": "infeasible-point", "rounding": "infeasible-point"}
    assert not report.excused
    assert exactlp.validate(CARGO, {"status": "time limit"}).verdict == "inconclusive"


def test_a_bound_is_for_integer_programs():
    with pytest.raises(exactlp.InputError, match="a bound is judged only for an integer program"):
        exactlp.validate(exactlp.read(CARGO, relax=True), {"x": FAIR, "bound": 500})
    with pytest.raises(exactlp.InputError, match="the gap is negative"):
        exactlp.validate(CARGO, {"x": FAIR, "gap": -1})


def test_other_integers_are_no_rounding_error():
    model = INTEGER / "cost-beyond-doubles.lp"
    report = exactlp.validate(model, {"a": 3})
    assert (report.verdict, report.excused, report.faults[0].error) == ("refuted", True, 3)
    assert exactlp.validate(model, {"a": 3}, gap="1e-9").verdict == "approximate"
    assert exactlp.validate(model, {"objective": 1.2345678901234568e21, "x": [0, 3]}).faults == ()


@pytest.mark.parametrize("opening", [30 / 9e8, 0.0])
def test_a_leak_names_the_column_the_row_and_the_real_cost(opening):
    report = exactlp.validate(LEAK, {"near": 30.0, "open_near": opening}, gap=1)
    leak = parts(report)["rounding"]
    assert (leak.fault, places(leak)) == ("leak", [("column", "open_near"), ("row", "gate_near")])
    assert (report.rounded.status, report.repaired.objective) == ("infeasible", 180)
    assert "open_near at 1, the objective is really 180" in leak.text
    assert (report.excused, report.objective) == (True, 170)


def test_a_leak_that_costs_nothing_is_still_refuted(written):
    model = written(
        "Minimize\n a + b + 0 y\nSubject To\n need: a + b >= 5\n gate: a - 1e9 y <= 0\n"
        "Binary\n y\nEnd\n"
    )
    report = exactlp.validate(model, {"a": 5.0, "y": 5e-9})
    assert (faults(report), report.rounded.objective) == ({"rounding": "leak"}, 5)


def test_a_leak_from_one_is_not_hidden_by_its_big_m(written):
    model = written(
        "Maximize\n a + y\nSubject To\n gate: a + 1e9 y <= 1e9\n"
        "Bounds\n a <= 0.5\nBinary\n y\nEnd\n"
    )
    report = exactlp.validate(model, {"status": "time limit", "x": {"a": 0.5, "y": 1 - 5e-10}})
    assert (faults(report), report.rounded.objective) == ({"rounding": "leak"}, 1)
    assert report.repaired.objective == 0.5


def test_noise_in_the_data_is_no_leak(written):
    model = written(
        "Minimize\n a + b + c\nSubject To\n 0.1 a + 0.2 b + 0.3 c = 0.3\nBinary\n a b c\nEnd\n"
    )
    claim = {"status": "time limit", "x": [1, 1, 0]}
    report = exactlp.validate(model, claim, as_doubles=True)
    assert (report.verdict, report.rounded.status) == ("approximate", "infeasible")


def test_a_large_integer_that_lost_its_digits_is_not_held_against_the_solver(written):
    model = written("Minimize\n k\nSubject To\n r: k >= 1234564\nGeneral\n k\nEnd\n")
    text = (
        "Value of objective function: 1234564\n\nActual values of the variables:\nk 1.23456e+06\n"
    )
    assert exactlp.validate(model, written(text, "k.sol")).verdict == "approximate"


@pytest.mark.parametrize("seed", range(12))
def test_every_point_of_a_small_program_gets_the_verdict_of_enumeration(seed):
    dice = random.Random(seed)
    rows = tuple(Row(f"r{i}", mpq(dice.randint(-6, 0)), mpq(dice.randint(0, 9))) for i in range(2))
    columns = tuple(
        Column(f"x{j}", mpq(dice.randint(-9, 9)), mpq(0), mpq(2), entries, REQUIRED)
        for j in range(3)
        for entries in [{i: mpq(dice.choice([-5, -2, 1, 3, 4])) for i in range(2)}]
    )
    problem, values = Problem(rows, columns, maximize=seed % 2 == 1), {}
    for x in itertools.product(range(3), repeat=3):
        sums = [sum(c.entries[i] * v for c, v in zip(columns, x, strict=True)) for i in range(2)]
        feasible = all(r.lower <= s <= r.upper for r, s in zip(rows, sums, strict=True))
        values[x] = sum(c.cost * v for c, v in zip(columns, x, strict=True)) if feasible else None
    best = (max if problem.maximize else min)(v for v in values.values() if v is not None)
    for x, value in values.items():
        report = exactlp.validate(problem, x)
        assert report.verdict == ("exact" if value == best else "refuted")
        assert ("point" in faults(report)) == (value is None)


HARD = market_split(7, 60, seed=1)


@pytest.fixture
def a_node_a_second(monkeypatch):
    """A clock that runs alike on every machine."""
    monkeypatch.setattr(Monitor, "elapsed", property(lambda self: self.counts["nodes"] + 1e-3))


@pytest.fixture(scope="module")
def idle():
    """The point of `HARD` that takes nothing."""
    columns = (c._replace(upper=mpq(0)) if c.integer else c for c in HARD.columns)
    return dict(exactlp.solve(HARD._replace(columns=tuple(columns))).x)


def test_feasibility_needs_no_time(idle):
    report = exactlp.validate(HARD, idle, time_limit=0)
    assert (report.verdict, report.unsettled, report.bound) == ("inconclusive", True, None)
    assert [parts(report)[name].verdict for name in ("integrality", "point")] == ["exact"] * 2
    report = exactlp.validate(HARD, dict.fromkeys(idle, 0), time_limit=0)
    assert (report.verdict, report.unsettled) == ("refuted", False)


def test_a_settled_verdict_does_not_wait_for_the_optimum(idle, a_node_a_second):
    for claim in (dict.fromkeys(idle, 0), idle, {"status": "infeasible"}):
        report = exactlp.validate(HARD, claim)
        assert (report.verdict, report.status) == ("refuted", "bounded")
    assert exactlp.validate(HARD, {"status": "time limit", "x": idle}).verdict == "exact"


def test_an_open_verdict_gives_the_proved_gap(idle, a_node_a_second):
    """Only an exact split would refute this gap, and only a bound above zero would uphold it."""
    report = exactlp.validate(HARD, idle, gap="0.9999", time_limit=5)
    assert (report.verdict, report.status, report.bound <= 0) == ("inconclusive", "bounded", True)
    open_part = parts(report)["optimality"]
    assert (open_part.fault, open_part.error) == (
        "unsettled",
        report.rounded.objective - report.bound,
    )
    assert "the gap is at most 1" in open_part.text
    assert exactlp.validate(HARD, idle, gap=2).verdict == "approximate"


def test_the_search_starts_from_the_point(monkeypatch):
    starts, solve = [], solver.run

    def spy(problem, monitor, **options):
        starts.append(options.get("start"))
        return solve(problem, monitor, **options)

    monkeypatch.setattr(solver, "run", spy)
    report = exactlp.validate(CARGO, FAIR)
    assert starts == [None, report.rounded.x]


def test_ctrl_c_keeps_what_is_settled(monkeypatch, tmp_path):
    poll, presses = Monitor.poll, [signal.SIGINT]

    def press(monitor):
        if monitor.counts["nodes"] and presses:
            signal.raise_signal(presses.pop())
        poll(monitor)

    exactlp.write(HARD, model := tmp_path / "hard.mps")
    (claim := tmp_path / "hard.sol").write_text("=obj= 0\n")
    monkeypatch.setattr(Monitor, "poll", press)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        ran = run("validate", model, claim, "--json")
    finally:
        signal.signal(signal.SIGINT, previous)
    assert (ran.status, json.loads(ran.out)["status"]) == (130, "bounded")


def test_the_command_at_its_limit(tmp_path):
    proof = tmp_path / "proof.json"
    ran = run("validate", CARGO, RECORDED / "cargo.cbc", "--time-limit", 0, "--certificate", proof)
    assert ran.status == 3 and "feasible, with a point at 398.75" in ran.out
    assert run("check", proof, "--model", CARGO).status == 0
    words = LEAK, RECORDED / "big-m-leak.cbc", "--time-limit", 0, "--json"
    ran = run("validate", *words, "--certificate", tmp_path / "none.json")
    assert (ran.status, json.loads(ran.out)["status"]) == (3, "unknown")
    assert "no certificate" in ran.err and not (tmp_path / "none.json").exists()


def test_json_and_the_certificate(tmp_path):
    words = "--json", "--certificate", tmp_path / "proof.json"
    ran = run("validate", LEAK, RECORDED / "big-m-leak.highs-raw", *words)
    report = json.loads(ran.out)
    assert (ran.status, report["objective"], report["bound"], report["gap"]) == (
        1,
        "170",
        "170",
        "0",
    )
    assert report["rounded"] == {"objective": None, "x": None}
    assert report["repaired"] == {"objective": "180", "x": {"near": "30", "open_near": "1"}}
    assert run("check", tmp_path / "proof.json", "--model", LEAK).status == 0
    report = json.loads(run("validate", CARGO, RECORDED / "cargo.scip-gap", "--json").out)
    assert report["better"]["x"]["sand"] == "19/2"


def test_a_report_keeps_its_length_and_survives_pickling():
    report = pickle.loads(pickle.dumps(exactlp.validate(CARGO, FAIR)))
    assert (len(report), report.better.objective, report.verdict) == (4, mpq(1595, 4), "refuted")


def test_in_a_folder(tmp_path):
    for path in (CARGO, RECORDED / "cargo.cbc", LEAK, RECORDED / "big-m-leak.glpk-written"):
        shutil.copy(path, tmp_path)
    ran = run("validate", tmp_path, tmp_path, "--jobs", "1")
    assert ran.status == 1 and "rounding: leak" in ran.out and "1 refuted, 1 exact" in ran.out


def test_an_answer_to_the_other_problem_says_so(tmp_path):
    model = SMALL / "integer.lp"
    (answer := tmp_path / "answer.json").write_text(run("solve", model, "--json").out)
    assert run("validate", model, answer).status == 0
    ran = run("validate", model, answer, "--relax")
    assert ran.status == 2 and "solves the integer model" in ran.err
    answer.write_text(run("solve", model, "--json", "--relax").out)
    ran = run("validate", model, answer)
    assert ran.status == 1 and "LP relaxation, which --relax judges" in ran.out
    ran = run("validate", CARGO, RECORDED / "cargo.cbc", "--relax")
    assert ran.status == 1 and "without --relax" in ran.out
    with pytest.raises(exactlp.InputError, match="a basis claims nothing about an integer"):
        exactlp.validate(model, {"basis": exactlp.solve(exactlp.read(model, relax=True)).basis})


def test_a_bounded_answer_claims_its_point_and_its_bound(tmp_path):
    model, answer = SMALL / "integer.lp", tmp_path / "answer.json"
    bounded = {"status": "bounded", "objective": "600", "bound": "320", "x": {"x1": "12"}}
    answer.write_text(json.dumps(bounded))
    assert run("validate", model, answer).status == 0
    assert run("validate", model, answer, "--relax").status == 2
    ran = run("solve", model, "--start", answer)
    assert (ran.status, ran.err) == (0, "")
    answer.write_text(json.dumps(bounded | {"bound": "599"}))
    assert faults(exactlp.validate(model, answer)) == {"bound": "wrong-bound"}
