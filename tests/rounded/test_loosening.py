"""`--loosen`: the model that is solved, its label, and the check of its certificate."""

import json
import pickle
import warnings
from fractions import Fraction

import pytest
from gmpy2 import mpq
from through_doubles import FRAGILE, runaway, thin_infeasible

import exactlp
from command_line import BAKERY, run
from exactlp.caveats import Loosened
from exactlp.rounded.nearby import CAP, nearby
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.families.units import in_other_units
from exactlp_fuzz.generators.rounded import before_rounding

pytestmark = [
    pytest.mark.filterwarnings("error::exactlp.FragileWarning"),
    pytest.mark.filterwarnings("ignore::exactlp.FloatWarning", "ignore::exactlp.ReadWarning"),
]
T = mpq(1, 10**10)
LONG = 0.7 / 3  # so that caps are tried


def saved(model, folder):
    exactlp.write(model.to_problem(), path := folder / "model.lp")
    return path


@pytest.mark.parametrize("make", FRAGILE)
def test_each_kind_gets_the_optimum_that_was_meant(make):
    result = make().solve(loosen=1e-10)
    assert float(result.objective) == pytest.approx(FRAGILE[make][2], rel=1e-6)
    assert result.loosened.tolerance == T
    assert result.fragility is None
    assert "for the model loosened by 1e-10" in str(result)
    assert "loosened by 1e-10" in result.certificate.problem.name
    assert pickle.loads(pickle.dumps(result)).loosened == result.loosened


def test_the_recipe():
    """Stored certificates are checked against it, so it may never change."""
    model = exactlp.Model("m")
    x, y = model.variable("x", 0, 7), model.variable("y", None, None)
    model.variable("crossed", 3, 2)
    model.add(x + y == 0.5, "small")
    model.add(1000 * x - y >= -200, "large")
    wide = nearby(model.to_problem(), Loosened(mpq(1, 100)))
    assert [row[1:] for row in wide.rows] == [(mpq(49, 100), mpq(51, 100)), (-202, None)]
    bounds = [(0, 7), (None, None), (mpq(297, 100), mpq(202, 100))]
    assert [(column.lower, column.upper) for column in wide.columns] == bounds
    bounds[1] = -(10**9), 10**9
    boxed = nearby(model.to_problem(), Loosened(mpq(1, 100), CAP))
    assert [(column.lower, column.upper) for column in boxed.columns] == bounds
    assert boxed.rows == wide.rows


def test_without_the_option_nothing_changes():
    problem = exactlp.read(BAKERY)
    for loosen in None, 0:
        result = exactlp.solve(problem, loosen=loosen)
        assert (result.certificate.problem, result.loosened) == (problem, None)


@pytest.mark.parametrize("slope", [1, 1e-12, 1e-30])
def test_a_cap_does_not_hide_a_ray(slope):
    model = runaway()
    z = model.variable("z", 0)
    model.minimize(model.columns["plus"] - model.columns["minus"] - slope * z)
    with warnings.catch_warnings(action="ignore"):  # the ray that is found may be the thin one
        result = model.solve(loosen=T)
    assert (result.status, result.loosened.cap) == ("unbounded", None)


@pytest.mark.parametrize("ratio", ["1.000000000001", "1.00000000000000000001"])
def test_a_cap_does_not_hide_a_thin_ray_that_was_meant(ratio):
    model = exactlp.Model()
    x, y = model.variable("x", 0), model.variable("y", 0)
    model.add(x - Fraction(ratio) * y <= 0)
    model.maximize(x - y)
    assert model.solve(loosen=T).status == "unbounded"


@pytest.mark.parametrize("maximize", [False, True])
def test_a_cap_cuts_off_no_point_that_is_needed(maximize):
    model = exactlp.Model()
    x = model.variable("x", 0)
    model.add(LONG * x <= 10**12 if maximize else LONG * x >= 10**12)
    (model.maximize if maximize else model.minimize)(x)
    result = model.solve(loosen=T)
    assert float(result.objective) == pytest.approx(10**12 / LONG)
    assert result.loosened.cap is None


def test_caps_that_are_not_needed_leave_no_trace():
    model = exactlp.Model()
    x, idle = model.variable("x", None, None), model.variable("idle", None, None)
    model.add(LONG * x >= 1)
    model.minimize(x)
    result = model.solve(loosen=T)
    assert (result.loosened.cap, result.x[idle]) == (None, 0)


def test_an_integer_program_is_only_widened():
    model = exactlp.Model()
    x = model.variable("x", 0, integer=True)
    model.add((0.1 + 0.2) * x <= 3)
    model.maximize(x)
    assert (model.solve().objective, model.solve(loosen=T).objective) == (9, 10)


def test_a_change_of_units_in_doubles_is_undone():
    changed = 0
    for seed in range(150):
        dice = Dice.seeded(seed, exact=False)
        original = before_rounding(dice, 6).problem
        truth, problem = exactlp.solve(original), in_other_units(original, dice.pick)
        if truth.status == "optimal":
            plain = exactlp.pipeline.run(problem, exactlp.monitor.Monitor())
            near = pytest.approx(float(truth.objective), rel=1e-5, abs=1e-5)
            changed += plain.objective is None or float(plain.objective) != near
            assert float(exactlp.solve(problem, loosen=T).objective) == near, seed
    assert changed > 10


@pytest.mark.parametrize("loosen", [-1e-10, 1, True, "tight", float("nan")])
def test_a_bad_value_is_refused_by_name(loosen):
    with pytest.raises(exactlp.InputError, match=r"^loosen: "):
        exactlp.solve(exactlp.read(BAKERY), loosen=loosen)
    status, _, err = run("solve", BAKERY, f"--loosen={loosen}")
    assert status == 2
    assert "--loosen: expected a small number" in err


@pytest.mark.parametrize(("make", "cap"), [(thin_infeasible, None), (runaway, "1000000000")])
def test_the_certificate_is_checked_only_with_the_same_option(make, cap, tmp_path):
    model, proof = saved(make(), tmp_path), tmp_path / "proof.json"
    ran = run("solve", model, "--loosen", "1e-10", "--certificate", proof, "--json")
    assert json.loads(ran.out)["loosened"] == {"tolerance": "1/10000000000", "cap": cap}
    assert "for the model loosened by 1e-10" in run("solve", model, "--loosen", "1e-10").out
    status, out, _ = run("check", proof, "--model", model, "--loosen", "1e-10")
    assert status == 0
    assert "the same problem, loosened by 1e-10" in out
    assert ("missing bounds" in out) == bool(cap)
    assert run("check", proof, "--model", model).status == 1
    assert run("check", proof, "--model", model, "--loosen", "1e-9").status == 1
    assert run("check", proof, "--loosen", "1e-10").status == 2


@pytest.mark.parametrize("least", [0, 10**12])
def test_the_check_refuses_caps_that_decide_the_answer(least, tmp_path):
    model = exactlp.Model()
    x = model.variable("x", 0)
    model.add(LONG * x >= least)
    model.maximize(x)
    forged = exactlp.solve(nearby(model.to_problem(), Loosened(T, CAP)))
    assert forged.status == ("infeasible" if least else "optimal")
    forged.certificate.write(proof := tmp_path / "proof.json")
    status, out, _ = run("check", proof, "--model", saved(model, tmp_path), "--loosen", "1e-10")
    assert (status, "caps missing bounds" in out) == (1, True)
