"""After any changes, an optlang model solves the problem that a fresh copy of it would."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import exactlp

pytest.importorskip("optlang")

from exactlp.adapters import optlang as exact

NUMBERS = st.sampled_from([-3, -1, 0, 0, 1, 2, 0.1, 2.5, Fraction(1, 3)])
SIDES = st.tuples(st.sampled_from([None, -4, -0.5, 0, 0]), st.sampled_from([None, 0, 1, 3, 4.5]))
BOUNDS = st.tuples(st.sampled_from([-4, 0, 0]), st.sampled_from([0, 1, 3]))
KINDS = ["bounds", "sides", "cost", "entry", "sense", "objective", "expression", "type", "name"]
KINDS += ["column", "row", "no column", "no row", "back", "floats"]


def change(model, draw, name, removed):
    kind = draw(st.sampled_from(KINDS))
    variables, rows = list(model.variables), list(model.constraints)
    if kind == "column" or not variables:
        return model.add(exact.Variable(name, *draw(BOUNDS)))
    terms, variable = sum(draw(NUMBERS) * v for v in variables), draw(st.sampled_from(variables))
    if kind == "row" or not rows:
        return model.add(exact.Constraint(terms, *draw(SIDES), name=name))
    row = draw(st.sampled_from(rows))
    match kind:
        case "bounds":
            variable.set_bounds(*draw(SIDES if variable.type == "continuous" else BOUNDS))
        case "sides":
            row.lb = row.ub = None
            row.lb, row.ub = draw(SIDES)
        case "cost" | "entry":
            owner = row if kind == "entry" else model.objective
            owner.set_linear_coefficients({variable: draw(NUMBERS)})
        case "sense":
            model.objective.direction = draw(st.sampled_from(["min", "max"]))
        case "objective":
            model.objective = exact.Objective(terms + draw(NUMBERS))
        case "expression":
            row += terms + 1
        case "type":
            variable.set_bounds(*draw(BOUNDS))
            variable.type = draw(st.sampled_from(["continuous", "integer", "binary"]))
        case "name":
            draw(st.sampled_from([variable, row])).name = name
        case "no column" | "no row":
            removed.append(row if kind == "no row" else variable)
            model.remove(removed[-1])
        case "back" if removed and removed[-1].problem is None:
            model.add(removed.pop())
        case "floats":
            model.configuration.floats = draw(st.sampled_from(["decimal", "binary"]))


def by_name(problem):
    names = [row.name for row in problem.rows]
    columns = {
        c.name: c._replace(entries={names[i]: a for i, a in c.entries.items()})
        for c in problem.columns
    }
    return set(problem.rows), columns, problem.maximize, problem.constant


@pytest.mark.filterwarnings("ignore::exactlp.FloatWarning", "ignore::exactlp.FragileWarning")
@given(st.data())
def test_any_changes_give_the_fresh_answer_and_spoil_no_earlier_one(data):
    model, removed, earlier = exact.Model(), [], []
    for step in range(14):
        change(model, data.draw, f"n{step}", removed)
        model.update()
        if step > 2 and data.draw(st.booleans()):
            model.optimize()
            twin = exact.Model.clone(model)
            twin.optimize()
            result, problem = model.result, model.result.certificate.problem
            assert by_name(problem) == by_name(twin.result.certificate.problem)
            fresh = exactlp.solve(problem)
            assert (result.status, result.objective) == (fresh.status, fresh.objective)
            earlier.append((result, result.certificate.to_json()))
    assert all(result.certificate.to_json() == text for result, text in earlier)


def test_a_failed_reading_loses_no_change():
    x, y, model = exact.Variable("x", 0, 1), exact.Variable("y", 0, 1), exact.Model()
    model.objective = exact.Objective(x + y)
    model.optimize()
    x.ub, y.ub = 2, float("nan")
    with pytest.raises(exactlp.InputError, match="the bounds of y: NaN"):
        model.optimize()
    y.ub = 5
    assert (model.optimize(), model.objective.value) == ("optimal", 7)
