"""COBRApy's textbook model, by reaction and exactly."""

from importlib.resources import files

import pytest
from gmpy2 import mpq

from exactlp import InputError

cobra = pytest.importorskip("cobra")

from exactlp.adapters import optlang  # noqa: E402
from exactlp.adapters.cobra import blocked_reactions, flux_ranges, fluxes  # noqa: E402

pytestmark = pytest.mark.filterwarnings("error::exactlp.FloatWarning", "error::UserWarning")
analysis = cobra.flux_analysis


@pytest.fixture(scope="module")
def rough():
    model = cobra.io.read_sbml_model(str(files(cobra) / "data" / "textbook.xml.gz"))
    model.solver = "glpk"
    return model


@pytest.fixture
def cell(rough):
    model = rough.copy()
    model.solver = optlang
    return model


def test_fluxes_balance_exactly(cell):
    with pytest.raises(InputError, match="no exact answer yet"):
        fluxes(cell)
    cell.optimize()
    flux, glucose = fluxes(cell), cell.reactions.EX_glc__D_e
    assert flux[glucose.id] == cell.solver.result.value(glucose.flux_expression) == -10
    for m in cell.metabolites:
        assert sum(mpq(str(r.metabolites[m])) * flux[r.id] for r in m.reactions) == 0


def test_every_flux_can_be_fixed_at_its_float(cell):
    solution, exact = cell.optimize(), fluxes(cell)
    for reaction in cell.reactions:
        reaction.bounds = solution.fluxes[reaction.id], solution.fluxes[reaction.id]
    cell.slim_optimize()
    assert fluxes(cell) == exact


def test_a_flux_that_is_the_difference_of_two_values_comes_back_too(cell):
    pgi = cell.reactions.PGI
    cell.add_cons_vars(optlang.Constraint(7 * pgi.reverse_variable, lb=100))
    flux, exact = cell.optimize().fluxes["PGI"], fluxes(cell)["PGI"]
    cell.add_cons_vars(optlang.Constraint(pgi.flux_expression, lb=flux, ub=flux))
    cell.slim_optimize()
    assert fluxes(cell)["PGI"] == exact


@pytest.mark.parametrize("processes", [1, 2])
def test_flux_variability_has_true_zeros(cell, processes):
    table = analysis.flux_variability_analysis(cell, processes=processes)
    for name, ends in flux_ranges(cell).items():
        assert list(table.loc[name]) == pytest.approx([*map(float, ends)], rel=1e-15, abs=0)


def test_exact_ranges_and_blocked_reactions_agree_with_glpk(cell, rough):
    table = analysis.flux_variability_analysis(rough, fraction_of_optimum=0.9, processes=1)
    for name, ends in flux_ranges(cell, fraction_of_optimum=0.9).items():
        assert list(table.loc[name]) == pytest.approx([*map(float, ends)], abs=1e-6)
    assert blocked_reactions(cell) == analysis.find_blocked_reactions(rough, processes=1) != []
    assert cell.slim_optimize() == pytest.approx(rough.slim_optimize())
    with pytest.raises(InputError, match="solver is not ours"):
        blocked_reactions(rough)


def test_a_trickle_is_not_blocked(cell):
    cell.reactions.EX_fru_e.lower_bound = -1e-12
    assert blocked_reactions(cell, ["EX_fru_e", "EX_fum_e"]) == ["EX_fum_e"]
    cell.reactions.ATPM.lower_bound = 999
    with pytest.raises(InputError, match="infeasible"):
        blocked_reactions(cell)


def test_the_loopless_methods(cell, rough):
    solution = analysis.loopless_solution(cell)
    assert (solution.status, solution.fluxes["FRD7"]) == ("optimal", 0)
    options = {"reaction_list": ["FRD7", "SUCDi"], "loopless": "cycleFreeFlux", "processes": 1}
    ours, theirs = (analysis.flux_variability_analysis(m, **options) for m in (cell, rough))
    assert ours.to_numpy() == pytest.approx(theirs.to_numpy(), abs=1e-6)
    assert ours.maximum["FRD7"] == 0
