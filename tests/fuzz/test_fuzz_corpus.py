"""The faults of other solvers that the manual lists are true faults, and not ours."""

import pytest
from fuzz_command import require

import exactlp
from command_line import ROOT
from exactlp_check import cli as checker
from exactlp_fuzz.findings import read_record
from exactlp_fuzz.generators.case import Case
from exactlp_fuzz.trials import Bench, Trial

pytestmark = pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")

RECORDS = {path: read_record(path) for path in sorted((ROOT / "fuzz/corpus/others").iterdir())}


@pytest.mark.parametrize("folder", RECORDS, ids=lambda folder: folder.name)
def test_we_reach_the_answer_that_is_on_record(folder):
    assert checker.main([f"{folder}/certificate.json", "--model", f"{folder}/model.mps"]) == 0
    recorded = exactlp.Certificate.read(folder / "certificate.json").proof
    result = exactlp.solve(exactlp.read(folder / "model.lp"))
    assert (result.status, result.objective) == (recorded.status, recorded.objective)


@pytest.mark.parametrize("solver", sorted({record.solver for record in RECORDS.values()}))
def test_the_version_on_record_still_shows_its_faults(solver):
    require(solver)
    records = {
        folder: record
        for folder, record in RECORDS.items()
        if record.solver == solver and not record.kind.startswith("hang")
    }
    first = next(iter(records.values()))
    with Bench(first.setup._replace(seconds=60)) as bench:
        if bench.sandbox.version != first.solver_version:
            pytest.skip(f"these faults are known of {first.solver_version}")
        for folder, record in records.items():
            trial = Trial(Case(exactlp.read(folder / "model.lp")), record.options)
            assert bench.run_one(trial).judgement[:2] == ("fault", record.kind)
