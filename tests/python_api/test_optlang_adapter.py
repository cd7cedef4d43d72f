"""The optlang interface, against GLPK's, which is COBRApy's default; alone and under COBRApy."""

import copy
import json
import pickle
from fractions import Fraction
from importlib.resources import files
from math import isnan

import pytest
from gmpy2 import mpq
from hosted import SEEDS, dot, knapsack, seeded, stop_after_the_start

from exactlp import InputError

glpk = pytest.importorskip("optlang.glpk_interface")

from exactlp.adapters import optlang as exact  # noqa: E402


def built(lp, interface):
    model = interface.Model()
    x = [interface.Variable(f"x{j}", lb=lb, ub=ub) for j, (lb, ub) in enumerate(lp.bounds)]
    model.add(x)
    for i, (entries, sense, side) in enumerate(lp.rows):
        lb, ub = None if sense == "<=" else side + 1, None if sense == ">=" else side + 1
        model.add(interface.Constraint(dot(entries, x) + 1, lb=lb, ub=ub, name=f"r{i}"))
    direction = "max" if lp.maximize else "min"
    model.objective = interface.Objective(dot(lp.costs, x) + lp.constant, direction=direction)
    return model


def numbers(model):
    parts = (model.primal_values, model.reduced_costs, model.constraint_values, model.shadow_prices)
    return [model.objective.value, *(value for part in parts for value in part.values())]


@pytest.fixture
def thirds():
    x, y = exact.Variable("x", lb=0), exact.Variable("y", lb=0, ub=Fraction(1, 7))
    model = exact.Model(name="thirds")
    model.add(exact.Constraint((x + y + 1) / 3, ub=1, name="sum"))
    model.objective = exact.Objective(x / 3 + y)
    return model


@pytest.mark.filterwarnings("ignore::exactlp.FloatWarning")
@pytest.mark.parametrize("seed", SEEDS)
def test_it_agrees_with_glpk(seed):
    lp = seeded(seed)
    ours, theirs = built(lp, exact), built(lp, glpk)
    models = [ours, exact.Model.clone(theirs), glpk.Model.clone(ours)]
    assert {model.optimize() for model in [*models, theirs]} == {lp.status}
    assert ours.result.status == lp.status
    if lp.status == "optimal":
        for model in models:
            assert numbers(model) == pytest.approx(numbers(theirs), abs=1e-7)


@pytest.mark.parametrize(
    "duplicate", [copy.deepcopy, exact.Model.clone, lambda m: pickle.loads(pickle.dumps(m))]
)
def test_fractions_stay_exact_in_copies(thirds, duplicate):
    thirds.configuration.timeout = 1000
    twin = duplicate(thirds)
    assert (twin.variables.x.primal, twin.objective.value) == (None, None)
    twin.optimize()
    assert (twin.result.objective, twin.result.x[twin.variables.x]) == (mpq(16, 21), mpq(13, 7))
    assert (twin.constraints.sum.ub, twin.configuration.timeout) == (Fraction(2, 3), 1000)


def test_changes_take_effect(thirds):
    def optimum():
        thirds.optimize()
        return thirds.result.objective

    (x, y), (row,) = thirds.variables, thirds.constraints
    row.set_linear_coefficients({x: 2})
    assert (row.get_linear_coefficients([x]), row.expression) == ({x: 2}, 2 * x + y / 3)
    y.ub, x.name = 0, "renamed"
    assert optimum() == mpq(1, 9)
    thirds.objective += 3 * exact.Variable("z", lb=0, ub=1)
    assert optimum() == mpq(28, 9)
    thirds.remove(x)
    assert (optimum(), row.expression) == (3, y / 3)
    thirds.objective.direction = "min"
    thirds.remove(row)
    assert (optimum(), len(thirds.constraints)) == (0, 0)
    thirds.configuration.timeout = 0
    assert (thirds.optimize(), thirds.result) == ("time_limit", None)


def test_values_follow_their_owners_and_not_their_names(thirds):
    (x, y), (row,) = thirds.variables, thirds.constraints
    thirds.optimize()
    x.name, y.name, row.name = "z", "x", "total"
    assert (x.primal, y.primal, row.dual) == (13 / 7, 1 / 7, 1)
    thirds.add(newcomer := exact.Constraint(x, ub=1, name="sum"))
    thirds.update()
    assert isnan(newcomer.dual)


def test_two_models_may_share_a_variable(thirds):
    x, other = thirds.variables.x, exact.Model()
    other.add(exact.Constraint(x, ub=1))
    other.objective = exact.Objective(x)
    assert (other.optimize(), thirds.optimize()) == ("optimal", "optimal")
    assert (other.result.objective, thirds.result.objective) == (1, mpq(16, 21))


def test_a_copied_objective_has_terms_of_its_own(thirds):
    x, twin = thirds.variables.x, copy.copy(thirds.objective)
    thirds.objective.set_linear_coefficients({x: 5})
    assert twin.get_linear_coefficients([x]) == {x: Fraction(1, 3)}


