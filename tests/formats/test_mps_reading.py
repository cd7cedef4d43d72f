import pytest
from gmpy2 import mpq
from model_files import MPS, edited, read_text, sides

from exactlp.errors import InputError
from exactlp.formats import rules
from exactlp.problem import Column, Problem, Row

DEMO = Problem(
    (Row("cap", None, 4), Row("need", 1, None)),
    (Column("x", 1, 0, None, {0: 2}), Column("y", -3, 0, 7, {1: mpq(1, 2)})),
    name="demo",
    objective_name="cost",
)
FREE = "".join(
    " " * line.startswith(" ") + " ".join(line.split()) + "\n" for line in MPS.splitlines()
)
BOUND = " UP BND y 7\n"
MARKED = edited(
    FREE, " x cost 1 cap 2\n", " M 'MARKER' 'INTORG'\n x cost 1 cap 2\n M 'MARKER' 'INTEND'\n"
)


@pytest.mark.parametrize(
    "text",
    [
        MPS,
        FREE,
        FREE.replace("\n ", "\n"),
        "  " + FREE.replace("\n", "\n  "),
        FREE.replace(" RHS ", " ").replace(" BND ", " "),
        edited(FREE, "cap 2\n", "cap 2\n x need 0\n"),
        edited(FREE, "cap 2\n", "cap 2 $ a comment\n* y cap 9\n*y cap 9\n  * another\n"),
        edited(FREE, "ENDATA", "QUADOBJ\nENDATA"),
        edited(MPS, "1   cap  ", "1\n              cap  "),
        "".join(f"{line:72}{number:08}\n" for number, line in enumerate(MPS.splitlines())),
    ],
)
def test_layouts_give_one_problem(tmp_path, text):
    assert read_text(tmp_path, text) == (DEMO, [])


def test_fixed_names_may_have_spaces(tmp_path):
    text = MPS.replace("cap", "c p").replace("x  ", "x 1").replace("RHS    ", "       ")
    problem, _ = read_text(tmp_path, text)
    assert problem.rows[0] == Row("c p", None, 4)
    assert problem.columns[0] == DEMO.columns[0]._replace(name="x 1")
    with pytest.raises(InputError, match=":4: expected a row type"):
        read_text(tmp_path, text, format="free-mps")
    with pytest.raises(InputError, match=":10: '4,5' is not a number"):
        read_text(tmp_path, edited(text, "  4  ", "4,5  "))


def test_a_fixed_file_that_passes_for_free_is_noticed(tmp_path):
    text = edited(MPS, "RHS\n", "    z cap 1   cost                 5\nRHS\n")
    problem, (warning,) = read_text(tmp_path, text)
    assert problem.columns[2] == Column("z cap 1", 5, 0, None, {})
    assert ":9: read as fixed MPS" in warning
    problem, _ = read_text(tmp_path, text, format="free-mps")
    assert problem.columns[2] == Column("z", 5, 0, None, {0: 1})


def test_a_number_is_never_cut_at_the_edge_of_its_field(tmp_path):
    text = edited(MPS.replace("cap", "c p"), "1   c p", "123 c p")
    with pytest.raises(InputError, match=":7: the fields do not lie"):
        read_text(tmp_path, text)


@pytest.mark.parametrize(
    ("kind", "width", "expected"),
    [
        ("L", "3", (1, 4)),
        ("L", "-3", (1, 4)),
        ("G", "3", (4, 7)),
        ("G", "-3", (4, 7)),
        ("E", "3", (4, 7)),
        ("E", "-3", (1, 4)),
        ("G", "0", (4, 4)),
        ("E", "-1e30", (None, 4)),
        ("G", "inf", (4, None)),
    ],
)
def test_ranges(tmp_path, kind, width, expected):
    text = edited(edited(FREE, "L cap", f"{kind} cap"), "BOUNDS", f"RANGES\n R cap {width}\nBOUNDS")
    assert sides(read_text(tmp_path, text)[0].rows[0]) == expected


