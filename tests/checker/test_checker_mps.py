"""The checker's own MPS reader against the reading rules, and against the solver's reader."""

from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given

import exactlp
from exactlp_check.compare import compare
from exactlp_check.errors import Unusable
from exactlp_check.mps import numerals, read_mps
from exactlp_check.source import read_text
from strategies import problems

SMALL = Path(__file__).parents[1] / "data" / "small"
MARKED = " m 'MARKER' 'INTORG'\n x obj 1 r 2\n m 'MARKER' 'INTEND'\n"
FIXED = """\
NAME          two words
ROWS
 N  my cost
 G  row 1     $ a remark
COLUMNS
    col 1     my cost             1.   row 1              2.5
RHS
              row 1               -4
BOUNDS
 UP           col 1               .5
ENDATA
"""


def mps(tail="", kind="L", head="", rows="", columns=" x obj 1 r 2\n"):
    return f"NAME t\n{head}ROWS\n N obj\n {kind} r\n{rows}COLUMNS\n{columns}{tail}ENDATA\n"


def sides(item):
    return item.lower, item.upper


@pytest.mark.parametrize(
    ("kind", "side", "span", "expected"),
    [
        ("L", "4", None, (None, 4)),
        ("G", "-1.5D1", None, (-15, None)),
        ("E", "+2/6", None, (Fraction(1, 3), Fraction(1, 3))),
        ("L", "1e-400", None, (None, Fraction(1, 10**400))),
        ("L", "1e30", None, (None, None)),
        ("G", "-Infinity", None, (None, None)),
        ("L", "9.9e29", None, (None, 99 * 10**28)),
        ("L", str(10**40), None, (None, 10**40)),
        ("L", "4", "3", (1, 4)),
        ("L", "4", "-3", (1, 4)),
        ("G", "4", "-3", (4, 7)),
        ("E", "4", "3", (4, 7)),
        ("E", "4", "-3", (1, 4)),
        ("E", "4", "-1e30", (None, 4)),
        ("N", "4", "3", (None, None)),
    ],
)
def test_sides_and_ranges(kind, side, span, expected):
    text = mps(f"RHS\n b r {side}\n" + (f"RANGES\n r {span}\n" if span else ""), kind)
    assert sides(read_mps(text)[0].rows[0]) == expected


@pytest.mark.parametrize(
    ("records", "expected", "warning"),
    [
        ("LO b x 2;UP b x 3", (2, 3), None),
        ("FX x -2", (-2, -2), None),
        ("fr b x", (None, None), None),
        ("MI x", (None, None), None),
        ("MI b x 0;UP b x -1", (None, -1), None),
        ("UP b x -1", (0, -1), "lower bound stays 0"),
        ("UP b x 3;PL b x", (0, None), "the later bound counts"),
        ("UP b x 3;UP c x 4", (0, 3), "the first counts"),
        ("UP b x 3;MI x", (None, 3), None),
        ("UP b x 3;UP c x 4;MI x", (0, 3), "the first counts"),
        ("LO b x -1e31", (None, None), "read as infinite"),
        ("BV b x", (0, 1), None),
        ("LI b x 2", (2, None), None),
        ("UI b x 7 $ remark", (0, 7), None),
    ],
)
def test_bounds(records, expected, warning):
    text = mps("BOUNDS\n" + "".join(f" {record}\n" for record in records.split(";")))
    problem, warnings = read_mps(text, relax=True)
    assert sides(problem.columns[0]) == expected
    assert [warning in each for each in warnings] == ([True] if warning else [])


def test_the_objective():
    text = mps("RHS\n b r 5\n", "N", head="OBJSENSE\n    MAX\nOBJNAME r\n")
    problem, warnings = read_mps(text)
    assert (problem.maximize, problem.constant, problem.objective_name) == (True, -5, "r")
    assert problem.rows == [("obj", None, None)]
    assert problem.columns == [("x", 2, 0, None, {0: 1}, False)]
    assert len(warnings) == 2


def test_pulps_comment_gives_the_sense_unless_a_section_does():
    assert read_mps("*SENSE:Maximize\n" + mps())[0].maximize
    assert not read_mps("*SENSE:Maximize\n" + mps(head="OBJSENSE MIN\n"))[0].maximize


def test_a_file_that_fits_both_layouts_is_fixed():
    text = "ROWS\n N  c\n L  r\nCOLUMNS\n    x c 1     r         2\nENDATA\n"
    assert read_mps(text)[0].columns[0].name == "x c 1"
    assert read_mps(text, format="free-mps")[0].columns[0].name == "x"


def test_many_large_exponents_are_refused(monkeypatch):
    monkeypatch.setattr(numerals, "MAX_EXPONENTS_IN_ALL", 2500)
    with pytest.raises(Unusable, match="line 7: large exponents add up"):
        read_mps(mps(columns=" x obj 1e1000 r 1e999\n y obj 2e1000 r 3e-1000\n"))


