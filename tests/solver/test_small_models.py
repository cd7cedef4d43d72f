"""Every small model ends as expected.tsv says, by every route through the solver."""

import json

import pytest
from gmpy2 import mpq

import exactlp
from brute_force import brute_force
from command_line import SMALL, read_table, run
from exactlp.problem import has_integers

EXPECTED = {row["file"]: row for row in read_table(SMALL / "expected.tsv")}
SOLVABLE = [name for name, row in EXPECTED.items() if row["status"] != "refused"]
ROUTES = ["", "--rule bland", "--guess precise", "--guess none", "--guess none --rule bland"]
CAUSES = {
    "cut-short.mps": "ENDATA",
    "decimal-comma.lp": "comma",
    "duplicate-entry.mps": "line",
}


def test_every_file_has_an_expectation():
    assert {path.name for path in SMALL.iterdir()} == {*SOLVABLE, *CAUSES, "expected.tsv"}


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("name", SOLVABLE)
def test_answer_and_certificate(name, route, tmp_path):
    proof = tmp_path / "proof.json"
    ran = run("solve", SMALL / name, "--json", "--certificate", proof, *route.split())
    assert ran.status == 0, ran.err
    answer = json.loads(ran.out)
    assert answer["status"] == EXPECTED[name]["status"]
    assert answer.get("objective", "") == EXPECTED[name]["objective"]
    assert run("check", proof, "--model", SMALL / name).status == 0


@pytest.mark.parametrize("name", CAUSES)
def test_refusal_names_the_file_and_the_cause(name):
    ran = run("solve", SMALL / name)
    assert (ran.status, ran.out) == (2, "")
    assert name in ran.err
    assert CAUSES[name] in ran.err.replace(name, "")


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
def test_the_brute_force_oracle_agrees_with_the_expectations():
    problems = {name: exactlp.read(SMALL / name) for name in SOLVABLE}
    tiny = {name: p for name, p in problems.items() if len(p.columns) <= 4 and not has_integers(p)}
    assert len(tiny) > 20
    for name, problem in tiny.items():
        status, objective = EXPECTED[name]["status"], EXPECTED[name]["objective"]
        assert brute_force(problem) == (status, mpq(objective) if objective else None), name
