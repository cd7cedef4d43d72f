"""Integer programs as a user meets them: the command's answers, `--gap`, `--start` and folders."""

import json
import os
import pickle
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from gmpy2 import mpq

import exactlp
from command_line import BAKERY, ROOT, SMALL, finish, read_table, run, start
from exactlp.integer.proving.task import Task
from exactlp_check import cli as checker
from harness.integer.market_split import market_split

pytestmark = pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")

REPORTED = ROOT / "tests" / "data" / "integer"
EXPECTED = {row["file"]: row for row in read_table(REPORTED / "expected.tsv")}
LEAK = REPORTED / "big-m-leak.lp"

# Its optimum is out of reach, but the constant puts every point within a small gap of it.
HARD = market_split(7, 60, seed=1)._replace(constant=mpq(100_000))
DEPOTS = """\
Minimize
 cost: 2 near + 3 far + 120 open_near + 80 open_far
Subject To
 demand: near + far >= 30
 gate_near: near - 90 open_near <= 0
 gate_far: far - 90 open_far <= 0
 budget: open_near + open_far <= 1
Binary
 open_near open_far
End
"""


def solve_json(*words):
    ran = run("solve", *words, "--json")
    assert (ran.status, ran.err) == (0, "")
    return json.loads(ran.out)


@pytest.fixture
def hard(tmp_path):
    exactlp.write(HARD, tmp_path / "hard.lp")
    return tmp_path / "hard.lp"


@pytest.fixture
def depots(tmp_path):
    (tmp_path / "depots.lp").write_text(DEPOTS)
    return tmp_path / "depots.lp"


def test_every_reported_model_has_an_expectation():
    assert {path.name for path in REPORTED.iterdir()} == {*EXPECTED, "expected.tsv"}


@pytest.mark.parametrize("guess", ["auto", "none", "highs"])
@pytest.mark.parametrize("name", EXPECTED)
def test_models_that_mislead_doubles(name, guess, tmp_path):
    if guess == "highs":
        pytest.importorskip("highspy")
    proof, model = tmp_path / "proof.json.gz", tmp_path / "model.mps"
    answer = solve_json(REPORTED / name, "--certificate", proof, "--guess", guess)
    assert answer["status"] == EXPECTED[name]["status"]
    assert answer.get("objective", "") == EXPECTED[name]["objective"]
    exactlp.write(exactlp.read(REPORTED / name), model)
    assert checker.main([str(proof), "--model", str(model)]) == 0


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("big-m-leak.lp", {"objective", "bound", "gap", "x"}),
        ("no-bounds-parity.lp", set()),
        ("unbounded.lp", {"x", "ray"}),
    ],
)
def test_the_keys_of_each_answer(name, keys):
    assert set(solve_json(REPORTED / name)) == {"status", "relaxed", "nodes", *keys}


def test_an_optimum_as_a_person_sees_it():
    shown = run("solve", LEAK).out
    assert "4 columns (2 integer)" in shown
    assert "Status     optimal, proof checked\nObjective  170 (minimum)\nNodes " in shown
    assert "  far       30\n  open_far  1\n" in shown and "Shadow" not in shown


@pytest.mark.parametrize(
    ("solved", "checked"), [([], ["--relax"]), (["--relax"], [])], ids=["integer", "relaxation"]
)
def test_a_program_and_its_relaxation_do_not_share_proofs(solved, checked, tmp_path):
    proof = tmp_path / "proof.json"
    solve_json(LEAK, "--certificate", proof, *solved)
    assert run("check", proof, "--model", LEAK, *solved).status == 0
    assert run("check", proof, "--model", LEAK, *checked).status == 1


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--gap", "5%"], "such as 0.01"),
        (["--gap=-1"], "such as 0.01"),
        (["--gap", "nan"], "such as 0.01"),
        (["--start", "absent.sol"], "absent.sol"),
        (["--write-basis", "-"], "--relax"),
        (["--start", BAKERY, "--certificate", BAKERY], "cannot share"),
    ],
)
def test_unusable_arguments(words, cause):
    ran = run("solve", LEAK, *words)
    assert (ran.status, ran.out, cause in ran.err) == (2, "", True)


