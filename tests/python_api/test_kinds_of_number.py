"""`numbers=`: answers in fractions and floats, with the exact one at hand."""

import pickle
import sys
from fractions import Fraction
from math import inf

import gmpy2
import pytest
from gmpy2 import mpq

import exactlp
from command_line import BAKERY, ROOT, SMALL
from exactlp import InputError, Model, linprog, milp

KINDS = {"mpq": mpq, "fraction": Fraction, "float": float}
SCALARS = ("objective", "bound", "gap")
VECTORS = ("x", "y", "farkas", "ray", "reduced_costs", "activities")
C, A, B = [-1, -2], [[3, 1], [1, 7]], [1, 0.5]
MODELS = [BAKERY, SMALL / "open-wedge.lp", SMALL / "workshop-overbooked.lp"]


def assert_is(value, exact, numbers):
    if exact is None:
        assert value is None
    else:
        assert type(value) is KINDS[numbers]
        assert value == (float(exact) if numbers == "float" else exact)


@pytest.mark.parametrize("numbers", KINDS)
@pytest.mark.parametrize("path", [*MODELS, ROOT / "examples" / "haulage.lp"], ids=lambda p: p.stem)
def test_every_number_is_converted(path, numbers):
    exact = exactlp.solve(exactlp.read(path))
    given = exactlp.solve(exactlp.read(path), numbers=numbers)
    for result in given, pickle.loads(pickle.dumps(given)):
        assert isinstance(result, exactlp.Result)
        assert (result.status, result.nodes, str(result)) == (exact.status, exact.nodes, str(exact))
        assert (result.exact is result) == (numbers == "mpq")
        for name in SCALARS:
            assert_is(getattr(result, name), getattr(exact, name), numbers)
            assert_is(getattr(result.exact, name), getattr(exact, name), "mpq")
        for name in VECTORS:
            assert (getattr(result, name) is None) == (getattr(exact, name) is None)
            for key, value in (getattr(exact, name) or {}).items():
                assert_is(getattr(result, name)[key], value, numbers)


def test_fractions_hold_pythons_integers():
    result = exactlp.solve(exactlp.read(BAKERY), numbers="fraction")
    assert {type(part) for part in result.objective.as_integer_ratio()} == {int}
    assert result.exact.objective - result.objective == 0
    assert repr(result) == "<Result: optimal, objective 880875/793, in fractions>"


def test_a_value_is_rounded_once_and_last():
    model = Model()
    x = model.variable("x", upper="1/49", cost=-1)
    result = model.solve(numbers="float")
    assert 49 * result.x[x] != 1
    assert_is(result.value(49 * x), 1, "float")


def test_floats_are_the_nearest_whatever_the_context_and_the_size():
    with gmpy2.context(precision=5, round=gmpy2.RoundUp):
        result = linprog([1, 1], bounds=[("1/3", None), (-(10**400), None)], numbers="float")
    assert (list(result.x), result.fun) == ([1 / 3, -inf], -inf)


def test_the_result_of_an_early_stop_is_converted():
    model = Model.from_problem(exactlp.read(ROOT / "examples" / "haulage.lp"))
    exact = model.solve()

    def stop(_):
        error = exactlp.TimeLimitError()
        error.result = exact
        raise error

    with pytest.raises(exactlp.TimeLimitError) as stopped:
        exactlp.solve(exactlp.read(BAKERY), numbers="float", progress=stop)
    assert_is(stopped.value.result.objective, 490, "float")
    with pytest.raises(exactlp.TimeLimitError) as stopped:
        exactlp.solve(exactlp.read(BAKERY), numbers="float", time_limit=0)
    assert stopped.value.result is None


def test_functions_that_take_a_result_use_its_exact_numbers():
    problem = exactlp.read(BAKERY)
    dual = exactlp.dual(problem)
    x, _ = dual.restore(exactlp.solve(dual.problem, numbers="float"))
    assert x == exactlp.solve(problem).x
    reports = (exactlp.validate(problem, exactlp.solve(problem, numbers=kind)) for kind in KINDS)
    assert len({str(report) for report in reports}) == 1


def test_a_script_for_scipy_runs_unchanged():
    np, optimize = pytest.importorskip("numpy"), pytest.importorskip("scipy.optimize")
    ours, theirs = linprog(C, A, B, numbers="float"), optimize.linprog(C, A, B)
    assert set(theirs) <= set(ours)
    assert (f"{ours.fun:.2f}", np.round(ours.x, 1).tolist()) == ("-0.38", [0.3, 0.0])
    pairs = [(ours[key], theirs[key]) for key in ("x", "slack", "con")]
    for key in ("lower", "upper", "eqlin", "ineqlin"):
        pairs += [(ours[key][part], theirs[key][part]) for part in ("residual", "marginals")]
    for mine, expected in pairs:
        np.testing.assert_allclose(mine, expected, atol=1e-12, strict=True)
    assert_is(ours.exact.objective, mpq(-3, 8), "mpq")


@pytest.mark.parametrize("numbers", ["fraction", "float"])
def test_milp(numbers):
    result = milp(C, integrality=1, constraints=(A, None, [10, 15]), numbers=numbers)
    found = [result.fun, result.mip_dual_bound, result.mip_gap]
    for value, exact in zip(found, [-5, -5, 0], strict=True):
        assert_is(value, exact, numbers)
    assert list(result.x) == [3, 1] and all(isinstance(x, KINDS[numbers]) for x in result.x)
    assert "fun: -5" in repr(pickle.loads(pickle.dumps(result)))


def test_floats_come_in_lists_without_numpy(monkeypatch):
    monkeypatch.setitem(sys.modules, "numpy", None)
    assert linprog(C, A, B, numbers="float").x == [0.325, 0.025]


@pytest.mark.parametrize("numbers", ["double", float, None])
def test_another_kind_is_refused(numbers):
    for solve in (Model().solve, lambda **k: linprog(C, **k), lambda **k: milp(C, **k)):
        with pytest.raises(InputError, match=r"^numbers: .* is not one of mpq, fraction, float"):
            solve(numbers=numbers)