def test_many_long_ranges_are_refused(monkeypatch):
    monkeypatch.setattr(numerals, "MAX_EXPONENTS_IN_ALL", 2500)
    with pytest.raises(Unusable, match="sides of ranges add up"):
        read_mps(mps("RHS\n b r 1 s 1\nRANGES\n b r 1e-999 s 1e-999\n", rows=" G s\n"))


def test_a_marked_column_is_binary_only_without_bounds():
    assert sides(read_mps(mps(columns=MARKED), relax=True)[0].columns[0]) == (0, 1)
    bounded = mps("BOUNDS\n LO b x 1\n", columns=MARKED)
    assert sides(read_mps(bounded, relax=True)[0].columns[0]) == (1, None)


def test_a_marked_column_is_integer_unless_relaxed():
    assert read_mps(mps(columns=MARKED))[0].columns[0].integer == "required"
    assert read_mps(mps(columns=MARKED), relax=True)[0].columns[0].integer is True


def test_the_threshold_of_infinity_moves():
    text = mps("RHS\n b r 1e25\nBOUNDS\n UP b x 1e30\n")
    assert read_mps(text, infinity="1e20")[0].rows[0].upper is None
    assert read_mps(text, infinity=None)[0].columns[0].upper == 10**30
    for bad in "0", "big":
        with pytest.raises(Unusable, match="--infinity"):
            read_mps(text, infinity=bad)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_fixed_fields_may_hold_spaces(newline):
    problem, _ = read_mps(FIXED.replace("\n", newline))
    assert problem.rows == [("row 1", -4, None)]
    assert problem.columns == [("col 1", 1, 0, Fraction(1, 2), {0: Fraction(5, 2)}, False)]
    with pytest.raises(Unusable, match="line 3"):
        read_mps(FIXED, format="free-mps")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (mps(columns=" x r 1\n y r 1\n x r 1\n"), "line 8: .* second entry .* first is on line 6"),
        (mps(columns=" x q 1\n"), "line 6: there is no row 'q'"),
        (mps(columns=" x r 1,5\n"), "line 6: .*not a comma"),
        (mps(columns=" x r \u22121\n"), "line 6: .*typographic minus"),
        (mps(rows=" N second 1 1 0 0\n"), "several objectives"),
        (mps("SCENARIOS 1\n NAME s\n"), "scenario"),
        (mps("PWLNAM\n p x x 0 2\n"), "piecewise-linear"),
        (mps(columns=" x r inf\n"), "not a finite number"),
        (mps(columns=" x r \u0661\n"), "not a finite number"),
        (mps(columns=" x r 1/0\n"), "not a finite number"),
        (mps(columns=" x r 1e999999999999\n"), "past the limit"),
        (mps(rows=" G r\n"), "declared twice"),
        (mps(head="OBJNAME r\n"), "line 2: .*not an N row"),
        (mps(head="OBJSENSE UP\n"), "neither MIN nor MAX"),
        (mps("RHS\n b r 1 r 2\n"), "second entry in RHS"),
        (mps("RHS\n b r -inf\n"), "line 8: .*cannot be an upper side"),
        (mps("RHS\n b r inf\nRANGES\n b r 1\n"), "line 10: .*no finite side"),
        (mps("RHS\n b obj inf\n"), "line 8: .*not a finite number"),
        (mps("BOUNDS\n LO b x 1e30\n"), "line 8: .*cannot be a lower side"),
        (mps("BOUNDS\n UP b x\n"), "column and value"),
        (mps("BOUNDS\n SC b x 1\n"), "semi-continuous"),
        (mps("QUADOBJ\n x x 1\n"), "quadratic"),
        (mps() + "QMATRIX\n x x 1\nENDATA\n", "quadratic"),
        (mps("SOS\n S1 SOS s 1\n"), "SOS"),
        (mps("INDICATORS\n IF r x 1\n"), "indicator"),
        (mps().removesuffix("ENDATA\n"), "cut short"),
        ("Maximize\n x\nEnd\n", "exactlp check --model"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(Unusable, match=message):
        read_mps(text)


def assert_readers_agree(path):
    """Where both readers take a file, they must find the same problem."""
    ours, theirs = read_mps(read_text(path), relax=True)[0], exactlp.read(path, relax=True)
    assert compare(theirs, ours) is None


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
class TestAgainstTheSolversReader:
    @pytest.mark.parametrize("path", sorted(SMALL.glob("*.mps")), ids=lambda path: path.stem)
    def test_small_files(self, path):
        if path.stem in ("cut-short", "duplicate-entry"):
            with pytest.raises(Unusable):
                read_mps(read_text(path))
        else:
            assert_readers_agree(path)

    @pytest.mark.parametrize("name", ["netlib/forplan", "netlib/boeing2", "infeasible/greenbea"])
    def test_public_files(self, shared_data, name):
        assert_readers_agree(shared_data / f"{name}.mps.gz")

    @given(problems(crossed=False))
    def test_whatever_the_solver_writes(self, tmp_path_factory, problem):
        path = tmp_path_factory.getbasetemp() / "written.mps"
        exactlp.write(problem, path)
        assert compare(problem, read_mps(read_text(path))[0]) is None