@pytest.mark.parametrize("sign", [1, -1], ids=["minimum", "maximum"])
def test_a_gap_ends_a_search_that_would_not_end(sign, tmp_path):
    model, proof = tmp_path / "model.lp", tmp_path / "proof.json"
    columns = tuple(column._replace(cost=sign * column.cost) for column in HARD.columns)
    exactlp.write(HARD._replace(columns=columns, maximize=sign < 0), model)
    answer = solve_json(model, "--gap", "1/2", "--certificate", proof)
    objective, bound, gap = (mpq(answer[key]) for key in ("objective", "bound", "gap"))
    assert answer["status"] == "bounded"
    assert 0 < gap == sign * (objective - bound) / objective <= mpq(1, 2)
    assert run("check", proof, "--model", model).status == 0


def test_a_bounded_answer_as_a_person_sees_it(hard):
    shown = run("solve", hard, "--gap", 0.5).out
    for part in "bounded, proof checked", "(best found)", "(no point is below it)", "at most ":
        assert part in shown


def test_a_gap_leaves_an_lp_alone():
    assert solve_json(BAKERY, "--gap", 0.5) == solve_json(BAKERY)


# Each opens the far depot and ships too much from it, as if by a solver with tolerances.
STARTS = {
    "a list": "far 31\nopen_far 0.9999999\n",
    "CSV": "name,value\nnear,0\nfar,31\nopen_near,0\nopen_far,1\n",
    "our JSON": '{"status": "bounded", "relaxed": false, "objective": "173", "bound": "0", '
    '"gap": "1", "nodes": 5, "x": {"far": "31", "open_far": "1"}}',
    "Gurobi": "# Objective value = 173\nnear 0\nfar 31\nopen_near 0\nopen_far 1\n",
    "SCIP": "solution status: time limit reached\nobjective value: 173\n"
    "far 31 (obj:3)\nopen_far 1 (obj:80)\n",
    "CBC": "Stopped on time - objective value 173\n 1 far 31 3\n 3 open_far 1 80\n",
    "GLPK": "s mip 4 4 f 173\ni 1 31\ni 2 0\ni 3 -59\ni 4 1\nj 1 0\nj 2 31\nj 3 0\nj 4 1\ne o f\n",
    "HiGHS": "Model status\nTime limit reached\n\n# Primal solution values\nFeasible\n"
    "Objective 173\n# Columns 4\nnear 0\nfar 31\nopen_near 0\nopen_far 1\n"
    "# Rows 4\ndemand 31\ngate_near 0\ngate_far -59\nbudget 1\n\n# Dual solution values\nNone\n\n"
    "# Basis\nHiGHS_basis_file v2\nNone\n",
    "lp_solve": "\nValue of objective function: 173\n\nActual values of the variables:\n"
    "near 0\nfar 31\nopen_near 0\nopen_far 1\n",
    "CPLEX": '<?xml version="1.0"?>\n<CPLEXSolution version="1.2">\n'
    '<header objectiveValue="173" solutionTypeString="primal" solutionStatusValue="107"\n'
    ' solutionStatusString="time limit exceeded" solutionMethodString="mip"\n'
    ' primalFeasible="1" MIPNodes="5" writeLevel="1"/>\n<variables>\n'
    '<variable name="near" index="0" value="0"/>\n<variable name="far" index="1" value="31"/>\n'
    '<variable name="open_near" index="2" value="0"/>\n'
    '<variable name="open_far" index="3" value="1"/>\n</variables>\n</CPLEXSolution>\n',
}


@pytest.mark.parametrize("kind", STARTS)
def test_a_start_from_any_solver_is_the_first_point(kind, depots, tmp_path, monkeypatch):
    (tmp_path / "start").write_text(STARTS[kind])
    offer, offers = Task.offer, []
    monkeypatch.setattr(Task, "offer", lambda *both: offers.append(both[1]) or offer(*both))
    assert solve_json(depots, "--start", tmp_path / "start")["objective"] == "170"
    assert offers[0] == {3: 1}


