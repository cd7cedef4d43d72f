"""Campaigns against our own search: its routes, its limits, and what would count as wrong."""

import re

import pytest
from fuzz_command import fuzz
from gmpy2 import mpq

from exactlp.integer.techniques import Techniques
from exactlp_fuzz.dice import Dice
from exactlp_fuzz.generators import draw
from exactlp_fuzz.generators.case import INFEASIBLE, UNBOUNDED, Case
from exactlp_fuzz.generators.integer.draft import Draft
from exactlp_fuzz.targets import find_target, searches
from exactlp_fuzz.targets.searches import Answer, search, variations
from exactlp_fuzz.targets.target import FailureError, Judgement

OWN = find_target("exactlp")
DEFAULT = {"guess": "auto", "rule": "dantzig"}
PLAIN = DEFAULT | {"without": list(Techniques._fields)}


def halves(upper):
    """The most is 3, and 3.5 in the relaxation."""
    draft = Draft()
    x, y = draft.integer(1, 0, upper), draft.integer(1, 0, upper)
    draft.row(None, {x: 2, y: 2}, 7)
    return draft.problem()._replace(maximize=True)


@pytest.mark.parametrize("solver", ["exactlp", "readers"])
def test_a_short_campaign_is_clean_and_is_resumed_only_as_it_was(tmp_path, solver):
    words = "run", "--solver", solver, "--count", 60, "--seed", 7, "--out", tmp_path
    ran = fuzz(*words, "--integer")
    assert ran.status == 0 and "60 integer programs, 60 runs: 60 right" in ran.out, ran.out
    shares = re.search(r"([\d.]+)% needed branching, ([\d.]+)% cuts, and ([\d.]+)% either", ran.out)
    if solver == "exactlp":
        branching, cuts, either = map(float, shares.groups())
        assert 0 < min(branching, cuts) <= max(branching, cuts) <= either < 100
    assert fuzz(*words, "--integer").out == ran.out
    assert "has integer True, not False" in fuzz(*words).err


def test_every_variation_is_drawn_and_can_be_replayed():
    drawn = [variations(Dice.seeded(k)) for k in range(100)]
    assert {key for options in drawn for key in options} == {"without", "point", "gap", "stop"}
    assert all(OWN.takes(DEFAULT | options) for options in drawn)
    for damaged in {"without": ["luck"]}, {"without": 3}, {"gap": "-1"}, {"stop": "soon"}:
        assert not OWN.takes(DEFAULT | damaged)


def test_a_finding_that_names_a_retired_technique_still_replays():
    options = DEFAULT | {"without": ["feasibility_pump", "diving"]}
    assert OWN.takes(options)
    assert search(halves(5), options).objective == 3


def test_a_search_that_is_stopped_anywhere_brackets_the_optimum():
    case = draw(Dice.seeded(2), 6, ["knapsack"], transform=False, integer=True)
    answers = [search(case.problem, PLAIN | {"stop": stop}) for stop in range(0, 60, 2)]
    assert all(OWN.judge(case, answer).verdict == "right" for answer in answers)
    assert any(answer.status == "bounded" and answer.bound is not None for answer in answers)


def test_only_a_default_search_tells_its_effort():
    assert search(halves(9), DEFAULT).effort
    assert not search(halves(9), PLAIN).effort


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        (Answer("optimal", mpq(3)), "right"),
        (Answer("optimal", mpq(7, 2)), "fault"),
        (Answer("infeasible"), "fault"),
        (Answer("bounded", mpq(2), mpq(7, 2)), "right"),
        (Answer("bounded", mpq(2), mpq(5, 2)), "fault"),
        (Answer("bounded", mpq(4)), "fault"),
    ],
)
def test_with_nothing_planted_an_answer_is_held_against_enumeration(answer, verdict):
    assert OWN.judge(Case(halves(9)), answer).verdict == verdict


@pytest.mark.parametrize(("truth", "allowed"), [(INFEASIBLE, "bound"), (UNBOUNDED, "objective")])
def test_where_there_is_no_optimum_a_stopped_search_may_claim_one_side(truth, allowed):
    for side in "bound", "objective":
        judgement = OWN.judge(Case(halves(9), truth), Answer("bounded", **{side: mpq(1)}))
        assert judgement.is_finding == (side != allowed)


def test_the_node_limit_holds_only_where_integers_lack_bounds(monkeypatch):
    monkeypatch.setattr(searches, "MOST_NODES", 0)
    route = DEFAULT | {"guess": "none"}
    assert search(halves(9), route).objective == 3
    with pytest.raises(FailureError) as failure:
        search(halves(None), route)
    assert failure.value.judgement[:2] == ("unfinished", "node-limit")


def test_we_have_no_excuse_for_missing_the_time_limit():
    hang = Judgement("fault", "hang")
    assert OWN.judge_failure(halves(None), hang) == hang
