"""Each function that takes a problem takes a `Model` too."""

import pytest

import exactlp
from command_line import ROOT
from exactlp import Certificate, Model

CHAIRS = ROOT / "examples" / "chairs.lp"


@pytest.fixture
def model():
    return Model.from_problem(exactlp.read(CHAIRS))


@pytest.mark.parametrize(
    "function",
    [
        lambda problem: exactlp.solve(problem).x,
        lambda problem: exactlp.ranges(problem).rows,
        lambda problem: exactlp.project(problem, ["chairs"]),
        lambda problem: exactlp.trace(problem).pivots,
        exactlp.dual,
        exactlp.standard_form,
    ],
)
def test_the_answer_is_that_for_its_problem(function, model):
    assert function(model) == function(exactlp.read(CHAIRS))


def test_write_and_iis(model, tmp_path):
    model.add(model.columns["tables"] >= 7, "order")
    exactlp.write(model, tmp_path / "model.lp")
    assert exactlp.read(tmp_path / "model.lp") == model.to_problem()
    assert set(exactlp.iis(model).rows) == {"wood", "order"}


def test_variables_and_constraints_stand_for_their_names(model):
    (chairs, tables), (wood, labour) = model.columns.values(), model.rows.values()
    proved = Certificate.from_vectors(model, x={chairs: 4, tables: 5}, y={wood: 1, labour: 1})
    assert proved.proof.objective == 37
    assert exactlp.project(model, [chairs]) == exactlp.project(model, ["chairs"])
    chairs.integer = True
    result = exactlp.solve(model, start={chairs: 1}, numbers="float")
    assert repr(result.objective) == "37.0"


def test_anything_else_is_refused():
    with pytest.raises(TypeError, match=r"^problem: expected a Problem, .* or a Model, not"):
        exactlp.solve(str(CHAIRS))
