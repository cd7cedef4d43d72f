"""Wrong answers to integer programs: which are clear faults, and which a tolerance excuses."""

import pytest
from fuzz_command import FAULTY, fuzz, records
from gmpy2 import mpq

import exactlp
from exactlp.problem import has_integers
from exactlp_check import cli as checker
from exactlp_fuzz.edits import has_unbounded_integers
from exactlp_fuzz.generators.case import Case
from exactlp_fuzz.generators.integer.draft import Draft
from exactlp_fuzz.targets import find_target
from exactlp_fuzz.targets.foreign import claim_of


def campaign(folder, solver, *words):
    solver = f"{FAULTY}:{solver}"
    return fuzz("run", "--integer", "--solver", solver, "--per-kind", 1, "--out", folder, *words)


def verdict(problem, **claim):
    claim = claim_of({"status": "optimal"} | claim, problem)
    return find_target("cbc").judge(Case(problem), claim).verdict


def switched(big):
    """A unit must flow, and costs 10 to let through."""
    draft = Draft()
    is_open, flow = draft.binary(10), draft.continuous(0, 1)
    draft.row(None, {flow: 1, is_open: -big}, 0)
    return draft.problem()


def test_a_fault_shrinks_to_a_tiny_program_that_is_still_integer(tmp_path):
    ran = campaign(tmp_path, "stops_early", "--generator", "knapsack", "--size", 3, "--count", 3)
    [(folder, record)] = records(tmp_path).items()
    assert (ran.status, record["kind"], record["columns"]) == (1, "optimality-not-optimal", 1)
    problem = exactlp.read(folder / "model.lp")
    assert has_integers(problem) and not has_unbounded_integers(problem)
    assert checker.main([f"{folder}/certificate.json", "--model", f"{folder}/model.mps"]) == 0
    assert fuzz("replay", folder, "--solver", record["solver"]).status == 1


def test_a_leak_through_a_big_m_is_counted_apart(tmp_path):
    ran = campaign(tmp_path, "leaks", "--generator", "fixed-charge", "--size", 1, "--count", 6)
    assert (ran.status, records(tmp_path)) == (0, {})
    assert records(tmp_path, "excused")


@pytest.mark.parametrize(
    ("big", "claim", "expected"),
    [
        (10**7, {"x": [1, 1], "objective": 10}, "right"),
        (10**7, {"x": [mpq(1, 10**7), 1]}, "excused"),
        (10**5, {"x": [0, 1], "objective": mpq(1, 10**4)}, "excused"),  # rounded as it was printed
        (10**7, {"x": [0, 1], "objective": -5}, "fault"),
        (10**3, {"x": [mpq(1, 10**3), 1]}, "fault"),
        (10**3, {"x": [0, 1]}, "fault"),
        (10**7, {"status": "infeasible"}, "fault"),
        (10**7, {"status": "time limit", "x": [1, 1]}, "inconclusive"),
    ],
)
def test_only_a_point_within_the_tolerances_is_excused(big, claim, expected):
    assert verdict(switched(big), **claim) == expected


@pytest.mark.parametrize(("entry", "expected"), [(10**6, "excused"), (10**4, "fault")])
def test_an_integer_may_slip_past_its_bound(entry, expected):
    draft = Draft()
    draft.row(None, {draft.binary(): entry}, -1)
    assert verdict(draft.problem(), x=[0]) == expected


@pytest.mark.parametrize(("cost", "expected"), [(10**9, "excused"), (10, "fault")])
def test_a_better_point_may_be_missed_only_by_the_tolerance_of_the_costs(cost, expected):
    draft = Draft()
    draft.row(0, {draft.binary(cost): 1, draft.binary(-cost - 1): -1}, 0)
    assert verdict(draft.problem(), x=[0, 0]) == expected
