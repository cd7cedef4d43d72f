"""Real solvers, ours first."""

import shlex
import subprocess
import sys

import pytest
from fuzz_command import NEEDS, PROGRAMS, fuzz, records, require

import exactlp
from command_line import BAKERY, ROOT, SMALL
from exactlp.monitor import Monitor
from exactlp.options import GUESSES, RULES
from exactlp.pipeline import run
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.findings import read_record
from exactlp_fuzz.generators import draw
from exactlp_fuzz.generators.case import Case
from exactlp_fuzz.targets import find_target
from exactlp_fuzz.targets.foreign import claim_of
from exactlp_fuzz.targets.readers import READERS
from exactlp_fuzz.targets.sabotage import SABOTAGES, sabotaged
from exactlp_fuzz.targets.samples import sample
from exactlp_fuzz.trials import Plan, Setup, trials_of

CORPUS = sorted(path.parent for path in (ROOT / "fuzz" / "corpus").glob("*/finding.json"))


@pytest.mark.parametrize("solver", ["exactlp", "readers"])
def test_a_short_campaign_against_ourselves_is_clean(tmp_path, solver):
    ran = fuzz("run", "--solver", solver, "--count", 200, "--seed", 7, "--out", tmp_path)
    assert ran.status == 0 and "200 right" in ran.out, ran.out


@pytest.mark.parametrize("folder", CORPUS, ids=lambda folder: folder.name)
def test_the_corpus_stays_mended(folder):
    require(read_record(folder).solver)
    ran = fuzz("replay", folder)
    assert ran.status != 1 and ran.out and not ran.err, ran.out + ran.err


def test_our_campaign_takes_every_route():
    target, plan = find_target("exactlp"), Plan(Setup("exactlp", "rationals", 1, 1), 1, 2, ())
    trials = [trial for number in range(700) for trial in trials_of(plan, target, number)]
    routes = {(options["guess"], options["rule"]) for _, options in trials}
    own = set(GUESSES) - {"highs", "barrier"}
    assert routes >= {(guess, rule) for guess in own for rule in RULES}
    assert {o["sabotage"][0] for _, o in trials if "sabotage" in o} == set(SABOTAGES)
    assert any("start" in options for _, options in trials)
    monitor = Monitor()
    for problem in (case.problem for case, _ in trials if len(case.problem.rows) > 40):
        run(problem, monitor, basis=None, guess=GUESSES[0], rule=RULES[0])
    assert "presolve" in monitor.seconds


@pytest.mark.parametrize("kind", SABOTAGES)
def test_sabotage_costs_repairs_but_not_the_answer(kind):
    monitors = {"": Monitor(), kind: Monitor()}
    for seed in range(20):
        case = draw(Dice.seeded(seed), 6, ["optimal"], transform=False)
        for how, monitor in monitors.items():
            with sabotaged(how, seed):
                result = run(case.problem, monitor, basis=None, guess="simplex", rule="dantzig")
            assert case.admits(result.status, result.objective)
    assert "refine" in monitors[kind].seconds and "refine" not in monitors[""].seconds


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
@pytest.mark.parametrize("reader", READERS)
def test_files_are_sound_until_they_are_mangled(tmp_path, reader):
    problem = draw(Dice.seeded(3), 4, ["klee-minty"], transform=False).problem
    for text in {sample(Dice.seeded(seed), reader, problem) for seed in range(60)}:
        (tmp_path / "file").write_text(text)
        READERS[reader](tmp_path / "file", problem)
    (tmp_path / "file").write_bytes(b"\0")
    with pytest.raises(ValueError):
        READERS[reader](tmp_path / "file", problem)


@pytest.mark.parametrize("solver", [*NEEDS, *PROGRAMS])
def test_a_real_solver_is_not_accused_on_plain_lps(tmp_path, solver):
    require(solver)
    if solver == "sympy":  # which mishandles most bounds
        assert fuzz("replay", BAKERY, "--solver", solver).status == 0
        return
    words = "--generator", "optimal", "--generator", "transport", "--size", 5, "--count", 15
    ran = fuzz("run", "--solver", solver, *words, "--out", tmp_path)
    assert ran.status == 0 and "0 faulty, 0 excused, 0 inconclusive" in ran.out, ran.out


@pytest.mark.parametrize("solver", ["highs", "scip", "scipy", "glpk", "cbc", "lp_solve"])
def test_nor_on_a_plain_integer_program(solver):
    require(solver)
    ran = fuzz("replay", SMALL / "integer.lp", "--solver", solver)
    assert ran.out.count(": right\n") == len(find_target(solver).integer_settings), ran.out


@pytest.mark.parametrize("solver", ["highs", *PROGRAMS])
def test_nor_on_a_users_decimals(tmp_path, solver):
    require(solver)
    (tmp_path / "m.lp").write_text("max\n 0.4 x + 1/3 y\nst\n 0.301 x + 1.06 y <= 0.7\nend\n")
    ran = fuzz("replay", tmp_path / "m.lp", "--solver", solver)
    assert ran.status == 0, ran.out


def test_nor_on_a_name_that_it_cannot_read(tmp_path):
    require("glpk")
    (tmp_path / "m.lp").write_text("max\n $x\nst\n r: $x <= 1\nend\n")
    ran = fuzz("replay", tmp_path / "m.lp", "--solver", "glpk")
    assert ran.status == 0 and "renamed by position" in ran.err


def test_a_kind_names_the_cause_and_not_an_objective_that_follows_from_it(tmp_path):
    (tmp_path / "m.lp").write_text("min\n 0 x\nst\n a: 1e7 x >= 1\n b: x <= 0\nend\n")
    problem = exactlp.read(tmp_path / "m.lp")
    claim = claim_of({"status": "optimal", "objective": 0, "x": [0]}, problem)
    judgement = find_target("clp").judge(Case(problem), claim)
    assert judgement[:2] == ("fault", "point-infeasible-point")


def test_clp_gives_a_wrong_status_on_three_by_three(tmp_path):
    require("clp")
    words = "--count", 40, "--seed", 1, "--per-kind", 1
    ran = fuzz("run", "--solver", "clp", *words, "--out", tmp_path)
    if "clp 1.17.6" not in ran.out:
        pytest.skip("the fault is known of CLP 1.17.6")
    [(folder, record), *_] = records(tmp_path).items()
    assert (ran.status, record["kind"]) == (1, "says-infeasible-is-unbounded")
    assert record["rows"] <= 3 and record["columns"] <= 3
    [command] = (
        line
        for line in (folder / "report.md").read_text().splitlines()
        if line.startswith("    clp ")
    )
    subprocess.run(shlex.split(command), cwd=folder, check=True, capture_output=True)
    assert (folder / "solution.txt").read_text().startswith("Infeasible")


def test_a_librarys_script_needs_nothing_of_ours(tmp_path):
    require("highs")
    target = find_target("highs")
    script = target.direct(exactlp.read(BAKERY), target.settings[0]).files["reproduce.py"].decode()
    assert "exactlp" not in script
    assert "1.1108133670e+03" in subprocess.check_output([sys.executable, "-c", script], text=True)
