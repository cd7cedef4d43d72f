"""The public LPs and our own small ones: read at the right size, and converted without loss."""

import csv

import pytest
from model_files import SMALL, noting, round_trip

from exactlp.errors import InputError
from exactlp.formats import read

REFUSALS = {
    "duplicate-entry.mps": "line 6 and line 7",
    "cut-short.mps": "ENDATA",
    "decimal-comma.lp": "comma",
}


def table(path):
    with open(path, newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


@pytest.mark.parametrize("case", table(SMALL / "expected.tsv"), ids=lambda case: case["file"])
def test_small_models(tmp_path, case):
    if case["file"] in REFUSALS:
        with pytest.raises(InputError, match=REFUSALS[case["file"]]):
            read(SMALL / case["file"])
    else:
        problem, _ = noting(read, SMALL / case["file"])
        assert round_trip(problem, tmp_path / "a.mps") == problem
        assert round_trip(problem, tmp_path / "a.lp") == problem


@pytest.mark.parametrize("folder", ["netlib", "infeasible", "hard", "beyond"])
def test_public_models(tmp_path, shared_data, folder):
    cases = [row for row in table(shared_data / "reference.tsv") if row["file"].startswith(folder)]
    assert cases
    for case in cases:
        problem, _ = noting(read, shared_data / case["file"])
        counted = [row.lower is not None or row.upper is not None for row in problem.rows]
        nonzeros = sum(counted[index] for column in problem.columns for index in column.entries)
        size = [int(case[key]) for key in ("rows", "columns", "nonzeros")]
        assert [sum(counted), len(problem.columns), nonzeros] == size, case["file"]
        if nonzeros < 5000:
            assert round_trip(problem, tmp_path / "a.mps") == problem, case["file"]