@pytest.mark.parametrize(
    ("records", "expected", "warning"),
    [
        ("LO B y -2", (-2, None), None),
        ("FX B y 1/3", (mpq(1, 3), mpq(1, 3)), None),
        ("FR B y", (None, None), None),
        ("fr y 0", (None, None), None),
        ("MI B y 0", (None, None), None),
        ("UP B y -1;MI B y", (None, -1), None),
        ("PL y", (0, None), None),
        ("LO B y -Infinity;UP B y +inf", (None, None), None),
        ("UP B y -1", (0, -1), "lower bound stays 0"),
        ("UP B y 1;UP B y 2;UP B y 3", (0, 3), "later one counts"),
        ("UP B y 1;LO C y 1;UP C y 2", (0, 1), "first BOUNDS set"),
        ("UP B y 3;LO y 1", (1, 3), "no set name"),
        ("UP B y 1D30", (0, None), "read as infinity"),
        ("UP B y 9e29", (0, 9 * 10**29), "read as finite"),
        (f"UP B y {10**40}", (0, 10**40), "read as finite"),
        (f"UP B y {10**40}/1", (0, 10**40), "read as finite"),
    ],
)
def test_bounds(tmp_path, records, expected, warning):
    text = edited(FREE, BOUND, " " + records.replace(";", "\n ") + "\n")
    problem, warnings = read_text(tmp_path, text)
    assert sides(problem.columns[1]) == expected
    assert [warning in text for text in warnings] == [True] * bool(warning)


@pytest.mark.parametrize(
    ("infinity", "upper"), [(None, 10**30), ("1e31", 10**30), (1e30, None), (mpq(5), None)]
)
def test_the_threshold_of_infinity_moves(tmp_path, infinity, upper):
    problem, _ = read_text(tmp_path, edited(FREE, "y 7", "y 1e30"), infinity=infinity)
    assert problem.columns[1].upper == upper


def test_coefficients_are_never_infinite_or_dropped(tmp_path):
    problem, _ = read_text(tmp_path, edited(FREE, "cost 1 cap 2", "cost 1e30 cap 1e-400"))
    assert problem.columns[0] == Column("x", 10**30, 0, None, {0: mpq(1, 10**400)})


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (MARKED, (0, 1)),
        (edited(MARKED, BOUND, " LO B x 2\n"), (2, None)),
        (edited(FREE, BOUND, " BV B x\n"), (0, 1)),
        (edited(FREE, BOUND, " LI B x -1\n UI B x 5\n"), (-1, 5)),
    ],
)
def test_integer_columns(tmp_path, text, expected):
    x, y = read_text(tmp_path, text)[0].columns
    assert (x.integer, y.integer, sides(x)) == ("required", False, expected)
    x, y = read_text(tmp_path, text, relax=True)[0].columns
    assert (x.integer, y.integer, sides(x)) == (True, False, expected)


@pytest.mark.parametrize("head", ["OBJSENSE MAX\n", "OBJSEN\n maximize\n", "OBJSENSE\nMAXIMUM\n"])
def test_sense(tmp_path, head):
    assert read_text(tmp_path, edited(FREE, "ROWS", head + "ROWS"))[0].maximize


def test_the_objective_among_several_free_rows(tmp_path):
    text = edited(FREE, "G need", "N need")
    problem, warnings = read_text(tmp_path, text)
    assert (problem.objective_name, problem.rows[1]) == ("cost", Row("need", None, None))
    assert "several N rows" in warnings[0]
    problem, _ = read_text(tmp_path, edited(text, "ROWS", "OBJNAME\n need\nROWS"))
    assert [row.name for row in problem.rows] == ["cost", "cap"]
    assert (problem.constant, problem.columns[1].cost) == (-1, mpq(1, 2))


def test_only_the_first_right_hand_side_counts(tmp_path):
    problem, (warning,) = read_text(tmp_path, edited(FREE, "BOUNDS", " B cap 9\n C cap 8\nBOUNDS"))
    assert problem == DEMO
    assert ":11: only the first RHS set" in warning


@pytest.mark.parametrize(
    ("old", "new", "line"), [("x cost", "x need 0 cost", 7), ("RHS cap", "RHS cost 0 cap", 10)]
)
def test_a_third_pair_counts(tmp_path, old, new, line):
    problem, (warning,) = read_text(tmp_path, edited(FREE, old, new))
    assert problem == DEMO
    assert f":{line}: every pair on this line counts" in warning


