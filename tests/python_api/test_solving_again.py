"""A changed model goes on from its last basis, or from that of HiGHS, to the cold answer."""

import sys

import pytest
from gmpy2 import mpq
from hypothesis import given
from hypothesis import strategies as st

import exactlp
from exactlp import Model, pipeline
from exactlp.monitor import Monitor
from exactlp.warm import Warm
from exactlp_fuzz.families.packing import dense_decimals
from strategies import SMALL, bases, problems

LP = dense_decimals(30, 30, 0).problem


def outcome(result):
    return result.status, result.objective


def counted(problem, **options):
    monitor = Monitor()
    return pipeline.run(problem, monitor, **options), monitor.counts


def change(model, draw):
    variables, constraints = list(model.columns.values()), list(model.rows.values())
    kind = draw(st.sampled_from(["cost", "bound", "side", "entry", "row", "column", "sense"]))
    side = draw(st.sampled_from(["lower", "upper"])), draw(SMALL | st.none())
    if kind == "column" or not variables:
        new = model.variable(f"new{len(variables)}", cost=draw(SMALL))
        for constraint in constraints:
            constraint[new] = draw(SMALL)
    elif kind == "row" or not constraints:
        model.add(sum(draw(SMALL) * variable for variable in variables) <= draw(SMALL))
    elif kind == "sense":
        model.maximize(sum(variable.cost * variable for variable in variables))
    elif kind == "cost":
        draw(st.sampled_from(variables)).cost = draw(SMALL)
    elif kind == "entry":
        draw(st.sampled_from(constraints))[draw(st.sampled_from(variables))] = draw(SMALL)
    else:
        setattr(draw(st.sampled_from(variables if kind == "bound" else constraints)), *side)


@given(problems(), st.data())
def test_any_changes_give_the_cold_answer_and_spoil_no_earlier_one(problem, data):
    model = Model.from_problem(problem)
    first = model.solve()
    text = first.certificate.to_json()
    for _ in range(4):
        change(model, data.draw)
        assert outcome(model.solve()) == outcome(exactlp.solve(model.to_problem()))
    assert first.certificate.to_json() == text


def test_each_kind_of_change_takes_few_pivots():
    def pivots(model):
        seen = []
        result = model.solve(progress=seen.append)
        return result, seen[-1].pivots

    model = Model.from_problem(LP)
    result, cold = pivots(model)
    x = max(model.columns.values(), key=result.x.get)
    model.add(x <= result.x[x] * mpq(9, 10))
    assert 0 < pivots(model)[1] < cold / 3
    twin = model.variable("twin", cost=x.cost)
    for row in LP.rows:
        model.rows[row.name][twin] = model.rows[row.name][x]
    again, warm = pivots(model)
    assert again.objective == result.objective and 0 < warm < cold / 3


def test_factors_serve_again_only_while_the_matrix_stays():
    model, warm = Model.from_problem(LP), Warm()
    first, _ = counted(LP, warm=warm)
    row = max(model.rows.values(), key=first.y.get)
    x = max(model.columns.values(), key=first.x.get)
    tiny, reused = mpq(1, 10**6), []
    for step in ("row.upper += tiny", "x.cost += tiny", "row[x] += tiny"):
        exec(step, {"row": row, "x": x, "tiny": tiny})
        _, counts = counted(model.to_problem(), basis=first.basis, warm=warm)
        assert not counts["refinements"]
        reused.append(counts["bases reused"])
    assert reused == [1, 1, 0]


def test_a_time_limit_does_not_outlive_its_solve():
    model = Model.from_problem(LP)
    with pytest.raises(exactlp.TimeLimitError):
        model.solve(time_limit=0)
    assert model.solve().status == "optimal"


class TestHighs:
    @pytest.fixture(autouse=True)
    def installed(self):
        pytest.importorskip("highspy")

    def test_its_basis_is_confirmed_with_no_pivot_of_ours(self, capfd):
        result, counts = counted(LP, guess="highs")
        assert outcome(result) == outcome(exactlp.solve(LP))
        assert counts["highs pivots"] > 0 == counts["float pivots"]
        assert counted(LP, guess="highs", basis=result.basis)[1]["highs pivots"] == 0
        assert capfd.readouterr() == ("", "")

    def test_the_barrier_crosses_over_to_a_basis_that_is_confirmed(self, capfd):
        result, counts = counted(LP, guess="barrier")
        assert outcome(result) == outcome(exactlp.solve(LP))
        assert counts["barrier steps"] > 0 == counts["float pivots"]
        assert capfd.readouterr() == ("", "")

    @pytest.mark.parametrize("guess", ["highs", "barrier"])
    @given(problems(), st.data())
    def test_the_answer_is_right_whatever_it_says(self, guess, problem, data):
        basis = data.draw(st.none() | bases(problem))
        result = exactlp.solve(problem, guess=guess, basis=basis)
        assert outcome(result) == outcome(exactlp.solve(problem))

    @pytest.mark.parametrize("guess", ["highs", "barrier"])
    def test_it_can_be_interrupted(self, guess):
        polls = []

        def interrupt(monitor):
            polls.append(monitor.counts["highs pivots"])
            if len(polls) == 3:  # the first two are at the start of a stage
                raise KeyboardInterrupt

        with pytest.raises(KeyboardInterrupt):
            pipeline.run(LP, Monitor(observer=interrupt), guess=guess)
        assert not any(polls)


def test_a_missing_highs_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "highspy", None)
    monkeypatch.delitem(sys.modules, "exactlp.guess.highs", raising=False)
    monkeypatch.delattr("exactlp.guess.highs", raising=False)
    with pytest.raises(exactlp.InputError, match="needs the package highspy"):
        exactlp.solve(LP, guess="highs")
