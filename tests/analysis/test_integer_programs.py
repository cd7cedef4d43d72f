"""The conflict of an integer program, and the analyses that are for LPs only."""

import json
from itertools import product
from random import Random

import pytest
from gmpy2 import mpq
from hypothesis import given, settings
from hypothesis import strategies as st
from test_conflicts import assert_irreducible, demands

import exactlp
from command_line import ROOT, SMALL, run
from exactlp.analysis.conflict import integer
from exactlp.errors import Interrupted, TimeLimitError
from exactlp.problem import REQUIRED, Column, Problem, Row
from strategies import problems

INTEGER = SMALL / "integer.lp"
CRATES = ROOT / "examples" / "crates.lp"


def seeded(seed):
    random = Random(seed)
    rows = []
    for i in range(3):
        lower = mpq(random.randint(-4, 8), 2)
        rows.append(Row(f"r{i}", lower, random.choice([lower, lower + 1, None])))
    columns = []
    for j in range(3):
        entries = {i: mpq(a) for i in range(3) if (a := random.randint(-3, 3))}
        columns.append(Column(f"x{j}", mpq(1), mpq(-2), mpq(5, 2), entries, REQUIRED))
    return Problem(tuple(rows), tuple(columns))


def is_feasible(problem):
    def meets(x, i, row):
        value = sum(c.entries.get(i, 0) * v for c, v in zip(problem.columns, x, strict=True))
        return row.lower <= value and (row.upper is None or value <= row.upper)

    points = product(range(-2, 3), repeat=3)
    return any(all(meets(x, *row) for row in enumerate(problem.rows)) for x in points)


def assert_irreducible_in_integers(problem, conflict):
    assert_irreducible(problem, conflict)
    assert not conflict.unsettled
    kinds = {column.name: column.integer for column in problem.columns}
    assert all(column.integer == kinds[column.name] for column in conflict.problem.columns)
    for witness in conflict.witnesses():
        assert all(v.denominator == 1 for name, v in witness.x.items() if kinds[name] == REQUIRED)


@pytest.mark.parametrize("seed", range(40))
def test_a_conflict_is_found_exactly_when_enumeration_finds_no_point(seed):
    problem = seeded(seed)
    conflict = exactlp.iis(problem)
    assert (conflict is None) == is_feasible(problem)
    if conflict is not None:
        assert_irreducible_in_integers(problem, conflict)


@pytest.mark.parametrize("seed", range(15))
def test_mixed_programs(seed):
    problem = seeded(seed)
    problem = problem._replace(
        columns=(*problem.columns[:2], problem.columns[2]._replace(integer=False))
    )
    if (conflict := exactlp.iis(problem)) is None:
        assert exactlp.solve(problem).status == "optimal"
    else:
        assert_irreducible_in_integers(problem, conflict)


def test_bounds_with_no_integer_between_them():
    model = exactlp.Model()
    model.variable("n", "1/3", "2/3", integer=True)
    model.add(model.variable("other") <= 1)
    conflict = exactlp.iis(model.to_problem())
    assert (conflict.rows, conflict.bounds) == ({}, {"n": "both"})
    assert_irreducible_in_integers(model.to_problem(), conflict)


@settings(max_examples=100)
@given(problems(), st.data())
def test_a_conflict_of_the_relaxation_gets_whole_witnesses(problem, data):
    marks = st.sampled_from([REQUIRED, REQUIRED, False])
    columns = tuple(column._replace(integer=data.draw(marks)) for column in problem.columns)
    if (relaxed := exactlp.iis(problem)) is not None:
        conflict = exactlp.iis(problem := problem._replace(columns=columns))
        assert (conflict.rows, conflict.bounds) == (relaxed.rows, relaxed.bounds)
        assert_irreducible_in_integers(problem, conflict)


def test_a_conflict_among_continuous_columns_keeps_its_multipliers():
    model = exactlp.Model()
    model.variable("n", integer=True)
    model.add(model.variable("x") <= -1, "r")
    assert exactlp.iis(model.to_problem()).farkas == {"r": -1}


def test_trials_that_overrun_their_budget_are_tried_again(monkeypatch):
    trial, overruns = integer._trial, []

    def costly(problem, members, monitor, budget):
        if budget is not None and budget < 1000:
            overruns.append(budget)
            raise integer._Overrun
        return trial(problem, members, monitor, budget)

    monkeypatch.setattr(integer, "_trial", costly)
    problem = exactlp.read(CRATES)
    assert_irreducible_in_integers(problem, exactlp.iis(problem))
    assert len(set(overruns)) > 1


def test_the_command_writes_a_conflict_that_its_certificate_is_about(tmp_path):
    model, proof = tmp_path / "conflict.mps", tmp_path / "proof.json"
    ran = run("iis", CRATES, "--json", "-o", model, "--certificate", proof)
    answer = json.loads(ran.out)
    assert (ran.status, answer["rows"], answer["unsettled"]) == (0, {"order": "both"}, [])
    assert "farkas" not in answer and not answer["relaxed"]
    assert run("check", proof, "--model", model).status == 0
    assert json.loads(run("iis", CRATES, "--json", "--relax").out)["status"] == "feasible"


@pytest.mark.parametrize(("stop", "status"), [(TimeLimitError, 3), (Interrupted, 130)])
def test_what_is_not_settled_in_time_is_kept_and_named(stop, status, monkeypatch):
    def hurried(monitor):
        if monitor.counts["trials"] > 5:
            raise stop

    monkeypatch.setattr("exactlp.monitor.Monitor.poll", hurried)
    ran = run("iis", CRATES, "--json")
    answer = json.loads(ran.out)
    named = [(m["kind"], m["name"], m["side"]) for m in answer["unsettled"] + answer["witnesses"]]
    assert ran.status == status and answer["unsettled"]
    assert sorted(named) == sorted(demands(exactlp.read(CRATES), answer["rows"], answer["bounds"]))
    assert "not shown to be needed" in run("iis", CRATES).out


def test_with_no_time_nothing_is_claimed():
    with pytest.raises(TimeLimitError):
        exactlp.iis(exactlp.read(CRATES), time_limit=0)


@pytest.mark.parametrize(
    ("function", "name"),
    [
        (exactlp.ranges, "ranges"),
        (exactlp.dual, "the dual"),
        (exactlp.standard_form, "the standard form"),
        (lambda problem: exactlp.project(problem, ["x1"]), "project"),
    ],
)
def test_functions_that_need_the_relaxation(function, name):
    with pytest.raises(exactlp.InputError, match=f"'x1' is integer, and {name} is .* --relax"):
        function(exactlp.read(INTEGER))
    assert function(exactlp.read(INTEGER, relax=True)) is not None


@pytest.mark.parametrize(
    ("words", "name"),
    [
        (["ranges"], "ranges"),
        (["trace"], "trace"),
        (["convert", "--dual", "-o", "-", "--to", "lp"], "the dual"),
        (["convert", "--standard-form", "-o", "-", "--to", "lp"], "the standard form"),
    ],
)
def test_commands_that_need_the_relaxation(words, name):
    ran = run(*words, INTEGER)
    assert (ran.status, ran.out) == (2, "")
    assert f"and {name} is for linear programs; --relax" in ran.err
    assert run(*words, INTEGER, "--relax").status == 0