def test_a_row_may_be_named_like_a_section(tmp_path):
    text = edited(FREE, " RHS cap 4 need 1", "cap 4\nneed 1").replace("need", "scenarios")
    assert read_text(tmp_path, text)[0].rows[1] == Row("scenarios", 1, None)


def test_a_column_may_come_back(tmp_path):
    problem, (warning,) = read_text(tmp_path, edited(FREE, "RHS\n", " x need 6\nRHS\n"))
    assert problem.columns[0].entries == {0: 2, 1: 6}
    assert "not together" in warning


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("cap 2\n", "cap 2\n x cap 0\n", ":8: .*line 7 and line 8"),
        ("cap 2\n", "cap 0\n x need 1 cap 1\n", ":8: .*line 7 and line 8"),
        ("RHS\n", " x cost 1\nRHS\n", ":9: .*line 7 and line 9"),
        ("cost 1 cap 2", "cap 1 cap 2", ":7: .*two entries"),
        ("cap 2", "cup 2", ":7: row 'cup'"),
        ("cap 2", "cap", ":7: expected a column"),
        ("cap 2", "cap inf", ":7: 'inf' is not a number"),
        ("cap 2", "cap 2,5", ":7: .*comma"),
        ("cap 4", "cup 4", ":10: row 'cup'"),
        ("cap 4", "cap -inf", ":10: .*upper bound of -infinity"),
        ("need 1", "cap 1", ":10: .*two RHS values"),
        ("G need", "G cap", ":5: .*line 4 and line 5"),
        ("G need", "X need", ":5: expected a row type"),
        ("y 7", "z w", ":12: 'w' is not a number"),
        ("y 7", "y", ":12: expected a bound type"),
        ("UP BND y 7", "LO BND y 1e30", r":12: .*lower bound of \+infinity"),
        ("UP BND", "XX BND", ":12: unknown bound type"),
        ("UP BND", "SC BND", ":12: a semi-continuous"),
        ("ENDATA", "QUADOBJ\n x x 1\nENDATA", ":14: a quadratic"),
        ("ENDATA", "QCMATRIX cap\n x x 1\nENDATA", ":14: a quadratic"),
        ("ENDATA", "ENDATA\nNAME q\nQMATRIX\n x x 1\nENDATA", ":15: a quadratic"),
        ("ENDATA", "SOS\n S1 SOS s 1\nENDATA", r":14: .*\(SOS\)"),
        ("RHS\n", " S1 s 'MARKER' 'SOSORG'\nRHS\n", r":9: .*\(SOS\)"),
        ("ENDATA", "INDICATORS\n IF cap x 1\nENDATA", ":14: an indicator"),
        ("ENDATA", "INDICATORS\nPWLNAM\n p x y 0 2\nENDATA", ":15: a piecewise-linear"),
        ("ENDATA", "SCENARIOS 1\n NAME s\nENDATA", ":14: a scenario"),
        ("N cost", "N cost 2 1 0 0", ":3: several objectives"),
        ("BOUNDS", "BONDS", ":11: 'BONDS' is neither"),
        ("ENDATA\n", "", ":12: the file is cut short"),
        ("ROWS", "OBJSENSE UP\nROWS", ":2: OBJSENSE is 'UP'"),
        ("ROWS", "OBJNAME cap\nROWS", ":2: .*not an N row"),
    ],
)
def test_refusals(tmp_path, old, new, message):
    with pytest.raises(InputError, match="model" + message):
        read_text(tmp_path, edited(FREE, old, new))


def test_large_exponents_that_add_up_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(rules, "MAX_EXPANSION", 5000)
    with pytest.raises(InputError, match="large exponents are past the limit"):
        read_text(tmp_path, edited(FREE, "x cost 1 cap 2", "x cost 1e1000 cap 2e1000"))


def test_long_ranges_that_add_up_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(rules, "MAX_EXPANSION", 9000)
    with pytest.raises(InputError, match=":12: the sums of long numbers are past the limit"):
        read_text(tmp_path, edited(FREE, "BOUNDS", "RANGES\n R cap 1e-999 need 1e-999\nBOUNDS"))


def test_the_sense_cannot_be_given_again_in_its_other_spelling(tmp_path):
    with pytest.raises(InputError, match="a second OBJSENSE section"):
        read_text(tmp_path, edited(FREE, "ROWS", "OBJSENSE MAX\nOBJSENS MIN\nROWS"))
