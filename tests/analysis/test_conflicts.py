"""An IIS is infeasible, is part of its model, and has a witness for each member."""

import json
import pickle

import pytest
from gmpy2 import mpq
from hypothesis import given, settings

import exactlp
from brute_force import brute_force
from command_line import SMALL, run
from exactlp.problem import Column, Problem, Row
from strategies import problems


def demands(problem, rows, bounds):
    """Each member as (kind, name, side), with its coefficients and its number, from the model."""
    found = {}
    for kind, owners, members in (("row", problem.rows, rows), ("bound", problem.columns, bounds)):
        for k, owner in enumerate(owners):
            if (sides := members.get(owner.name)) is None:
                continue
            terms = {owner.name: 1}
            if kind == "row":
                terms = {c.name: c.entries[k] for c in problem.columns if k in c.entries}
            for side in ("lower", "upper") if sides == "both" else (sides,):
                found[kind, owner.name, side] = terms, getattr(owner, side)
    return found


def assert_irreducible(problem, conflict):
    members = demands(problem, conflict.rows, conflict.bounds)
    assert members == demands(conflict.problem, conflict.rows, conflict.bounds)
    assert conflict.certificate.problem is conflict.problem
    witnesses = list(conflict.witnesses())
    assert sorted(witness[:3] for witness in witnesses) == sorted(members)
    for witness in witnesses:
        broken = []
        for member, (terms, side) in members.items():
            value = sum(a * witness.x.get(name, 0) for name, a in terms.items())
            if value < side if member[2] == "lower" else value > side:
                broken.append(member)
        assert broken == [witness[:3]]


@settings(max_examples=150)
@given(problems())
def test_a_conflict_is_found_exactly_when_there_is_one(problem):
    conflict = exactlp.iis(problem)
    assert (conflict is not None) == (brute_force(problem)[0] == "infeasible")
    if conflict is not None:
        assert brute_force(conflict.problem)[0] == "infeasible"
        assert_irreducible(problem, conflict)


def test_a_proof_with_more_rows_than_it_needs_is_cut_down():
    from exactlp.analysis.conflict.linear import _isolate
    from exactlp.monitor import Monitor

    one = mpq(1)
    rows = tuple(Row(f"r{i}", None, -one) for i in range(3))
    columns = tuple(Column(f"x{j}", mpq(0), mpq(0), None, {j: one}) for j in range(3))
    problem = Problem(rows, columns)
    proof = exactlp.Certificate.from_vectors(problem, farkas=[-1, -1, -1]).proof
    certificate, _ = _isolate(problem, proof, exactlp.Basis.slack(3, 3), Monitor())
    assert (len(certificate.problem.rows), len(certificate.problem.columns)) == (1, 1)


@pytest.mark.parametrize(
    ("entries", "sides", "expected"),
    [({0: mpq(2)}, (3, 1), "both"), ({}, (1, -1), "lower"), ({}, (0, -1), "upper")],
)
def test_crossed_sides_of_a_row(entries, sides, expected):
    columns = (Column("x", mpq(1), mpq(0), None, entries),)
    problem = Problem((Row("r", *map(mpq, sides)),), columns)
    conflict = exactlp.iis(problem)
    assert (conflict.rows, conflict.bounds) == ({"r": expected}, {})
    assert_irreducible(problem, conflict)


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
def test_the_public_infeasible_lps(shared_data):
    paths = sorted((shared_data / "infeasible").iterdir())
    assert paths
    for path in paths:
        problem = exactlp.read(path)
        assert_irreducible(problem, exactlp.iis(problem))


def test_the_command_names_the_conflict_and_writes_it(tmp_path):
    model, proof = tmp_path / "conflict.lp", tmp_path / "proof.json"
    ran = run(
        "iis", SMALL / "workshop-overbooked.lp", "--json", "-o", model, "--certificate", proof
    )
    answer = json.loads(ran.out)
    assert ran.status == 0
    assert (answer["rows"], answer["bounds"]) == ({"r1": "upper", "r3": "lower", "r4": "lower"}, {})
    assert answer["farkas"] == {"r1": "-1", "r3": "3", "r4": "2"}
    assert [witness["name"] for witness in answer["witnesses"]] == ["r1", "r3", "r4"]
    assert run("check", proof, "--model", model).status == 0


def test_a_feasible_model_has_no_conflict(tmp_path):
    ran = run("iis", SMALL / "open-wedge.lp", "--json", "-o", tmp_path / "conflict.lp")
    assert (ran.status, json.loads(ran.out)["status"]) == (0, "feasible")
    assert "no file is written" in ran.err
    assert not list(tmp_path.iterdir())


def test_crossed_bounds_are_listed_as_both():
    ran = run("iis", SMALL / "negative-upper.mps", "--json")
    assert list(json.loads(ran.out)["bounds"].values()) == ["both"]
    assert ">= 0 and <= -" in run("iis", SMALL / "negative-upper.mps", "--witnesses").out


def test_the_witnesses_of_a_dense_row_take_linear_room():
    def room(n):
        columns = tuple(Column(f"x{j}", mpq(0), mpq(1), None, {0: mpq(1)}) for j in range(n))
        conflict = exactlp.iis(Problem((Row("sum", None, mpq(0)),), columns))
        stored = pickle.dumps(conflict)
        assert sum(1 for _ in pickle.loads(stored).witnesses()) == n + 1
        return len(stored)

    assert room(200) < 5 * room(50)
