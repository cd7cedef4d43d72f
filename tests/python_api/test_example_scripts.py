"""Every example runs, with no warning, and prints its answer."""

import runpy
from pathlib import Path

import pytest

from exactlp import Certificate

FOLDER = Path(__file__).resolve().parents[2] / "examples"
ANSWERS = {
    "assignment": "least cost: 140\nann: [0, 1, 0]",
    "curve_fit": "L1: (1) + (1/2) t + (1/4) t^2, with error 17/4",
    "delsarte": "at most f(0) = 4096 words",
    "diet": "= 8831/1160",
    "doubles_go_wrong": "SciPy: status 0, minimum 0.0\nexactlp: status 0, minimum 1\n",
    "facility_location": "exactlp: status 0, least cost 1550; open: north 0, east 0, south 1\n",
    "fir_filter": "-37.48 dB",
    "flux_balance": "growth: 0.873922 per hour\nexactly: 686440/785471",
    "football_pool": "5 tickets are enough, and no fewer are",
    "optimal_control": "least fuel: 88/115",
    "portfolio": "return 5%: deviation 377/276",
    "robust": "<= optimum <= 108.752880",
    "shortest_path": "length: 127/105",
    "transport": "limited: 3227/20\nwith more demand than supply:\nInfeasible",
}
NEEDS = {
    "assignment": "numpy",
    "doubles_go_wrong": "scipy",
    "fir_filter": "matplotlib",
    "flux_balance": "cobra",
}


@pytest.mark.filterwarnings("error::exactlp.FloatWarning")
@pytest.mark.parametrize("name", sorted(path.stem for path in FOLDER.glob("*.py")))
def test_example(name, tmp_path, monkeypatch, capsys):
    library = pytest.importorskip(NEEDS.get(name, "exactlp"))
    if name == "flux_balance":  # which changes COBRApy's default solver
        monkeypatch.setattr(library.Configuration(), "solver", library.Configuration().solver)
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(FOLDER / f"{name}.py"))
    assert ANSWERS[name] in capsys.readouterr().out
    assert f"{name}.py" in (FOLDER / "README.md").read_text(encoding="utf-8")
    if name == "delsarte":
        assert Certificate.read("delsarte.json").proof.objective == 4096
    if name == "fir_filter":
        assert Path("fir_filter.png").read_bytes().startswith(b"\x89PNG")