def test_a_start_settles_what_the_search_alone_could_not(tmp_path):
    chosen = [column for column in HARD.columns if column.integer][::2]
    totals = [sum(column.entries[i] for column in chosen) for i in range(len(HARD.rows))]
    rows = [row._replace(lower=t, upper=t) for row, t in zip(HARD.rows, totals, strict=True)]
    exactlp.write(HARD._replace(rows=rows), tmp_path / "planted.lp")
    (tmp_path / "start").write_text("".join(f"{column.name} 1\n" for column in chosen))
    answer = solve_json(tmp_path / "planted.lp", "--start", tmp_path / "start")
    assert (answer["status"], answer["x"]) == ("optimal", {column.name: "1" for column in chosen})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("hello\n", "start.sol:1"),
        ("", "empty"),
        ("elsewhere 1\n", "start.sol"),
        ('{"status": "infeasible"}', "holds no point"),
        ("open_far 2\n", "column 'open_far' is outside its bounds"),
        ("open_far 1\nopen_near 1\n", "do not let row 'budget' hold"),
        ("far 30\nopen_far 1e-7\n", "do not let the rows hold"),
    ],
)
def test_a_bad_start_only_draws_a_warning(text, cause, depots, tmp_path):
    (tmp_path / "start.sol").write_text(text)
    ran = run("solve", depots, "--start", tmp_path / "start.sol", "--json")
    assert (ran.status, json.loads(ran.out)) == (0, solve_json(depots))
    assert "warning: --start is not used: " in ran.err and cause in ran.err


def test_an_lp_has_no_use_for_a_start():
    ran = run("solve", BAKERY, "--start", BAKERY.with_suffix(".sol"))
    assert (ran.status, "an LP takes --basis" in ran.err) == (0, True)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"gap": -1}, "gap: expected 0 or more"),
        ({"gap": "wide"}, "gap"),
        ({"start": {"nowhere": 1}}, "unknown name 'nowhere'"),
        ({"start": [1]}, "has 1 entries, and needs 4"),
        ({"start": {"far": float("nan")}}, r"start\['far'\]"),
    ],
)
def test_unusable_keywords(options, cause):
    with pytest.raises(exactlp.InputError, match=cause):
        exactlp.solve(exactlp.read(LEAK), **options)


def test_a_folder_of_both_kinds(hard, tmp_path):
    for model in BAKERY, REPORTED / "no-bounds-parity.lp":
        shutil.copy(model, tmp_path)
    ran = run("solve", tmp_path, "--gap", 0.5, "--jobs", 2, "--certificate", tmp_path / "proofs")
    rows = ran.out.splitlines()[:3]
    assert (ran.status, [row.split()[1] for row in rows]) == (
        0,
        ["optimal", "bounded", "infeasible"],
    )
    assert ["(bound " in row for row in rows] == [False, True, False]
    assert run("check", tmp_path / "proofs" / "hard.lp.proof.json", "--model", hard).status == 0
    assert "one model" in run("solve", tmp_path, "--start", BAKERY).err


def test_two_processes_write_the_same_bytes(tmp_path):
    exactlp.write(market_split(3, 18, seed=1), tmp_path / "model.lp")
    outputs = []
    for seed in "12":
        proof = tmp_path / f"{seed}.json.gz"
        words = "solve", tmp_path / "model.lp", "--json", "--certificate", proof
        ran = finish(start(*words, env=os.environ | {"PYTHONHASHSEED": seed}))
        outputs.append((ran, proof.read_bytes()))
    assert json.loads(ran.out)["nodes"] > 100
    assert outputs[0] == outputs[1]


def test_threads_get_the_same_certificates_as_one_thread():
    problems = [market_split(2, 12, seed) for seed in range(4)] * 2

    def certificate(problem):
        return exactlp.solve(problem).certificate.to_json()

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            together = list(pool.map(certificate, problems))
    finally:
        sys.setswitchinterval(interval)
    assert together == list(map(certificate, problems[:4])) * 2


@pytest.mark.parametrize("name", [*EXPECTED, "bounded"])
def test_a_result_survives_pickling(name):
    problem, gap = (HARD, 0.5) if name == "bounded" else (exactlp.read(REPORTED / name), 0)
    result = exactlp.solve(problem, gap=gap)
    twin = pickle.loads(pickle.dumps(result))
    assert (str(twin), twin.nodes) == (str(result), result.nodes)
    assert twin.certificate.to_json() == result.certificate.to_json()


def test_an_optimum_is_its_own_bound_and_has_no_prices():
    result = exactlp.solve(exactlp.read(SMALL / "integer.lp"))
    assert (result.objective, result.bound, result.gap) == (400, 400, 0)
    assert (result.y, result.reduced_costs, result.farkas, result.ray) == (None,) * 4
