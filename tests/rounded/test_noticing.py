"""An answer that hangs on a last digit says so, wherever it appears."""

import json
import pickle
import warnings
from fractions import Fraction

import gmpy2
import pytest
from gmpy2 import mpq
from through_doubles import FRAGILE, dependent_equations, runaway, thin_infeasible

import exactlp
from command_line import BAKERY, SMALL, run
from exactlp import FragileWarning, solver
from exactlp.doubles import looks_like_a_double
from exactlp.monitor import Monitor
from exactlp.rounded.noticing import fragility_of

pytestmark = [
    pytest.mark.filterwarnings("error::exactlp.FragileWarning"),
    pytest.mark.filterwarnings("ignore::exactlp.FloatWarning", "ignore::exactlp.ReadWarning"),
]
THIN_AS_WRITTEN = "0.3000000000000000000001"


def saved(model, folder):
    exactlp.write(model.to_problem(), path := folder / "model.lp")
    return path


@pytest.mark.parametrize("guess", ["auto", "precise", "none"])
@pytest.mark.parametrize("make", FRAGILE)
def test_each_kind_is_noticed_by_any_route(make, guess):
    status, objective, meant = FRAGILE[make]
    with pytest.warns(FragileWarning, match="last digits.*unproved.*--loosen") as caught:
        result = exactlp.solve(make().to_problem(), guess=guess)
    assert [w.filename for w in caught if w.category is FragileWarning] == [__file__]
    assert (result.status, result.objective) == (status, objective)
    fragility = result.fragility
    assert fragility.rounded
    assert 1e-18 < fragility.margin < 1e-15
    assert (fragility.float_status, fragility.float_objective) == ("optimal", pytest.approx(meant))
    assert "fragile" in repr(result)
    assert "last digits" in str(result)
    assert pickle.loads(pickle.dumps(result)).fragility == fragility


def test_only_the_rows_and_columns_to_blame_are_named():
    model = dependent_equations()
    model.add(model.variable("z", 0) + model.columns["x"] <= 100, "idle")
    with pytest.warns(FragileWarning):
        assert set(model.solve().fragility.rows) == {"same", "again"}
    model = runaway()
    model.add(model.variable("z", 0) >= 3, "idle")
    with pytest.warns(FragileWarning):
        assert set(model.solve().fragility.columns) == {"plus", "minus"}


def test_a_second_solve_from_the_final_basis_warns_again():
    model = dependent_equations()
    for _ in range(2):
        with pytest.warns(FragileWarning):
            model.solve()


def test_bounds_that_cross_by_a_last_digit():
    model = exactlp.Model()
    model.minimize(model.variable("x", 0.1 + 0.2, 0.3))
    with pytest.warns(FragileWarning, match="column x"):
        assert model.solve().status == "infeasible"


def test_a_thin_margin_in_written_data_is_a_fact_and_no_warning():
    result = thin_infeasible(Fraction(THIN_AS_WRITTEN)).solve()
    assert not result.fragility.rounded
    assert result.fragility.margin == pytest.approx(1e-22 / 2)
    assert "as written" in str(result.fragility)
    assert "rounding" not in str(result.fragility)


def test_doubles_with_room_to_spare_are_not_fragile():
    assert thin_infeasible(1 / 3).solve().fragility is None
    assert thin_infeasible(1 / 7).solve().fragility is None
    assert dependent_equations(Fraction(1, 3)).solve().fragility is None


def test_a_thin_proof_of_a_plain_fact_is_not_fragile():
    model = thin_infeasible()
    model.add(model.columns["x"] >= 7, "plain")
    thin = exactlp.Certificate.from_vectors(model.to_problem(), farkas={"need": 1})
    assert fragility_of(thin, Monitor()) is None


