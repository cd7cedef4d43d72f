"""A `Model` with integer and binary variables."""

import copy
import pickle

import pytest
from gmpy2 import mpq
from hosted import dot, knapsack, stop_after_the_start

import exactlp
from command_line import SMALL
from exactlp import InputError, Model


@pytest.fixture
def model():
    values, weights, room = knapsack()
    model = Model()
    take = model.variables("take", range(4), binary=True).values()
    model.add(dot(weights, take) <= room, "room")
    model.maximize(dot(values, take))
    return model


def test_integrality_can_be_read_and_changed(model):
    result = model.solve()
    assert (result.objective, list(result.x.values()), result.y) == (21, [0, 1, 1, 1], None)
    for variable in model.columns.values():
        assert variable.integer is True
        variable.integer = False
    relaxed = model.solve()
    assert (relaxed.objective, relaxed.y["room"]) == (22, mpq(3, 2))
    assert not relaxed.certificate.problem.relaxed
    model.columns["take(2)"].integer = True
    assert model.solve().objective == mpq(153, 7)


@pytest.mark.parametrize(
    ("given", "kept"),
    [((0, None), (0, 1)), ((None, 5), (0, 1)), ((1, 9), (1, 1)), ((-1, 0), (0, 0))],
)
def test_a_binary_variable_keeps_the_tighter_bounds(given, kept):
    x = Model().variable("x", *given, binary=True)
    assert (x.lower, x.upper) == kept


def test_a_flag_that_is_none_adds_no_variable(model):
    with pytest.raises(TypeError, match="integer: expected True or False"):
        model.variable("x", integer="no")
    with pytest.raises(TypeError, match=r"take\(0\).integer: expected"):
        model.columns["take(0)"].integer = None
    assert len(model.columns) == 4


def test_a_model_read_as_a_relaxation_stays_one():
    whole, relaxed = (
        Model.from_problem(exactlp.read(SMALL / "integer.lp", relax=relax))
        for relax in (False, True)
    )
    assert (whole.columns["x1"].integer, whole.solve().objective) == (True, 400)
    assert (relaxed.columns["x1"].integer, relaxed.solve().objective) == (False, 320)


@pytest.mark.parametrize("keyed_by", ["variables", "names", "position"])
def test_a_start_is_tried_first_and_the_next_solve_has_it_too(model, keyed_by, monkeypatch):
    first = model.columns["take(0)"]
    start = {"variables": {first: 1}, "names": {first.name: 1}, "position": [1, 0, 0, 0]}[keyed_by]
    stop_after_the_start(monkeypatch)
    with pytest.raises(exactlp.TimeLimitError) as stop:
        model.solve(start=start, time_limit=1e6)
    assert (stop.value.result.status, stop.value.result.objective) == ("bounded", 8)
    model.variable("new", integer=True)
    for twin in (copy.copy(model), pickle.loads(pickle.dumps(model))):
        with pytest.raises(exactlp.TimeLimitError) as stop:
            twin.solve(time_limit=1e6)
        assert stop.value.result.objective == 8


def test_a_start_that_no_longer_fits_is_harmless(model):
    before = model.solve()
    model.rows["room"].upper = 12
    assert model.solve(start=before.x).objective == model.solve().objective == 19
    with pytest.raises(InputError, match="start has the unknown name 'other'"):
        model.solve(start={"other": 1})


def test_a_gap_ends_the_search_with_a_bound(model):
    result = model.solve(gap="1/2", start=[1, 1, 0, 0])
    assert 19 <= result.objective <= 21 <= result.bound and result.gap <= mpq(1, 2)
