"""Each program's file of an awkward model reads as that model, or the cause is named.

The live test uses the Python that EXACTLP_WRITERS names, or else this one. With EXACTLP_EACH_NAME
set it also writes a model for each awkward name, which takes minutes.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from awkward_models import EACH_NAME, FAMILY, MODELS
from meanings import differences
from model_files import read_text
from real_writers import ABSENT, WRITERS

from exactlp.errors import InputError
from exactlp_check import source
from exactlp_check.compare import compare
from exactlp_check.mps import read_mps

HERE = Path(__file__).parent
SLOW = {"linopy": ["bare-signs", "maximum"]}  # the models that are written live

# What the file itself no longer holds. docs/dialects.md lists the same.
NEGATED = ["maximize", "columns", "limits"]
NEGATED_WITHOUT_CONSTANT = ["maximize", "constant", "columns", "limits"]
COIN = {
    "constant.lp": ["constant"],
    "constant.mps": ["constant"],
    "maximum.lp": NEGATED,
    "maximum.mps": ["maximize"],
    "maximum-constant.lp": NEGATED_WITHOUT_CONSTANT,
    "maximum-constant.mps": ["maximize", "constant"],
    "numbers.lp": ["columns", "limits"],
}
LOST = {
    "cbc": COIN,
    "python-mip": COIN,
    "cplex": {"maximum.mps": NEGATED, "maximum-constant.mps": NEGATED},
    "glpk": {
        "maximum.mps": ["maximize"],
        "maximum-constant.mps": ["maximize"],
        "void-rows.mps": ["columns", "limits"],
    },
    "pulp": {
        f"{title}.{suffix}": ["constant"]
        for title in ("constant", "maximum-constant")
        for suffix in ("lp", "mps")
    },
}
LOST["pulp-4"] = LOST["pulp"]
NOT_TAKEN = {"linopy": "constant", "pulp-4": "starts"}  # the models that a writer refuses
# The only files that may be refused, and what the message must say.
REFUSALS = {
    r"numerals.*\.lp": "reads as a number|no variable's name",
    r"spaces.*\.lp": "has a space or a colon",
    r"spaces.*\.mps": "a name with a space",
    r"no-rows\.lp": "GLPK leaves",
}
# With nothing else to go by, `2x`, `-a` and `12` are read as they are in any file.
DOUBTS = r"(starts|numerals)-[0-9]-bare\.lp", "may be one name|a name here that is a number"


def unbundled(path):
    _, *parts = re.split(rb"(?m)^=== (\S+)\n", path.read_bytes())
    return {name.decode(): data for name, data in zip(parts[::2], parts[1::2], strict=True)}


def recorded(writer):
    return unbundled(HERE / "recorded" / f"{writer}.txt")


def check(folder, writer, name, data):
    try:
        problem, warnings = read_text(folder, data)
    except InputError as error:
        causes = [cause for files, cause in REFUSALS.items() if re.fullmatch(files, name)]
        assert causes and re.search(causes[0], str(error)), f"{name}: {error}"
        return
    found = differences(problem, MODELS[name.partition(".")[0]])
    if not (re.fullmatch(DOUBTS[0], name) and re.search(DOUBTS[1], "".join(warnings))):
        assert found == LOST.get(writer, {}).get(name, []), name
    if name.endswith(".mps"):
        compare(problem, read_mps(source.read_text(str(folder / "model")))[0])


@pytest.mark.parametrize("writer", [*WRITERS, "pulp-4"])
def test_recorded_files(tmp_path, writer):
    files = recorded(writer)
    missing = {f"{title}.{suffix}" for title in FAMILY for suffix in ("lp", "mps")} - files.keys()
    assert all(NOT_TAKEN[writer] in name for name in missing)
    for name, data in files.items():
        check(tmp_path, writer, name, data)


@pytest.mark.parametrize("writer", WRITERS)
def test_the_installed_program(tmp_path, writer):
    titles = [*FAMILY, *EACH_NAME] if os.environ.get("EXACTLP_EACH_NAME") else SLOW.get(writer, [])
    python, bundle = os.environ.get("EXACTLP_WRITERS", sys.executable), tmp_path / "bundle"
    command = [python, HERE / "real_writers.py", writer, bundle, *titles]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace", timeout=600)
    if done.returncode == ABSENT:
        pytest.skip(f"{WRITERS[writer][1]} is not installed")
    assert done.returncode == 0, done.stderr
    files = unbundled(bundle)
    known = recorded("pulp-4" if writer == "pulp" else writer)  # PuLP 3 takes those, and more
    expected = {name for name in known if name.partition(".")[0] in (titles or FAMILY)}
    assert files.keys() >= expected, done.stderr
    for name, data in files.items():
        check(tmp_path, writer, name, data)


@pytest.mark.parametrize("writer", ["gurobi", "scip"])
@pytest.mark.parametrize("title", ["signs", "starts", "ends", "headings", "words", "bare-signs"])
def test_names_are_kept(tmp_path, writer, title):
    problem, _ = read_text(tmp_path, recorded(writer)[f"{title}.lp"])
    model = MODELS[title]
    assert {x.name for x in problem.columns} == {x.name for x in model.columns}
    assert [row.name for row in problem.rows] == [row.name for row in model.rows]


@pytest.mark.parametrize(
    ("writer", "name", "warning"),
    [
        ("gurobi", "bare-signs.lp", ":3: 'ship_north-east' is read as one name, as Gurobi"),
        ("linopy", "bare-signs.lp", "is read as one name, as linopy"),
        ("cbc", "bounds.lp", ":16: 'x6' is declared free after its upper bound"),
        ("ortools", "bounds.lp", ":20: 'x6' has no lower bound, as OR-Tools"),
        ("ortools", "unused.mps", ":21: column 'idle0' is not in the COLUMNS section"),
        ("cplex", "void-rows.lp", ":8: '1e+20' is read as infinity, as CPLEX"),
        ("pyomo", "integers.mps", ":49: '10E20' is read as infinity, as Pyomo"),
        ("glpk", "constant.mps", ":16: the objective's constant is this right-hand side"),
    ],
)
def test_a_dialect_draws_a_warning(tmp_path, writer, name, warning):
    [message] = read_text(tmp_path, recorded(writer)[name])[1]
    assert warning in message


def test_pulp_4_negates_a_maximum_and_says_so_only_by_its_numerals(tmp_path):
    (old, before), (new, now) = (
        read_text(tmp_path, recorded(writer)["maximum.mps"]) for writer in ("pulp", "pulp-4")
    )
    assert {c.name: c.cost for c in old.columns} == {c.name: c.cost for c in new.columns}
    assert "negated back" in "".join(now) and "negated back" not in "".join(before)


@pytest.mark.parametrize("writer", WRITERS)
def test_an_ordinary_file_draws_no_warning(tmp_path, writer):
    for name in "ranges.lp", "ranges.mps":
        assert read_text(tmp_path, recorded(writer)[name])[1] == []


@pytest.mark.parametrize("writer", ["xpress", "pyomo"])
@pytest.mark.parametrize("infinity", [None, "1e25"])
def test_the_users_infinity_overrules_the_writers(tmp_path, writer, infinity):
    data = recorded(writer)["integers.mps"]
    problem, _ = read_text(tmp_path, data, infinity=infinity)
    assert problem.columns[5].upper >= 10**20
    compare(problem, read_mps(data.decode(), infinity=infinity)[0])