def test_each_part_goes_through_json_with_its_fractions_rounded(thirds):
    y, row, objective = (
        json.loads(json.dumps(part.to_json()))
        for part in (thirds.variables.y, thirds.constraints.sum, thirds.objective)
    )
    variables = {"x": thirds.variables.x, "y": exact.Variable.from_json(y)}
    assert variables["y"].ub == 1 / 7
    assert exact.Constraint.from_json(row, variables).ub == 2 / 3
    assert exact.Objective.from_json(objective, variables).terms[variables["x"]] == 1 / 3


def test_an_unknown_direction_or_another_solvers_object_is_refused(thirds):
    with pytest.raises(ValueError, match="maximize is neither"):
        exact.Objective(thirds.variables.x, direction="maximize")
    with pytest.raises(TypeError, match=r"use Model\.clone"):
        exact.Model(problem=glpk.Model().problem)


def test_what_is_not_a_linear_program_is_refused(thirds):
    x, y = thirds.variables
    for make in (exact.Constraint, exact.Objective):
        for expression in (x * y, x**2 + 1, x * (y + 1), 1 / x):
            with pytest.raises(InputError, match="linear programs"):
                make(expression)


@pytest.fixture
def packing():
    values, weights, room = knapsack()
    model, take = exact.Model(), [exact.Variable(f"take{k}", type="binary") for k in range(4)]
    model.add(exact.Constraint(dot(weights, take), ub=room, name="room"))
    model.objective = exact.Objective(dot(values, take))
    return model


def test_a_type_can_change(packing):
    assert (packing.optimize(), packing.objective.value) == ("optimal", 21)
    with pytest.raises(ValueError, match="no dual values"):
        _ = packing.shadow_prices
    for variable in packing.variables:
        variable.type = "continuous"
    assert (packing.optimize(), packing.shadow_prices) == ("optimal", {"room": 1.5})
    packing.variables.take2.type = "integer"
    packing.optimize()
    assert packing.result.objective == mpq(153, 7)


def test_a_copy_keeps_a_binary_variable_fixed(packing):
    packing.variables.take0.lb = 1
    twin = copy.deepcopy(packing)
    assert (twin.optimize(), twin.objective.value) == ("optimal", 19)


def test_a_timeout_keeps_the_best_point(packing, monkeypatch):
    packing.constraints.room.ub = 5
    packing.optimize()
    packing.constraints.room.ub, packing.configuration.timeout = 14, 1e6
    stop_after_the_start(monkeypatch)
    assert (packing.optimize(), packing.objective.value) == ("time_limit", 8)
    assert packing.variables.take0.primal == 1


@pytest.fixture(scope="module")
def cells():
    """COBRApy's model of the core of E. coli, with GLPK and with exactlp."""
    cobra = pytest.importorskip("cobra")
    theirs = cobra.io.read_sbml_model(str(files(cobra) / "data" / "textbook.xml.gz"))
    theirs.solver = "glpk"
    ours = theirs.copy()
    ours.solver = exact
    return ours, theirs


def test_flux_balance(cells):
    ours, theirs = (cell.optimize() for cell in cells)
    assert ours.objective_value == pytest.approx(theirs.objective_value, abs=1e-9)
    for part, name in [("fluxes", "PGI"), ("reduced_costs", "ATPM"), ("shadow_prices", "glc__D_e")]:
        assert getattr(ours, part)[name] == pytest.approx(getattr(theirs, part)[name], abs=1e-7)
    assert cells[0].copy().slim_optimize() == ours.objective_value
    assert "Biomass" in str(cells[0].summary(ours))


def test_analyses_agree_even_if_they_demand_the_whole_optimum(cells):
    from cobra.flux_analysis import flux_variability_analysis, pfba
    from cobra.medium import minimal_medium

    ours, theirs = (flux_variability_analysis(c, ["PGI", "FRD7"], processes=1) for c in cells)
    assert ours.to_numpy() == pytest.approx(theirs.to_numpy(), abs=1e-6)
    assert minimal_medium(cells[0]).sum() == pytest.approx(minimal_medium(cells[1]).sum())
    assert pfba(cells[0]).objective_value == pytest.approx(pfba(cells[1]).objective_value)


def test_a_mixed_integer_method(cells):
    from cobra.medium import minimal_medium

    ours, theirs = (minimal_medium(cell, 0.5, minimize_components=True) for cell in cells)
    assert len(ours) == len(theirs) == 4


def test_changes_in_a_context_are_undone(cells):
    cell, before = cells[0], cells[0].slim_optimize()
    with cell:
        cell.remove_reactions(["PGI"])
        assert 0 < cell.slim_optimize() < before
        cell.reactions.EX_glc__D_e.lower_bound = 0
        with pytest.warns(UserWarning, match="infeasible"):
            assert cell.optimize().status == "infeasible"
        assert any(cell.solver.result.farkas.values())
    assert cell.slim_optimize() == before