@pytest.mark.parametrize("make", FRAGILE)
def test_the_callers_gmpy2_context_is_not_used(make):
    problem = make().to_problem()
    with gmpy2.context(precision=2, trap_inexact=True):
        with pytest.warns(FragileWarning):
            exactlp.solve(problem)
        assert exactlp.solve(problem, loosen="1e-10").status == "optimal"


def test_a_proved_answer_outlives_the_time_limit():
    certificate = solver.run(thin_infeasible().to_problem(), Monitor()).certificate
    assert fragility_of(certificate, Monitor()) is not None
    assert fragility_of(certificate, Monitor(0)) is None


def test_no_small_model_is_suspected_of_rounding():
    assert exactlp.solve(exactlp.read(BAKERY)).fragility is None
    solved = 0
    for path in SMALL.glob("*.lp"):
        with warnings.catch_warnings(action="ignore"):
            ran = run("solve", path, "--json")
        solved += ran.status == 0
        assert "look like rounding" not in ran.err, path
    assert solved > 5


@pytest.mark.parametrize(
    ("number", "verdict"),
    [
        *[(mpq(text), True) for text in (repr(1 / 3), repr(0.1 + 0.2), f"{0.1:.17g}")],
        *[(mpq(text), True) for text in (f"{2 / 3:.15g}", f"{1e20 / 3:.18e}")],
        (mpq(0.1), True),
        *[(mpq(text), False) for text in ("0.1", "1/3", "0.333333333333", "1e-300", "1e400")],
        *[(mpq(text), False) for text in ("1.0000000000000001", "123456789012345", "0")],
        (mpq(1, 2**60), False),
    ],
)
def test_what_looks_like_a_double(number, verdict):
    assert looks_like_a_double(number) == looks_like_a_double(-number) == verdict


def test_the_command_warns_and_marks_its_answer(tmp_path):
    path = saved(thin_infeasible(), tmp_path)
    status, out, err = run("solve", path)
    assert status == 0
    assert "Note       this hangs on last digits" in out
    assert err.count("warning: the answer is exact, but") == 1
    assert "in row need" in err
    fragility = json.loads(run("solve", path, "--json").out)["fragility"]
    assert (fragility["rows"], fragility["rounded"], fragility["proved"]) == (["need"], True, False)
    assert "(thin margin)" in run("solve", tmp_path).out


def test_the_command_reports_a_fact_with_its_answer(tmp_path):
    _, out, err = run("solve", saved(thin_infeasible(Fraction(THIN_AS_WRITTEN)), tmp_path))
    assert "Note       the margin is thin" in out
    assert not err


def test_a_conflict_says_how_thin_it_is(tmp_path):
    with pytest.warns(FragileWarning, match="would say feasible"):
        assert exactlp.iis(thin_infeasible()).fragility.rows == ("need",)
    path = saved(thin_infeasible(), tmp_path)
    assert "last digits" in run("iis", path).out
    assert json.loads(run("iis", path, "--json").out)["fragility"]["rounded"]
    assert exactlp.iis(thin_infeasible(1)).fragility is None


def test_validation_says_that_the_truth_is_fragile():
    claim = {"status": "optimal", "x": {"x": 0.1, "y": 0.2}}
    report = exactlp.validate(thin_infeasible(), claim)
    assert report.truth.fragility.rounded
    assert ["last digits" in hint for hint in report.hints] == [True]
    assert not exactlp.validate(thin_infeasible(0.3), claim).hints


@pytest.mark.parametrize("name", ["bore3d", "degen2", "finnis", "scfxm1", "scorpion", "sierra"])
def test_public_lps_in_other_units(name, shared_data):
    original = exactlp.solve(exactlp.read(shared_data / "netlib" / f"{name}.mps.gz"))
    assert original.fragility is None
    problem = exactlp.read(shared_data / "rounded" / f"{name}-rescaled.mps.gz")
    with pytest.warns(FragileWarning):
        exactlp.solve(problem)
    assert abs(exactlp.solve(problem, loosen=1e-10).objective / original.objective - 1) < 1e-6
