"""Solution files as Xpress 9.9 and python-mip 2.0 wrote them."""

from pathlib import Path

import pytest
from real_programs import MODELS

import exactlp
from exactlp.formats import read_basis

pytestmark = pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")

FILES = Path(__file__).parent / "dialects"
PROBLEMS = {
    "mill": MODELS / "mill.lp",
    "cargo": FILES.parent / "cargo.lp",
    "ranges": FILES / "ranges.mps",
    "unnamed": FILES / "unnamed.lp",
}
POINTS = [
    f"{model}.{kind}" for model in ("mill", "cargo", "ranges") for kind in ("slx", "prt", "asc")
]


@pytest.fixture
def judged(tmp_path):
    def judge(name, old="", new=""):
        text = (FILES / name).read_text()
        assert old in text
        (path := tmp_path / "solution").write_text(text.replace(old, new, 1))
        return exactlp.validate(PROBLEMS[name.partition(".")[0]], path)

    return judge


def faults(report):
    return {part.name for part in report.faults}


@pytest.mark.parametrize("name", [*POINTS, "unnamed.slx", "mill.bss", "ranges.bss", "unnamed.bss"])
def test_an_answer_from_xpress_is_upheld(judged, name):
    assert judged(name).verdict in ("exact", "approximate")


@pytest.mark.parametrize("kind", ["slx", "prt", "asc"])
@pytest.mark.parametrize(
    ("old", "new", "part"), [("7.41", "7.51", "point"), (".31207", ".41207", "duals")]
)
def test_a_changed_number_is_refuted(judged, kind, old, new, part):
    assert part in faults(judged(f"mill.{kind}", old, new))


def test_a_changed_slack_is_refuted(judged):
    assert judged("mill.slx", "490.58", "491.58").verdict == "refuted"


def test_the_other_side_of_a_range_is_refuted(judged):
    assert judged("ranges.bss", " XL", " XU").verdict == "refuted"


def test_a_basis_from_xpress_draws_a_warning_only_for_a_range():
    problem = exactlp.read(PROBLEMS["ranges"])
    with pytest.warns(exactlp.ReadWarning, match="as Xpress means it"):
        read_basis(FILES / "ranges.bss", problem)
    with pytest.warns(exactlp.ReadWarning, match="'x5' is left nonbasic") as caught:
        read_basis(FILES / "cargo.bss", exactlp.read(PROBLEMS["cargo"], relax=True))
    assert len(caught) == 1


@pytest.mark.parametrize("name", [*POINTS, "ranges.bss"])
def test_a_file_that_lacks_its_last_line_is_refused(judged, name):
    last = (FILES / name).read_text().rstrip("\n").rpartition("\n")[2]
    with pytest.raises(exactlp.InputError, match="cut short"):
        judged(name, last, "")


def test_a_table_with_a_column_named_c_is_not_taken_for_xpress(tmp_path):
    (model := tmp_path / "model.lp").write_text("max\n c + d\nbounds\n c <= 3\n d <= 2\nend\n")
    (table := tmp_path / "table").write_text("name , value\nc , 3\nd , 2\n")
    assert exactlp.validate(model, table).verdict == "exact"


def test_files_that_hold_no_values(judged, tmp_path):
    with pytest.raises(exactlp.InputError, match=r"give its \.asc file"):
        judged("ranges.hdr")
    (path := tmp_path / "solution").write_text("ENDATA\n")
    with pytest.raises(exactlp.InputError, match="no solution to write"):
        exactlp.validate(PROBLEMS["mill"], path)


@pytest.mark.parametrize(
    ("model", "objective"), [("mill", "57.01309623430962"), ("cargo", "398.75")]
)
def test_python_mip_is_right_but_for_its_objective(judged, model, objective):
    with pytest.warns(exactlp.ReadWarning, match="writes the objective 0.0"):
        report = judged(f"{model}.python-mip")
    assert (faults(report), report.hints) == ({"objective"}, ())
    assert not faults(judged(f"{model}.python-mip", "objective 0.0", f"objective {objective}"))


def test_a_changed_value_from_python_mip_is_refuted(judged):
    assert "point" in faults(judged("mill.python-mip", "7.41", "7.51"))
