"""Running `exactlp-fuzz` in tests."""

import importlib.util
import json
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest

from command_line import run
from exactlp_fuzz.cli import main

FAULTY = Path(__file__).with_name("faulty_solvers.py")
NEEDS = {"highs": "highspy", "scipy": "scipy", "sympy": "sympy", "scip": "pyscipopt"}
PROGRAMS = {"glpk": "glpsol", "clp": "clp", "cbc": "cbc", "lp_solve": "lp_solve"}


def require(solver):
    if solver in NEEDS and importlib.util.find_spec(NEEDS[solver]) is None:
        pytest.skip(f"{NEEDS[solver]} is not installed")
    if solver in PROGRAMS and shutil.which(PROGRAMS[solver]) is None:
        pytest.skip(f"{PROGRAMS[solver]} is not installed")


def fuzz(*words):
    return run(*words, main=main)


def start_fuzz(*words):
    command = [sys.executable, "-P", "-m", "exactlp_fuzz", *map(str, words)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def records(campaign, shelf="faults"):
    """The `finding.json` of each folder."""
    paths = sorted(campaign.glob(f"{shelf}/*/[0-9]*/finding.json"))
    return {path.parent: json.loads(path.read_text()) for path in paths}


def contents(campaign):
    """The bytes of all the findings, and the sightings in order."""
    files = {p.relative_to(campaign): p.read_bytes() for p in campaign.glob("*/*/[0-9]*/*")}
    batches = map(json.loads, (campaign / "journal.jsonl").read_text().splitlines()[1:])
    return files, sorted(sighting for batch in batches for sighting in batch[4])


def wait_until(condition):
    """The deadline only keeps a failure from hanging the tests."""
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)
