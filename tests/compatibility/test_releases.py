"""What each release offered still works, and what it stored still opens.

A release's folder holds files that the release itself wrote. They are never edited.
"""

import json
import pickle
import re
import shutil
from fractions import Fraction
from pathlib import Path

import pytest
import surface

import exactlp
from command_line import SMALL, run
from exactlp.formats import read_basis, write_basis
from exactlp_check import cli as checker
from exactlp_fuzz.cli import main as fuzzer
from exactlp_fuzz.findings import read_record

HERE = Path(__file__).parent


def stored(pattern):
    paths = sorted(HERE.glob(f"[0-9]*/{pattern}"))
    assert paths
    return pytest.mark.parametrize("path", paths, ids=lambda path: str(path.relative_to(HERE)))


def model_of(path):
    (model,) = SMALL.glob(f"{path.name.partition('.')[0]}.*")
    return model


@pytest.mark.parametrize("part", list(surface.parts()), ids=lambda part: part[0])
def test_nothing_is_withdrawn(part):
    title, library, lines = part
    if library:
        pytest.importorskip(library)
    surfaces = "".join(path.read_text() for path in HERE.glob("[0-9]*/surface.txt"))
    released = re.findall(rf"^# {re.escape(title)}\n((?:[^#].*\n)+)", surfaces, re.MULTILINE)
    offered = set(lines())
    assert released
    assert {line for line in "".join(released).splitlines() if not is_kept(line, offered)} == set()


def is_kept(line, offered):
    """A function may come to require only the first of the arguments that it did."""
    function, requires, names = line.removesuffix(")").partition(" requires (")
    names = names.split(", ")
    fewer = (f"{function}{requires}{', '.join(names[:k])})" for k in range(len(names)))
    return line in offered or (bool(requires) and not offered.isdisjoint(fewer))


@stored("*.json*")
def test_certificates_open_whole(path):
    assert checker.main([str(path)]) == 0
    assert run("check", path, "--model", model_of(path)).status == 0
    plain = path.with_name(path.name.removesuffix(".gz"))
    assert exactlp.Certificate.read(path).to_json() == plain.read_text()


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
@stored("*.bas")
def test_bases_open_whole(path, tmp_path):
    problem = exactlp.read(model_of(path))
    write_basis(read_basis(path, problem), problem, tmp_path / "again.bas")
    assert (tmp_path / "again.bas").read_text().split() == path.read_text().split()


@stored("finding")
def test_findings_open_whole(path):
    record = json.loads((path / "finding.json").read_text())
    del record["format"], record["version"]
    assert record.items() <= read_record(path)._asdict().items()
    assert run("check", path / "certificate.json", "--model", path / "model.mps").status == 0
    if not shutil.which(record["solver"]):
        pytest.skip(f"replaying needs {record['solver']}")
    ran = run("replay", path, main=fuzzer)
    assert re.match(rf"{record['solver']} .*: (fault {record['kind']}|right)\n", ran.out)


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
@stored("*.result.pickle")
def test_pickled_results_open_whole(path):
    result = pickle.loads(path.read_bytes())
    name = path.name.partition(".")[0]
    assert result.certificate.to_json() == path.with_name(f"{name}.json").read_text()
    assert result.basis == read_basis(path.with_name(f"{name}.bas"), result.certificate.problem)


@stored("furniture.problem.pickle")
def test_pickled_problems_bases_and_models_open_whole(path):
    def load(kind):
        return pickle.loads(path.with_name(f"furniture.{kind}.pickle").read_bytes())

    problem, model = load("problem"), load("model")
    assert problem == exactlp.read(model_of(path)) == model.to_problem()
    assert load("certificate").to_json() == path.with_name("furniture.json").read_text()
    assert exactlp.solve(problem, basis=load("basis")).objective == -280
    model.add(2 * model.columns["x1"] <= 3)
    assert model.solve().objective == exactlp.solve(model.to_problem()).objective > -280
    relaxed = exactlp.solve(load("relaxed"))
    assert relaxed.certificate.problem.relaxed and relaxed.y is not None


@stored("*.fractions.pickle")
def test_pickled_results_in_fractions_open_whole(path):
    result = pickle.loads(path.read_bytes())
    text = path.with_name(f"{path.name.partition('.')[0]}.json").read_text()
    assert result.certificate.to_json() == text
    assert result.objective == Fraction(json.loads(text)["proof"]["objective"])
    assert type(result.objective) is Fraction
